#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The commands that other build systems run, and building.md's overlay for Armbian.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
need_guest
need gcc libc6-dev ncurses-bin

debian=$(kernel_dir debian)
plain=$(kernel_dir plain)
linux=$(tools/guest/kernel.sh source)
mkdir "$work/source"
cp -R Kbuild Makefile drivers dts tools "$work/source"
export ARCH="$KERNEL_ARCH" CROSS_COMPILE="$CROSS"
# The options only take time to build.
# shellcheck disable=SC2086
small=$(printf 'CONFIG_ST7066U_%s=n ' $DRIVER_OPTIONS)

# has_modules DIRECTORY
has_modules()
{
	same "st7066u-virtual.ko st7066u.ko" "$(find "$1" -name '*.ko' -printf '%f\n' | sort | xargs)"
}

# Its class "module" makes the default target, with the kernel's source and its build apart.
# shellcheck disable=SC2086
as_yocto()
{
	set -- make -C "$work/source" KERNEL_SRC="$linux" O="$plain" CC="${CROSS}gcc" LD="${CROSS}ld" $small
	"$@"
	"$@" DEPMOD=echo MODLIB="$work/yocto/lib/modules/6" modules_install
	has_modules "$work/yocto/lib/modules/6"
}

# Buildroot and OpenWrt go to the kernel's own Makefile. The objects are there already.
# shellcheck disable=SC2086
as_buildroot()
{
	set -- make -C "$plain" M="$work/source" PWD="$work/source" CC="${CROSS}gcc" LD="${CROSS}ld" $small
	"$@" modules
	"$@" DEPMOD=true INSTALL_MOD_PATH="$work/buildroot" modules_install
	has_modules "$work/buildroot/lib/modules"
}

# The kernel has SPI, so this shows that the core does not come to need it.
only_the_module_for_spi_needs_spi()
{
	says spi_sync "${CROSS}nm" -u build/plain/modules/st7066u-spi.ko
	says i2c_smbus "${CROSS}nm" -u build/plain/modules/st7066u.ko
	same "" "$("${CROSS}nm" -u build/plain/modules/st7066u.ko | grep -e spi_ -e regmap)"
	same "" "$("${CROSS}nm" -u build/plain/modules/st7066u-spi.ko | grep i2c_)"
}

by_hand()
{
	make -C "$work/source" KDIR="$plain" DEPMOD=true INSTALL_MOD_PATH="$work/hand" modules_install
	has_modules "$work/hand/lib/modules"
	refuses "No kernel headers in /nowhere" make -C "$work/source" KERNEL_SRC=/nowhere modules
}

the_tool()
{
	set -- make -s BUILD="$work/build" CFLAGS=-O0 DESTDIR="$work/tool" PREFIX=/usr
	"$@" install-lcdctl
	ls "$work/tool/usr/include/linux/st7066u.h" "$work/tool/usr/lib/udev/rules.d/60-st7066u.rules"
	"$@" uninstall-lcdctl
	same "" "$(find "$work/tool" ! -type d)"
}

# Debian's trees have no labels, so the one that the overlay needs is added.
armbian()
{
	# shellcheck disable=SC2016
	sed -n '/^```dts/,/^```$/ { /^```/!p }' Documentation/building.md | dtc -@ -o "$work/lcd.dtbo"
	cp "$debian/dtbs/allwinner/sun50i-h5-orangepi-pc2.dtb" "$work/board.dtb"
	fdtput -p -ts "$work/board.dtb" /__symbols__ i2c0 /soc/i2c@1c2ac00
	fdtput -tu "$work/board.dtb" /soc/i2c@1c2ac00 phandle 1000
	fdtoverlay -i "$work/board.dtb" -o "$work/merged.dtb" "$work/lcd.dtbo"
	same okay "$(fdtget "$work/merged.dtb" /soc/i2c@1c2ac00 status)"
	grep -F "\"$(fdtget "$work/merged.dtb" /soc/i2c@1c2ac00/display-controller@27 compatible)\"" \
		drivers/auxdisplay/st7066u/board/i2c.c
}

check "other builds: make and make modules_install, as Yocto calls them" as_yocto
check "other builds: the kernel's Makefile, as Buildroot and OpenWrt call it" as_buildroot
check "other builds: KDIR and INSTALL_MOD_PATH" by_hand
check "other builds: install-lcdctl brings the header and the udev rule" the_tool
check "other builds: the manual's overlay for Armbian fits an Orange Pi's tree" armbian
check "only the module for SPI needs SPI" only_the_module_for_spi_needs_spi
finish
