#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: guest.sh GROUP [TEXT]
# Boots the right guest for a group of end-to-end tests (see e2e/harness/test.h)
# or for "kunit", and runs those whose names hold TEXT. Needs `make test-programs`
# and tools/guest/modules.sh. With --prepare, only downloads what the guest needs.
set -eu
. tools/guest/lib.sh

group=$1
kernel=plain options='-icount shift=0,sleep=off' seconds=900 kunit=0
case $group in
checked) kernel=debug options='-smp 2' ;;
kunit) kernel=debug options='-smp 2' kunit=1 ;;
soak) kernel=debug options='-smp 2' seconds=7200 ;;
esac

userland=$(tools/guest/userland.sh busybox-static libc6 device-tree-compiler libfdt1 libyaml-0-2 \
	ncurses-bin ncurses-base libtinfo6 libncursesw6 grep libpcre2-8-0)
[ "$group" != --prepare ] || exit 0

root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
mkdir -p "$root/usr/local" "$root/project"
cp -R build/guest/. "$root/usr/local"
cp build/tests/e2e build/tests/e2e32 "$root/usr/local/bin"
cp -R Documentation "$root/project"
printf '%s\n' "${2:-}" >"$root/filter"
{
	echo "group=$group"
	cat tools/tests/guest.rc
} >"$root/run"

tools/guest/boot.sh -a "kunit.enable=$kunit" -u "$userland" -t "$seconds" -x "$options" "$kernel" \
	"$root" </dev/null | stdbuf -oL tr -d '\r'
