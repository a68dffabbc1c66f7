#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: [GUESTS="6.1 6.18 newest armhf"] [ONLY=TEXT] guests.sh
# Runs the end-to-end tests on the kernels that users have besides 6.12 for arm64,
# which make test has. A guest is a series of Linux, "newest", or "armhf" for 32 bits.
set -eu
cd "$(dirname "$0")/../../.."
. tools/guest/lib.sh

results=build/guests

# What the tests build depends on the guest, so each gets a copy of the tree.
run_on()
(
	arch=arm64 series=$1
	[ "$1" != armhf ] || arch=armhf series=$SERIES
	linux=$(find_linux "$series") || exit
	if [ -z "$linux" ]; then
		echo "skip Debian has no Linux $series"
		exit
	fi

	say "Testing on Linux ${linux#*/} for $arch"
	mkdir -p "$results/$1"
	tar -c Documentation Kbuild Makefile README.md drivers dts tools | tar -x -C "$results/$1"
	cd "$results/$1" || exit
	export GUEST_LINUX="$linux" GUEST_ARCH=$arch
	tools/tests/run.sh timed panic dimmed power-off reboot >&2 && passed=true || passed=false
	cat build/tests/logs/*.log
	$passed
)

mkdir -p $results
set --
for guest in ${GUESTS:-6.1 6.18 newest armhf}; do
	run_on "$guest" >"$results/$guest.log" ||
		echo "not ok the guest $guest passes" | tee -a "$results/$guest.log"
	set -- "$@" "$results/$guest.log"
done
grep -ah '^skip ' "$@" || true
tools/tests/tally.sh "$@"
