#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: gconv.sh DIRECTORY MODULE...
# Fills DIRECTORY with these modules of the guest's iconv, for GCONV_PATH.
set -eu
. tools/guest/lib.sh

download()
{
	refresh "$GUEST_ARCH"
	rm -rf "$all.part"
	unpack "$GUEST_ARCH" "$all.part" libc6
	mv "$all.part"/usr/lib/*/gconv "$all"
	rm -r "$all.part"
}

all=$CACHE/gconv-$GUEST_SUITE-$GUEST_ARCH
once "$all" download

out=$1
shift
mkdir -p "$out"
for module; do
	cp "$all/$module.so" "$out"
done
cat "$all/gconv-modules" "$all"/gconv-modules.d/*.conf |
	grep -wE "$(echo "$*" | tr ' ' '|')" >"$out/gconv-modules"
