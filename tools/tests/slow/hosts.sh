#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: [DEBIAN="12 13"] [TARGETS="demo test"] [KEEP=DIRECTORY] [REUSE=CACHE] hosts.sh
# Runs the README's commands on a clone of the last commit, as a user with sudo, on
# bare Debian systems in chroots. KEEP holds each system and its cache for the next
# run, as RELEASE/system and RELEASE/cache. With REUSE that cache serves instead, and
# its owner is the user.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
check_host
need mmdebstrap debian-archive-keyring git
trap 'as_root rm -rf --one-file-system "$work"' EXIT

# The mounts are private to the command, so none can outlive it.
# A cache has its own path written in it, and so keeps that path inside.
inside()
{
	# shellcheck disable=SC2016
	as_root unshare --mount sh -ec '
		mount -t proc proc "$1/proc"
		mount --rbind /dev "$1/dev"
		mkdir -p "$1$2"
		mount --bind "$2" "$1$2"
		exec chroot "$1" env -i PATH=/usr/sbin:/usr/bin sh -ec "$3"' - "$system" "$cache" "$*"
}

bootstrap()
{
	debian_sources "$codename" >"$work/sources.list"
	# However the host reaches its mirror, so must the chroot.
	apt-config dump | grep -E '^Acquire::(https?::|Check-)' >"$work/apt.conf" || true
	as_root rm -rf --one-file-system "$system.part"
	as_root mmdebstrap --variant=apt --include=make,git,sudo,ca-certificates,passwd \
		--aptopt="$work/apt.conf" "$codename" "$system.part" "$work/sources.list"
	as_root cp /etc/hosts "$system.part/etc"
	as_root chroot "$system.part" useradd -m user
	echo 'ALL ALL=NOPASSWD: ALL' | as_root tee "$system.part/etc/sudoers.d/all"
	as_root mv "$system.part" "$system"
}

clone()
{
	git clone -q --no-hardlinks . "$work/clone"
	as_root rm -rf "$system/srv/st7066u"
	as_root mv "$work/clone" "$system/srv/st7066u"
	if [ -z "${REUSE:-}" ]; then
		inside chown user "$cache"
	elif [ "$(stat -c %u "$cache")" != 0 ]; then
		inside usermod -o -u "$(stat -c %u "$cache")" user
	fi
	user=$(inside stat -c %U "$cache")
	inside chown -R "$user" /srv/st7066u
}

# The output goes to a log of its own, since it is long and has "ok" lines too.
makes()
{
	inside "cd /srv/st7066u && setpriv --reuid $user --regid user --init-groups --reset-env \
		env ST7066U_CACHE=$cache make $1" \
		>"$log" 2>&1 || die "$(grep -a '^not ok' "$log" || tail -n 30 "$log")"
	[ "$1" != demo ] || grep '^Hello from /dev/lcd0' "$system/srv/st7066u/build/demo.log"
}

mkdir -p build/tests/hosts
for release in ${DEBIAN:-12 13}; do
	case $release in
	12) codename=bookworm ;;
	13) codename=trixie ;;
	*) die "DEBIAN must be 12 or 13" ;;
	esac
	home=$(realpath -m "${KEEP:-$work}/$release")
	system=$home/system
	cache=$(realpath -m "${REUSE:-$home/cache}")
	mkdir -p "$home" "$cache"

	[ -d "$system" ] || check "Debian $release: a bare system" bootstrap
	[ -d "$system" ] || continue
	clone
	for target in ${TARGETS:-demo test}; do
		log=build/tests/hosts/$release-$target.log
		say "Debian $release: make $target, logged in $log"
		start=$(date +%s)
		check "Debian $release: make $target" makes "$target"
		echo "# it took $(($(date +%s) - start)) s"
		grep -aE '^skip |^[0-9]+ passed, ' "$log" | sed 's/^/# /'
	done
done
finish
