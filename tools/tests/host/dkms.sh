#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Which kernels get the module, on made-up systems. "make test-install" runs the real DKMS.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/card.sh

export ST7066U_SYSTEM="$root" ST7066U_CACHE="$work/cache"
PATH=$work/bin:$PATH

# system ARCHITECTURE MODEL RUNNING-KERNEL OTHER...: apt has the headers of each.
# shellcheck disable=SC2016
system()
{
	given ''
	rm -f "$work/calls"
	mock dpkg "echo $1"
	install -D /dev/null "$root/proc/device-tree/model"
	printf 'Raspberry Pi %s\0' "$2" >"$root/proc/device-tree/model"
	case $3 in
	*v7*) machine=armv7l ;;
	*) machine=aarch64 ;;
	esac
	mock uname "[ \$1 = -r ] && echo $3 || echo $machine"
	shift 2
	for kernel; do
		mkdir -p "$root/lib/modules/$kernel/kernel"
	done
	mock id 'echo 0'
	mock dkms :
	mock dpkg-query :
	mock apt-get 'for last; do :; done
		case $last in
		linux-headers-*) mkdir -p "$ST7066U_SYSTEM/lib/modules/${last#linux-headers-}/build/include" ;;
		esac'
}

builds_for()
{
	tools/packaging/module.sh prepare
	tools/packaging/module.sh build 2>"$work/warnings"
	same "$*" "$(sed -n 's/^dkms install .* -k \([^ ]*\).*/\1/p' "$work/calls" | xargs)"
}

builds_for_every_flavour()
{
	system arm64 4 6.12.25+rpt-rpi-v8 6.1.0-rpi7-rpi-v8 6.1.0-rpi7-rpi-2712 6.12.25+rpt-rpi-2712 \
		6.12.47+rpt-rpi-v8 6.12.47+rpt-rpi-2712
	builds_for 6.12.25+rpt-rpi-v8 6.12.47+rpt-rpi-2712 6.12.47+rpt-rpi-v8
	system arm64 4 6.1.0-28-arm64 6.1.0-9-arm64 6.1.0-9-rt-arm64 5.10.0-9-cloud-arm64
	builds_for 6.1.0-28-arm64 6.1.0-9-rt-arm64
	grep "no module for Linux 5.10.0-9-cloud-arm64" "$work/warnings"
}

leaves_64_bit_kernels_out()
{
	system armhf 3 6.12.47+rpt-rpi-v7 6.12.47+rpt-rpi-v6 6.12.47+rpt-rpi-v8
	builds_for 6.12.47+rpt-rpi-v7 6.12.47+rpt-rpi-v6
	grep "boots 6.12.47+rpt-rpi-v8" "$work/warnings"
	same "" "$(grep '^apt-get.*v8' "$work/calls")"
}

blames_the_network()
{
	system arm64 4 6.12.47+rpt-rpi-v8
	mock apt-get 'echo "W: Failed to fetch http://archive/InRelease  Temporary failure"; exit 100'
	refuses "Check the network" tools/packaging/module.sh prepare
	same "" "$(echo "$output" | grep full-upgrade)"
	mock apt-get 'echo "E: Unable to locate package"; exit 100'
	refuses "no headers for Linux" tools/packaging/module.sh prepare
}

the_old_version_goes_last()
{
	system arm64 4 6.12.47+rpt-rpi-v8
	tools/packaging/module.sh prepare
	mkdir -p "$root/var/lib/dkms/st7066u/1.4.0"
	ln -s sources "$root/var/lib/dkms/st7066u/1.4.0/source"
	# shellcheck disable=SC2016
	mock dkms '[ $1 != build ]'
	refuses "dkms build" tools/packaging/module.sh rebuild
	same "" "$(grep -e 'dkms install' -e 'remove.* 1.4.0' "$work/calls")"
	mock dkms :
	rm "$work/calls"
	tools/packaging/module.sh rebuild
	same "build install remove" "$(sed -n 's/^dkms \([bir][a-z]*\) .*/\1/p' "$work/calls" | xargs)"
	grep 'remove.* 1.4.0' "$work/calls"
}

preinst()
{
	cat tools/st7066u-config/kernels.sh debian/preinst | sh -s install
}

# refuses_the_pairing COMMAND...: only a kernel that the card has is ever advised.
refuses_the_pairing()
{
	system armhf 4 6.12.47+rpt-rpi-v8 6.12.47+rpt-rpi-v7
	touch "$boot/kernel7.img"
	refuses "Install the 64-bit system." "$@"
	same "" "$(echo "$output" | grep arm_64bit)"
	touch "$boot/kernel7l.img"
	refuses arm_64bit=0 "$@"
	printf 'Raspberry Pi 5\0' >"$root/proc/device-tree/model"
	refuses "32-bit system runs a 64-bit kernel" "$@"
	same "" "$(echo "$output" | grep arm_64bit)$(grep -e ^apt-get -e ^dkms "$work/calls")"
}

check "dkms: the running kernel, and the newest of each flavour" builds_for_every_flavour
check "dkms: a 32-bit system leaves its 64-bit kernel out" leaves_64_bit_kernels_out
check "dkms: headers that cannot be downloaded are not blamed on the kernel" blames_the_network
check "dkms: the old version goes only when the new one is in place" the_old_version_goes_last
# Were it not refused, CC=false would stop it before it touched this host.
check "dkms: make install refuses a 32-bit system on a 64-bit kernel" \
	refuses_the_pairing make -s install MODULE=nhd-0420az CC=false
check "dkms: so does the package" refuses_the_pairing preinst
finish
