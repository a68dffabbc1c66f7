#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A backpack on a USB adapter, under Debian's kernel with its own i2c-tiny-usb, and udev.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
need_guest
quietly "$work/log" make build/guest/bin/glass build/guest/bin/wire build/guest/bin/tiny_usb
tools/guest/modules.sh debian
userland=$(tools/guest/userland.sh busybox-static udev libc6 libacl1 libblkid1 libcap2 libgcc-s1 \
	libkmod2 liblzma5 libpcre2-8-0 libselinux1 libssl3 libzstd1 device-tree-compiler libfdt1 grep)

root=$work/root
quietly "$work/log" make BUILD="$work/build" DESTDIR="$root" CC="${CROSS}gcc" LDFLAGS=-static install-config
install -D -t "$root/usr/local/bin" build/guest/bin/glass build/guest/bin/wire build/guest/bin/tiny_usb
install -m 644 tools/tests/host/support/usb.rc "$root/run"
install -m 644 tools/tests/slow/soon.rc "$root"

dtc -q -@ -o "$work/bus.dtbo" - <<'TREE'
/dts-v1/; /plugin/;
&{/} { wire-1 { compatible = "test,panel-i2c"; panel = <1>; }; wire-0 { compatible = "test,panel-i2c"; }; };
TREE
tools/guest/boot.sh -u "$userland" -o "$work/bus.dtbo" -t 600 debian "$root" </dev/null |
	tr -d '\r' | tee "$work/console" | sed -E 's/^(not )?ok /&usb: /; t; s/^(# )?/# /'
grep -q '^# end' "$work/console" || echo "not ok usb: the guest runs to its end"
