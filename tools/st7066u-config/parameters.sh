# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# An overlay's name, and each of its parameters by itself. The firmware skips a
# bad one in silence, so it has to be caught before the reboot.

# read_arguments sets these: the overlay, and its kind in boards.sh;
OVERLAY='' KIND=''
# the names of the parameters that it has;
KNOWN=
# a line for each that the overlay is to get, as it was typed;
PARAMETERS=
# and a line NAME=VALUE for each that was given, with a number in decimal and a switch as on or off.
GIVEN=
# The parameter that is being read.
NAME='' VALUE=''

parameters_of()
{
	fdtget -p "$OVERLAYS/$1.dtbo" /__overrides__
}

# property NAME: of the overlay's display, before any parameter.
property()
{
	fdtget -d '' "$OVERLAYS/$OVERLAY.dtbo" /fragment-0/__overlay__/display-controller "$1"
}

# given NAME [DEFAULT]: prints the last value that was given for it.
given()
{
	local rest="${GIVEN##*"$NEWLINE$1="}"

	[ "$rest" != "$GIVEN" ] || rest=${2-}
	printf '%s\n' "${rest%%"$NEWLINE"*}"
}

is_given()
{
	matches "$GIVEN" "*$NEWLINE$1=*"
}

is_on()
{
	is_given "$1" && [ "$(given "$1")" = on ]
}

is_on_spi()
{
	[ -n "$(property spi-max-frequency)" ]
}

# Prints the board's address on I2C or its chip select, in two hex digits; 00 if it is on GPIOs.
address()
{
	if [ "$KIND" = gpio ]; then
		echo 00
	else
		printf '%02x\n' "$(given addr "$(given cs "$(property reg)")")"
	fi
}

size()
{
	echo "$(given display_width "$(property display-width-chars)")x$(
		given display_height "$(property display-height-chars)")"
}

# The firmware reads a leading 0 as octal, which nobody means.
read_number()
{
	if ! printf '%s\n' "$VALUE" | grep -Eqx '0|[1-9][0-9]{0,9}|0x[0-9a-fA-F]{1,8}' ||
		[ $((VALUE)) -lt $(($1)) ] || [ $((VALUE)) -gt $(($2)) ]; then
		die "$NAME must be a number from $1 to $2, not '$VALUE'"
	fi
	VALUE=$((VALUE))
}

read_choice()
{
	local choice

	for choice; do
		[ "$VALUE" != "$choice" ] || return 0
	done
	die "$NAME must be one of: $*; not '$VALUE'"
}

read_switch()
{
	read_choice on off 1 0 yes no true false
	case $VALUE in
	on | 1 | yes | true) VALUE=on ;;
	*) VALUE=off ;;
	esac
}

# A number above 27 is nearly always a position on the header.
read_gpio()
{
	local meant gpio

	read_number 0 53
	[ "$VALUE" -gt 27 ] && [ -z "$COMPUTE_MODULE" ] || return 0
	[ -z "$RUNNING" ] || ! grep -qs 'Compute Module' "$ROOT/proc/device-tree/model" || return 0
	case $VALUE in
	30 | 34 | 39) meant="; its pin $VALUE is ground" ;;
	4[1-9] | 5?) meant= ;;
	*)
		gpio=$(echo 1 5 - 6 12 13 - 19 16 26 20 - 21 | cut -d ' ' -f $((VALUE - 27)))
		meant="; its pin $VALUE is GPIO $gpio, so write $NAME=$gpio, and check the other pins"
		;;
	esac
	die "$NAME=$VALUE: the header has GPIO 0 to 27$meant." \
		"(For a Compute Module: --compute-module, or make install COMPUTE_MODULE=on)"
}

# i2cdetect prints addresses in hex, without saying so.
read_address()
{
	case $VALUE in
	2[0-7]) die "addr=$VALUE is decimal, where no board is; write addr=0x$VALUE" ;;
	[0-7][a-fA-F]) die "addr must be written with 0x before it, as addr=0x$VALUE" ;;
	3[89]) warn "addr=$VALUE is decimal, and so means $(printf 0x%x "$VALUE")." \
		"Did you mean 0x$VALUE, which i2cdetect shows as $VALUE? Then write addr=0x$VALUE" ;;
	esac
	read_number 0x08 0x77
}

read_text()
{
	local escape

	case $1 in
	*,*) die "a comma would end $NAME; write it as \\x2c" ;;
	"$NAME" | "$NAME=") die "$NAME needs a value" ;;
	esac
	escape=$(printf '%s\n' "$VALUE" | sed 's/\\\\/./g' |
		sed -E 's/\\([4-7][0-7]{2})/\\ \1/g; s/\\([0-7abfnrtv"'\'']|x[0-9a-fA-F]{2})//g' |
		grep -Eo '\\( [4-7][0-7]{2}|.?)' | head -n 1 | tr -d ' ')
	[ -z "$escape" ] || die "$NAME: the firmware refuses the escape $escape;" \
		"it knows \\n, \\\\ and the like, and \\xHH (\\x1b is ESC)"
}

read_bus()
{
	local number

	read_text "$1"
	printf '%s\n' "$VALUE" | grep -Eqx 'i2c[0-9a-z_]*(/[^ ]+)?|/[^ ]+' &&
		! printf '%s\n' "$VALUE" | grep -Eq '^/(dev|sys|proc)/' && return
	number=$(printf '%s\n' "$VALUE" | grep -Eo '[0-9]+$' || echo 3)
	die "i2c-path must be an alias or a path in the device tree, not '$VALUE';" \
		"for /dev/i2c-$number, 'st7066u-config detect $number' finds it"
}

is_known()
{
	case $1 in
	*[[:space:]]*) return 1 ;;
	esac
	case " $KNOWN " in
	*[[:space:]]"$1"[[:space:]]*) return 0 ;;
	esac
	return 1
}

# require_known [PARAMETER[=VALUE]]...
require_known()
{
	local each

	for each; do
		! is_known "${each%%=*}" || continue
		case $each in
		*=*) ;;
		0x*) die "write the address as addr=$each" ;;
		[1-9]*[xX][1-4]) die "write the size as display_width=${each%??} display_height=${each##*[xX]}" ;;
		esac
		die "$OVERLAY has no parameter '${each%%=*}'; it has: $(echo "$KNOWN" | sort | xargs)"
	done
}

read_parameter()
{
	NAME=${1%%=*}
	case $1 in
	*=*) VALUE=${1#*=} ;;
	*) VALUE=on ;;
	esac
	require_known "$1"

	case $KIND:$NAME in
	pcf8574:pin_* | mcp23008:pin_* | 74hc595:pin_*) read_number 0 7 ;;
	mcp23017:pin_*) read_number 0 15 ;;
	*:pin_* | *:pwm_*) read_gpio ;;
	*:addr) read_address ;;
	*:cs) read_choice 0 1 ;;
	*:speed) read_number 10000 50000000 ;;
	*:i2c-path) read_bus "$1" ;;
	*:bus) read_text "$1" ;;
	*:wiring) die "wiring needs a value" ;;
	*:display_width) read_number 1 80 ;;
	*:display_height) read_number 1 4 ;;
	*:buffer_width) read_number 1 64 ;;
	*:oscillator_hz) read_number 50000 1000000 ;;
	*:heal_ms) read_number 0 3600000 ;;
	*:backlight_timeout_ms) read_number 0 2147483647 ;;
	st703x:contrast) read_number 0 63 ;;
	*:contrast) read_number 0 255 ;;
	*:follower_ratio) read_number 0 7 ;;
	*:segment_pins | *:function_c) read_number 0 255 ;;
	*:supply) read_choice 3.3 5 ;;
	*:rom) read_choice a00 a02 0b cyrillic st7032 ;;
	*:encoding) read_choice utf-8 latin1 raw ;;
	*:cursor) read_choice off underline blink both ;;
	pcf8574:chip) read_choice st7066u ws0010 ;;
	st703x:chip) read_choice st7032 st7036 ;;
	*:chip) read_choice st7066u splc780d ks0066u ws0010 hd44780 ;;
	*_message) read_text "$1" ;;
	*) read_switch ;;
	esac
	GIVEN=$GIVEN$NEWLINE$NAME=$VALUE
}

# For each_board: takes the row if the first argument is its overlay or one of its part numbers.
choose_board()
{
	if [ "$1" = "$2" ] || matches "$1" "$4"; then
		OVERLAY=$2 KIND=$3
	fi
}

# split_at_commas ARGUMENT...: prints a line for each part, as config.txt would separate them.
# A comma in a message is left for read_text to refuse, unless NAME= follows it.
split_at_commas()
{
	local rest

	for rest; do
		! matches "$rest" '*[[:cntrl:]]*' ||
			die "${rest%%=*} has a control character; write a new line as \\n"
		while matches "$rest" '*,*'; do
			! matches "${rest%%,*}" '*_message=*' ||
				printf '%s\n' "${rest#*,}" | grep -Eq '^[a-z][a-z0-9_-]*=' || break
			printf '%s\n' "${rest%%,*}"
			rest=${rest#*,}
		done
		printf '%s\n' "$rest"
	done
}

choose_overlay()
{
	each_board choose_board "$(printf '%s' "${1#dtoverlay=}" | tr '[:upper:]' '[:lower:]')"
	[ -f "$OVERLAYS/$OVERLAY.dtbo" ] || die "no overlay '$1'; choose from: $OVERLAY_NAMES"
}

# Besides the overlay's own parameters, there are two that only this program knows.
list_known()
{
	parameters_of "$OVERLAY"
	! takes_bus "$KIND" || echo bus
	! is_backpack || echo wiring
}

read_parameters()
{
	local parameter

	for parameter; do
		read_parameter "$parameter"
	done
}

# read_arguments OVERLAY [PARAMETER=VALUE]...: dies if anything is wrong with them.
read_arguments()
{
	local lines

	[ $# -gt 0 ] || die "name an overlay: $OVERLAY_NAMES"
	OVERLAY='' GIVEN='' CLAIMS=''
	lines=$(split_at_commas "$@")
	choose_overlay "${lines%%"$NEWLINE"*}"
	PARAMETERS=$(printf '%s\n' "$lines" | sed 1d)
	! is_backpack || expand_wiring
	KNOWN=$(list_known)
	with_lines "$PARAMETERS" read_parameters
	check_wiring
	is_given bus || return 0
	check_adapter_parameters
	name_adapter
}
