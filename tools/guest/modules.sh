#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: modules.sh debian|plain|core|voluntary|debug|realtime [MAKE-ARGUMENT...]
# Builds the driver and the simulated panel for that guest kernel, into build/NAME/modules/.
# "core" is the plain kernel with a driver that has all its options off.
# Run from the top of the tree.
set -eu
. tools/guest/lib.sh

name=$1
shift
out=build/$name
kernel=$(kernel_dir "$name")
headers=$kernel stock=$kernel/drivers
[ "$name" != debian ] || headers=$kernel/build stock=$kernel/modules

# Before 6.13 kbuild puts objects beside their sources, so each kernel gets a tree of links.
tree=$PWD/$out/${kernel##*/}
mkdir -p "$tree" "$out/modules"
exec 9>"$out/lock"
flock 9

# Even with nothing to do kbuild takes seconds, so a stamp keeps what the last success had.
stamp=$out/inputs-$#
inputs=$(echo "$kernel $*" && find Kbuild drivers tools/sim "$0" -type f -printf '%p %T@\n')
[ "$inputs" != "$(cat "$stamp" 2>/dev/null)" ] || exit 0

need_guest
rm -f "$stamp"
for file in Kbuild $(find drivers tools/sim -name '*.[ch]' -o -name Makefile -o -name Kbuild); do
	[ -e "$tree/$file" ] && continue
	[ -d "$tree/${file%/*}" ] || mkdir -p "$(dirname "$tree/$file")"
	ln -sf "$PWD/$file" "$tree/$file"
done

[ -e "$tree/st7066u.ko" ] || say "Building the driver and the simulated panel for the $name guest"
# shellcheck disable=SC2046,SC2086
case $name in
debian) set -- CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES= "$@" ;;
plain | voluntary) set -- W=1 KCFLAGS=-Werror "$@" ;;
core) set -- W=1 KCFLAGS=-Werror $(printf 'CONFIG_ST7066U_%s=n ' $DRIVER_OPTIONS) "$@" ;;
debug | realtime) set -- W=1 KCFLAGS=-Werror CONFIG_ST7066U_KUNIT_TEST=y "$@" ;;
esac
for directory in "$tree" "$tree/tools/sim"; do
	env -u MAKEFLAGS make -s -j"$(nproc)" -C "$headers" M="$directory" ARCH=$KERNEL_ARCH \
		CROSS_COMPILE=$CROSS "$@" modules >&2
	install -C -m 644 "$directory"/*.ko "$out/modules/"
done
find "$stock" -name '*.ko' -exec install -C -m 644 -t "$out/modules" {} +
echo "$inputs" >"$stamp"
