# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Helpers for the scripts that set up and boot the guest. They run at the top of the tree.

. tools/host.sh

# shellcheck disable=SC2034
SERIES=6.12 KERNEL_ARCH=arm64 CROSS=aarch64-linux-gnu-
# Each has CONFIG_ST7066U_ before it.
# shellcheck disable=SC2034
DRIVER_OPTIONS='I2C SPI KEYS TTY CONSOLE PANIC FONT'

# The guest's Python, and what the rest of its standard library needs.
# shellcheck disable=SC2034
SMALL_PYTHON='python3-minimal python3.11-minimal libpython3.11-minimal libexpat1 zlib1g libgcc-s1'
# shellcheck disable=SC2034
WHOLE_PYTHON="$SMALL_PYTHON libpython3.11-stdlib libffi8 libssl3 libbz2-1.0 liblzma5 libsqlite3-0
	libreadline8 libuuid1"

# `make test-guests` sets GUEST_ARCH, and GUEST_LINUX for kernel.sh.
# shellcheck disable=SC2034
[ "${GUEST_ARCH:=arm64}" != armhf ] || KERNEL_ARCH=arm CROSS=arm-linux-gnueabihf-

. tools/guest/apt.sh

unless_exists()
{
	[ ! -e "$1" ] || return 0
	shift
	"$@"
}

# once FILE COMMAND...: the command makes that file in the cache, as its last step.
# Of all who ask at the same time, one runs it and the others wait.
once()
{
	unless_exists "$1" locked "$(echo "${1#"$CACHE"/}" | tr / -)" unless_exists "$@"
}

# archive DIRECTORY: print it as an initramfs.
archive()
(
	cd "$1" && find . | cpio --quiet -o -H newc -R 0:0
)

# add_python_package ROOT: put it where the guest's Python finds it.
add_python_package()
{
	install -Dm 644 -t "$1/usr/lib/python3/dist-packages/st7066u" tools/python/st7066u/*.py
}

# kernel_dir debian|plain|core|voluntary|debug|realtime: get that guest's kernel, and print its directory.
kernel_dir()
{
	case $1 in
	debian) tools/guest/debian.sh ;;
	core) tools/guest/kernel.sh plain ;;
	*) tools/guest/kernel.sh "$1" ;;
	esac
}

check_host()
{
	hosts="Debian 12, Ubuntu 24.04 or later, on amd64 or arm64"
	command -v dpkg >/dev/null || die "the guest needs $hosts; this host has no dpkg"
	case $(dpkg --print-architecture) in
	amd64 | arm64) ;;
	*) die "the guest needs $hosts; this host is $(dpkg --print-architecture)" ;;
	esac
	# The prebuilt kernel's modpost and fixdep run on the host.
	libc=$(getconf GNU_LIBC_VERSION)
	dpkg --compare-versions "${libc#glibc }" ge 2.36 ||
		die "the guest needs $hosts; this host has the older $libc"
	case $PWD in
	*[[:space:]:]*) die "kbuild cannot work in '$PWD': move it to a path with no space or colon" ;;
	esac
	case $CACHE in
	[!/]* | *[[:space:]:]*)
		die "kbuild cannot work in '$CACHE': set ST7066U_CACHE to a full path with no space or colon"
		;;
	esac
}

DOWNLOAD_PACKAGES='xz-utils debian-archive-keyring'

# Enough to fetch and unpack Debian's packages.
need_downloads()
{
	check_host
	# shellcheck disable=SC2086
	need $DOWNLOAD_PACKAGES
}

need_guest()
{
	check_host
	compiler="gcc-${CROSS%-} libc6-dev-$GUEST_ARCH-cross"
	[ "$(dpkg --print-architecture)" != "$GUEST_ARCH" ] || compiler="gcc libc6-dev"
	# shellcheck disable=SC2086
	need $compiler qemu-system-arm device-tree-compiler cpio $DOWNLOAD_PACKAGES
}
