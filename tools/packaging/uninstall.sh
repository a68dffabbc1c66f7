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

recorded file | grep '/sbin/st7066u-config$' | while read -r tool; do
	[ -x "$DESTDIR$tool" ] || continue
	"$DESTDIR$tool" --root "$DESTDIR" disable
	"$DESTDIR$tool" --root "$DESTDIR" remove-overlays
done

if [ -z "$DESTDIR" ]; then
	remove_from_dkms
	# Either may have been removed by hand since.
	recorded member | xargs -r -I{} gpasswd -d {} lcd >/dev/null || true
	recorded group | xargs -r groupdel || true
fi

recorded file | while read -r path; do
	rm -f "$DESTDIR$path"
done
directories=$(recorded directory | LC_ALL=C sort -r)
rm -r "$STATE"
echo "$directories" | while read -r path; do
	[ -z "$path" ] || [ ! -d "$DESTDIR$path" ] ||
		rmdir --ignore-fail-on-non-empty "$DESTDIR$path"
done
say "Removed st7066u. A module that is loaded stays until the next reboot."
