#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Each overlay's defaults, and what each parameter changes: that, and nothing else.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
prepare_merge

# "PARAMETERS | the properties that then differ". A GPIO is written PIN/FLAGS.
PANEL='display_width=12 | display-width-chars=12
display_height=3 | display-height-chars=3
buffer_width=20 | internal-buffer-width=20
split_row | sitronix,split-row
split_row=off |
rom=a00 | sitronix,rom=a00
rom=a02 | sitronix,rom=a02
rom=0b | sitronix,rom=0b
rom=cyrillic | sitronix,rom=cyrillic
rom=st7032 | sitronix,rom=st7032
oscillator_hz=270000 | sitronix,oscillator-hz=270000
startup_message=Hello | sitronix,startup-message=Hello
shutdown_message=Bye | sitronix,shutdown-message=Bye
heal_ms=0 | sitronix,heal-ms=0
wrap=off | sitronix,no-wrap
wrap=on |
scroll=0 | sitronix,no-scroll
scroll |
encoding=utf-8 | sitronix,encoding=utf-8
encoding=latin1 | sitronix,encoding=latin1
encoding=raw | sitronix,encoding=raw
cursor=off | sitronix,cursor=off
cursor=underline | sitronix,cursor=underline
cursor=blink | sitronix,cursor=blink
cursor=both | sitronix,cursor=both
backlight_timeout_ms=30000 | sitronix,backlight-timeout-ms=30000'

# A PWM is written (NODE:PIN/FLAGS),CHANNEL,PERIOD,FLAGS.
LIGHT='(lcd-pwm@c:12/0),0,2000000,0'
V0='(lcd-pwm@11:17/0),0,1000000,0'
DIMMER="pwm_bl=12 | pwms=$LIGHT pwm-names=backlight"
PWMS="$DIMMER
pwm_contrast=17 contrast=200 | pwms=$V0 pwm-names=contrast sitronix,contrast=200
pwm_bl=12 pwm_contrast=17 | pwms=$LIGHT,$V0 pwm-names=backlight,contrast
pwm_contrast=17 pwm_bl=12 | pwms=$LIGHT,$V0 pwm-names=backlight,contrast
contrast=0 | sitronix,contrast=0"

GPIO='pin_d4=1 | data-gpios=1/0,13/0,19/0,26/0
pin_d5=1 | data-gpios=6/0,1/0,19/0,26/0
pin_d6=1 | data-gpios=6/0,13/0,1/0,26/0
pin_d7=1 | data-gpios=6/0,13/0,19/0,1/0
eight_bit | data-gpios=22/0,23/0,24/0,25/0,6/0,13/0,19/0,26/0
eight_bit=off |
pin_d0=0 | data-gpios=0/0,23/0,24/0,25/0,6/0,13/0,19/0,26/0
pin_d1=1 | data-gpios=22/0,1/0,24/0,25/0,6/0,13/0,19/0,26/0
pin_d2=1 | data-gpios=22/0,23/0,1/0,25/0,6/0,13/0,19/0,26/0
pin_d3=1 | data-gpios=22/0,23/0,24/0,1/0,6/0,13/0,19/0,26/0
pin_d4=1 pin_d5=2 eight_bit pin_d6=3 pin_d7=4 | data-gpios=22/0,23/0,24/0,25/0,1/0,2/0,3/0,4/0
pin_rs=1 | rs-gpios=1/0
pin_en=17 | enable-gpios=17/0 node=/lcd-controller@11
pin_en2=1 | enable-gpios=21/0,1/0
pin_en=2 pin_en2=1 | enable-gpios=2/0,1/0 node=/lcd-controller@2
pin_en2=1 pin_en=2 | enable-gpios=2/0,1/0 node=/lcd-controller@2
pin_rw=0 | rw-gpios=0/0
pin_bl=18 | backlight-gpios=18/0
pin_bl=18 bl_active_low | backlight-gpios=18/1
bl_active_low pin_bl=18 | backlight-gpios=18/1
bl_active_low |
pwm_bl=4 bl_active_low | pwms=(lcd-pwm@4:4/1),0,2000000,0 pwm-names=backlight
read_enable=1 | sitronix,read-enable
chip=splc780d | compatible=sunplus,splc780d
chip=ws0010 | compatible=winstar,ws0010
chip=hd44780 | compatible=hit,hd44780'

EXPANDER='pin_en=3 | sitronix,enable-pins=3
pin_en2=1 | sitronix,enable-pins=2,1
pin_rs=6 | sitronix,rs-pin=6
pin_rw=5 | sitronix,rw-pin=5
pin_bl=7 | sitronix,backlight-pin=7
bl_active_low | sitronix,backlight-active-low'

PCF8574='pin_d4=0 | sitronix,data-pins=0,5,6,7
pin_d5=0 | sitronix,data-pins=4,0,6,7
pin_d6=0 | sitronix,data-pins=4,5,0,7
pin_d7=0 | sitronix,data-pins=4,5,6,0
read_enable=1 | sitronix,read-enable
chip=ws0010 | compatible=winstar,ws0010-pcf8574'

MCP23008='pin_d4=0 | sitronix,data-pins=0,4,5,6
pin_d5=0 | sitronix,data-pins=3,0,5,6
pin_d6=0 | sitronix,data-pins=3,4,0,6
pin_d7=0 | sitronix,data-pins=3,4,5,0'

HC595='pin_d4=0 | sitronix,data-pins=0,5,4,3
pin_d5=0 | sitronix,data-pins=6,0,4,3
pin_d6=0 | sitronix,data-pins=6,5,0,3
pin_d7=0 | sitronix,data-pins=6,5,4,0'

SERIAL='pin_rs=24 | rs-gpios=24/0
pin_reset=23 | reset-gpios=23/1'

ST703X="$DIMMER
supply=3.3 |
contrast=7 follower_ratio=1 supply=5 | sitronix,no-booster sitronix,contrast=7 sitronix,follower-ratio=1
supply=5 contrast=7 follower_ratio=1 | sitronix,no-booster sitronix,contrast=7 sitronix,follower-ratio=1
contrast=63 | sitronix,contrast=63
follower_ratio=2 | sitronix,follower-ratio=2
quarter_bias | sitronix,quarter-bias"

US2066='supply=5 | solomon,five-volts
supply=3.3 |
segment_pins=0x30 | solomon,segment-pins=48
function_c=3 | solomon,function-selection-c=3
upside_down | solomon,upside-down'

# describe DTB: the displays' properties, one a line, in decimal.
describe()
{
	dtc -q -O dts -o "$work/tree" "$1"
	sed -i 's/\\0/ /g; s/", "/ /g; s/["<>;]//g' "$work/tree"
	awk '
		function decimal(hex,  i, n) {
			if (hex !~ /^0x/)
				return hex
			for (i = 3; i <= length(hex); i++)
				n = n * 16 + index("0123456789abcdef", substr(hex, i, 1)) - 1
			return n
		}
		NR == FNR {
			if ($2 == "{") name = $1
			if ($1 == "gpios") pin[name] = decimal($4) "/" decimal($5)
			if ($1 == "phandle") node[$3] = name
			next
		}
		$2 == "{" { path = path "/" $1 }
		$1 == "}" { sub("/[^/]*$", "", path); next }
		path !~ /(display|lcd)-controller/ || !NF || $1 == "phandle" { next }
		$2 == "{" { print "node=" substr(path, 3); next }
		{
			line = $1
			for (i = 3; i <= NF; i++) {
				line = line (i == 3 ? "=" : ",")
				if ($1 ~ /-gpios$/ && decimal($i) == 99) {
					line = line decimal($(i + 1)) "/" decimal($(i + 2))
					i += 2
				} else if ($1 == "pwms" && i % 4 == 3) {
					line = line "(" node[$i] ":" pin[node[$i]] ")"
				} else if ($1 ~ /-bus$/) {
					line = line node[$i]
				} else {
					line = line decimal($i)
				}
			}
			print line
		}' "$work/tree" "$work/tree" | sort
}

described()
{
	merge "$work/board.dtb" "$work/merged.dtb" "$@"
	describe "$work/merged.dtb"
}

has_defaults()
{
	overlay=$1
	shift
	expected=$(printf '%s\n' "$@" | sort)
	same "$expected" "$(described "$overlay")"
	fdtoverlay -i "$work/board.dtb" -o "$work/plain.dtb" "$work/overlays/$overlay.dtbo"
	same "$expected" "$(describe "$work/plain.dtb")"
}

# Overlays share their parameters' source, so a row is merged only for the first
# that has it; with DTMERGE, for all.
# shellcheck disable=SC2086
has_parameters()
{
	overlay=$1
	shift
	table=$(printf '%s\n' "$PANEL" "$@")
	described "$overlay" >"$work/defaults"
	touch "$work/done"
	echo "$table" | grep -vxFf "$work/done" | while IFS='|' read -r parameters changes; do
		echo "$overlay: $parameters"
		expected=$(printf '%s\n' $changes | cat - "$work/defaults" |
			awk -F = 'NF && !seen[$1]++' | sort)
		same "$expected" "$(described "$overlay" $parameters)"
	done
	[ -n "${DTMERGE-}" ] || echo "$table" >>"$work/done"
	same "$(echo "$table" | sed 's/[= ].*//' | sort -u)" \
		"$(fdtget -p "$work/overlays/$overlay.dtbo" /__overrides__ | sort)"
}

are_in_the_manual()
{
	for name in $(for file in "$work"/overlays/*; do
		basename "$file" .dtbo
		fdtget -p "$file" /__overrides__
	done | sort -u); do
		grep -qF "\`$name\`" Documentation/overlays.md Documentation/hardware.md ||
			die "$name is not in the manual"
	done
}

# Setting a chip that is the default already would prove nothing.
chips_replace_each_other()
{
	says compatible=sitronix,st7066u described nhd-0208bz chip=st7066u
	says compatible=samsung,ks0066u described st7066u chip=ks0066u
}

rejects_unknown_choices()
{
	refuses a01 merge "$work/board.dtb" "$work/merged.dtb" st7066u rom=a01
	refuses ili9341 merge "$work/board.dtb" "$work/merged.dtb" st7066u chip=ili9341
}

enables_the_bus()
{
	described st7066u-i2c
	same okay "$(fdtget "$work/merged.dtb" /i2c-1 status)"
}

# shellcheck disable=SC2086
loads_twice()
{
	merge "$work/board.dtb" "$work/one.dtb" $1
	merge "$work/one.dtb" "$work/two.dtb" $2
	same "$({ described $1 && described $2; } | sort)" "$(describe "$work/two.dtb")"
}

builds_without_warnings()
{
	same "" "$(grep -v '^dtc ' "$work/overlays.log")"
}

on_gpio()
{
	overlay=$1
	shift
	check "$overlay: defaults" has_defaults "$overlay" node=/display-controller \
		data-gpios=6/0,13/0,19/0,26/0 enable-gpios=21/0 rs-gpios=20/0 "$@"
	check "$overlay: every parameter" has_parameters "$overlay" "$GPIO" "$PWMS"
}

# on_i2c OVERLAY ADDRESS PROPERTIES TABLE...
# shellcheck disable=SC2086
on_i2c()
{
	overlay=$1 address=$2 properties=$3
	shift 3
	check "$overlay: defaults" has_defaults "$overlay" "node=/i2c-1/display-controller@$address" \
		reg=$((0x$address)) $properties
	check "$overlay: every parameter" has_parameters "$overlay" "$@" \
		"addr=0x3f | node=/i2c-1/display-controller@3f reg=63" \
		"i2c-path=i2c3 | node=/i2c-3/display-controller@$address"
}

# frees CHIP-SELECT OVERLAY [PARAMETER]...: SPI is on, and spidev has only the other chip select.
frees()
{
	own=$1
	shift
	described "$@"
	same "okay disabled none" "$(fdtget -d none "$work/merged.dtb" /spi-0 status \
		"/spi-0/spidev@$own" status "/spi-0/spidev@$((1 - own))" status | xargs)"
}

# on_spi OVERLAY CHIP-SELECT HZ PROPERTIES TABLE...
# shellcheck disable=SC2086
on_spi()
{
	overlay=$1 select=$2 other=$((1 - $2)) hz=$3 properties=$4
	shift 4
	check "$overlay: defaults" has_defaults "$overlay" "node=/spi-0/display-controller@$select" \
		"reg=$select" "spi-max-frequency=$hz" $properties
	check "$overlay: every parameter" has_parameters "$overlay" "$@" \
		"cs=$other | node=/spi-0/display-controller@$other reg=$other" \
		"speed=250000 | spi-max-frequency=250000"
	check "$overlay: frees its chip select" frees "$select" "$overlay"
	check "$overlay: frees the other one" frees "$other" "$overlay" "cs=$other"
}

# dogm NUMBER COLUMNS ROWS RATIO CONTRAST RATIO-AT-5-V CONTRAST-AT-5-V
dogm()
{
	on_spi "ea-dogm$1" 0 1000000 "$ST7036 $W=$2 $H=$3 $RATIO=$4 sitronix,contrast=$5" "$SERIAL" \
		"$(echo "$ST703X" | grep -v supply=5)" \
		"supply=5 | sitronix,no-booster sitronix,quarter-bias $RATIO=$6 sitronix,contrast=$7"
	check "ea-dogm$1: the drive is within 3.3 V doubled" drives "ea-dogm$1" supply=3.3 "$5" "$4" 200
	check "ea-dogm$1: and within 5 V" drives "ea-dogm$1" supply=5 "$7" "$6" 100
}

the_joystick_takes_miso()
{
	described display-o-tron
	same "10 11" "$(fdtget "$work/merged.dtb" /gpio/spi0-pins brcm,pins)"
	same "27 103 9 108 17 105 22 106 4 28" "$(for key in up down left right enter; do
		fdtget "$work/merged.dtb" /joystick/key-$key gpios | cut -d ' ' -f 2
		fdtget "$work/merged.dtb" /joystick/key-$key linux,code
	done | xargs)"
	described display-o-tron joystick=off
	same "9 10 11 none" "$(fdtget -d none "$work/merged.dtb" /gpio/spi0-pins brcm,pins \
		/joystick compatible | xargs)"
}

with_light()
{
	on_i2c "$1" 3e "compatible=$2,icore,aip31068 $W=16 $H=2"
}

# drives OVERLAY PARAMETERS CONTRAST RATIO MOST-PERCENT: the glass may get that much of the supply.
# shellcheck disable=SC2086
drives()
{
	same "sitronix,contrast=$3 sitronix,follower-ratio=$4" \
		"$(described "$1" $2 | grep -e contrast -e ratio | xargs)"
	gain=$(echo 100 125 150 180 200 250 300 375 | cut -d ' ' -f $(($4 + 1)))
	test $((gain * ($3 + 36))) -le $((100 * $5))
}

modules_have_values_for_each_supply()
{
	drives midas-mccog21605 supply=3.3 4 7 200
	drives midas-mccog21605 supply=5 9 4 100
	drives midas-mccog21605 "contrast=12 supply=5" 12 4 100
	drives nhd-c0216ciz supply=3.3 24 5 200
	drives nhd-c0216ciz supply=5 19 3 100
	drives nhd-c0216ciz "follower_ratio=2 supply=5" 19 2 100
}

W=display-width-chars
H=display-height-chars
RATIO=sitronix,follower-ratio
ST7036='compatible=sitronix,st7036 rs-gpios=25/0'
DOT="$ST7036 $W=16 $H=3 $RATIO=3 sitronix,contrast=40
	sitronix,sn3218-i2c-bus=i2c-1"
COLOURS=sitronix,sn3218-colors
check "overlays build without warnings" builds_without_warnings
on_gpio nhd-0108cz compatible=sitronix,st7066u $W=8 $H=1
on_gpio nhd-0208az compatible=sitronix,st7066u $W=8 $H=2
on_gpio nhd-0208bz compatible=samsung,ks0066u $W=8 $H=2
on_gpio nhd-0240az compatible=sitronix,st7066u $W=40 $H=2
on_gpio nhd-0420az compatible=sitronix,st7066u $W=20 $H=4
on_gpio st7066u compatible=sitronix,st7066u $W=16 $H=2 sitronix,oscillator-hz=100000
on_i2c st7066u-i2c 27 "compatible=sitronix,st7066u-pcf8574 $W=16 $H=2
	sitronix,data-pins=4,5,6,7 sitronix,enable-pins=2" "$EXPANDER" "$PCF8574" "$PWMS"
on_i2c adafruit-lcd-backpack 20 "compatible=sitronix,st7066u-mcp23008 $W=16 $H=2
	sitronix,data-pins=3,4,5,6 sitronix,enable-pins=2" "$EXPANDER" "$MCP23008" "$PWMS"
on_i2c st7066u-mcp23017 20 "compatible=sitronix,st7066u-mcp23017 $W=16 $H=2
	sitronix,data-pins=3,4,5,6 sitronix,enable-pins=2" "$EXPANDER" "$MCP23008" "$PWMS"
on_i2c adafruit-lcd-plate 20 "compatible=adafruit,rgb-lcd-plate $W=16 $H=2"
on_i2c aip31068 3e "compatible=icore,aip31068 $W=16 $H=2" "$PWMS"
with_light grove-lcd seeed,grove-lcd-rgb
with_light waveshare-lcd waveshare,lcd1602
with_light waveshare-lcd-rgb waveshare,lcd1602-rgb
with_light dfrobot-lcd dfrobot,lcd1602
with_light dfrobot-lcd-rgb dfrobot,lcd1602-rgb
on_i2c nhd-c0220biz 3c "compatible=sitronix,st7036 $W=20 $H=2" "$ST703X" \
	"supply=5 | sitronix,no-booster"
on_i2c nhd-c0216ciz 3e "compatible=sitronix,st7032 $W=16 $H=2
	sitronix,follower-ratio=5 sitronix,contrast=24" "$ST703X"
on_i2c aqm0802 3e "compatible=sitronix,st7032 $W=8 $H=2" "$ST703X"
on_i2c midas-mccog21605 3e "compatible=sitronix,st7032 $W=16 $H=2
	sitronix,follower-ratio=7 sitronix,contrast=4" "$ST703X"
on_i2c st703x 3e "compatible=sitronix,st7032 $W=16 $H=2" "$ST703X" \
	"chip=st7036 | compatible=sitronix,st7036"
on_i2c us2066 3c "compatible=solomon,ssd1311 $W=16 $H=2" "$US2066"
on_i2c nhd-0216aw 3c "compatible=solomon,ssd1311 $W=16 $H=2 solomon,segment-pins=0" "$US2066"
on_i2c nhd-0216mw 3c "compatible=solomon,ssd1311 $W=16 $H=2 solomon,segment-pins=0" "$US2066"
on_i2c nhd-0216cw 3c "compatible=solomon,ssd1311 $W=16 $H=2" "$US2066"
on_i2c nhd-0220cw 3c "compatible=solomon,ssd1311 $W=20 $H=2" "$US2066"
on_i2c nhd-0420cw 3c "compatible=solomon,ssd1311 $W=20 $H=4" "$US2066"
on_spi st7066u-spi 0 1000000 "compatible=sitronix,st7066u-74hc595 $W=16 $H=2
	sitronix,data-pins=6,5,4,3 sitronix,enable-pins=2" "$EXPANDER" "$HC595" "$PWMS"
on_spi piface-cad 1 10000000 "compatible=piface,control-and-display $W=16 $H=2"
on_spi st703x-spi 0 1000000 "$ST7036 $W=16 $H=2" "$ST703X" "$SERIAL" \
	"chip=st7032 | compatible=sitronix,st7032"
dogm 081 8 1 5 21 2 20
dogm 162 16 2 5 24 1 36
dogm 163 16 3 6 18 4 12
on_spi display-o-tron 0 1000000 "$DOT $COLOURS=1,2,3,1,2,3,1,2,3" "joystick=off |" \
	"contrast=30 | sitronix,contrast=30" "swap_green_blue | $COLOURS=1,3,2,1,3,2,1,3,2"
on_spi display-o-tron-hat 0 1000000 "$DOT reset-gpios=12/1
	$COLOURS=3,2,1,3,2,1,3,2,1,3,2,1,3,2,1,3,2,1" "contrast=30 | sitronix,contrast=30"
check "display-o-tron: the joystick takes MISO's pin" the_joystick_takes_miso
check "the ST7032 modules have values for each supply" modules_have_values_for_each_supply
check "st7066u-i2c: enables the bus" enables_the_bus
check "every overlay and parameter is in the manual" are_in_the_manual
check "chip replaces an overlay's own" chips_replace_each_other
check "an unknown ROM or chip is rejected" rejects_unknown_choices
check "a second GPIO display" loads_twice nhd-0420az "st7066u pin_en=17"
check "a second GPIO display, listed first" loads_twice "st7066u pin_en=17" nhd-0420az
check "a second dimmed display" loads_twice "nhd-0420az pwm_bl=12" "aqm0802 pwm_bl=18"
check "a second backpack" loads_twice st7066u-i2c "st7066u-i2c addr=0x3f"
check "a second board on SPI" loads_twice st7066u-spi piface-cad
check "a second board with a light chip" loads_twice grove-lcd "grove-lcd i2c-path=i2c3"
finish
