#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: [GUEST_LINUX=SUITE/SERIES] [GUEST_ARCH=armhf] kernel.sh source|plain|voluntary|debug|realtime
# Fetches Debian's kernel source, or builds a guest kernel from it, unless the
# cache has it already. Prints the directory.
set -eu
cd "$(dirname "$0")/../.."
. tools/guest/lib.sh

linux=${GUEST_LINUX:-$GUEST_SUITE/$SERIES}
GUEST_SUITE=${linux%/*} series=${linux#*/}

cached_source()
{
	for tree in "$CACHE/linux-$series"[-.]*[0-9]; do
		[ ! -d "$tree" ] || echo "$tree"
	done | sort -V | tail -n 1 | grep .
}

fetch_source()
{
	! cached_source || return 0
	need_downloads
	refresh arm64
	version=$(version_of arm64 "linux-source-$series")
	say "Downloading and unpacking the source of Linux $version (150 MB, once)"
	unpack_linux arm64 "linux-source-$series" "$CACHE/linux-$version"
	cached_source
}

kbuild()
{
	quietly "$out/build.log" env -u MAKEFLAGS make -C "$source" O="$out" ARCH=$KERNEL_ARCH \
		CROSS_COMPILE=$CROSS -j"$(nproc)" "$@"
}

# An option that this version does not know at all, such as PWM_GPIO in 6.1, is not missed.
# A module may have to be built in.
expect_option()
{
	! grep -qx "${1%=m}=y" "$out/.config" || return 0
	symbol=${1#CONFIG_}
	! grep -rqE --include='Kconfig*' "^(menu)?config ${symbol%=*}\$" "$source" ||
		die "Linux $version dropped $1"
}

build()
{
	need gcc libc6-dev flex bison bc perl
	say "Building the $1 guest kernel (about eight minutes on two cores, once)"
	# This is tinyconfig, which would read all of Kconfig two more times.
	kbuild KCONFIG_ALLCONFIG=kernel/configs/tiny-base.config allnoconfig
	echo "$options" | cat "$source/kernel/configs/tiny.config" - >>"$out/.config"
	kbuild olddefconfig
	for option in $(echo "$options" | grep -v '=n$' | grep -vxFf "$out/.config"); do
		expect_option "$option"
	done
	kbuild $image modules
	ln "$out/arch/$KERNEL_ARCH/boot/$image" "$out/Image"
}

case $1 in
source | plain | debug) fragments=$1 ;;
realtime) fragments="debug realtime" ;;
voluntary) fragments="plain voluntary" ;;
*) die "no such kernel: $1" ;;
esac
image=Image
[ "$GUEST_ARCH" != armhf ] || image=zImage fragments="$fragments armhf"

source=$(cached_source) || source=$(locked linux-source fetch_source)
if [ "$1" = source ]; then
	echo "$source"
	exit
fi

need_guest
version=${source##*/linux-}
options=$(for name in common $fragments; do grep ^CONFIG "tools/guest/$name.config"; done)
# A kernel has one kind of preemption, and these choose another.
case $1 in
realtime | voluntary) options=$(echo "$options" | grep -vx CONFIG_PREEMPT=y) ;;
esac
out=$CACHE/$1-$version-$(echo "$options" | sha256sum | cut -c1-8)

# A configuration records what its compiler can do, so another compiler gets another kernel.
compiler=$(LC_ALL=C ${CROSS}gcc --version | head -n 1)
[ ! -e "$out/Image" ] || grep -qF "\"$compiler\"" "$out/.config" ||
	out=$out-$(echo "$compiler" | sha256sum | cut -c1-8)

once "$out/Image" build "$1"
echo "$out"
