# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The ways in which makers connect a backpack's chip to the display, and which one a board has.

# PINS are the chip's pins for RS, R/W, E, DB4 to DB7 and the light, in that order; "-" is none.
# LIT is the level that switches the light on. The wirings are as duinoWitchery's hd44780
# library lists them.
#
# NAME  KIND     PINS     LIT
WIRINGS='
usual   pcf8574  01245673 high
lcm1602 pcf8574  01245673 low
mjkdz   pcf8574  65401237 low
lcdxio  pcf8574  45601237 low
widehk  mcp23008 45701236 high
lcdplug mcp23008 4-601237 high
'
USUAL_PINS=01245673
# The parameters that wiring=NAME stands for.
WIRING_PARAMETERS='^(pin_(rs|rw|en|d[4-7]|bl)|bl_active_low)(=|$)'

is_backpack()
{
	[ "$KIND" = pcf8574 ] || [ "$KIND" = mcp23008 ]
}

# wiring_parameters PINS LIT
wiring_parameters()
{
	local pins="$1" signal

	for signal in rs rw en d4 d5 d6 d7 bl; do
		[ "$1" = $USUAL_PINS ] || printf 'pin_%s=%.1s\n' $signal "$pins" | grep -v '=-' || true
		pins=${pins#?}
	done
	[ "$2" = high ] || echo bl_active_low
}

# The wiring says which chip the backpack has, so it can overrule the overlay that was named.
change_chip()
{
	matches "$NEWLINE$PARAMETERS" "*${NEWLINE}addr=*" ||
		PARAMETERS="${PARAMETERS}${NEWLINE}addr=0x$(address)"
	KIND=$1 OVERLAY=st7066u-i2c
	[ "$KIND" = pcf8574 ] || OVERLAY=adafruit-lcd-backpack
	echo "A backpack with that wiring has another chip, so its overlay is $OVERLAY." >&2
}

# Replaces wiring=NAME in PARAMETERS with what it stands for. A pin that is given too prevails.
expand_wiring()
{
	local row

	NAME=wiring
	matches "$NEWLINE$PARAMETERS" "*${NEWLINE}wiring=*" || return 0
	VALUE=$(printf '%s\n' "$PARAMETERS" | sed -n 's/^wiring=//p' | tail -n 1 | tr '[:upper:]' '[:lower:]')
	with_lines "$(echo "$WIRINGS" | cut -d ' ' -f 1)" read_choice
	row=$(echo "$WIRINGS" | grep "^$VALUE ")
	# shellcheck disable=SC2086
	set -- $row
	[ "$2" = "$KIND" ] || change_chip "$2"
	PARAMETERS=$({ echo "$OVERLAY" && wiring_parameters "$3" "$4"; } |
		changed "$PARAMETERS${NEWLINE}wiring=" | sed 1d)
}

# node_pins DISPLAY PROPERTY DEFAULT: prints each pin as a digit.
node_pins()
{
	local file="$ROOT/sys/class/misc/$1/device/of_node/sitronix,$2"

	[ -e "$file" ] || { echo "$3" && return; }
	od -An -v -tu1 "$file" | xargs -n 4 | cut -d ' ' -f 4 | tr -d '\n'
}

# running_pins DISPLAY: prints the PINS that the driver uses, but for the light's.
running_pins()
{
	echo "$(node_pins "$1" rs-pin 0)$(node_pins "$1" rw-pin 1)$(node_pins "$1" enable-pins 2)$(
		node_pins "$1" data-pins 4567)"
}

# read_wiring DISPLAY: prints the PINS that its PCF8574 is seen to have, but for the light's, and
# then the levels of the chip's pins at rest. The driver's own PINS are tried first, so that a
# display which works is never driven in another way.
read_wiring()
{
	local device pins

	device=$(device_of "$1")
	pins=$(running_pins "$1")
	# A second controller takes the pin of R/W, and then nothing can be read.
	grep -qs 'pcf8574$' "$ROOT/sys/class/misc/$1/device/name" && [ ${#pins} = 7 ] &&
		! echo "$pins" | grep -q '\(.\).*\1' && (open_bus "$(bus_of "$device")") >/dev/null 2>&1 ||
		return 0
	# shellcheck disable=SC2046
	"$HELPERS/find-wiring" "$ROOT/dev/$1" "$ROOT/sys/class/misc/$1/heal_ms" \
		"$ROOT/dev/i2c-$(bus_of "$device")" "${device#*-}" "$pins" \
		$(echo "$WIRINGS" | sed -n 's/.* pcf8574 *\([0-7]\{7\}\).*/\1/p' | uniq) 2>/dev/null || true
}

# wiring_for PINS LEVELS: prints the parameters for what read_wiring has seen, if it is in WIRINGS.
# The transistor of a light that is lit by a high level holds its pin low.
wiring_for()
{
	local name kind pins lit seen fallback=''

	while read -r name kind pins lit; do
		[ "$kind:${pins%?}" = "pcf8574:$1" ] || continue
		seen=low
		[ $(($2 >> ${pins#"$1"} & 1)) = 1 ] || seen=high
		[ "$seen" != "$lit" ] || { echo "wiring=$name" && return; }
		fallback="wiring=$name bl_active_low=off"
	done <<-EOF
	$WIRINGS
	EOF
	echo "$fallback"
}

# has_wrong_light DISPLAY LEVELS: whether the light seems to be switched the other way round.
has_wrong_light()
{
	local level=0

	[ ! -e "$ROOT/sys/class/misc/$1/device/of_node/sitronix,backlight-active-low" ] || level=1
	[ $(($2 >> $(node_pins "$1" backlight-pin 3) & 1)) != $level ]
}
