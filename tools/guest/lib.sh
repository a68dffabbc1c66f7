# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Helpers for the scripts that set up and boot the guest.

# Downloads and kernels take minutes, so they outlive any one checkout.
CACHE=${ST7066U_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/st7066u}
# shellcheck disable=SC2034
SERIES=6.12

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

# need PACKAGE...: install those that the host lacks.
need()
{
	command -v dpkg-query >/dev/null ||
		die "set-up needs Debian 12 or later, for these packages: $*"
	have=$(dpkg-query -W -f '${db:Status-Status} ${Package}, ${Provides}\n' |
		sed -n 's/^installed //p' | tr ',' '\n' | awk '{ print $1 }')
	missing=
	for package; do
		echo "$have" | grep -qxF "$package" || missing="$missing $package"
	done
	[ -n "$missing" ] || return 0
	say "Installing$missing"
	[ "$(id -u)" = 0 ] || sudo -v
	# One dead third-party source must not stop us; the install says if it matters.
	as_root apt-get update >/dev/null 2>&1 || true
	# shellcheck disable=SC2086
	quietly "$CACHE/apt.log" as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get -o DPkg::Lock::Timeout=600 install -y --no-install-recommends $missing
}

# foreign ARCH TOOL ARGUMENT...: apt for any architecture, leaving the host's state alone.
foreign()
{
	state=$CACHE/apt-$1
	apt_arch=$1
	tool=$2
	shift 2
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	touch "$state/status"
	"$tool" -o "APT::Architecture=$apt_arch" -o "APT::Architectures=$apt_arch" \
		-o "Dir::State=$state" -o "Dir::State::status=$state/status" \
		-o "Dir::Cache=$state/cache" -o "APT::Sandbox::User=$(id -un)" "$@"
}

# latest_package ARCH PATTERN: of those whose whole name matches.
latest_package()
{
	foreign "$1" apt-cache pkgnames linux- | grep -Ex "$2" | sort -V | tail -n 1 | grep . ||
		die "apt offers no $2 for $1"
}

# unpack ARCH DIRECTORY PACKAGE...: download packages and extract them there.
unpack()
(
	arch=$1
	mkdir -p "$2/debs"
	cd "$2/debs" || exit
	shift 2
	quietly "$CACHE/apt.log" foreign "$arch" apt-get download "$@"
	for deb in *.deb; do
		dpkg-deb -x "$deb" ..
	done
	cd .. && rm -r debs
)

# archive DIRECTORY: print it as an initramfs.
archive()
(
	cd "$1" && find . | cpio --quiet -o -H newc -R 0:0
)

# kernel_dir debian|plain|debug: get that guest kernel, and print its directory.
kernel_dir()
{
	if [ "$1" = debian ]; then
		tools/guest/debian.sh
	else
		tools/guest/kernel.sh "$1"
	fi
}

need_guest()
{
	need qemu-system-arm gcc-aarch64-linux-gnu libc6-dev-arm64-cross device-tree-compiler cpio
}
