# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# All that this program knows about boards, beyond what their overlays say.

# Each overlay has at least one row. detect offers the rows in this order, so the likeliest
# board at an address comes first. A field that does not apply is "-".
#
# KIND        which parameters and pins it has: gpio, pcf8574, mcp23008, mcp23017, 74hc595,
#             st703x, us2066, or i2c or spi for any other board on that bus
# PART        a pattern for the part numbers, in lower case, that may be given for the overlay
# ADDRESSES   a pattern for the I2C addresses at which detect offers it
# LIGHTS      the addresses that its light chip has in its versions, one of which must answer too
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
us2066                us2066   -              3c        -        -                  a character OLED with a US2066 or SSD1311
nhd-0216aw            us2066   nhd-0216aw-*   3c        -        -                  NHD-0216AW
nhd-0216cw            us2066   nhd-0216cw-*   3c        -        -                  NHD-0216CW
nhd-0216mw            us2066   nhd-0216mw-*   3c        -        -                  NHD-0216MW
nhd-0220cw            us2066   nhd-0220cw-*   3c        -        -                  NHD-0220CW
nhd-0420cw            us2066   nhd-0420cw-*   3c        -        -                  NHD-0420CW
grove-lcd             i2c      -              3e        30,62    -                  Grove LCD RGB Backlight
waveshare-lcd-rgb     i2c      -              3e        60       -                  Waveshare LCD1602 RGB
dfrobot-lcd-rgb       i2c      -              3e        2d,60    -                  DFRobot LCD1602 RGB
dfrobot-lcd           i2c      -              3e        6b,60    -                  DFRobot LCD1602 of one colour
waveshare-lcd         i2c      -              3e        6b       -                  Waveshare LCD1602 of one colour
st703x                st703x   -              3e        -        -                  AQM1602, or another with an ST7032i
aqm0802               st703x   aqm0802*       3e        -        -                  AQM0802
nhd-c0216ciz          st703x   nhd-c0216ciz-* 3e        -        -                  NHD-C0216CiZ
midas-mccog21605      st703x   mccog21605*    3e        -        -                  Midas MCCOG21605
aip31068              i2c      -              3e        -        -                  a module with an AiP31068
st7066u-i2c           pcf8574  -              2[0-7]    -        addr=@             PCF8574 backpack
st7066u-i2c           pcf8574  -              3[89a-f]  -        addr=@             PCF8574A backpack
adafruit-lcd-backpack mcp23008 -              2[1-7]    -        addr=@             Adafruit backpack
st703x                st703x   -              3[df]     -        chip=st7036,addr=@ a module with an ST7036i
us2066                us2066   -              3d        -        addr=@             a character OLED with a US2066 or SSD1311
st7066u-mcp23017      mcp23017 -              2[0-7]    -        addr=@             another board with an MCP23017
st7066u-spi           74hc595  -              -         -        -                  a backpack with a 74HC595
piface-cad            spi      -              -         -        -                  PiFace Control and Display
st703x-spi            st703x   -              -         -        -                  a module with an ST7036 or ST7032 on SPI
ea-dogm081            st703x   *dogm081*      -         -        -                  EA DOGM081
ea-dogm162            st703x   *dogm162*      -         -        -                  EA DOGM162
ea-dogm163            st703x   *dogm163*      -         -        -                  EA DOGM163
display-o-tron        st703x   -              -         -        -                  Display-O-Tron 3000
display-o-tron-hat    st703x   -              -         -        -                  Display-O-Tron HAT
'

# The GPIOs that a board is wired to, beyond its bus and those that a parameter can move.
#
# OVERLAY          PINS       USE
FIXED_PINS='
piface-cad         23         the infrared receiver
piface-cad         25         the interrupt
display-o-tron     2,3        the I2C bus
display-o-tron     25         RS
display-o-tron     4,17,22,27 the joystick
display-o-tron-hat 2,3        the I2C bus
display-o-tron-hat 25         RS
display-o-tron-hat 12         the reset line
'

# The overlays of modules on GPIOs that run on 5 V only, and so must never be read.
FIVE_VOLT_MODULES='nhd-0208bz nhd-0240az'

# Raspberry Pi's own overlays for these displays, which the driver takes too.
STOCK_OVERLAYS='hd44780-lcd hd44780-i2c-lcd'

# Causes of silence that come from the electronics, so that nothing here can measure them.
WEAK_ST7032I="An ST7032i (AQM0802, AQM1602, NHD-C0216CiZ, Midas) is often too weak for the 1.8 kOhm \
pull-up resistors of the Pi's bus 1, and then never answers: see hardware.md for the cures."
OLD_GROVE="A Grove up to version 4 needs 5 V, and so a level shifter: at 3.3 V it lights up but \
shows no text."
SILENT_SPI="Switch off, and see that the board sits on the right pins and has the chip select that \
its overlay gives it. dmesg says if the SPI controller has failed."
OPEN_US2066="A US2066 answers only if its SDA-in and SDA-out pins are joined."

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

# For each_board: prints the overlay of a row that has the address, in two hex digits.
overlay_at()
{
	! matches "$1" "$5" || echo "$2"
}

# may_be_at ADDRESS: whether a board of the chosen overlay can have it.
may_be_at()
{
	each_board overlay_at "$1" | grep -qxF "$OVERLAY"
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
