#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: modules.sh debian|plain|debug|realtime [MAKE-ARGUMENT...]
# Builds the driver and the simulated panel for that guest kernel, into
# build/KERNEL/modules/. Run from the top of the tree.
set -eu
. tools/guest/lib.sh

name=$1
shift
need_guest
kernel=$(kernel_dir "$name")
headers=$kernel stock=$kernel/drivers
[ "$name" != debian ] || headers=$kernel/build stock=$kernel/modules

# Before 6.13 kbuild puts objects beside their sources, so each kernel gets a tree of links.
tree=$PWD/build/$name/$(basename "$kernel")
mkdir -p "$tree" "build/$name/modules"
exec 9>"build/$name/lock"
flock 9
for file in Kbuild $(find drivers tools/sim -name '*.[ch]' -o -name Makefile -o -name Kbuild); do
	[ -e "$tree/$file" ] && continue
	mkdir -p "$(dirname "$tree/$file")"
	ln -sf "$PWD/$file" "$tree/$file"
done

[ -e "$tree/st7066u.ko" ] || say "Building the driver and the simulated panel for the $name kernel"
case $name in
# Debian's headers name the compiler of their own release, which the host may not have.
debian) set -- CC=${CROSS}gcc CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES= "$@" ;;
plain) set -- W=1 KCFLAGS=-Werror "$@" ;;
debug | realtime) set -- W=1 KCFLAGS=-Werror CONFIG_ST7066U_KUNIT_TEST=y "$@" ;;
esac
for directory in "$tree" "$tree/tools/sim"; do
	env -u MAKEFLAGS make -s -j"$(nproc)" -C "$headers" M="$directory" ARCH=$KERNEL_ARCH \
		CROSS_COMPILE=$CROSS "$@" modules >&2
	install -C -m 644 "$directory"/*.ko "build/$name/modules/"
done
find "$stock" -name '*.ko' -exec install -C -m 644 -t "build/$name/modules" {} +
