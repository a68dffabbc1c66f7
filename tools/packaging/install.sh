#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: install.sh OVERLAY [PARAMETER=VALUE]...
# With an empty OVERLAY, config.txt is left alone. A file that is already right
# is not touched, so a second run changes nothing.
set -eu
. tools/packaging/lib.sh
ROOT=$DESTDIR
. tools/st7066u-config/boot.sh

# place PATH: copy that part of the staged tree into the system.
place()
{
	staged "$1" -type d | while read -r path; do
		[ -d "$DESTDIR$path" ] || make_directory "$path"
	done
	staged "$1" ! -type d >"$CACHE/files"
	sed 's/^/file /' "$CACHE/files" | grep -vxFf "$RECORD" >"$CACHE/new" || true
	cat "$CACHE/new" >>"$RECORD"
	checksums_in "$stage" >"$CACHE/wanted"
	checksums_in "$DESTDIR" >"$CACHE/present" 2>/dev/null || true
	target=$(realpath "$DESTDIR/")
	grep -vxFf "$CACHE/present" "$CACHE/wanted" | cut -d ' ' -f 3- |
		(cd "$stage" && xargs -r -d '\n' cp --parents --remove-destination -t "$target")
}

# checksums_in ROOT: of $CACHE/files there. A program for each of the hundreds would be slow.
checksums_in()
{
	sed 's|^/||' "$CACHE/files" | (cd "$1/" && xargs -r -d '\n' cksum)
}

# staged PATH TEST...: what find says of that part of the staged tree.
staged()
(
	cd "$stage" && part=$1 && shift && find ".$part" -mindepth 1 "$@" | sed 's/^\.//' | sort
)

make_directory()
{
	[ -d "$DESTDIR$(dirname "$1")" ] || make_directory "$(dirname "$1")"
	record directory "$1"
	mkdir "$DESTDIR$1"
}

# An earlier version, or another PREFIX, had other files.
remove_stale_files()
{
	recorded file | while read -r path; do
		[ ! -e "$stage$path" ] || continue
		[ "${path##*/}" != py.typed ] || remove_bytecode
		rm -f "$DESTDIR$path"
		forget file "$path"
	done
	recorded directory | grep st7066u | LC_ALL=C sort -r | while read -r path; do
		[ -e "$stage$path" ] || ! rmdir "$DESTDIR$path" 2>/dev/null || forget directory "$path"
	done
}

# The record cannot list its own directory before that exists.
start_record()
{
	[ ! -e "$RECORD" ] || return 0
	made=$(for path in /var /var/lib; do [ -d "$DESTDIR$path" ] || echo "$path"; done)
	mkdir -p "$STATE"
	: >"$RECORD"
	for path in $made; do
		record directory "$path"
	done
}

join_group()
{
	if ! getent group lcd >/dev/null; then
		record group lcd
		groupadd --system lcd
	fi
	[ "${SUDO_USER:-root}" != root ] || return 0
	id -nG "$SUDO_USER" | tr ' ' '\n' | grep -qx lcd && return
	record member "$SUDO_USER"
	usermod -aG lcd "$SUDO_USER"
	say "Added $SUDO_USER to the group lcd"
}

configure()
{
	"$stage$PREFIX/sbin/st7066u-config" --root "$DESTDIR" ${compute_module:+--compute-module} "$@"
}

# machine_of FILE: the word size and the processor in its ELF header.
machine_of()
{
	od -An -tu1 -N20 -w20 "$1" | awk '{ print $5, $19 }'
}

# Prints the compiler that the card in DESTDIR needs, if it cannot run what $CC has built.
compiler_for_card()
{
	for program in "$DESTDIR"/usr/bin/dpkg "$DESTDIR"/usr/bin/env "$DESTDIR"/bin/busybox; do
		# A link may lead to a program of this host.
		[ -n "$(find "$program" -type f 2>/dev/null)" ] || continue
		case $(machine_of "$program") in
		"$(machine_of "$stage$PREFIX/bin/lcdctl")") ;;
		'2 183') echo aarch64-linux-gnu-gcc ;;
		'1 40') echo arm-linux-gnueabihf-gcc ;;
		*) echo A-COMPILER-FOR-IT ;;
		esac
		break
	done
}

is_parameter()
{
	[ "$1" = bus ] || [ "$1" = wiring ] || grep -qF "	$1 = <" dts/*.dts*
}

check_stray_words()
{
	word=${STRAYS-}
	word=${word%% *}
	[ -n "$word" ] || return 0
	case $word in
	0x*) die "write the address as addr=$word" ;;
	[1-9]*[xX][1-4]) die "write the size as display_width=${word%??} display_height=${word##*[xX]}" ;;
	esac
	[ ! -e "dts/$word-overlay.dts" ] || die "write the overlay as MODULE=$word"
	! is_parameter "$word" || die "$word needs a value here; for a switch, write $word=on"
	die "make install has no use for the word '$word'; a setting is written as NAME=VALUE"
}

check_variable_names()
{
	for name in ${OTHERS-}; do
		case $name in
		MODULE | STATUS | COMPUTE_MODULE | PREFIX | DESTDIR | BUILD | CC | *FLAGS | *DIR) continue ;;
		esac
		lower=$(echo "$name" | tr '[:upper:]' '[:lower:]' | sed 's/^i2c_path$/i2c-path/')
		! is_parameter "$lower" || die "$name is not a parameter; write $lower"
		echo "warning: make install has no use for $name" >&2
	done
}

check_arguments()
{
	check_stray_words
	check_variable_names
	[ -n "$overlay" ] || [ $# = 1 ] || die "${2%%=*} needs MODULE= to say which overlay it is for"
	case $PREFIX in
	/*) ;;
	*) die "PREFIX must be an absolute path, not '$PREFIX'" ;;
	esac
	for switch in "STATUS=${STATUS-}" "COMPUTE_MODULE=${COMPUTE_MODULE-}"; do
		case ${switch#*=} in
		'' | on | off) ;;
		*) die "${switch%%=*} must be on or off, not '${switch#*=}'" ;;
		esac
	done
}

check_system()
{
	trouble=$(word_size_trouble)
	[ -z "$trouble" ] || die "$trouble"
	check_permission install
	[ -z "$overlay" ] || [ -f "$CONFIG" ] || [ -n "$on_adapter" ] ||
		die "there is no config.txt, as a Raspberry Pi has. Leave MODULE= out," \
			"or name the display's I2C adapter with bus=NUMBER."
	! dpkg-query -S "/usr/src/st7066u-*" >/dev/null 2>&1 ||
		die "the package is installed; first: sudo apt remove st7066u-dkms"
}

# The mark outlasts an interruption, after which the sources would no longer look new.
install_module()
{
	sources=/usr/src/st7066u-$VERSION
	diff -r "$stage$sources" "$sources" >/dev/null 2>&1 || : >"$STATE/unbuilt"
	[ ! -e "$STATE/unbuilt" ] || new_sources=yes
	place /usr/src
	sh tools/packaging/module.sh "${new_sources:+re}build"
	rm -f "$STATE/unbuilt"
}

# The module for SPI can go while its display is open, and the core then cannot. That would leave
# no display at all, so neither goes unless both can.
unload_modules()
{
	if [ -d /sys/module/st7066u_spi ]; then
		[ "$(cat /sys/module/st7066u/refcnt)" = 1 ] && modprobe -r st7066u-spi || return
	fi
	[ ! -d /sys/module/st7066u ] || modprobe -r st7066u
}

# Loads the module, in place of an older one, and gives the devices to the group.
start_module()
{
	udevadm control --reload 2>/dev/null || true
	modules=st7066u
	[ ! -d /sys/module/st7066u_spi ] || modules="st7066u st7066u-spi"
	if [ -n "$new_sources" ] && [ -d /sys/module/st7066u ]; then
		# These start again by themselves when their display comes back.
		services=$(systemctl list-units --plain --no-legend --state=active 'lcd-status*' \
			'lcd-recipe@*' 2>/dev/null | cut -d ' ' -f 1)
		echo "$services" | xargs -r systemctl stop || true
		if ! unload_modules 2>/dev/null; then
			echo "The old module is in use, so the new one starts after a reboot."
			echo "$services" | xargs -r systemctl --no-block start || true
		fi
	fi
	# Taking a display from it is not safe: it can be unloaded with /dev/lcd open.
	[ ! -d /sys/module/hd44780 ] || echo "The kernel's hd44780 keeps its display until a reboot."
	# shellcheck disable=SC2086
	modprobe -a $modules 2>/dev/null || [ -n "$overlay" ] || echo "The module starts after a reboot."
}

what_next()
{
	say "Installed st7066u $VERSION${DESTDIR:+ in $DESTDIR}"
	[ -z "$DESTDIR" ] ||
		echo "On that system, run: groupadd --system lcd; dkms install st7066u/$VERSION"
	[ -z "$compiler" ] || echo "warning: that system cannot run what $CC builds, so it has no lcdctl," \
		"detect or status page. Install again with CC=$compiler, or on the system itself." >&2
	if [ -n "$overlay" ] && [ ! -f "$CONFIG" ] && [ -z "$on_adapter" ]; then
		printf 'There is no config.txt in %s/boot. It needs:\n%s\n' "$DESTDIR" "$lines"
	fi
	if [ -n "$DESTDIR" ] || [ ! -c /dev/lcd0 ] || grep -qsx reboot /run/st7066u-config; then
		if [ -n "$overlay" ] || configure show >/dev/null 2>&1; then
			echo "Next: reboot, then"
		else
			echo "Next, find your display's overlay in hardware.md, and enable it:"
			echo "    sudo st7066u-config detect    (this names it, for a board on I2C)"
			echo "    sudo st7066u-config enable OVERLAY"
		fi
	elif sync /dev/lcd0 2>/dev/null; then
		echo "Next (with no need for sudo once you have logged in again):"
	else
		echo "The display does not answer yet. For the cure, run: sudo st7066u-config check"
		return
	fi
	if [ "${STATUS-}" = on ]; then
		echo "    sudo lcdctl notice Hello    (the status page would write over other text)"
	else
		echo "    sudo lcdctl print Hello"
	fi
	echo "If it shows nothing: sudo st7066u-config check"
	echo "Wiring and contrast: $PREFIX/share/doc/st7066u/getting-started.md"
}

overlay=$1
on_adapter=$(printf ',%s' "$@" | grep ,bus= || true)
compute_module=
[ "${COMPUTE_MODULE-}" != on ] || compute_module=yes
check_arguments "$@"
find_boot_partition
require_mounted
[ -n "$DESTDIR" ] || check_system

# Logs go here too, so it stays if a step fails.
CACHE=$(mktemp -d)
export ST7066U_CACHE="$CACHE"
stage=$CACHE/root
! command -v apt-get >/dev/null || need gcc libc6-dev device-tree-compiler ncurses-bin
say "Building the overlays and the tools"
sh tools/packaging/stage.sh "$CACHE"
# If they are only warnings, enable gives them again at the end.
if [ -n "$overlay" ] && ! lines=$(configure print "$@" 2>"$CACHE/complaints"); then
	cat "$CACHE/complaints" >&2
	rm -r "$CACHE"
	exit 1
fi
[ -n "$DESTDIR" ] || sh tools/packaging/module.sh prepare
compiler=${DESTDIR:+$(compiler_for_card)}
[ -z "$compiler" ] || rm "$stage$PREFIX/bin/lcdctl" "$stage$PREFIX"/libexec/st7066u/*

# The module comes first: if it does not build, the driver that is there keeps the display.
start_record
new_sources=
[ -n "$DESTDIR" ] || install_module
remove_stale_files
[ -n "$DESTDIR" ] || join_group
place ""
# Only root may save bytecode there, and without it every script starts more slowly.
[ -n "$DESTDIR" ] || /usr/bin/python3 -m compileall -q "$(python_folder)/st7066u" 2>/dev/null || true
configure copy-overlays
[ -n "$DESTDIR" ] || start_module
if [ -n "$overlay" ] && { [ -f "$CONFIG" ] || [ -n "$on_adapter" ]; }; then
	configure enable "$@"
fi
# Without STATUS it stays as it is, but the unit may have moved with PREFIX.
[ ! -L "$DESTDIR/etc/systemd/system/dev-lcd0.device.wants/lcd-status.service" ] || : "${STATUS:=on}"
if [ "${STATUS-}" = on ] && [ ! -d "$DESTDIR/etc/systemd/system" ]; then
	make_directory /etc/systemd/system
fi
[ -z "${STATUS-}" ] || configure status-page "$STATUS"
what_next
rm -r "$CACHE"
