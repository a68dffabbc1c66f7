# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7066u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7066U and compatible character display controllers

maintainers:
  - st7066u maintainers <maintainers@st7066u.example>

description:
  A character display whose controller has the HD44780 instruction set. Its
  4-bit or 8-bit parallel bus is wired either to GPIOs or to a PCF8574 I2C
  expander (a "backpack") that serves the display alone.

properties:
  compatible:
    enum:
      - hit,hd44780
      - samsung,ks0066u
      - sitronix,st7066u
      - sitronix,st7066u-pcf8574
      - sunplus,splc780d
      - winstar,ws0010
      - winstar,ws0010-pcf8574

  reg:
    maxItems: 1

  data-gpios:
    description: DB4-DB7 for a 4-bit bus, or DB0-DB7 for an 8-bit bus.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E of the only controller, or of the one for rows 0 and 1
      - description: E of the controller for rows 2 and 3 of a 40x4 module

  rs-gpios:
    description: The register select line.
    maxItems: 1

  rw-gpios:
    description:
      The R/W line, unless it is tied to ground. It stays low without
      sitronix,read-enable.
    maxItems: 1

  backlight-gpios:
    description: Switches the backlight. With pwms, enables the dimmer.
    maxItems: 1

  pwms:
    description: Dims the backlight.
    maxItems: 1

  vdd-supply:
    description: The controller's supply.

  display-width-chars:
    description:
      Columns. Up to 80 on one row, 40 on two rows or with two controllers, and
      20 on three or four rows with one controller. 16 by default on a backpack.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Rows. 2 by default on a backpack.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      How far rows 2 and 3 start after rows 0 and 1 in the memory of a single
      controller. The default is display-width-chars.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  sitronix,split-row:
    description:
      The right half of the module's one row is the controller's second line,
      as on most 16x1 modules. The width must be even.
    type: boolean

  sitronix,read-enable:
    description:
      The host tolerates the levels that the module drives onto the data lines,
      so the bus may be read. A 5 V module can damage a 3.3 V host. R/W must be
      wired.
    type: boolean

  sitronix,rom:
    description: The character set in the controller's mask ROM.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, cyrillic]
    default: a00

  sitronix,oscillator-hz:
    description:
      The lowest frequency at which the controller's RC oscillator may run,
      which sets how long an instruction takes. For hit,hd44780, which stands
      for any clone, the default is 100000.
    minimum: 50000
    maximum: 1000000
    default: 190000

  sitronix,startup-message:
    description: UTF-8 text to show once the display is initialised.
    $ref: /schemas/types.yaml#/definitions/string

  sitronix,shutdown-message:
    description:
      UTF-8 text to write when the system goes down. Without it the last text
      stays.
    $ref: /schemas/types.yaml#/definitions/string

  sitronix,data-pins:
    description: The expander pins wired to DB4-DB7, by default 4, 5, 6 and 7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  sitronix,enable-pins:
    description:
      The expander pin wired to E, by default 2, then that of a second
      controller.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 7

  sitronix,rs-pin:
    description: The expander pin wired to RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  sitronix,rw-pin:
    description:
      The expander pin wired to R/W. If the default pin is given another use,
      R/W counts as tied to ground.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 1

  sitronix,backlight-pin:
    description:
      The expander pin that switches the backlight. If the default pin is given
      another use, there is no switch.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 3

  sitronix,backlight-active-low:
    description: The backlight is lit while its expander pin is low.
    type: boolean

required:
  - compatible

allOf:
  - if:
      properties:
        compatible:
          contains:
            enum:
              - sitronix,st7066u-pcf8574
              - winstar,ws0010-pcf8574
    then:
      properties:
        data-gpios: false
        enable-gpios: false
        rs-gpios: false
        rw-gpios: false
        backlight-gpios: false
      required:
        - reg
    else:
      properties:
        reg: false
        sitronix,data-pins: false
        sitronix,enable-pins: false
        sitronix,rs-pin: false
        sitronix,rw-pin: false
        sitronix,backlight-pin: false
        sitronix,backlight-active-low: false
      required:
        - data-gpios
        - enable-gpios
        - rs-gpios
        - display-width-chars
        - display-height-chars
      dependencies:
        sitronix,read-enable: [rw-gpios]

  - if:
      required:
        - sitronix,split-row
    then:
      properties:
        display-height-chars:
          const: 1
      required:
        - display-height-chars

additionalProperties: false

examples:
  - |
    display-controller {
        compatible = "sitronix,st7066u";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        backlight-gpios = <&gpio 12 0>;
        display-width-chars = <20>;
        display-height-chars = <4>;
        sitronix,startup-message = "Starting";
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@20 {
            compatible = "sitronix,st7066u-pcf8574";
            reg = <0x20>;
            sitronix,data-pins = <0 1 2 3>;
            sitronix,enable-pins = <4>;
            sitronix,rw-pin = <5>;
            sitronix,rs-pin = <6>;
            sitronix,backlight-pin = <7>;
            sitronix,backlight-active-low;
            sitronix,oscillator-hz = <100000>;
        };
    };
