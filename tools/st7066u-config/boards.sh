# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# All that this program knows about boards, beyond what their overlays say.

# Each overlay has at least one row. detect offers the rows in this order, so the likeliest
# board at an address comes first. A field that does not apply is "-".
#
# KIND        which parameters and pins it has: gpio, pcf8574, mcp23008, st703x, or i2c for
#             any other board on I2C
# PART        a pattern for the part numbers, in lower case, that may be given for the overlay
# ADDRESSES   a pattern for the I2C addresses at which detect offers it
# LIGHTS      the addresses of its light chip, one of which must answer too
# PARAMETERS  what detect adds to the overlay's name; an @ stands for the address
#
# OVERLAY             KIND     PART           ADDRESSES LIGHTS   PARAMETERS         NAME
BOARDS='
st7066u               gpio     -              -         -        -                  any module on GPIOs
nhd-0108cz            gpio     nhd-0108cz-*   -         -        -                  NHD-0108CZ
nhd-0208az            gpio     nhd-0208az-*   -         -        -                  NHD-0208AZ
nhd-0208bz            gpio     nhd-0208bz-*   -         -        -                  NHD-0208BZ
nhd-0240az            gpio     nhd-0240az-*   -         -        -                  NHD-0240AZ
nhd-0420az            gpio     nhd-0420az-*   -         -        -                  NHD-0420AZ
adafruit-lcd-plate    i2c      -              20        -        -                  Adafruit plate with keys
adafruit-lcd-backpack mcp23008 -              20        -        -                  Adafruit backpack
nhd-c0220biz          st703x   nhd-c0220biz-* 3c        -        -                  NHD-C0220BiZ; graphic OLEDs are here too
grove-lcd             i2c      -              3e        62       -                  Grove LCD RGB Backlight
waveshare-lcd-rgb     i2c      -              3e        60       -                  Waveshare LCD1602 RGB
dfrobot-lcd-rgb       i2c      -              3e        60       -                  DFRobot LCD1602 RGB
aip31068              i2c      -              3e        30,6b,2d -                  Grove v5, Waveshare or DFRobot; its light is not supported
st703x                st703x   -              3e        -        -                  AQM1602, or another with an ST7032i
aqm0802               st703x   aqm0802*       3e        -        -                  AQM0802
nhd-c0216ciz          st703x   nhd-c0216ciz-* 3e        -        -                  NHD-C0216CiZ
midas-mccog21605      st703x   mccog21605*    3e        -        -                  Midas MCCOG21605
aip31068              i2c      -              3e        -        -                  a module with an AiP31068
st7066u-i2c           pcf8574  -              2[0-7]    -        addr=@             PCF8574 backpack
st7066u-i2c           pcf8574  -              3[89a-f]  -        addr=@             PCF8574A backpack
adafruit-lcd-backpack mcp23008 -              2[1-7]    -        addr=@             Adafruit backpack
st703x                st703x   -              3[df]     -        chip=st7036,addr=@ a module with an ST7036i
'

# each_board FUNCTION [ARGUMENT...]: calls it with those arguments and then the seven fields
# of a row, for each row in turn.
each_board()
{
	local overlay kind part addresses lights parameters name

	while read -r overlay kind part addresses lights parameters name; do
		[ -z "$overlay" ] ||
			"$@" "$overlay" "$kind" "$part" "$addresses" "$lights" "$parameters" "$name"
	done <<-EOF
	$BOARDS
	EOF
}

# matches TEXT PATTERN
matches()
{
	# shellcheck disable=SC2254
	case $1 in
	$2) [ "$2" != - ] ;;
	*) return 1 ;;
	esac
}
