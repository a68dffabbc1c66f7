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
  4-bit or 8-bit parallel bus is wired either to GPIOs or to an expander on I2C
  or SPI (a "backpack") that serves the display alone. The AiP31068, ST7032i,
  ST7036i and SSD1311 (US2066) are I2C devices themselves, and the ST7032 and
  ST7036 are SPI devices.

properties:
  compatible:
    oneOf:
      - enum:
          - adafruit,rgb-lcd-plate
          - hit,hd44780
          - icore,aip31068
          - piface,control-and-display
          - samsung,ks0066u
          - sitronix,st7032
          - sitronix,st7036
          - sitronix,st7066u
          - sitronix,st7066u-74hc595
          - sitronix,st7066u-mcp23008
          - sitronix,st7066u-mcp23017
          - sitronix,st7066u-pcf8574
          - solomon,ssd1311
          - sunplus,splc780d
          - winstar,ws0010
          - winstar,ws0010-pcf8574
      - description:
          Boards with an LED chip for the backlight on the same bus. Its make
          and address differ between versions, so it has no node.
        items:
          - enum:
              - dfrobot,lcd1602
              - dfrobot,lcd1602-rgb
              - seeed,grove-lcd-rgb
              - waveshare,lcd1602
              - waveshare,lcd1602-rgb
          - const: icore,aip31068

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
    description:
      The register select line. An ST7032 or ST7036 has it on SPI, and not on
      I2C.
    maxItems: 1

  reset-gpios:
    description: XRESET of an ST7032 or ST7036 on SPI, which is active low.
    maxItems: 1

  spi-max-frequency: true
  spi-cpha: true
  spi-cpol: true

  rw-gpios:
    description:
      The R/W line, unless it is tied to ground. It stays low without
      sitronix,read-enable.
    maxItems: 1

  backlight-gpios:
    description: Switches the backlight. With pwms, enables the dimmer.
    maxItems: 1

  pwms:
    description:
      One dims the backlight. The other, filtered, is the contrast voltage V0.
      Without pwm-names the only one is the backlight's.
    minItems: 1
    maxItems: 2

  pwm-names:
    minItems: 1
    maxItems: 2
    items:
      enum: [backlight, contrast]

  vdd-supply:
    description: The controller's supply.

  display-width-chars:
    description:
      Columns. Up to 80 on one row, 40 on two rows or with two controllers, and
      20 on three or four rows with one controller. 16 by default on I2C.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Rows. 2 by default on I2C.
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
    description:
      The character set in the controller's mask ROM. The default is st7032 for
      the ST7032, ST7036 and SSD1311, and otherwise a00.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, cyrillic, st7032]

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

  sitronix,heal-ms:
    description:
      How often to check or rewrite the glass, which electrical noise can
      corrupt. 0 is never.
    maximum: 3600000

  sitronix,no-wrap:
    description: Text that reaches the end of a row does not go on in the next.
    type: boolean

  sitronix,no-scroll:
    description: Text that passes the last row does not move the others up.
    type: boolean

  sitronix,encoding:
    description: How the bytes of text are read at first. With raw they are ROM codes.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [utf-8, latin1, raw]
    default: utf-8

  sitronix,cursor:
    description: How the cursor shows at first.
    $ref: /schemas/types.yaml#/definitions/string
    enum: ["off", underline, blink, both]
    default: "off"

  sitronix,backlight-timeout-ms:
    description:
      The backlight goes dark this long after the last key or change of text.
      0 is never.
    maximum: 2147483647
    default: 0

  sitronix,backlight-triggers:
    description:
      For a backlight on an LED controller that has a node of its own. The
      display offers LED triggers of these names, which the LEDs name in
      linux,default-trigger. No other display may use the same names.
    $ref: /schemas/types.yaml#/definitions/string-array
    oneOf:
      - items:
          - description: the only colour
      - items:
          - description: red
          - description: green
          - description: blue

  sitronix,sn3218-i2c-bus:
    description:
      The I2C bus on which an SN3218 drives the backlight. That chip has only
      one address, 0x54, and must not have a node of its own.
    $ref: /schemas/types.yaml#/definitions/phandle

  sitronix,sn3218-colors:
    description:
      The colour of each output of the SN3218 that is part of the backlight,
      from the first on. It is LED_COLOR_ID_RED, LED_COLOR_ID_GREEN or
      LED_COLOR_ID_BLUE.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 18
    items:
      enum: [1, 2, 3]

  sitronix,contrast:
    description:
      The contrast at first; higher is darker. With a contrast PWM it is up to
      255, by default 216, and V0 is high for (255 - contrast) / 255 of the time.
      An ST7032 or ST7036 takes up to 63, by default 32 and 35, or 19 and 36
      with sitronix,no-booster.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  sitronix,no-booster:
    description: The supply is 5 V, so the voltage booster must stay off.
    type: boolean

  sitronix,follower-ratio:
    description:
      The Rab bits, which set the gain of the voltage follower. 4 by default on
      an ST7032, and 5 on an ST7036; with sitronix,no-booster, 3 and 1.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  sitronix,quarter-bias:
    description: The glass needs a bias of 1/4, not 1/5.
    type: boolean

  solomon,five-volts:
    description: The supply is 5 V, so the internal regulator must be on.
    type: boolean

  solomon,segment-pins:
    description:
      How the glass is wired, as the argument of the instruction 0xda (Set SEG
      Pins Hardware Configuration).
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 0x10

  solomon,function-selection-c:
    description:
      The argument of the instruction 0xdc, which chooses the source of VSL and
      sets the chip's GPIO. Some modules start their 15 V converter with that.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 0

  solomon,upside-down:
    description: The glass is to be scanned the other way in both directions.
    type: boolean

  sitronix,data-pins:
    description:
      The expander pins wired to DB4-DB7. By default 4 to 7 on a PCF8574, 3 to 6
      on an MCP23008 or MCP23017, and 6 down to 3 on a 74HC595. An MCP23017 has
      port A as pins 0 to 7, and port B as 8 to 15.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 15

  sitronix,enable-pins:
    description:
      The expander pin wired to E, by default 2, then that of a second
      controller.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 15

  sitronix,rs-pin:
    description:
      The expander pin wired to RS. By default 0 on a PCF8574, and 1 on the
      others.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  sitronix,rw-pin:
    description:
      The expander pin wired to R/W, by default 1 on a PCF8574. If that is given
      another use, or on another expander, R/W counts as tied to ground.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  sitronix,backlight-pin:
    description:
      The expander pin that switches the backlight, by default 3 on a PCF8574
      and 7 on the others. If that is given another use, there is no switch.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  sitronix,backlight-active-low:
    description: The backlight is lit while its expander pin is low.
    type: boolean

required:
  - compatible

dependencies:
  pwm-names: [pwms]
  reset-gpios: [rs-gpios]
  sitronix,sn3218-colors: ["sitronix,sn3218-i2c-bus"]
  sitronix,sn3218-i2c-bus: ["sitronix,sn3218-colors"]
  spi-cpha: [spi-cpol]
  spi-cpol: [spi-cpha]

allOf:
  - if:
      properties:
        compatible:
          contains:
            enum:
              - hit,hd44780
              - samsung,ks0066u
              - sitronix,st7066u
              - sunplus,splc780d
              - winstar,ws0010
    then:
      properties:
        reg: false
      required:
        - data-gpios
        - enable-gpios
        - rs-gpios
        - display-width-chars
        - display-height-chars
      dependencies:
        sitronix,read-enable: [rw-gpios]
    else:
      properties:
        data-gpios: false
        enable-gpios: false
        rw-gpios: false
        backlight-gpios: false
      required:
        - reg

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - sitronix,st7066u-74hc595
                - sitronix,st7066u-mcp23008
                - sitronix,st7066u-mcp23017
                - sitronix,st7066u-pcf8574
                - winstar,ws0010-pcf8574
    then:
      properties:
        sitronix,data-pins: false
        sitronix,enable-pins: false
        sitronix,rs-pin: false
        sitronix,rw-pin: false
        sitronix,backlight-pin: false
        sitronix,backlight-active-low: false

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - sitronix,st7066u-mcp23017
    then:
      properties:
        sitronix,data-pins:
          items:
            maximum: 7
        sitronix,enable-pins:
          items:
            maximum: 7
        sitronix,rs-pin:
          maximum: 7
        sitronix,rw-pin:
          maximum: 7
        sitronix,backlight-pin:
          maximum: 7

  - if:
      properties:
        compatible:
          contains:
            enum:
              - piface,control-and-display
              - sitronix,st7066u-74hc595
    then:
      required:
        - spi-max-frequency

  - if:
      required:
        - spi-max-frequency
    then:
      properties:
        compatible:
          enum:
            - piface,control-and-display
            - sitronix,st7032
            - sitronix,st7036
            - sitronix,st7066u-74hc595
      required:
        - display-width-chars
        - display-height-chars

  - if:
      properties:
        compatible:
          contains:
            enum:
              - adafruit,rgb-lcd-plate
              - icore,aip31068
              - piface,control-and-display
              - sitronix,st7032
              - sitronix,st7036
              - sitronix,st7066u-74hc595
              - sitronix,st7066u-mcp23008
              - sitronix,st7066u-mcp23017
              - solomon,ssd1311
    then:
      properties:
        sitronix,read-enable: false

  - if:
      properties:
        compatible:
          contains:
            const: solomon,ssd1311
    then:
      properties:
        pwms: false
    else:
      properties:
        solomon,five-volts: false
        solomon,segment-pins: false
        solomon,function-selection-c: false
        solomon,upside-down: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - sitronix,st7032
              - sitronix,st7036
    then:
      properties:
        pwms:
          maxItems: 1
        pwm-names:
          items:
            - const: backlight
        sitronix,contrast:
          maximum: 63
      dependencies:
        rs-gpios: [spi-max-frequency]
        spi-max-frequency: [rs-gpios]
    else:
      properties:
        reset-gpios: false
        sitronix,no-booster: false
        sitronix,follower-ratio: false
        sitronix,quarter-bias: false
      dependencies:
        rs-gpios: [data-gpios]
        sitronix,contrast: [pwm-names]

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7036
    then:
      properties:
        display-height-chars:
          maximum: 3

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

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@3c {
            compatible = "sitronix,st7036";
            reg = <0x3c>;
            display-width-chars = <16>;
            display-height-chars = <3>;
            sitronix,no-booster;
            sitronix,quarter-bias;
            sitronix,follower-ratio = <4>;
            sitronix,contrast = <12>;
        };

        display-controller@3e {
            compatible = "icore,aip31068";
            reg = <0x3e>;
            sitronix,backlight-triggers = "lcd-red", "lcd-green", "lcd-blue";
            sitronix,backlight-timeout-ms = <30000>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@3c {
            compatible = "solomon,ssd1311";
            reg = <0x3c>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };

        display-controller@3e {
            compatible = "seeed,grove-lcd-rgb", "icore,aip31068";
            reg = <0x3e>;
        };
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@0 {
            compatible = "sitronix,st7036";
            reg = <0>;
            spi-max-frequency = <1000000>;
            rs-gpios = <&gpio 25 0>;
            reset-gpios = <&gpio 12 1>;
            display-width-chars = <16>;
            display-height-chars = <3>;
        };

        display-controller@1 {
            compatible = "sitronix,st7066u-74hc595";
            reg = <1>;
            spi-max-frequency = <1000000>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
