# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# An overlay's name, and each of its parameters by itself. The firmware skips a
# bad one in silence, so it has to be caught before the reboot.

parameters_of()
{
	fdtget -p "$overlays/$1.dtbo" /__overrides__
}

# property NAME: of the overlay's display, before any parameter.
property()
{
	fdtget -d '' "$overlays/$overlay.dtbo" /fragment-0/__overlay__/display-controller "$1"
}

# The firmware reads a leading 0 as octal, which nobody means.
read_number()
{
	if ! printf '%s\n' "$value" | grep -Eqx '0|[1-9][0-9]{0,9}|0x[0-9a-fA-F]{1,8}' ||
		[ $((value)) -lt $(($1)) ] || [ $((value)) -gt $(($2)) ]; then
		die "$name must be a number from $1 to $2, not '$value'"
	fi
	value=$((value))
}

read_choice()
{
	for choice; do
		[ "$value" != "$choice" ] || return 0
	done
	die "$name must be one of: $*; not '$value'"
}

read_switch()
{
	read_choice on off 1 0 yes no true false
	case $value in
	on | 1 | yes | true) value=on ;;
	*) value= ;;
	esac
}

# A number above 27 is nearly always a position on the header.
read_gpio()
{
	read_number 0 53
	[ "$value" -gt 27 ] && [ -z "$compute_module" ] || return 0
	[ -z "$running" ] || ! grep -qs 'Compute Module' "$root/proc/device-tree/model" || return 0
	case $value in
	30 | 34 | 39) meant="; its pin $value is ground" ;;
	4[1-9] | 5?) meant= ;;
	*)
		gpio=$(echo 1 5 - 6 12 13 - 19 16 26 20 - 21 | cut -d ' ' -f $((value - 27)))
		meant="; its pin $value is GPIO $gpio, so write $name=$gpio, and check the other pins"
		;;
	esac
	die "$name=$value: the header has GPIO 0 to 27$meant." \
		"(For a Compute Module: --compute-module, or make install COMPUTE_MODULE=on)"
}

# i2cdetect prints addresses in hex, without saying so.
read_address()
{
	case $value in
	2[0-7]) die "addr=$value is decimal, where no board is; write addr=0x$value" ;;
	esac
	read_number 0x08 0x77
}

read_text()
{
	case $1 in
	*,*) die "a comma would end $name; write it as \\x2c" ;;
	"$name" | "$name=") die "$name needs a value" ;;
	esac
	escape=$(printf '%s\n' "$value" | sed 's/\\\\/./g' |
		sed -E 's/\\([4-7][0-7]{2})/\\ \1/g; s/\\([0-7abfnrtv"'\'']|x[0-9a-fA-F]{2})//g' |
		grep -Eo '\\( [4-7][0-7]{2}|.?)' | head -n 1 | tr -d ' ')
	[ -z "$escape" ] || die "$name: the firmware refuses the escape $escape;" \
		"it knows \\n, \\\\ and the like, and \\xHH (\\x1b is ESC)"
}

read_bus()
{
	read_text "$1"
	printf '%s\n' "$value" | grep -Eqx 'i2c[0-9a-z_]*(/[^ ]+)?|/[^ ]+' &&
		! printf '%s\n' "$value" | grep -Eq '^/(dev|sys|proc)/' && return
	number=$(printf '%s\n' "$value" | grep -Eo '[0-9]+$' || echo 3)
	die "i2c-path must be an alias such as i2c$number, or a path in the device tree; not '$value'"
}

is_known()
{
	case $1 in
	*[[:space:]]*) return 1 ;;
	esac
	case " $known " in
	*[[:space:]]"$1"[[:space:]]*) return 0 ;;
	esac
	return 1
}

# Sets given_NAME, with a number in decimal and a switch as "on" or nothing.
read_parameter()
{
	name=${1%%=*}
	case $1 in
	*[[:cntrl:]]*) die "$name has a control character; write a new line as \\n" ;;
	*=*) value=${1#*=} ;;
	*) value=on ;;
	esac
	is_known "$name" || die "$overlay has no parameter '$name'; it has: $(echo "$known" | sort | xargs)"

	case $family:$name in
	backpack:pin_*) read_number 0 7 ;;
	*:pin_* | *:pwm_*) read_gpio ;;
	*:addr) read_address ;;
	*:i2c-path)
		read_bus "$1"
		name=i2c_path
		;;
	*:display_width) read_number 1 80 ;;
	*:display_height) read_number 1 4 ;;
	*:buffer_width) read_number 1 64 ;;
	*:oscillator_hz) read_number 50000 1000000 ;;
	*:heal_ms) read_number 0 3600000 ;;
	*:backlight_timeout_ms) read_number 0 2147483647 ;;
	st703x:contrast) read_number 0 63 ;;
	*:contrast) read_number 0 255 ;;
	*:follower_ratio) read_number 0 7 ;;
	*:supply) read_choice 3.3 5 ;;
	*:rom) read_choice a00 a02 0b cyrillic st7032 ;;
	*:encoding) read_choice utf-8 latin1 raw ;;
	*:cursor) read_choice off underline blink both ;;
	backpack:chip) read_choice st7066u ws0010 ;;
	st703x:chip) read_choice st7032 st7036 ;;
	*:chip) read_choice st7066u splc780d ks0066u ws0010 hd44780 ;;
	*_message) read_text "$1" ;;
	*) read_switch ;;
	esac
	eval "given_$name=\$value"
}

# read_arguments OVERLAY [PARAMETER=VALUE]...: sets overlay and family, or dies.
read_arguments()
{
	[ $# -gt 0 ] || die "name an overlay: $overlay_names"
	# A module's full part number will do.
	overlay=$(printf '%s' "$1" | tr '[:upper:]' '[:lower:]' |
		sed 's/^\(nhd-[^-]*\)-.*/\1/; s/^aqm0802.*/aqm0802/; s/^mccog21605.*/midas-mccog21605/')
	if [ "$overlay" != "${overlay##*/}" ] || [ ! -f "$overlays/$overlay.dtbo" ]; then
		die "no overlay '$1'; choose from: $overlay_names"
	fi
	shift

	known=$(parameters_of "$overlay")
	compatible=$(property compatible)
	case $compatible in
	*-pcf8574 | *-mcp23008) family=backpack ;;
	sitronix,st703?) family=st703x ;;
	*) is_known addr && family=i2c || family=gpio ;;
	esac
	for parameter; do
		read_parameter "$parameter"
	done
	check_wiring
}
