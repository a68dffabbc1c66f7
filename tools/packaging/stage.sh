#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: stage.sh DIRECTORY [package]
# Builds every file that gets installed, and lays them out in DIRECTORY/root.
# Nothing is built in the checkout, where sudo would leave files that root owns.
set -eu
. tools/packaging/lib.sh

here=tools/packaging
root=$1/root
prefix=$root$PREFIX

# A package that was removed still owns its hooks, and purging it deletes them. So those of
# "make install" have other names.
docs=$prefix/share/doc/st7066u suffix=-local
[ "${2-}" != package ] || docs=$docs-dkms suffix=

# modprobe does not search an arbitrary prefix.
rules=$root/etc
[ "$PREFIX" != /usr ] || rules=$root/usr/lib

quietly "$1/build.log" env -u MAKEFLAGS make BUILD="$1/build" DESTDIR="$root" \
	PREFIX="$PREFIX" CC="$CC" install-config install-lcdctl

sources=$root/usr/src/st7066u-$VERSION
mkdir -p "$sources"
find Kbuild drivers -type f \( -name '*.[ch]' -o -name Makefile -o -name 'K*' \) \
	! -name '*.mod.c' -exec cp --parents --no-preserve=mode -t "$sources" {} +
install -m 644 $here/dkms.conf "$sources"

install -Dm 644 -t "$root$(python_folder)/st7066u" tools/python/st7066u/*.py \
	tools/python/st7066u/py.typed
install -Dm 644 -t "$prefix/share/man/man4" $here/st7066u.4
install -Dm 644 -t "$prefix/share/man/man8" tools/st7066u-config/st7066u-config.8
# The manual keeps the places that its links lead to.
find Documentation -type f -printf '%P\n' | while read -r file; do
	install -Dm 644 "Documentation/$file" "$docs/$file"
done
install -Dm 644 -t "$docs/examples" tools/examples/*.*
install -Dm 644 $here/modprobe.conf "$rules/modprobe.d/st7066u.conf"

sed "s|zz-st7066u|&$suffix|g" $here/apt.conf >"$1/apt.conf"
install -Dm 644 "$1/apt.conf" "$root/etc/apt/apt.conf.d/80st7066u$suffix"
sed "s|@PREFIX@|$PREFIX|" $here/kernel-hook.sh >"$1/hook"
install -Dm 755 "$1/hook" "$root/etc/kernel/postinst.d/zz-st7066u$suffix"
# On Ubuntu, update-initramfs stages the boot files again from a hook here, which runs before ours.
install -Dm 755 "$1/hook" "$root/etc/initramfs/post-update.d/zz-st7066u$suffix"
