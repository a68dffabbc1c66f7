#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: guest.sh GROUP [TEXT]
# Boots the right guest for a group of end-to-end tests (see e2e/harness/test.h)
# or for "kunit", and runs those whose names hold TEXT. Needs `make test-programs`
# and tools/guest/modules.sh. With --prepare, only downloads what the guest needs.
set -eu
. tools/guest/lib.sh

group=$1
kernel=plain options='-icount shift=0,sleep=off' seconds=900 kunit=0 overlay='' buses=''
case $group in
checked) kernel=${DEBUG_KERNEL:-debug} options='-smp 2' ;;
kunit) kernel=${DEBUG_KERNEL:-debug} options='-smp 2' kunit=1 ;;
slow-bench) options='-icount shift=3,sleep=off' seconds=1800 ;;
voluntary-bench) kernel=voluntary options='-icount shift=3,sleep=off' seconds=1800 ;;
core) kernel=core ;;
grid | rplcd) seconds=1800 ;;
week) seconds=28800 ;;
races | long-races)
	kernel=${DEBUG_KERNEL:-debug} options='-icount shift=3,sleep=off' seconds=14400 ;;
panic-smp) options='-smp 2' ;;
panic-realtime) kernel=realtime ;;
soak) kernel=${DEBUG_KERNEL:-debug} options='-smp 2' seconds=7200 ;;
esac
case $group in
panic*) seconds=120 ;;
esac
case $group in
*dimmed) overlay='build/overlays/st7066u.dtbo pwm_bl=12 pwm_contrast=18' ;;
header) buses=build/demo-bus.dtbo ;;
esac

# Other people's programs take time to unpack, so only the guest that runs them has them.
programs=
case $group in
timed | --prepare)
	programs="$SMALL_PYTHON procps dialog lcdproc lcdproc-extra-drivers libncurses6" ;;
rplcd | bench | slow-bench) programs="$WHOLE_PYTHON python3-smbus2" ;;
esac

# shellcheck disable=SC2086
userland=$(tools/guest/userland.sh busybox-static libc6 device-tree-compiler libfdt1 libyaml-0-2 \
	ncurses-bin ncurses-base libtinfo6 libncursesw6 grep libpcre2-8-0 $programs)
# Busybox has no flock, which st7066u-config needs.
utilities=$(tools/guest/userland.sh util-linux)
[ "$group" != --prepare ] || exit 0

root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
mkdir -p "$root/usr/local" "$root/project"
cp -R build/guest/. "$root/usr/local"
cp build/tests/e2e build/tests/e2e32 "${utilities%.cpio}/usr/bin/flock" "$root/usr/local/bin"
cp -R README.md Documentation build/tests/vterm.txt tools/tests/python "$root/project"
cp tools/examples/*.py "$root/usr/local/examples"
add_python_package "$root"
if [ -n "${RPLCD:-}" ]; then
	[ ! -d "$RPLCD/RPLCD" ] || RPLCD=$RPLCD/RPLCD
	cp -R "$RPLCD/." "$root/usr/lib/python3/dist-packages/RPLCD"
fi
# Without its options the driver is tested by itself, and not with the programs that use it.
filter=${2:-}
[ "$group:$filter" != core: ] || filter='controls/|hardware/|lifecycle/|light/|text/'
printf '%s\n' "$filter" >"$root/filter"
{
	echo "group=$group"
	[ "$group" != core ] || echo "export LEFT_OUT='$DRIVER_OPTIONS'"
	cat tools/tests/guest.rc
} >"$root/run"

# e2e/tty/console.c needs the console on the third display. Its messages are filtered out.
tools/guest/boot.sh -a "kunit.enable=$kunit console=ttyLCD2" -u "$userland" -t "$seconds" \
	${buses:+-o "$buses"} -m "$overlay" -x "$options" "$kernel" "$root" </dev/null |
	sed -u 's/\r//g; /^\[ *[0-9]*\.[0-9]*\] /d'
