#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Boots Debian's kernel with udev and libinput, and asks who can get at a plate's keys.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
need_guest
build_overlays
quietly "$work/log" make build/guest/bin/wire
tools/guest/modules.sh debian
userland=$(tools/guest/userland.sh busybox-static udev libc6 libacl1 libblkid1 libcap2 libgcc-s1 \
	libkmod2 liblzma5 libpcre2-8-0 libselinux1 libssl3 libzstd1 libinput-tools libinput10 \
	libevdev2 libffi8 libglib2.0-0 libgudev-1.0-0 libmtdev1 libudev1 libwacom9)

root=$work/root
install -D build/guest/bin/wire "$root/usr/local/bin/wire"
install -Dm 644 tools/packaging/udev.rules "$root/60-st7066u.rules"
install -m 644 tools/tests/host/support/keys.rc "$root/run"
mkdir -p "$root/etc/udev/rules.d"
printf '%s\n' root:x:0: input:x:998: lcd:x:999: >"$root/etc/group"
# As Raspberry Pi OS has.
echo 'SUBSYSTEM=="input", GROUP="input", MODE="0660"' >"$root/etc/udev/rules.d/99-com.rules"

dtc -q -@ -o "$work/bus.dtbo" tools/guest/demo.dts
tools/guest/boot.sh -u "$userland" -o "$work/bus.dtbo" -o "$work/overlays/adafruit-lcd-plate.dtbo" \
	debian "$root" </dev/null | tr -d '\r' >"$work/console"

reports()
{
	grep -x "$1" "$work/console" || die "$(cat "$work/console")"
}

check "keys: without our udev rules a desktop takes them for a keyboard" reports 'before: 1 keyboards'
check "keys: with the rules it does not" reports 'after: 0 keyboards'
check "keys: the group lcd may read them but not press them" reports 'after: lcd 640'
finish
