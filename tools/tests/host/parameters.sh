#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Which overlay parameters st7066u-config takes, and why it refuses the others.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/card.sh
install_tool adafruit-lcd-backpack adafruit-lcd-plate aip31068 aqm0802 grove-lcd nhd-0108cz \
	nhd-0420az nhd-c0220biz st703x st7066u st7066u-i2c nhd-0420cw nhd-0208bz nhd-0240az \
	st7066u-mcp23017 st7066u-spi piface-cad ea-dogm081 ea-dogm162 ea-dogm163 display-o-tron

# Each line of the table is "ARGUMENTS | WORDS OF THE REFUSAL", or has no words if they pass.
judges()
{
	set -f
	printf '%s\n' "$1" | while IFS='|' read -r arguments words; do
		# shellcheck disable=SC2086
		if [ -n "$words" ]; then
			refuses "${words# }" tool $arguments
		else
			says dtoverlay= tool $arguments
		fi
	done
}

check "parameters: names" judges "print | name an overlay
print nhd-0420 | choose from: adafruit
print ../overlays/st7066u | no overlay
print NHD-C0220BiZ-FSW-FBW-3V3M |
print NHD-0420CW-AY3 |
print AQM0802A-RN-GBW |
print st7066u addr=0x27 | no parameter 'addr'
print adafruit-lcd-plate read_enable | no parameter"

boards_and_overlays_agree()
{
	same "$(cd dts && printf '%s\n' *-overlay.dts | sed 's/-overlay.dts//' | sort)" \
		"$(sh -c '. "$0" && each_board echo' tools/st7066u-config/boards.sh | cut -d ' ' -f 1 | sort -u)"
}

check "parameters: the table of boards has every overlay" boards_and_overlays_agree

check "parameters: values" judges "print st7066u pin_rs=GPIO4 | pin_rs must be a number
print st7066u pin_rs=010 | pin_rs must be a number
print st7066u pin_rs | pin_rs must be a number
print adafruit-lcd-backpack pin_rs=8 | from 0 to 7
print st7066u-i2c addr=3f | as addr=0x3f
print st7066u-i2c 0x3f | write the address as addr=0x3f
print st7066u-i2c 16X2 | display_width=16 display_height=2
print st7066u-i2c addr=27 | write addr=0x27
print st7066u-i2c addr=39 |
print st7066u oscillator_hz=270 | oscillator_hz must be
print st7066u rom=A00 | rom must be one of
print st7066u split_row=maybe | split_row must be one of
print st7066u heal_ms=3600001 | from 0 to 3600000
print st7066u cursor=on | cursor must be one of
print st7066u heal_ms=0 wrap=off scroll=0 encoding=raw cursor=both backlight_timeout_ms=7200000 |
print aqm0802 contrast=64 | from 0 to 63
print nhd-0420cw function_c=0x100 | from 0 to 255
print aqm0802 supply=5V | one of: 3.3 5
print st7066u contrast=9 | needs pwm_contrast
print aip31068 contrast=255 pwm_contrast=18 |"

check "parameters: addr=38 stays decimal, with a question" \
	says "Did you mean 0x38" tool print st7066u-i2c addr=38

takes_commas()
{
	line=dtoverlay=st7066u,startup_message=Hi,pin_rw=16,read_enable
	same $line "$(tool print $line)"
	same $line "$(tool print st7066u startup_message=Hi pin_rw=16,read_enable)"
}

check "parameters: may be written as in config.txt" takes_commas

check "parameters: header positions" judges "print st7066u pin_en=40 | is GPIO 21, so write pin_en=21
print st7066u pin_d4=29 | write pin_d4=5,
print aqm0802 pwm_bl=32 | write pwm_bl=12,
print st7066u pin_rs=39 | pin 39 is ground
print st7066u pin_rs=44 | --compute-module
print st7066u pin_rs=27 |
--compute-module print st7066u pin_en=40 |"

check "parameters: a pin has one use" judges "print st7066u pin_en=20 | GPIO 20 is both pin_rs (by default) and pin_en
print st7066u pin_en=20 pin_rs=21 |
print st7066u pin_bl=12 pwm_bl=0xc | both pin_bl and pwm_bl
print st7066u pin_bl=22 |
print st7066u pin_bl=22 pin_d3=4 | pin_d0 (by default)
print st7066u eight_bit=off pin_d3=4 | need eight_bit
print st7066u-i2c pin_rs=4 | expander pin 4 is both pin_d4
print st7066u-i2c pin_rs=3 pwm_bl=4 |
print adafruit-lcd-backpack pin_bl=1 | pin_rs (by default)
print aqm0802 pwm_bl=2 | the I2C bus
print st7066u read_enable | needs pin_rw
print st7066u read_enable pin_rw=16 |
print st7066u-i2c read_enable |
print st7066u-i2c read_enable pin_en2=1 | needs pin_rw"

check "parameters: boards on SPI, and the MCP23017" judges "print st7066u-mcp23017 pin_rs=15 pin_bl=8 |
print st7066u-mcp23017 pin_rs=16 | from 0 to 15
print st7066u-spi pin_rs=8 | from 0 to 7
print st7066u-spi pin_rs=6 | expander pin 6 is both pin_d4
print st7066u-spi cs=1 speed=4000000 pwm_bl=2 |
print st7066u-spi cs=2 | one of: 0 1
print st7066u-spi speed=1 | speed must be
print st7066u-spi addr=0x27 | has no parameter 'addr'
print st7066u-spi pwm_bl=10 | the SPI bus
print piface-cad bus=1 | has no parameter 'bus'
print EA-DOGM163W-A supply=5 pin_reset=24 |
print dogm162 pin_reset=25 | both pin_rs (by default) and pin_reset
print ea-dogm081 pin_rs=8 | the SPI bus
print ea-dogm163 display_width=17 | at most 16 columns
print display-o-tron contrast=64 | from 0 to 63
print display-o-tron joystick=off swap_green_blue |"

check "parameters: a 5 V module is never read" judges "print nhd-0208bz pin_rw=16 read_enable | runs on 5 V
print NHD-0240AZ-NSW-BBW pin_rw=16 read_enable=1 | runs on 5 V
print nhd-0240az read_enable | runs on 5 V
print nhd-0240az pin_rw=16 read_enable=off |
print nhd-0420az pin_rw=16 read_enable |"

# earlier LINES: a card whose block an earlier release has written.
earlier()
{
	given "# BEGIN st7066u: st7066u-config rewrites these lines\n$1\n# END st7066u\n"
}

an_upgrade_only_warns_of_reading()
{
	for lines in dtoverlay=nhd-0240az,pin_rw=16,read_enable \
		'dtoverlay=nhd-0240az,pin_rw=16\r\ndtparam=read_enable=on\r'; do
		earlier "$lines"
		says "warning: $config has read_enable" tool copy-overlays
		refuses "runs on 5 V" tool enable nhd-0208bz pin_rw=16 read_enable
		says "warning: $config has read_enable" tool enable nhd-0240az pin_rw=16 read_enable
		tool enable nhd-0240az
		same "" "$(tool copy-overlays 2>&1)"
		refuses "runs on 5 V" tool enable nhd-0240az pin_rw=16 read_enable
	done
	for lines in dtoverlay=nhd-0240az,pin_rw=16,read_enable=off \
		dtoverlay=nhd-0420az,pin_rw=16,read_enable; do
		earlier "$lines"
		same "" "$(tool copy-overlays 2>&1)"
		refuses "runs on 5 V" tool enable nhd-0240az pin_rw=16 read_enable
	done
}

check "parameters: an upgrade only warns of reading a 5 V module" an_upgrade_only_warns_of_reading

check "parameters: sizes" judges "print nhd-0420az display_width=80 | 80x4: only one row
print nhd-0420az display_width=40 | needs pin_en2
print nhd-0420az display_width=40 pin_en2=5 |
print nhd-0108cz display_width=80 |
print grove-lcd display_width=21 display_height=4 | at most 20 columns
print nhd-0420az buffer_width=21 | from 20 to 20
print st7066u split_row | one row of even width
print st7066u split_row display_height=1 |
print st703x display_height=4 |
print st703x display_height=4 display_width=21 | at most 20 columns
print st703x display_height=3 chip=st7036 |
print nhd-c0220biz display_height=3 | at most 16 columns"

# dtmerge takes and refuses the same escapes and buses.
check "parameters: text" judges 'print st7066u startup_message=a,b | comma
print st7066u startup_message=\e[H | escape \e;
print st7066u startup_message=C:\dos | escape \d;
print st7066u startup_message=a\ | escape \;
print st7066u startup_message=\x1 | escape \x;
print st7066u startup_message=\400 | escape \400;
print st7066u startup_message=\\\e | escape \e;
print st7066u startup_message=\\e\x1b\377\40\n\" |
print st7066u-i2c i2c-path=3 | detect 3
print st7066u-i2c i2c-path=/dev/i2c-4 | detect 4
print st7066u-i2c i2c-path=i2c3 |
print st7066u-i2c i2c-path=/soc/i2c@7e205000 |'
check "parameters: a control character" \
	refuses "control character" tool print st7066u "$(printf 'startup_message=a\nb')"
finish
