#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: locales.sh DIRECTORY LOCALE...
# Fills DIRECTORY with what {date} needs of these locales of Debian's, for LOCPATH.
set -eu
. tools/guest/lib.sh

download()
{
	refresh "$GUEST_ARCH"
	rm -rf "$sources.part"
	unpack "$GUEST_ARCH" "$sources.part" locales
	mv "$sources.part/usr/share/i18n" "$sources"
	rm -r "$sources.part"
}

sources=$CACHE/locales-$GUEST_SUITE
once "$sources" download

out=$1
shift
mkdir -p "$out"
for locale; do
	I18NPATH=$sources localedef -i "${locale%.*}" -f "${locale#*.}" "$out/$locale"
	rm "$out/$locale/LC_COLLATE"
done
