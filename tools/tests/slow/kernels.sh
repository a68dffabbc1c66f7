#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: [KERNELS="6.1 6.12 newest"] [ARCHES="arm64 arm x86_64"] [SUITE=unstable] kernels.sh
# The module builds at W=1 without a warning, and needs only what the kernel
# exports. No kernel is built: the list of exports is that of Debian's.
# The newest kernel is the one in SUITE.
# shellcheck disable=SC2030,SC2031 # in_suite means its changes to stay in its subshell
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
need gcc libc6-dev gcc-aarch64-linux-gnu gcc-arm-linux-gnueabihf flex bison bc \
	libelf-dev xz-utils debian-archive-keyring

BASE="MODULES MODULE_UNLOAD SMP PRINTK BUG SYSFS OF GPIOLIB PM SUSPEND COMPAT AUXDISPLAY NEW_LEDS
	MULTIUSER"
ARMV7="MMU ARCH_MULTIPLATFORM ARCH_MULTI_V7 AEABI"
OPTIONS="LEDS_CLASS PWM I2C REGULATOR"

# Runs a function with apt pointed at the suite that has this kernel.
in_suite()
(
	if [ "$kernel" = newest ]; then
		mirror=$(debian_mirror)
		CACHE=$CACHE/unstable
		mkdir -p "$CACHE"
		keyring=/usr/share/keyrings/debian-archive-keyring.gpg
		echo "deb [signed-by=$keyring] $mirror ${SUITE:-unstable} main" >"$CACHE/sources.list"
		printf 'Dir::Etc::SourceList "%s";\nDir::Etc::SourceParts "-";\n' \
			"$CACHE/sources.list" >"$CACHE/apt.conf"
		export APT_CONFIG="$CACHE/apt.conf"
	fi
	"$@"
)

fetch_source()
{
	quietly "$CACHE/apt.log" foreign amd64 apt-get update
	package=linux-source-$kernel
	[ "$kernel" != newest ] || package=$(latest_package amd64 'linux-source-[0-9.]+')
	version=$(foreign amd64 apt-cache show --no-all-versions "$package" | sed -n 's/^Version: //p')
	tree=$CACHE/source-$(echo "$version" | tr -c 'a-z0-9.\n' -)
	if [ ! -d "$tree" ]; then
		say "Fetching Linux $version"
		rm -rf "$tree.part"
		unpack amd64 "$work/source" "$package"
		mkdir "$tree.part"
		xz -T0 -dc "$work/source/usr/src/$package.tar.xz" |
			tar -x -C "$tree.part" --strip-components=1
		rm -r "$work/source"
		# The two lines that Documentation/install.md gives for an in-tree build
		echo 'source "drivers/auxdisplay/st7066u/Kconfig"' >>"$tree.part/drivers/auxdisplay/Kconfig"
		# shellcheck disable=SC2016
		echo 'obj-$(CONFIG_ST7066U) += st7066u/' >>"$tree.part/drivers/auxdisplay/Makefile"
		mv "$tree.part" "$tree"
	fi
	echo "$tree"
}

fetch_exports()
{
	[ ! -e "$exports" ] || return 0
	quietly "$CACHE/apt.log" foreign "$debian_arch" apt-get update
	series=$(echo "${tree##*/source-}" | grep -Eo '^[0-9]+\.[0-9]+')
	package=$(latest_package "$debian_arch" "linux-headers-$series\.[-+.0-9deb]*-$flavour")
	unpack "$debian_arch" "$work/headers" "$package"
	cp "$(find "$work/headers" -name Module.symvers -type f)" "$exports"
	rm -r "$work/headers"
}

kbuild()
{
	make -s -C "$tree" O="$out" ARCH="$arch" CROSS_COMPILE="$cross" -j"$(nproc)" "$@"
}

# configure OPTION[=m]...: BASE and these are on, and the rest of OPTIONS off.
configure()
{
	mkdir -p "$out"
	[ -e "$out/tiny.config" ] || { kbuild tinyconfig && cp "$out/.config" "$out/tiny.config"; }
	{
		cat "$out/tiny.config"
		for option in $BASE $machine "$@"; do
			echo "CONFIG_$option" | sed '/=/!s/$/=y/'
		done
	} >"$out/.config"
	kbuild olddefconfig >/dev/null 2>&1
	for option in $OPTIONS ST7066U ST7066U_KUNIT_TEST; do
		same "$(printf '%s\n' "$@" | sed '/=/!s/$/=y/' | grep "^$option=")" \
			"$(sed -n "s/^CONFIG_\\($option=\\)/\\1/p" "$out/.config")"
	done
	kbuild modules_prepare
}

silently()
{
	output=$("$@" 2>&1) || die "$output"
	same "" "$output"
}

# A subsystem that is off exports nothing.
exports_for()
{
	off=
	for option in $OPTIONS; do
		grep -q "^CONFIG_$option=" "$out/.config" || off="$off|${option%S_CLASS}"
	done
	awk -v off="(^|_)(${off#|})_" 'toupper($2) !~ off || off ~ /\(\)/' "$exports"
}

builds()
{
	configure "$@"
	exports_for >"$out/Module.symvers"
	silently kbuild M="$work/module" W=1 modules
	test -s "$work/module/st7066u.ko"
}

builds_in_tree()
{
	configure "$@"
	silently kbuild W=1 drivers/auxdisplay/
	says init_module "${cross}nm" "$out/drivers/auxdisplay/st7066u/st7066u.o"
}

builds_into_the_kernel()
{
	configure "$@"
	silently kbuild W=1 drivers/auxdisplay/
	says st7066u/ ar t "$out/drivers/auxdisplay/built-in.a"
}

# All off and all on; for arm64, which most Pis run, every mixture too.
mixtures()
{
	[ "$arch" = arm64 ] || set -- 0 15
	# In this order one option changes at a time, and so little is rebuilt.
	[ $# != 0 ] || set -- 0 1 3 2 6 7 5 4 12 13 15 14 10 11 9 8
	for bits; do
		for option in $OPTIONS; do
			[ $((bits & 1)) = 0 ] || printf '%s ' "$option"
			bits=$((bits >> 1))
		done
		echo
	done
}

for kernel in ${KERNELS:-6.1 6.12 newest}; do
	tree=$(in_suite fetch_source)
	rm -rf "$tree/drivers/auxdisplay/st7066u"
	cp -Rp drivers/auxdisplay/st7066u "$tree/drivers/auxdisplay"
	find "$tree/drivers/auxdisplay/st7066u" \( -name '*.o' -o -name '.*.cmd' \) -delete

	for arch in ${ARCHES:-arm64 arm x86_64}; do
		case $arch in
		arm64) debian_arch=arm64 flavour=arm64 cross=aarch64-linux-gnu- machine= ;;
		arm) debian_arch=armhf flavour=armmp cross=arm-linux-gnueabihf- machine=$ARMV7 ;;
		x86_64) debian_arch=amd64 flavour=amd64 cross=x86_64-linux-gnu- machine=64BIT ;;
		*) die "no such architecture: $arch" ;;
		esac
		out=$tree-$arch
		exports=$out.symvers
		name="Linux ${tree##*/source-}, $arch"
		in_suite fetch_exports

		rm -rf "$work/module"
		mkdir -p "$work/module/drivers/auxdisplay"
		cp Kbuild "$work/module"
		cp -R "$tree/drivers/auxdisplay/st7066u" "$work/module/drivers/auxdisplay"
		mixtures >"$work/mixtures"
		while read -r on; do
			# shellcheck disable=SC2086
			check "$name, with ${on:-no option}" builds $on
		done <"$work/mixtures"

		[ "$arch" = arm64 ] || continue
		check "$name, in-tree with KUnit" builds_in_tree \
			LEDS_CLASS=m I2C=m KUNIT=m ST7066U=m ST7066U_KUNIT_TEST
		check "$name, built in" builds_into_the_kernel LEDS_CLASS I2C ST7066U
	done
done
finish
