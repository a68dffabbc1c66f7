#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: service.sh
# Boots Debian's kernel with systemd and udev, and runs the services on simulated panels.
set -eu
. tools/tests/host/support/check.sh
. tools/tests/slow/manual.sh

overlay=build/overlays/nhd-0420az.dtbo
quietly "$work/log" make "$overlay"
dtc -q -@ -o "$work/bus.dtbo" - <<'TREE'
/dts-v1/; /plugin/;
&{/} {
	wire1 { compatible = "test,panel-i2c"; panel = <1>; clock-frequency = <100000>; };
	wire0 { compatible = "test,panel-i2c"; panel = <0>; clock-frequency = <100000>; };
};
TREE
tools/guest/modules.sh debian
userland=$(userland_with busybox-static systemd udev findutils sudo)

root=$work/root
quietly "$work/log" make DESTDIR="$root" install-lcdctl
cp build/guest/bin/glass build/guest/bin/press build/guest/bin/wire build/guest/dynamic/lcdctl "$root/usr/local/bin"
install -Dm 644 tools/packaging/udev.rules "$root/etc/udev/rules.d/60-st7066u.rules"
install -m 644 tools/tests/slow/service.rc "$root/checks"
cp tools/tests/slow/soon.rc "$root"
printf '%s\n' root:x:0: sudo:x:27:pi input:x:998: lcd:x:999:pi pi:x:1000: >"$root/etc/group"
printf '%s\n' root:x:0:0::/:/bin/sh pi:x:1000:1000::/home/pi:/bin/sh >"$root/etc/passwd"
mkdir -p "$root/home/pi" "$root/etc/pam.d"
recipe 'A shutdown menu' >"$root/home/pi/display.sh"
recipe 'Allowing it to power off' >"$root/home/pi/allow"
recipe 'Starting a recipe at boot' >"$root/home/pi/enable"
# Installing PAM would write these. No password is ever right, so only the rule can allow anything.
echo 'auth required pam_deny.so' >"$root/etc/pam.d/common-auth"
echo 'account required pam_permit.so' >"$root/etc/pam.d/common-account"
echo 'session required pam_permit.so' >"$root/etc/pam.d/common-session-noninteractive"
echo 0123456789abcdef0123456789abcdef >"$root/etc/machine-id"

install -Dm 644 /dev/stdin "$root/etc/systemd/system/checks.service" <<'UNIT'
[Unit]
Wants=systemd-udevd.service systemd-journald.service
FailureAction=poweroff-immediate
[Service]
ExecStart=/bin/sh /checks
StandardOutput=tty
UNIT

# A service's mount namespace cannot be made in the initramfs itself.
install -m 755 /dev/stdin "$root/init" <<'INIT'
#!/bin/busybox sh
/bin/busybox --install -s /bin
mkdir /new
mount -t tmpfs -o mode=755 root /new
cp -a /bin /checks /etc /home /lib /modules /sbin /soon.rc /usr /new
chown -R 0:0 /new/etc /new/usr
chmod u+s /new/usr/bin/sudo
mkdir -p /new/dev /new/proc /new/run /new/sys /new/tmp /new/var/tmp
exec switch_root /new /lib/systemd/systemd --unit=checks.service --show-status=no
INIT

tools/guest/boot.sh -a systemd.mask=systemd-udev-trigger.service -o "$overlay" \
	-o "$work/bus.dtbo" -t 900 -u "$userland" debian "$root" </dev/null | tr -d '\r' | tee "$work/console"
grep -q '^# end' "$work/console" && ! grep -q '^not ok' "$work/console" &&
	grep -q 'reboot: Power down' "$work/console" && echo "ok the menu has powered the computer off"
