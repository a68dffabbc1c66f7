#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: [KERNELS="6.1 6.12 newest"] [ARCHES="arm64 arm armv6 x86_64"] [SUITE=unstable]
#        [ONLY=TEXT] kernels.sh
# The module builds at W=1 without a warning, and needs only what the kernel
# exports. No kernel is built: the list of exports is that of Debian's.
# The newest kernel is Debian's newest, or that in SUITE. ONLY picks checks by name.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
need_guest
need gcc libc6-dev gcc-arm-linux-gnueabihf flex bison bc libelf-dev
[ "$(dpkg --print-architecture)" = amd64 ] || need gcc-x86-64-linux-gnu

BASE="MODULES MODULE_UNLOAD SMP BUG SYSFS OF GPIOLIB PM SUSPEND COMPAT AUXDISPLAY NEW_LEDS
	MULTIUSER VT=n"
ARMV7="MMU ARCH_MULTIPLATFORM ARCH_MULTI_V7 AEABI"
# A Raspberry Pi 1 or Zero, with its one CPU.
ARMV6="MMU ARCH_MULTIPLATFORM ARCH_MULTI_V6 ARCH_MULTI_V7=n ARCH_BCM ARCH_BCM2835 AEABI SMP=n"
# A PC has no device tree, so Debian's kernel for one exports none of that code.
PC="64BIT OF=n"
# What the driver uses if the kernel has it.
TRISTATES="I2C INPUT LEDS_CLASS LEDS_CLASS_MULTICOLOR"
BOOLEANS="TTY PRINTK LEDS_TRIGGERS PWM REGULATOR SPI"
OPTIONS="$TRISTATES $BOOLEANS"

# The files under drivers/ whose exports come and go with an option.
sources_of()
{
	case $1 in
	I2C) echo 'i2c/i2c-core-*.c' ;;
	INPUT) echo 'input/*.c' ;;
	LEDS_CLASS) echo leds/led-class.c ;;
	LEDS_CLASS_MULTICOLOR) echo leds/led-class-multicolor.c ;;
	LEDS_TRIGGERS) echo leds/led-triggers.c ;;
	PRINTK) echo /dev/null ;;
	PWM) echo pwm/core.c ;;
	REGULATOR) echo regulator/core.c regulator/devres.c ;;
	SPI) echo spi/spi.c ;;
	TTY) echo 'tty/*.c' ;;
	esac
}

fetch_source()
{
	say "Fetching Linux $version"
	unpack_linux arm64 "$package" "$tree"
}

# Puts the driver into the tree, with the two lines that Documentation/building.md gives.
graft()
{
	for line in 'Kconfig source "drivers/auxdisplay/st7066u/Kconfig"' \
		"Makefile obj-\$(CONFIG_ST7066U) += st7066u/"; do
		file=$tree/drivers/auxdisplay/${line%% *}
		grep -qxF "${line#* }" "$file" || echo "${line#* }" >>"$file"
	done
	rm -rf "$tree/drivers/auxdisplay/st7066u"
	cp -Rp drivers/auxdisplay/st7066u "$tree/drivers/auxdisplay"
	find "$tree/drivers/auxdisplay/st7066u" \( -name '*.o' -o -name '.*.cmd' \) -delete
}

fetch_exports()
{
	refresh "$debian_arch"
	# A release candidate's package has only the series in its name.
	headers=$(latest_package "$debian_arch" "linux-headers-$series(\.[-+.0-9deb]*)?-$flavour")
	rm -rf "$work/headers"
	unpack "$debian_arch" "$work/headers" "$headers"
	mv "$(find "$work/headers" -name Module.symvers -type f)" "$tree-$flavour.symvers"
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
	# With no answers it takes the defaults, and the build need not read Kconfig again.
	kbuild syncconfig </dev/null >/dev/null 2>&1
	for option in $OPTIONS PREEMPT_RT; do
		same "$(printf '%s\n' "$@" | sed '/=/!s/$/=y/' | grep "^$option=")" \
			"$(sed -n "s/^CONFIG_\\($option=\\)/\\1/p" "$out/.config")"
	done
}

is_set()
{
	grep -q "^CONFIG_$1" "$out/.config"
}

silently()
{
	output=$("$@" 2>&1) || die "$output"
	same "" "$output"
}

# exports STATES: Debian's, with those of just the OPTIONS that are in one of these states.
exports()
{
	once "$tree-$flavour.symvers" fetch_exports
	for option in $OPTIONS; do
		state=off
		! is_set "$option=[$1]" || state=on
		# shellcheck disable=SC2046
		(cd "$tree/drivers" && sed -n "s/^EXPORT_SYMBOL[A-Z_]*(\([A-Za-z0-9_]*\).*/$state \1/p" \
			$(sources_of "$option"))
	done >"$work/optional"
	awk 'NR == FNR { state[$2] = $1; next }
		state[$2] != "off" { print; delete state[$2] }
		END {
			for (name in state)
				if (state[name] == "on")
					printf "0x00000000\t%s\tvmlinux\tEXPORT_SYMBOL_GPL\t\n", name
		}' "$work/optional" "$tree-$flavour.symvers"
}

builds()
{
	configure "$@"
	kbuild modules_prepare
	exports ym >"$out/Module.symvers"
	rm -f "$work"/module/*.ko
	silently kbuild M="$work/module" W=1 modules
	test -s "$work/module/st7066u.ko"
	test -s "$work/module/st7066u-virtual.ko"
	! is_set SPI=y || test -s "$work/module/st7066u-spi.ko"
}

# builds_without NAME OPTION...: the driver's option NAME is switched off, as a user would do it.
builds_without()
{
	left_out=$1
	shift
	configure "$@"
	kbuild modules_prepare
	exports ym >"$out/Module.symvers"
	silently kbuild M="$work/module" W=1 "CONFIG_ST7066U_$left_out=n" modules
	symbol=st7066u_$(echo "$left_out" | tr '[:upper:]' '[:lower:]')_
	same "" "$("${cross}nm" "$work/module/st7066u.ko" | grep "$symbol")"
}

builds_for_real_time()
{
	flavour=rt-$flavour
	builds PREEMPT_RT "$@"
}

builds_in_tree()
{
	configure "$@" KUNIT=m ST7066U=m ST7066U_SPI=m ST7066U_VIRTUAL=m ST7066U_KUNIT_TEST
	is_set ST7066U_KUNIT_TEST=y
	kbuild modules_prepare
	silently kbuild W=1 drivers/auxdisplay/
	says init_module "${cross}nm" "$out/drivers/auxdisplay/st7066u/st7066u.o"
	says init_module "${cross}nm" "$out/drivers/auxdisplay/st7066u/st7066u-virtual.o"
	says init_module "${cross}nm" "$out/drivers/auxdisplay/st7066u/st7066u-spi.o"
}

# Built in, the driver cannot call a module.
builds_into_the_kernel()
{
	configure "$@" ST7066U
	kbuild modules_prepare
	silently kbuild W=1 drivers/auxdisplay/
	says st7066u/ ar t "$out/drivers/auxdisplay/built-in.a"
	exports y >/dev/null
	sed -n 's/^off //p' "$work/optional" >"$work/unreachable"
	same "" "$("${cross}nm" -u "$out/drivers/auxdisplay/built-in.a" | grep -wFf "$work/unreachable")"
}

becomes_a_module_or_does_without()
{
	configure "$@" ST7066U
	is_set ST7066U=m || builds_into_the_kernel "$@"
}

# all_but OPTION [=m]: the OPTIONS, with that one and those that need it off, or modules.
all_but()
{
	for option in $OPTIONS; do
		case $1:$option in
		"$option:$option" | LEDS_CLASS:LEDS_CLASS_MULTICOLOR) [ $# = 1 ] || echo "$option$2" ;;
		LEDS_CLASS:LEDS_TRIGGERS) [ $# = 1 ] || echo "$option" ;;
		*) echo "$option" ;;
		esac
	done
}

try()
{
	name="Linux $version, $target, $1"
	shift
	case $name in
	*"${ONLY:-}"*) check "$name" "$@" ;;
	esac
}

# Together these have each pair of options in every state that it can be in.
# shellcheck disable=SC2046,SC2086
try_configurations()
{
	try "with no option" builds
	try "with every option" builds $OPTIONS
	# The rest does not depend on the architecture, so the one that most Pis run will do.
	[ "$arch" = arm64 ] || return 0

	for each in $OPTIONS; do
		try "without $each" builds $(all_but "$each")
	done
	modules=$(printf '%s=m ' $TRISTATES)
	try "with options as modules" builds $modules $BOOLEANS
	try "in-tree with KUnit" builds_in_tree $modules $BOOLEANS
	try "built in" builds_into_the_kernel $OPTIONS
	for each in $TRISTATES; do
		try "asked to be built in, with $each=m" becomes_a_module_or_does_without $(all_but "$each" =m)
	done
	# The driver's own options do not depend on the version, so one kernel will do.
	[ "$series" != "$SERIES" ] || for each in $DRIVER_OPTIONS; do
		try "without ST7066U_$each" builds_without "$each" $OPTIONS
	done
	# Before 6.12 it was a patch.
	dpkg --compare-versions "$series" lt 6.12 || try "with PREEMPT_RT" builds_for_real_time $OPTIONS
}

# The trees are changed in place, so runs that share a cache take turns.
mkdir -p "$CACHE/locks"
exec 8>"$CACHE/locks/test-kernels"
flock 8

pinned=$GUEST_SUITE
for kernel in ${KERNELS:-6.1 6.12 newest}; do
	GUEST_SUITE=$pinned
	if [ "$kernel" = newest ] && [ -n "${SUITE:-}" ]; then
		GUEST_SUITE=$SUITE
		refresh arm64
		package=$(latest_package arm64 'linux-source-[0-9.]+')
		series=${package#linux-source-}
	else
		linux=$(find_linux "$kernel")
		[ -n "$linux" ] || die "Debian has no Linux $kernel"
		GUEST_SUITE=${linux%/*} series=${linux#*/} package=linux-source-${linux#*/}
		refresh arm64
	fi
	version=$(version_of arm64 "$package")
	tree=$CACHE/source-$version
	once "$tree" fetch_source
	graft

	for target in ${ARCHES:-arm64 arm armv6 x86_64}; do
		arch=${target%v6}
		case $target in
		arm64) debian_arch=arm64 flavour=arm64 cross=$CROSS machine= ;;
		arm) debian_arch=armhf flavour=armmp cross=arm-linux-gnueabihf- machine=$ARMV7 ;;
		# Debian has no ARMv6 kernel any more, so the exports are those of ARMv7.
		armv6) debian_arch=armhf flavour=armmp cross=arm-linux-gnueabihf- machine=$ARMV6 ;;
		x86_64) debian_arch=amd64 flavour=amd64 cross=x86_64-linux-gnu- machine=$PC ;;
		*) die "no such architecture: $target" ;;
		esac
		out=$tree-$target

		rm -rf "$work/module"
		mkdir -p "$work/module/drivers/auxdisplay"
		cp Kbuild "$work/module"
		cp -R "$tree/drivers/auxdisplay/st7066u" "$work/module/drivers/auxdisplay"
		# Since 6.13 kbuild looks here for the options that have changed, and so for what to rebuild.
		ln -s "$out/include" "$work/module/include"
		try_configurations
	done
done
finish
