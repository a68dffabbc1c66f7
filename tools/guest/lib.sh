# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Helpers for the scripts that set up and boot the guest. They run at the top of the tree.

# Downloads and kernels take minutes, so they outlive any one checkout.
CACHE=${ST7066U_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/st7066u}
# shellcheck disable=SC2034
SERIES=6.12 KERNEL_ARCH=arm64 CROSS=aarch64-linux-gnu-

# `make test-guests` sets GUEST_ARCH, and GUEST_LINUX for kernel.sh.
# shellcheck disable=SC2034
[ "${GUEST_ARCH:=arm64}" != armhf ] || KERNEL_ARCH=arm CROSS=arm-linux-gnueabihf-

. tools/guest/apt.sh

say()
{
	echo "==> $*" >&2
}

die()
{
	echo "error: $*" >&2
	exit 1
}

as_root()
{
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

# quietly LOG COMMAND...: show the command's output only if it fails.
quietly()
{
	log=$1
	shift
	mkdir -p "$(dirname "$log")"
	"$@" >"$log" 2>&1 && return
	tail -n 40 "$log" >&2
	die "$* failed; the whole output is in $log"
}

# locked NAME COMMAND...: run it in a subshell, once no other of that name is running.
locked()
(
	mkdir -p "$CACHE/locks"
	exec 9>"$CACHE/locks/$1"
	flock 9
	shift
	"$@"
)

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

# lacking PACKAGE...: print those that the host lacks.
lacking()
{
	have=$(dpkg-query -W -f '${db:Status-Status} ${Package}, ${Provides}\n' |
		sed -n 's/^installed //p' | tr ',' '\n' | awk '{ print $1 }')
	for package; do
		echo "$have" | grep -qxF "$package" || printf ' %s' "$package"
	done
}

update_host()
{
	if [ "$(id -u)" != 0 ]; then
		command -v sudo >/dev/null || die "there is no sudo: as root, run apt-get install$1"
		sudo true || die "sudo refused: as root, run apt-get install$1"
	fi
	# One dead third-party source must not stop us; the install says if it matters.
	as_root apt-get update >/dev/null 2>&1 || true
}

install_on_host()
{
	say "Installing$1"
	update_host "$1"
	# shellcheck disable=SC2086
	as_root env DEBIAN_FRONTEND=noninteractive LC_ALL=C apt-get -o DPkg::Lock::Timeout=600 \
		install -y --no-remove --no-install-recommends $1 >"$CACHE/apt.log" 2>&1 && return
	! grep -q 'remove is disabled' "$CACHE/apt.log" ||
		die "installing$1 would remove other packages, so nothing was done; see $CACHE/apt.log"
	tail -n 40 "$CACHE/apt.log" >&2
	die "apt could not install$1"
}

# need PACKAGE...: install those that the host lacks, but never at the price of another.
need()
{
	command -v dpkg-query >/dev/null ||
		die "set-up needs apt, as on Debian or Ubuntu, for these packages: $*"
	missing=$(lacking "$@")
	[ -z "$missing" ] || locked host-apt install_on_host "$missing"
}

# offered PACKAGE: whether the host has it or can install it. If not, its checks are skipped.
offered()
{
	[ -n "$(lacking "$1")" ] || return 0
	[ -n "$(apt-get indextargets)" ] || locked host-apt update_host " $1" || exit
	LC_ALL=C apt-cache policy "$1" | grep -q 'Candidate: [0-9]'
}

# archive DIRECTORY: print it as an initramfs.
archive()
(
	cd "$1" && find . | cpio --quiet -o -H newc -R 0:0
)

# kernel_dir debian|plain|debug|realtime: get that guest kernel, and print its directory.
kernel_dir()
{
	if [ "$1" = debian ]; then
		tools/guest/debian.sh
	else
		tools/guest/kernel.sh "$1"
	fi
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

need_guest()
{
	check_host
	compiler="gcc-${CROSS%-} libc6-dev-$GUEST_ARCH-cross"
	[ "$(dpkg --print-architecture)" != "$GUEST_ARCH" ] || compiler="gcc libc6-dev"
	# shellcheck disable=SC2086
	need $compiler qemu-system-arm device-tree-compiler cpio xz-utils debian-archive-keyring
}
