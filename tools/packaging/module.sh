#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: module.sh prepare|build|rebuild
# Fetches DKMS and the headers; or has DKMS build the sources in /usr/src, where a module
# is missing or in any case. Each is for every kernel that may boot next, and only the running
# one's failure is fatal. A module that is there stays until its successor has been built.
set -eu
. tools/packaging/lib.sh

installed_packages()
{
	dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null | sed -n 's/^installed //p'
}

# The metapackage that brings the headers of later kernels, and this kernel's own.
header_packages()
{
	installed_packages "linux-image-*-${1##*-}" "linux-image-${1##*-}" |
		grep -v '^linux-image-[0-9]*\.[0-9]*\.' | sed 's/-image-/-headers-/'
	if [ -n "$(installed_packages raspberrypi-kernel)" ]; then
		echo raspberrypi-kernel-headers
	else
		echo "linux-headers-$1"
	fi
}

is_supported()
{
	echo "$1" | grep -Eq "$(sed -n 's/^BUILD_EXCLUSIVE_KERNEL="\(.*\)"/\1/p' tools/packaging/dkms.conf)"
}

fetch_headers()
{
	! has_headers "$1" && command -v apt-get >/dev/null || return 0
	# One at a time: what counts is whether the headers are there afterwards.
	for package in $(header_packages "$1"); do
		(need "$package") || true
	done
}

prepare()
{
	is_supported "$foremost" || die "Linux $foremost is too old: the driver needs 6.1"
	fetch_headers "$foremost"
	has_headers "$foremost" || die_if_offline "the kernel's headers"
	has_headers "$foremost" ||
		die "no headers for Linux $foremost. Upgrade (sudo apt full-upgrade), reboot and try again."
	! command -v apt-get >/dev/null || need dkms
	for kernel in $(wanted_kernels); do
		! is_supported "$kernel" || fetch_headers "$kernel"
	done
}

build_for()
{
	[ "$action" = rebuild ] || lacks_module "$VERSION" "$1" || return 0
	say "Building the module for Linux $1"
	replace_module "$VERSION" "$1" quietly "$CACHE/dkms.log"
}

build()
{
	note_if_installed "$VERSION"
	build_for "$foremost" || give_up "$VERSION"
	for kernel in $(wanted_kernels | grep -vxF "$foremost"); do
		is_supported "$kernel" && has_headers "$kernel" && build_for "$kernel" ||
			echo "warning: no module for Linux $kernel, so no display on a board that boots it" >&2
	done
	installed_kernels | grep -vxF "$(buildable_kernels)" | tail -n 1 |
		sed 's/.*/warning: no display on a board that boots &: a 32-bit system cannot build for it/' >&2
	remove_from_dkms_except "$VERSION"
}

foremost=$(main_kernel)
[ -n "$foremost" ] || die "there is no kernel in /lib/modules that this system can build for"
action=$1
case $action in
prepare) prepare ;;
build | rebuild) build ;;
esac
