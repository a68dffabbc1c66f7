#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Has DKMS build the sources in /usr/src for each kernel that may boot next.
set -eu
. tools/packaging/lib.sh

installed_kernels()
{
	for directory in /lib/modules/*/kernel; do
		[ ! -d "$directory" ] || basename "$(dirname "$directory")"
	done | sort -V
}

installed_packages()
{
	dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null | sed -n 's/^installed //p'
}

# The metapackage that brings the headers of later kernels, and this kernel's own.
header_packages()
{
	installed_packages "linux-image-*-${kernel##*-}" "linux-image-${kernel##*-}" |
		grep -v '^linux-image-[0-9]*\.[0-9]*\.' | sed 's/-image-/-headers-/'
	if [ -n "$(installed_packages raspberrypi-kernel)" ]; then
		echo raspberrypi-kernel-headers
	else
		echo "linux-headers-$kernel"
	fi
}

# In a chroot, or between an upgrade and the reboot, the running kernel is not installed.
kernel=$(installed_kernels | grep -xF "$(uname -r)" || installed_kernels | tail -n 1)
[ -n "$kernel" ] || die "there is no kernel in /lib/modules"

supported=$(sed -n 's/^BUILD_EXCLUSIVE_KERNEL="\(.*\)"/\1/p' tools/packaging/dkms.conf)
echo "$kernel" | grep -Eq "$supported" || die "Linux $kernel is too old: the driver needs 6.1"

if [ ! -d "/lib/modules/$kernel/build/include" ] && command -v apt-get >/dev/null; then
	# One at a time: what counts is whether the headers are there afterwards.
	for package in $(header_packages); do
		(need "$package") || true
	done
fi
[ -d "/lib/modules/$kernel/build/include" ] ||
	die "no headers for Linux $kernel. Upgrade (sudo apt full-upgrade), reboot and try again."
! command -v apt-get >/dev/null || need dkms

for each in $(installed_kernels | sed -n "/^$kernel\$/,\$p"); do
	[ -d "/lib/modules/$each/build/include" ] || continue
	! dkms status -m st7066u -v "$VERSION" -k "$each" | grep -q ': installed' || continue
	say "Building the module for Linux $each"
	quietly "$CACHE/dkms.log" dkms install -m st7066u -v "$VERSION" -k "$each"
done
