#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: debian.sh
# Fetches Debian's prebuilt arm64 kernel unless the cache has it. Prints the
# directory, which holds Image, build/ (the headers) and dtbs/.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
. "$here/lib.sh"

out=$CACHE/debian-$SERIES
if [ ! -e "$out/Image" ]; then
	say "Looking up Debian's prebuilt Linux $SERIES for arm64"
	host=$(dpkg --print-architecture)
	quietly "$CACHE/apt.log" foreign arm64 apt-get update
	quietly "$CACHE/apt.log" foreign "$host" apt-get update
	release=$(foreign arm64 apt-cache pkgnames "linux-headers-$SERIES." |
		sed -n 's/^linux-headers-\([0-9.]*+deb[0-9]*\)-arm64$/\1/p' | sort -V | tail -n 1)
	[ -n "$release" ] || die "apt offers no Linux $SERIES; is the security suite in its sources?"

	say "Downloading and unpacking Linux $release (about 100 MB, once)"
	rm -rf "$out"
	unpack arm64 "$out" "linux-image-$release-arm64" "linux-headers-$release-arm64" \
		"linux-headers-$release-common"
	unpack "$host" "$out" "linux-kbuild-$release"

	ln -s "usr/src/linux-headers-$release-arm64" "$out/build"
	sed -i "s|/usr/src/|$out/usr/src/|" "$out/build/Makefile"
	mv "$out/usr/lib/linux-image-$release-arm64" "$out/dtbs"
	rm -rf "$out/lib/modules" "$out/usr/lib/modules"
	mv "$out/boot/vmlinuz-$release-arm64" "$out/Image"
fi
echo "$out"
