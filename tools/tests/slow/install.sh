#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Installs the last commit on a bare Debian system in a chroot, first from a clone
# and then as a package. Each time it upgrades the kernel, boots the module that
# DKMS built, and removes it all again. It also installs over each earlier release.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
need_guest
need mmdebstrap git

RELEASES="c5fb783 d5d63c1 db66c12 7338ad2"
VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' tools/packaging/dkms.conf)

system=$work/system
host=$(dpkg --print-architecture)
guest=$(kernel_dir debian)
guest_release=$(cat "$guest/build/include/config/kernel.release")
trap 'as_root rm -rf --one-file-system "$work"' EXIT

# The mounts are private to the command, so none can outlive it.
inside()
{
	# shellcheck disable=SC2016
	as_root unshare --mount sh -ec '
		mount -t proc proc "$1/proc"
		mount --bind -o ro "$2" "$1$2"
		exec chroot "$1" env -i PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin \
			DEBIAN_FRONTEND=noninteractive sh -ec "$3"' - "$system" "$guest" "$*"
}

as_user()
{
	inside "runuser -l user -c 'cd st7066u && $*'"
}

apt_get()
{
	inside apt-get -qy --no-install-recommends "$@"
}

bootstrap()
{
	debian_sources "$GUEST_SUITE" >"$work/sources.list"
	as_root mmdebstrap --variant=minbase --include=make,git,sudo,initramfs-tools \
		"$GUEST_SUITE" "$system" "$work/sources.list"
	as_root mkdir -p "$system$guest"
	git clone -q --bare . "$work/origin.git"
	as_root cp -R "$work/origin.git" "$system/srv"
	inside "rm /etc/kernel/postinst.d/initramfs-tools
		apt-get -q update
		mkdir -p /boot/firmware/overlays
		printf 'dtparam=audio=on\n[pi4]\narm_boost=1\n' >/boot/firmware/config.txt
		useradd -m user
		echo 'user ALL=NOPASSWD: ALL' >/etc/sudoers.d/user
		chown -R user /srv/origin.git
		runuser -l user -c 'git clone -q file:///srv/origin.git st7066u'"
	apt_get install "linux-image-$host" python3
	inside ls /lib/modules >"$work/first-kernel"
	apt_get install "linux-image-cloud-$host"
	listing "$system/boot/firmware" >"$work/boot"
}

has_module_for()
{
	says /updates/dkms/st7066u.ko inside modinfo -k "$1" -n st7066u
	says /updates/dkms/st7066u-virtual.ko inside modinfo -k "$1" -n st7066u-virtual
	if inside grep -qx CONFIG_SPI_MASTER=y "/lib/modules/$1/build/.config"; then
		says /updates/dkms/st7066u-spi.ko inside modinfo -k "$1" -n st7066u-spi
	else
		echo "Linux $1 has no SPI"
		inside "! modinfo -k $1 st7066u-spi"
	fi
}

is_enabled()
{
	has_module_for "$(cat "$work/first-kernel")"
	has_module_for "$(inside 'cd /lib/modules && echo *-cloud-*')"
	test -L "$system/etc/systemd/system/dev-lcd0.device.wants/lcd-status.service"
	grep -x dtoverlay=nhd-0420az,pin_bl=12 "$system/boot/firmware/config.txt"
	inside "getent group lcd; lcdctl --help; test -f /boot/firmware/overlays/nhd-0420az.dtbo"
	inside "cd / && python3 -c 'from st7066u.rplcd import CharLCD'"
}

installs_from_clone()
{
	inside "! ls /usr/bin/cc && ! ls /usr/bin/dtc && ! ls /usr/sbin/dkms && ! ls /lib/modules/*/build"
	says reboot as_user sudo make install MODULE=nhd-0420az pin_bl=12 STATUS=on
	is_enabled
	says lcd inside id -nG user
	inside dpkg -s "linux-headers-$host"
	same "" "$(as_user git status --porcelain --ignored)"
}

changes_since()
{
	inside "find /boot /etc /usr /var/lib -cnewer $1 ! -path '/var/lib/sudo*'"
}

twice_changes_nothing()
{
	inside touch /tmp/mark
	as_user sudo make install MODULE=nhd-0420az pin_bl=12
	same "" "$(changes_since /tmp/mark)"
}

rebuilds_new_sources()
{
	echo 'MODULE_INFO(edited, "yes");' |
		as_root tee -a "$system/home/user/st7066u/drivers/auxdisplay/st7066u/main.c"
	cut_off_an_installation
	has_module_for "$(cat "$work/first-kernel")"
	as_user sudo make install
	as_user git checkout -q .
	same yes "$(inside modinfo -k "$(cat "$work/first-kernel")" -F edited st7066u)"
}

survives_a_kernel_upgrade()
{
	inside rm /boot/firmware/overlays/nhd-0420az.dtbo
	apt_get install "linux-image-$SERIES-$host" "linux-headers-$SERIES-$host"
	has_module_for "$(inside "cd /lib/modules && echo $SERIES*")"
	is_enabled
	apt_get purge "'linux-*-$SERIES*'"
}

# As on Ubuntu, where a hook of that name stages the boot files again.
survives_a_new_initramfs()
{
	inside "hook=/etc/initramfs/post-update.d/flash-kernel
		printf '#!/bin/sh\nrm /boot/firmware/overlays/*\n' | install /dev/stdin \$hook
		update-initramfs -c -k $(cat "$work/first-kernel")
		rm \$hook /boot/initrd.img-*"
	is_enabled
}

# The guest is arm64, so its kernel is put in by hand, and DKMS cross-builds for it.
shows_text()
{
	apt_get install gcc-aarch64-linux-gnu pahole
	inside "mkdir -p /lib/modules/$guest_release
		ln -s '$guest/build' /lib/modules/$guest_release/build
		/etc/kernel/postinst.d/dkms $guest_release"

	root=$work/root
	rm -rf "$root"
	mkdir -p "$root/etc/udev/rules.d" "$root/etc/modprobe.d" "$root/usr/local" "$root/modules"
	cp "$system/lib/modules/$guest_release/updates/dkms"/st7066u*.ko "$root/modules"
	inside "/etc/kernel/prerm.d/dkms $guest_release; rm -r /lib/modules/$guest_release"
	cp "$work"/stock/*.ko "$root/modules"
	cp "$system$1/udev/rules.d/60-st7066u.rules" "$root/etc/udev/rules.d"
	cp "$system$1/modprobe.d/st7066u.conf" "$root/etc/modprobe.d"
	cp "$system/etc/group" "$root/etc"
	cp -R build/guest/bin "$root/usr/local"
	cp tools/tests/slow/install.rc "$root/run"
	sed -n '/^unload_modules()/,/^}/p' tools/packaging/install.sh >"$root/unload.sh"
	# As Raspberry Pi OS has.
	echo 'SUBSYSTEM=="input", GROUP="input", MODE="0660"' >"$root/etc/udev/rules.d/99-com.rules"

	installed=$system/boot/firmware/overlays
	for overlay in "$installed/nhd-0420az.dtbo" "$installed/adafruit-lcd-plate.dtbo" \
		"$installed/piface-cad.dtbo" "$work/stock.dtbo"; do
		says "all is well" tools/guest/boot.sh -u "$userland" -o "$work/bus.dtbo" -o "$overlay" \
			debian "$root"
	done
}

# Debian does not build the kernel's hd44780, which a Pi has.
prepare_guest()
{
	make -s build/guest/bin/glass build/guest/bin/wire
	tools/guest/modules.sh debian
	dtc -@ -o "$work/stock.dtbo" tools/tests/slow/stock-overlay.dts
	dtc -q -@ -o "$work/bus.dtbo" tools/guest/demo.dts
	mkdir "$work/stock"
	source=$(tools/guest/kernel.sh source)/drivers/auxdisplay
	cp "$source"/charlcd.* "$source"/hd44780* "$work/stock"
	echo 'obj-m := charlcd.o hd44780_common.o hd44780.o' >"$work/stock/Kbuild"
	make -s -C "$guest/build" CC="${CROSS}gcc" M="$work/stock" CONFIG_DEBUG_INFO= \
		CONFIG_DEBUG_INFO_BTF_MODULES= modules
}

is_gone()
{
	same "$(cat "$work/boot")" "$(listing "$system/boot/firmware")"
	same "" "$(inside "find /etc /usr /var -name '*st7066u*' -o -name '*lcdctl*' -o -name 'lcd-status*' -o -name 'lcd-recipe*'")"
	same "" "$(inside "grep -ls st7066u /lib/modules/*/modules.* || true")"
}

# As systemctl would, which the bare system lacks.
enable_a_recipe()
{
	inside "cd /etc/systemd/system/dev-lcd0.device.wants
		ln -s \$(find /usr -name lcd-recipe@.service) lcd-recipe@user.service"
}

uninstalls()
{
	enable_a_recipe
	with_a_full_partition "make -C /home/user/st7066u uninstall"
	is_gone
	inside "! getent group lcd"
}

package_keeps_off_a_source_install()
{
	as_user make deb
	refuses "make uninstall" apt_get install "/home/user/st7066u/build/*.deb"
}

uninstalls_after_a_cut()
{
	echo '/* edited again */' | as_root tee -a "$system/home/user/st7066u/drivers/auxdisplay/st7066u/main.c"
	cut_off_an_installation
	as_user git checkout -q .
	uninstalls
}

dkms_versions()
{
	inside dkms status st7066u | sed 's|^st7066u/\([^,]*\),.*|\1|' | sort -u
}

has_only_version()
{
	is_enabled
	same "$1" "$(dkms_versions)"
	same "/usr/src/st7066u-$1" "$(inside 'echo /usr/src/st7066u*')"
	same "/usr/src/st7066u-$1" "$(inside 'readlink /var/lib/dkms/st7066u/*/source')"
	test ! -e "$system/var/lib/st7066u-dkms"
	for kernel in $(inside ls /lib/modules); do
		inside "cmp /lib/modules/$kernel/updates/dkms/st7066u.ko* \
			/var/lib/dkms/st7066u/$1/$kernel/*/module/st7066u.ko*"
	done
}

# replaces_the_release COMMAND...: DKMS has an earlier version, and the command upgrades it.
replaces_the_release()
{
	earlier=$(dkms_versions)
	dpkg --compare-versions "$earlier" lt-nl "$VERSION" || die "DKMS has '$earlier' to begin with"
	"$@"
	inside st7066u-config status-page on
	has_only_version "$VERSION"
}

modules_now()
{
	inside 'md5sum /lib/modules/*/updates/dkms/st7066u.ko*; dkms status st7066u | grep installed'
}

# cut_off COMMAND: as a power cut does, while the compiler is at work.
cut_off()
{
	inside "rm -rf /var/lib/dkms/st7066u/*/build; setsid $1 & group=\$!
		until ls /var/lib/dkms/st7066u/*/build/drivers/*/*/main.o; do kill -0 \$group; sleep 0.2; done
		kill -KILL -\$group"
}

cut_off_an_installation()
{
	cut_off "make -C /home/user/st7066u install"
}

keeps_the_old_module_if_cut_off()
{
	earlier=$(modules_now)
	cut_off_an_installation
	same "$earlier" "$(modules_now)"
}

upgrades_a_clone_from()
{
	as_user "git checkout -q $1 && sudo make install MODULE=nhd-0420az pin_bl=12"
	as_user git checkout -q -
	keeps_the_old_module_if_cut_off
	inside "cd /home/user/st7066u; echo '#error' >>drivers/auxdisplay/st7066u/main.c; ! make install"
	as_user git checkout -q .
	same "$earlier" "$(modules_now)"
	replaces_the_release as_user sudo make install
	uninstalls
}

upgrades_the_package_from()
{
	inside "runuser -l user -c 'git clone -q file:///srv/origin.git $1 && cd $1 &&
		git checkout -q $1 && make deb'"
	apt_get install "/home/user/$1/build/*.deb"
	inside st7066u-config enable nhd-0420az pin_bl=12
	replaces_the_release apt_get install "/srv/*.deb"
	apt_get purge st7066u-dkms
	is_gone
}

installs_the_package()
{
	apt_get purge dkms device-tree-compiler
	inside "mv /home/user/st7066u/build/*.deb /srv; mv /home/user/st7066u /home/user/away"
	apt_get install "/srv/*.deb"
	inside "st7066u-config enable nhd-0420az pin_bl=12; st7066u-config status-page on"
	is_enabled
}

package_can_be_installed_again()
{
	cut_off "dpkg -i /srv/*.deb"
	is_enabled
	inside dpkg --configure -a
	has_only_version "$VERSION"
}

# later_package VERSION LINE: builds /home/user/later/build/*_VERSION_*.deb, with that line in the driver.
later_package()
{
	inside "runuser -l user -c 'test -d later || git clone -q file:///srv/origin.git later'
		cd /home/user/later
		runuser -u user git checkout .
		sed -i 's/$VERSION/$1/' debian/changelog tools/packaging/dkms.conf
		echo '$2' >>drivers/auxdisplay/st7066u/main.c
		runuser -l user -c 'make -C later deb'"
}

LATER=/home/user/later/build/st7066u-dkms

# DKMS stops at a version whose sources are missing, for every other driver too.
old_module_still_serves()
{
	same "$earlier" "$(modules_now)"
	inside "dkms status && dkms autoinstall -k $(cat "$work/first-kernel")"
}

package_upgrade_can_fail()
{
	earlier=$(modules_now)
	later_package 98.0 '#error'
	inside "dpkg --unpack ${LATER}_98.0_*.deb"
	old_module_still_serves
	refuses "the old one stays" inside dpkg --configure -a
	same "$VERSION" "$(dkms_versions)"
	old_module_still_serves
}

package_upgrade_can_be_cut_off()
{
	earlier=$(modules_now)
	later_package 99.0 'MODULE_INFO(edited, "yes");'
	cut_off "dpkg -i ${LATER}_99.0_*.deb"
	same "$earlier" "$(modules_now)"
	inside dpkg --configure -a
	has_only_version 99.0
	same yes "$(inside modinfo -k "$(cat "$work/first-kernel")" -F edited st7066u)"
}

package_goes_back()
{
	inside "dpkg -i /srv/*.deb"
	has_only_version "$VERSION"
}

package_upgrade_spares_a_kernel_without_headers()
{
	first=$(cat "$work/first-kernel")
	earlier=$(inside md5sum "/lib/modules/$first/updates/dkms/st7066u.ko*")
	inside mv "/lib/modules/$first/build" /tmp/headers
	says "on Linux $first, the old module stays" inside "dpkg -i ${LATER}_99.0_*.deb"
	inside mv /tmp/headers "/lib/modules/$first/build"
	same "$earlier" "$(inside md5sum "/lib/modules/$first/updates/dkms/st7066u.ko*")"
	same yes "$(inside "cd /lib/modules && modinfo -k *-cloud-* -F edited st7066u")"
	package_goes_back
}

removes_a_half_upgraded_package()
{
	apt_get install "/srv/*.deb"
	inside st7066u-config enable nhd-0420az pin_bl=12
	cut_off "dpkg -i ${LATER}_99.0_*.deb"
	inside dpkg --purge st7066u-dkms
	is_gone
}

a_failed_removal_leaves_it_whole()
{
	inside "cp /boot/firmware/config.txt /tmp; sed -i '/^# END/d' /boot/firmware/config.txt"
	refuses "mend it by hand" apt_get remove st7066u-dkms
	inside cp /tmp/config.txt /boot/firmware
	is_enabled
}

# with_a_full_partition COMMAND: the boot partition has a size, and no room, while it runs.
with_a_full_partition()
{
	inside "cp -a /boot/firmware /tmp; mount -t tmpfs -o size=1m,mode=755 boot /boot/firmware
		cp -a /tmp/firmware /boot; ! cat /dev/zero >/boot/firmware/filler
		$1
		rm -r /tmp/firmware /boot/firmware/filler; cp -a /boot/firmware /tmp
		umount /boot/firmware; rm -r /boot/firmware; mv /tmp/firmware /boot"
}

removes_the_package()
{
	refuses "apt remove" inside make -C /home/user/away install
	enable_a_recipe
	with_a_full_partition "apt-get -qy remove st7066u-dkms"
	inside "/etc/kernel/postinst.d/zz-st7066u; ! modprobe -c | grep 'blacklist hd44780'"
	inside make -C /home/user/away install
	apt_get purge st7066u-dkms
	inside "rm /boot/firmware/overlays/st7066u.dtbo; apt-get -qy install --reinstall make
		test -f /boot/firmware/overlays/st7066u.dtbo
		ls /etc/kernel/postinst.d/zz-st7066u* /etc/initramfs/post-update.d/zz-st7066u*
		make -C /home/user/away uninstall"
	is_gone
}

userland=$(tools/guest/userland.sh busybox-static coreutils findutils kmod udev libc6 libacl1 \
	libattr1 libblkid1 libcap2 libgcc-s1 libkmod2 liblzma5 libpcre2-8-0 libselinux1 libssl3 libzstd1)

say "Making a bare Debian system (a minute); the whole test takes about half an hour"
check "a guest with udev and the kernel's driver" prepare_guest
check "a bare system" bootstrap
finish
check "clone: make install fetches what it needs and builds the module" installs_from_clone
check "clone: a second run changes nothing" twice_changes_nothing
check "clone: changed sources are built again" rebuilds_new_sources
check "clone: survives a kernel upgrade" survives_a_kernel_upgrade
check "clone: survives update-initramfs" survives_a_new_initramfs
check "clone: the module loads at boot and shows a user's text" shows_text /etc
check "clone: the package will not go over it" package_keeps_off_a_source_install
check "clone: make uninstall leaves nothing, even of a build that was cut off" uninstalls_after_a_cut
for release in $RELEASES; do
	check "clone: upgrades $release" upgrades_a_clone_from "$release"
done
check "package: installs and builds the module" installs_the_package
check "package: installing it again can be cut off, and keeps the overlay" package_can_be_installed_again
check "package: an upgrade that does not build leaves the old module" package_upgrade_can_fail
check "package: so does one that is cut off, and it can be finished" package_upgrade_can_be_cut_off
check "package: a downgrade leaves nothing of the later version" package_goes_back
check "package: a kernel without headers keeps the old module" package_upgrade_spares_a_kernel_without_headers
check "package: survives a kernel upgrade" survives_a_kernel_upgrade
check "package: the module loads at boot and shows a user's text" shows_text /usr/lib
check "package: a removal that fails leaves it whole" a_failed_removal_leaves_it_whole
check "package: removal leaves nothing, and purging spares make install" removes_the_package
check "package: removal after a cut-off upgrade leaves nothing" removes_a_half_upgraded_package
for release in $RELEASES; do
	check "package: upgrades $release" upgrades_the_package_from "$release"
done
finish
