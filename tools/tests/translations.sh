#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: translations.sh DIRECTORY
# Fills it with GTK's messages in the languages of e2e/text/legibility.c, from Debian's package.
set -eu
. tools/guest/lib.sh

fetch()
{
	say "Downloading GTK's translations, as ordinary text to test with"
	refresh arm64
	rm -rf "$cached.part"
	unpack arm64 "$cached.part/package" libgtk-3-common
	for language in ru uk el cs pl tr; do
		mv "$cached.part/package/usr/share/locale/$language/LC_MESSAGES/gtk30.mo" \
			"$cached.part/$language.mo"
	done
	rm -r "$cached.part/package"
	mv "$cached.part" "$cached"
}

cached=$CACHE/translations-$GUEST_SUITE
once "$cached" fetch
mkdir -p "$1"
cp "$cached"/*.mo "$1"
