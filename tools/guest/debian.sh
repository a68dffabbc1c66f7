#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: debian.sh
# Fetches Debian's prebuilt arm64 kernel unless the cache has it. Prints the
# directory, which holds Image, build/ (the headers), dtbs/, and in modules/ those
# that the other guest kernels have built in, and those for an I2C adapter on USB.
set -eu
cd "$(dirname "$0")/../.."
. tools/guest/lib.sh

fetch()
{
	need_downloads
	say "Looking up Debian's prebuilt Linux $SERIES for arm64"
	host=$(dpkg --print-architecture)
	refresh arm64
	[ "$host" = arm64 ] || refresh "$host"
	headers=$(latest_package arm64 "linux-headers-$SERIES\.[0-9.]*\+deb[0-9]*-arm64")
	release=${headers#linux-headers-}
	release=${release%-arm64}

	say "Downloading and unpacking Linux $release (about 100 MB, once)"
	new=$out.part
	rm -rf "$new"
	unpack arm64 "$new" "linux-image-$release-arm64" "$headers" "linux-headers-$release-common"
	unpack "$host" "$new" "linux-kbuild-$release"

	ln -s "usr/src/$headers" "$new/build"
	sed -i "s|/usr/src/|$out/usr/src/|" "$new/build/Makefile"
	mv "$new/boot/vmlinuz-$release-arm64" "$new/Image"
	mv "$new/usr/lib/linux-image-$release-arm64" "$new/dtbs"
	mkdir "$new/modules"
	for module in led-class-multicolor evdev i2c-dev usb-common usbcore udc-core dummy_hcd \
		gadgetfs i2c-tiny-usb; do
		xz -dcf "$(find "$new" -path "*/kernel/*/$module.ko*")" >"$new/modules/$module.ko"
	done
	rm -rf "$new/lib/modules" "$new/usr/lib/modules" "$out"
	mv "$new" "$out"
}

out=$CACHE/debian-$SERIES
once "$out/modules/i2c-tiny-usb.ko" fetch
echo "$out"
