#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Boots overlays on QEMU's Raspberry Pi 3, and asks its BCM2835 pin controller
# which pins the driver has claimed. No panel is attached there.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
need_guest
prepare_merge
kernel=$(kernel_dir debian)
userland=$(tools/guest/userland.sh busybox-static)
tools/guest/modules.sh debian

merge "$kernel/dtbs/broadcom/bcm2837-rpi-3-b.dtb" "$work/one.dtb" st7066u display_width=40 \
	display_height=4 pin_d0=2 pin_d1=3 pin_d2=4 pin_d3=5 pin_d4=7 pin_d5=8 pin_d6=9 pin_d7=10 \
	pin_rs=11 pin_rw=16 pin_en=17 pin_en2=18 pin_bl=12 bl_active_low
merge "$work/one.dtb" "$work/two.dtb" nhd-0420az

mkdir "$work/root"
cp build/debian/modules/st7066u.ko "$work/root"
install -m 755 tools/tests/host/support/raspi3b-init "$work/root/init"
archive "$work/root" | cat "$userland" - >"$work/initramfs"

# This board cannot power off, so QEMU is stopped once the report is complete.
boot()
{
	: >"$work/console"
	timeout 120 qemu-system-aarch64 -M raspi3b -display none -serial "file:$work/console" \
		-kernel "$kernel/Image" -dtb "$work/two.dtb" -initrd "$work/initramfs" \
		-append "earlycon=pl011,0x3f201000 keep_bootcon quiet printk.devkmsg=on" &
	until grep -q 'report: end' "$work/console"; do
		kill -0 $! || die "the guest did not finish: $(cat "$work/console")"
		sleep 0.2
	done
	kill $!
	wait $! || true
}

report()
{
	tr -d '\r' <"$work/console" | sed -n "s/.*report: $1 //p" | sort -un | xargs
}

pins()
{
	report "$1 out" | sed 's/ \(hi\|lo\)//g'
}

check "raspi3b: boots with two overlays" boot
check "raspi3b: the overlay listed last is lcd0" \
	same "0 20x4 display-controller 1 40x4 lcd-controller@11" "$(report display)"
check "raspi3b: data pins" same "2 3 4 5 6 7 8 9 10 13 19 26" "$(pins data)"
check "raspi3b: RS pins" same "11 20" "$(pins rs)"
check "raspi3b: E pins" same "17 18 21" "$(pins enable)"
check "raspi3b: R/W is held low" same "16 lo" "$(report 'rw out')"
check "raspi3b: an active-low backlight is lit" same "12 lo" "$(report 'backlight out')"
finish
