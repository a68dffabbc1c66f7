#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The binding is a valid schema, the overlays obey it, and wrong nodes do not.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
if ! offered dt-schema; then
	echo "skip dt-schema: this host's archive has no dt-schema"
	exit 0
fi
need dt-schema
prepare_merge

BINDINGS=Documentation/devicetree/bindings
BINDING=$BINDINGS/auxdisplay/sitronix,st7066u.yaml
dt-mk-schema -j -o "$work/schema.json" $BINDINGS

# These tools report a fault by printing it, and exit with 0 all the same.
validate()
{
	dt-validate -s "$work/schema.json" -l sitronix,st7066u "$@" 2>&1
}

binding_is_valid()
{
	output=$(dt-doc-validate -u $BINDINGS $BINDING 2>&1) || die "$output"
	same "" "$output"
}

examples_are_valid()
{
	dt-extract-example $BINDING | dtc -q -o "$work/example.dtb"
	says sitronix,st7066u-pcf8574 dtc -q -O dts "$work/example.dtb"
	same "" "$(validate "$work/example.dtb")"
}

# trees DIRECTORY: makes a tree of each line "NAME OVERLAY PARAMETER...".
trees()
{
	mkdir "$1"
	while read -r name arguments; do
		# shellcheck disable=SC2086
		merge "$work/board.dtb" "$1/$name.dtb" $arguments
	done
}

overlays_are_valid()
{
	panel="read_enable rom=0b oscillator_hz=270000 startup_message=a shutdown_message=b"
	trees "$work/right" <<-EOF
	$(for file in "$work"/overlays/*; do basename "$file" .dtbo; done | sed 's/.*/& &/')
	full st7066u eight_bit pin_en=2 pin_en2=3 pin_rw=4 pin_bl=5 bl_active_low $panel
	split st7066u display_height=1 split_row chip=ws0010
	folded st7066u display_height=4 buffer_width=20 chip=hd44780
	backpack st7066u-i2c addr=0x3f pin_en2=1 pin_rs=0 pin_bl=3 bl_active_low $panel
	oled st7066u-i2c chip=ws0010
	settings st7066u heal_ms=0 wrap=off scroll=off encoding=raw cursor=off backlight_timeout_ms=9
	dimmed aqm0802 pwm_bl=12 rom=st7032
	v0 st7066u-i2c pwm_contrast=18 contrast=255
	pwms st7066u pwm_bl=12 pwm_contrast=18
	rows st703x chip=st7036 display_height=3 supply=5 contrast=63 follower_ratio=7 quarter_bias
	ports st7066u-mcp23017 pin_rs=15 pin_en=13 pin_rw=14 pin_bl=8 pin_d4=12
	serial st703x-spi chip=st7032 pin_reset=12 pwm_bl=18 cs=1
	glowing us2066 supply=5 segment_pins=0x30 function_c=0x83 upside_down
	EOF
	same "" "$(validate "$work"/right/*.dtb)"
}

wrong_nodes_are_not()
{
	trees "$work/wrong" <<-EOF
	rw-gpios st7066u read_enable
	display-height-chars st7066u split_row
	display-width-chars st7066u display_width=81
	oscillator-hz st7066u oscillator_hz=270
	rs-pin st7066u-i2c pin_rs=8
	data-pins st7066u-i2c pin_d7=8
	data-gpios st7066u
	backlight-pin st7066u
	heal-ms st7066u heal_ms=3600001
	pwm-names st7066u contrast=1
	contrast aqm0802 contrast=64
	follower-ratio aqm0802 follower_ratio=8
	read-enable adafruit-lcd-plate
	no-booster grove-lcd
	backlight-triggers aip31068
	segment-pins us2066 segment_pins=256
	upside-down aqm0802
	enable-pins st7066u-spi pin_en=8
	rw-pin st7066u-mcp23017 pin_rw=16
	rs-gpios st703x-spi
	spi-max-frequency piface-cad
	sn3218-colors display-o-tron
	EOF
	fdtput "$work/wrong/data-gpios.dtb" /display-controller data-gpios 99 1 0 99 2 0 99 3 0
	fdtput "$work/wrong/backlight-pin.dtb" /display-controller sitronix,backlight-pin 3
	fdtput "$work/wrong/read-enable.dtb" /i2c-1/display-controller@20 sitronix,read-enable
	fdtput "$work/wrong/no-booster.dtb" /i2c-1/display-controller@3e sitronix,no-booster
	fdtput "$work/wrong/upside-down.dtb" /i2c-1/display-controller@3e solomon,upside-down
	fdtput -d "$work/wrong/rs-gpios.dtb" /spi-0/display-controller@0 rs-gpios
	fdtput -d "$work/wrong/spi-max-frequency.dtb" /spi-0/display-controller@1 spi-max-frequency
	fdtput "$work/wrong/sn3218-colors.dtb" /spi-0/display-controller@0 sitronix,sn3218-colors 4
	fdtput -t s "$work/wrong/backlight-triggers.dtb" /i2c-1/display-controller@3e \
		sitronix,backlight-triggers red green
	validate "$work"/wrong/*.dtb >"$work/report"
	for file in "$work"/wrong/*.dtb; do
		grep -q "^$file: .*$(basename "$file" .dtb)" "$work/report" ||
			die "$file passed: $(cat "$work/report")"
	done
}

check "the binding passes dt-schema" binding_is_valid
check "the binding's examples pass it" examples_are_valid
check "the overlays pass the binding" overlays_are_valid
check "wrong nodes fail the binding" wrong_nodes_are_not
finish
