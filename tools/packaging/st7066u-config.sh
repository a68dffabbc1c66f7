#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Looks after the st7066u overlays on a Raspberry Pi's boot partition.
set -eu
export LC_ALL=C

BEGIN='# BEGIN st7066u: st7066u-config rewrites these lines'
END='# END st7066u'
UNTERMINATED='# The file had no final newline.'
# The firmware ignores the rest of a longer line.
LINE_MAX=98
CR=$(printf '\r')

overlays=$(dirname "$(readlink -f "$0")")/../share/st7066u/overlays

usage()
{
	cat <<-EOF
	Usage: st7066u-config [--root DIRECTORY] COMMAND
	  enable OVERLAY [PARAMETER=VALUE]...  load the overlay at every boot
	  print OVERLAY [PARAMETER=VALUE]...   only show the lines for config.txt
	  disable                              take those lines out again
	  copy-overlays, remove-overlays       to or from the boot partition
	Overlays: $(overlay_names)
	EOF
}

die()
{
	printf 'st7066u-config: %s\n' "$*" >&2
	exit 1
}

overlay_names()
{
	find "$overlays" -name '*.dtbo' | sed 's|.*/||; s/\.dtbo$//' | sort | xargs
}

# The firmware reads a leading 0 as octal, which nobody means.
check_number()
{
	printf '%s\n' "$value" | grep -Eqx '0|[1-9][0-9]{0,8}|0x[0-9a-fA-F]{1,7}' &&
		[ $((value)) -ge $(($1)) ] && [ $((value)) -le $(($2)) ] && return
	die "$name must be a number from $1 to $2, not '$value'"
}

check_choice()
{
	for choice; do
		[ "$value" != "$choice" ] || return 0
	done
	die "$name must be one of: $*; not '$value'"
}

# The firmware skips a bad parameter in silence, so catch it before the reboot.
check_parameter()
{
	name=${1%%=*}
	case $1 in
	*[[:cntrl:]]*) die "$name has a control character; write a new line as \\n" ;;
	*=*) value=${1#*=} ;;
	*) value=on ;;
	esac
	known=$(fdtget -p "$overlays/$overlay.dtbo" /__overrides__)
	echo "$known" | grep -qxF -- "$name" ||
		die "$overlay has no parameter '$name'; it has: $(echo "$known" | xargs)"

	case $overlay:$name in
	*-i2c:pin_*) check_number 0 7 ;;
	*:pin_*) check_number 0 53 ;;
	*:addr) check_number 0x08 0x77 ;;
	*:display_width) check_number 1 80 ;;
	*:display_height) check_number 1 4 ;;
	*:buffer_width) check_number 1 64 ;;
	*:oscillator_hz) check_number 50000 1000000 ;;
	*:rom) check_choice a00 a02 0b cyrillic ;;
	*-i2c:chip) check_choice st7066u ws0010 ;;
	*:chip) check_choice st7066u splc780d ks0066u ws0010 hd44780 ;;
	*_message | *:i2c-path)
		case $1 in
		*,*) die "a comma would end $name; write it as \\x2c" ;;
		"$name" | "$name=") die "$name needs a value" ;;
		esac
		;;
	*) check_choice on off 1 0 yes no true false ;;
	esac
}

overlay_lines()
{
	[ $# -gt 0 ] || die "name an overlay: $(overlay_names)"
	# A module's full part number will do.
	overlay=$(printf '%s' "$1" | tr '[:upper:]' '[:lower:]' | sed 's/^\(nhd-[^-]*\)-.*/\1/')
	[ -f "$overlays/$overlay.dtbo" ] || die "no overlay '$1'; choose from: $(overlay_names)"
	shift

	line=dtoverlay=$overlay
	for parameter; do
		check_parameter "$parameter"
		if [ $((${#line} + 1 + ${#parameter})) -le $LINE_MAX ]; then
			line=$line,$parameter
			continue
		fi
		printf '%s\n' "$line"
		line=dtparam=$parameter
		[ ${#line} -le $LINE_MAX ] ||
			die "$name is $((${#line} - LINE_MAX)) bytes too long for config.txt"
	done
	printf '%s\n' "$line"
}

# Sets first and last to the lines of our block; with none, to an empty one at the end.
find_block()
{
	[ "$(tr -dc '\000' <"$config" | wc -c)" = 0 ] ||
		die "$config is not plain text (saved as UTF-16?)"
	first=$(sed -n '/^# BEGIN st7066u/=' "$config")
	last=$(sed -n "/^${END}[[:space:]]*\$/=" "$config")
	if [ -z "$first$last" ]; then
		last=$(grep -c '' "$config" || true)
		first=$((last + 1))
	elif ! [ "$first" -lt "$last" ] 2>/dev/null; then
		die "$config needs one '# BEGIN st7066u' line and then one '$END'; mend it by hand"
	fi
	eol=
	if head -n 1 "$config" | grep -q "$CR\$"; then
		eol=$CR
	fi
}

before() { head -n $((first - 1)) "$config"; }
block() { head -n "$last" "$config" | tail -n +"$first"; }
after() { tail -n +$((last + 1)) "$config"; }

# Whether a filter such as [pi4] is in force where our block starts.
filtered()
{
	before | grep '^[[:space:]]*\[' | tail -n 1 | grep -qiv '^[[:space:]]*\[all\]'
}

with_block()
{
	note=$(block | tr -d '\r' | grep -xF "$UNTERMINATED" || true)
	before
	if [ -n "$(before | tail -c 1)" ]; then
		note=$UNTERMINATED
		echo "$eol"
	fi
	{
		echo "$BEGIN"
		[ -z "$note" ] || echo "$note"
		! filtered || echo '[all]'
		printf '%s\n' "$1" "$END"
	} | sed "s/\$/$eol/"
	after
}

without_block()
{
	if [ "$(after | wc -c)" = 0 ] && block | grep -qF "$UNTERMINATED"; then
		before | head -c -$((${#eol} + 1))
		return
	fi
	before
	# Settings added below the block rely on its [all].
	if block | grep -q '^\[all\]' &&
		after | grep -v '^[[:space:]]*\(#\|$\)' | head -n 1 | grep -qiv '^\[all\]'; then
		echo "[all]$eol"
	fi
	after
}

# replace FILE COMMAND...: by renaming, as half a config.txt may not boot.
replace()
{
	file=$(readlink -f "$1")
	shift
	"$@" | cmp -s - "$file" && return
	[ -w "$(dirname "$file")" ] || die "cannot write $file: use sudo, or remount it read-write"
	trap 'rm -f "$file.new"' EXIT
	[ ! -e "$file" ] || cp -p "$file" "$file.new"
	"$@" >"$file.new"
	sync "$file.new"
	mv "$file.new" "$file"
	echo "Wrote $file"
}

copy_overlays()
{
	mkdir -p "$boot/overlays"
	for each in $(overlay_names); do
		replace "$boot/overlays/$each.dtbo" cat "$overlays/$each.dtbo" >/dev/null
	done
}

# Lists the lines outside our block that load one of these overlays.
loaded_elsewhere()
{
	without_block | tr -d '\r' |
		grep -E "^[[:space:]]*dtoverlay=($(echo "$*" | tr ' ' '|'))([,:[:space:]]|\$)"
}

root=
if [ "${1-}" = --root ] && [ $# -ge 2 ]; then
	root=$2
	shift 2
fi
boot=$root/boot/firmware
[ -f "$boot/config.txt" ] || boot=$root/boot
config=$boot/config.txt

case ${1-}:$# in
print:*)
	shift
	lines=$(overlay_lines "$@")
	printf '%s\n' "$lines"
	;;
enable:*)
	shift
	lines=$(overlay_lines "$@")
	[ -f "$config" ] || die "no config.txt in $root/boot/firmware or $root/boot"
	find_block
	copy_overlays
	replace "$config" with_block "$lines"
	find_block
	if others=$(loaded_elsewhere "$(overlay_names)" hd44780-lcd hd44780-i2c-lcd); then
		printf 'warning: %s also has this; remove it unless it is another display:\n%s\n' \
			"$config" "$others" >&2
	fi
	;;
disable:1)
	[ -f "$config" ] || exit 0
	find_block
	replace "$config" without_block
	;;
copy-overlays:1)
	[ ! -f "$config" ] || copy_overlays
	;;
remove-overlays:1)
	for each in $(overlay_names); do
		rm -f "$boot/overlays/$each.dtbo"
	done
	;;
--help:1 | -h:1)
	usage
	;;
*)
	usage >&2
	exit 2
	;;
esac
