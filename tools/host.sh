# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Helpers for every script that builds or installs: messages, logs, locks, and getting packages.

# Logs, locks and downloads go here. Some take minutes to make, so they outlive a checkout.
CACHE=${ST7066U_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/st7066u}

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

# lacking PACKAGE...: print those that the host lacks.
lacking()
{
	have=$(dpkg-query -W -f '${db:Status-Status} ${Package}, ${Provides}\n' |
		sed -n 's/^installed //p' | tr ',' '\n' | awk '{ print $1 }')
	printf '%s\n' "$@" | grep -vxF "$have" | sed 's/^/ /' | tr -d '\n'
}

update_host()
{
	if [ "$(id -u)" != 0 ]; then
		command -v sudo >/dev/null || die "there is no sudo: as root, run apt-get install$1"
		sudo true || die "sudo refused: as root, run apt-get install$1"
	fi
	# One dead third-party source must not stop us; the install says if it matters.
	as_root env LC_ALL=C apt-get update >"$CACHE/apt-update.log" 2>&1 || true
}

# die_if_offline WHAT: after apt has failed to install that, which may be only for want of a network.
die_if_offline()
{
	failure=$(grep -hs -m 1 '^[EW]: Failed to fetch' "$CACHE/apt.log" "$CACHE/apt-update.log" | head -n 1)
	[ -z "$failure" ] || die "apt could not download $1. Check the network and try again." \
		"apt said: ${failure#?: }"
}

install_on_host()
{
	# Another job may have installed some of them while this one waited for the lock.
	# shellcheck disable=SC2086
	set -- "$(lacking $1)"
	[ -n "$1" ] || return 0
	say "Installing$1"
	update_host "$1"
	# shellcheck disable=SC2086
	as_root env DEBIAN_FRONTEND=noninteractive LC_ALL=C apt-get -o DPkg::Lock::Timeout=600 \
		install -y --no-remove --no-install-recommends $1 >"$CACHE/apt.log" 2>&1 && return
	! grep -q 'remove is disabled' "$CACHE/apt.log" ||
		die "installing$1 would remove other packages, so nothing was done; see $CACHE/apt.log"
	die_if_offline "${1# }"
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
