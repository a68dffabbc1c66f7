#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: userland.sh PACKAGE...
# Packs these Debian arm64 packages, without their dependencies, as an initramfs
# unless the cache has it. Prints the file.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
. "$here/lib.sh"

out=$CACHE/userland-$(echo "$*" | sha256sum | cut -c1-8)
if [ ! -e "$out.cpio" ]; then
	say "Downloading for the guest: $*"
	quietly "$CACHE/apt.log" foreign arm64 apt-get update
	rm -rf "$out"
	unpack arm64 "$out" "$@"
	rm -rf "$out/usr/share/doc" "$out/usr/share/man" "$out/usr/share/locale" \
		"$out/usr/share/info" "$out"/usr/lib/*/gconv
	archive "$out" >"$out.part"
	mv "$out.part" "$out.cpio"
fi
echo "$out.cpio"
