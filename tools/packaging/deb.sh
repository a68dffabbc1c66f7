#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: deb.sh DIRECTORY
# Builds the Debian package there, for the architecture of $CC, and prints its path.
# dpkg-buildpackage writes in the source and beside it, so it gets a copy.
set -eu
. tools/packaging/lib.sh

need gcc libc6-dev device-tree-compiler dpkg-dev debhelper dh-dkms
arch=$(dpkg-architecture -t "$($CC -dumpmachine)" -q DEB_HOST_ARCH 2>/dev/null)
work=$(mktemp -d)
mkdir "$work/source"
cp -R Documentation Kbuild Makefile debian drivers dts tools "$work/source"
# Its own check would also ask for a C++ compiler.
quietly "$work/deb.log" env -C "$work/source" -u MAKEFLAGS -u DESTDIR CC="$CC" \
	DEB_BUILD_OPTIONS=noautodbgsym dpkg-buildpackage --build=binary --no-sign --no-check-builddeps \
	--host-arch "$arch"

mkdir -p "$1"
mv "$work/st7066u-dkms_${VERSION}_$arch.deb" "$1"
rm -r "$work"
echo "$1/st7066u-dkms_${VERSION}_$arch.deb"
