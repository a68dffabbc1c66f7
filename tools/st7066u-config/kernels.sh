# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Which kernels need the module, and whether this system can build for them.
# make install and the package's scripts use it too.

SYSTEM_ROOT=${ST7066U_SYSTEM-}

installed_kernels()
{
	local directory

	for directory in "$SYSTEM_ROOT"/lib/modules/*/kernel; do
		[ ! -d "$directory" ] || basename "${directory%/kernel}"
	done | sort -V
}

has_headers()
{
	[ -d "$SYSTEM_ROOT/lib/modules/$1/build/include" ]
}

# 6.12.47+rpt-rpi-v8 and 6.1.0-rpi7-rpi-v8 are both of the flavour rpi-v8.
flavour()
{
	echo "$1" | sed -E 's/^[0-9.]+(\+[a-z][a-z0-9.+]*)?(-(rc|rpi)?[0-9][0-9a-z.]*)?-?//'
}

# In a chroot, or between an upgrade and the reboot, the running kernel is not installed.
main_kernel()
{
	installed_kernels | grep -xF "$(uname -r)" || buildable_kernels | tail -n 1
}

is_32_bit_arm()
{
	case $(dpkg --print-architecture 2>/dev/null) in
	armhf | armel) return 0 ;;
	esac
	return 1
}

# is_out_of_reach KERNEL: a 32-bit system cannot build for a 64-bit kernel without a cross-compiler.
is_out_of_reach()
{
	case $1 in
	*-v8* | *-2712* | *-arm64*) is_32_bit_arm ;;
	*) [ "$1:$(uname -m)" = "$(uname -r):aarch64" ] && is_32_bit_arm ;;
	esac && ! { has_headers "$1" && command -v aarch64-linux-gnu-gcc >/dev/null; }
}

buildable_kernels()
{
	local each

	for each in $(installed_kernels); do
		is_out_of_reach "$each" || echo "$each"
	done
}

# The running one, and the newest of each flavour: a card moves between boards.
wanted_kernels()
{
	local each

	{
		main_kernel
		for each in $(buildable_kernels); do
			echo "$each $(flavour "$each")"
		done | awk '{ newest[$2] = $1 } END { for (name in newest) print newest[name] }' | sort -V
	} | awk '!seen[$0]++'
}

# Prints why no module can be built for the running kernel, and what will work; or nothing.
word_size_trouble()
{
	local image

	[ -d "$SYSTEM_ROOT/lib/modules/$(uname -r)" ] && is_out_of_reach "$(uname -r)" || return 0
	printf '%s' "this 32-bit system runs a 64-bit kernel ($(uname -r)), and can build no module" \
		" for it. Install the 64-bit system."
	# Only a kernel that is really there may be advised: without one the Pi would not boot.
	case $(tr -d '\000' 2>/dev/null <"$SYSTEM_ROOT/proc/device-tree/model") in
	*'Pi 4'* | *'Module 4'*) image=kernel7l.img ;;
	*'Pi 3'* | *'Module 3'* | *'Zero 2'*) image=kernel7.img ;;
	*) image=none ;;
	esac
	if [ -f "$SYSTEM_ROOT/boot/firmware/$image" ] || [ -f "$SYSTEM_ROOT/boot/$image" ]; then
		printf '%s' " Or, as this card has $image, put arm_64bit=0 in config.txt and reboot."
	fi
	echo
}

# lacks_module VERSION KERNEL
lacks_module()
{
	! dkms status -m st7066u -v "$1" -k "$2" | grep -q ': installed'
}
