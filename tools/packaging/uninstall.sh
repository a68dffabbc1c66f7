#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Undoes what install.sh recorded, whichever version and PREFIX that was.
set -eu
. tools/packaging/lib.sh

check_permission uninstall
if [ ! -e "$RECORD" ]; then
	say "Nothing from make install is here${DESTDIR:+ in $DESTDIR}"
	exit 0
fi

# Today's st7066u-config, on the overlays that were installed: an older one knows less.
overlays=$(recorded file | sed -n 's|/st7066u\.dtbo$||p')
if [ -n "$overlays" ] && [ -d "$DESTDIR$overlays" ]; then
	tool=$(mktemp -d)
	trap 'rm -rf "$tool"' EXIT
	env -u MAKEFLAGS make -s install-config-scripts DESTDIR="$tool" PREFIX=
	cp -R "$DESTDIR$overlays" "$tool/share/st7066u"
	set -- "$tool/sbin/st7066u-config" --root "$DESTDIR"
	# The overlays go first, so that a full boot partition has room for the new config.txt.
	"$@" remove-overlays
	if ! "$@" disable; then
		"$@" copy-overlays || true
		die "st7066u is still installed"
	fi
	"$@" remove-services
fi

if [ -z "$DESTDIR" ]; then
	remove_from_dkms_except none
	remove_forgotten_modules
	# Either may have been removed by hand since.
	recorded member | xargs -r -I{} gpasswd -d {} lcd >/dev/null || true
	recorded group | xargs -r groupdel || true
fi

remove_bytecode
recorded file | while read -r path; do
	printf '%s\0' "$DESTDIR$path"
done | xargs -0 rm -f
directories=$(recorded directory | LC_ALL=C sort -r)
rm -r "$STATE"
echo "$directories" | while read -r path; do
	[ -z "$path" ] || [ ! -d "$DESTDIR$path" ] ||
		rmdir --ignore-fail-on-non-empty "$DESTDIR$path"
done
say "Removed st7066u. A module that is loaded stays until the next reboot."
