#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: userland.sh PACKAGE...
# Packs these packages of GUEST_SUITE, without their dependencies, as an initramfs
# unless the cache has it. Prints the file; the same name without .cpio is its contents.
set -eu
cd "$(dirname "$0")/../.."
. tools/guest/lib.sh

pack()
{
	need_guest
	say "Downloading for the guest: $*"
	refresh "$GUEST_ARCH"
	rm -rf "$out"
	unpack "$GUEST_ARCH" "$out" "$@"
	rm -rf "$out/usr/share/doc" "$out/usr/share/man" "$out/usr/share/locale" \
		"$out/usr/share/info" "$out"/usr/lib/*/gconv
	archive "$out" >"$out.part"
	mv "$out.part" "$out.cpio"
}

out=$CACHE/userland-$GUEST_ARCH-$(echo "$GUEST_SUITE $*" | sha256sum | cut -c1-8)
once "$out.cpio" pack "$@"
echo "$out.cpio"
