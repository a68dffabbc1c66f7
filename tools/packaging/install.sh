#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: install.sh OVERLAY [PARAMETER=VALUE]...
# With an empty OVERLAY, config.txt is left alone. A file that is already right
# is not touched, so a second run changes nothing.
set -eu
. tools/packaging/lib.sh

# place PATH: copy that part of the staged tree into the system.
place()
{
	(cd "$stage" && find ".$1" -mindepth 1 | sed 's/^\.//' | sort) | while read -r path; do
		if [ -d "$stage$path" ]; then
			[ -d "$DESTDIR$path" ] || make_directory "$path"
			continue
		fi
		record file "$path"
		cmp -s "$stage$path" "$DESTDIR$path" ||
			cp -P --remove-destination "$stage$path" "$DESTDIR$path"
	done
}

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
		rm -f "$DESTDIR$path"
		grep -vxF "file $path" "$RECORD" >"$RECORD.new" || true
		mv "$RECORD.new" "$RECORD"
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
	"$stage$PREFIX/sbin/st7066u-config" --root "$DESTDIR" "$@"
}

has_config_txt()
{
	[ -f "$DESTDIR/boot/firmware/config.txt" ] || [ -f "$DESTDIR/boot/config.txt" ]
}

overlay=$1
[ -n "$overlay" ] || [ $# = 1 ] || die "${2%%=*} needs MODULE= to say which overlay it is for"
case $PREFIX in
/*) ;;
*) die "PREFIX must be an absolute path, not '$PREFIX'" ;;
esac
check_permission install
if [ -z "$DESTDIR" ]; then
	[ -z "$overlay" ] || has_config_txt ||
		die "MODULE= needs a Raspberry Pi's config.txt; on other boards leave it out"
	! dpkg-query -S "/usr/src/st7066u-*" >/dev/null 2>&1 ||
		die "the package is installed; first: sudo apt remove st7066u-dkms"
fi

# Logs go here too, so it stays if a step fails.
CACHE=$(mktemp -d)
export ST7066U_CACHE="$CACHE"
stage=$CACHE/root
! command -v apt-get >/dev/null || need gcc libc6-dev device-tree-compiler ncurses-bin
say "Building the overlays and lcdctl"
tools/packaging/stage.sh "$CACHE"
if [ -n "$overlay" ] && ! lines=$(configure print "$@"); then
	rm -r "$CACHE"
	exit 1
fi

# The module comes first: if it does not build, the kernel's driver keeps the display.
start_record
sources=/usr/src/st7066u-$VERSION
[ -n "$DESTDIR" ] || diff -r "$stage$sources" "$sources" >/dev/null 2>&1 || remove_from_dkms
remove_stale_files
place /usr/src
[ -n "$DESTDIR" ] || tools/packaging/module.sh
[ -n "$DESTDIR" ] || join_group
place ""
configure copy-overlays
if [ -n "$overlay" ] && has_config_txt; then
	configure enable "$@"
fi
rm -r "$CACHE"

say "Installed st7066u $VERSION${DESTDIR:+ in $DESTDIR}"
if [ -n "$DESTDIR" ]; then
	echo "On that system, run: groupadd --system lcd; dkms install st7066u/$VERSION"
fi
if [ -z "$overlay" ]; then
	echo "Unless the device tree describes your display already, choose an overlay:"
	echo "    sudo st7066u-config enable nhd-0420az    (--help lists the others)"
elif ! has_config_txt; then
	printf 'There is no config.txt in %s/boot. It needs:\n%s\n' "$DESTDIR" "$lines"
fi
echo "Next: reboot, then"
echo "    echo Hello > /dev/lcd0"
echo "Wiring and contrast: $PREFIX/share/doc/st7066u/wiring.md"
