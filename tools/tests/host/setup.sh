#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# How the scripts set a host up, tried on a made-up one that has its own apt and archive.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh

CACHE=$work/cache
host=$work/host
archive=$work/archive
export ST7066U_CACHE="$CACHE" APT_CONFIG="$work/apt.conf" DPKG_ADMINDIR="$host/var/lib/dpkg"
unset ST7066U_MIRROR ST7066U_SECURITY_MIRROR

# Whoever runs this owns the made-up host.
sudo()
{
	"$@"
}

# package NAME [FIELD]
package()
{
	mkdir -p "$work/$1/DEBIAN"
	chmod 755 "$work/$1/DEBIAN"
	printf '%s\n' "Package: $1" "Version: 1" "Architecture: all" "Maintainer: none" \
		"Description: none" ${2:+"$2"} >"$work/$1/DEBIAN/control"
	dpkg-deb -Znone -b "$work/$1" "$archive/$1.deb" >/dev/null 2>&1
	cat "$work/$1/DEBIAN/control"
	printf 'Filename: ./%s.deb\nSize: %s\nSHA256: %s\n\n' "$1" "$(wc -c <"$archive/$1.deb")" \
		"$(sha256sum <"$archive/$1.deb" | cut -c1-64)"
}

# publish DIRECTORY ORIGIN LABEL INDEX: an unsigned archive.
publish()
{
	mkdir -p "$(dirname "$1/$4")"
	cp "$work/Packages" "$1/$4"
	printf 'Origin: %s\nLabel: %s\nDate: %s\nSHA256:\n %s %s %s\n' "$2" "$3" "$(date -Rud yesterday)" \
		"$(sha256sum <"$1/$4" | cut -c1-64)" "$(wc -c <"$1/$4")" "$4" >"$1/Release"
}

# new_host ORIGIN: with no package, and no index yet.
new_host()
{
	rm -rf "$host"
	mkdir -p "$host/etc/apt/apt.conf.d" "$host/etc/apt/preferences.d" "$host/var/log/apt" \
		"$host/var/lib/apt/lists" "$host/var/cache/apt/archives" "$DPKG_ADMINDIR"
	: >"$DPKG_ADMINDIR/status"
	publish "$archive" "$1" "$1" Packages
	publish "$archive/security" "$1" "$1-Security" Packages
	printf 'deb [trusted=yes] copy:%s ./\n' "$archive" "$archive/security" >"$host/etc/apt/sources.list"
}

cat >"$APT_CONFIG" <<EOF
Dir "$host";
Dir::State::status "$DPKG_ADMINDIR/status";
APT::Sandbox::User "$(id -un)";
DPkg::Options { "--root=$host"; "--log=$host/log"; "--force-not-root"; "--force-bad-path"; };
EOF
mkdir "$archive"
{
	package compiler "Provides: cc"
	package headers "Conflicts: compiler"
} >"$work/Packages"

installs_what_is_missing()
{
	new_host Debian
	says "Installing compiler" need compiler
	same "" "$(need compiler cc 2>&1)"
}

never_removes()
{
	says "Remv compiler" apt-get -s install headers
	refuses "would remove other packages" need headers
	same " headers" "$(lacking compiler headers)"
}

names_a_dead_network()
{
	new_host Debian
	echo "deb [trusted=yes] copy:$work/nowhere ./" >"$host/etc/apt/sources.list"
	refuses "could not download compiler. Check the network" need compiler
}

knows_what_is_offered()
{
	new_host Debian
	offered headers
	! offered dt-schema || die "it offers what the archive lacks"
}

mirrors()
{
	debian_sources bookworm | cut -d' ' -f3 | xargs
}

finds_the_mirror()
{
	new_host Debian
	same "copy:$archive/ copy:$archive/security/" "$(mirrors)"
	same "" "$(ls "$host/var/lib/apt/lists")"
	apt-get update
	same "copy:$archive/ copy:$archive/security/" "$(mirrors)"
}

passes_over_other_archives()
{
	new_host Ubuntu
	same "http://ftp.debian.org/debian http://security.debian.org/debian-security" "$(mirrors)"
}

wants_a_signature()
{
	new_host Debian
	echo 'Acquire::AllowInsecureRepositories "true";' >"$host/etc/apt/apt.conf.d/lax"
	for suite in "$GUEST_SUITE" "$GUEST_SUITE-security"; do
		publish "$archive/dists/$suite" Debian Debian main/binary-arm64/Packages
	done
	export ST7066U_MIRROR="copy:$archive" ST7066U_SECURITY_MIRROR="copy:$archive"
	refuses "is not signed" refresh arm64
}

# refuses_host WORDS TOOL OUTPUT: where the tool prints that, the demo ends with one line.
refuses_host()
{
	bin=$work/bin-$2
	mkdir "$bin"
	printf '#!/bin/sh\n[ $# -gt 1 ] && exec %s "$@"\necho %s\n' "$(command -v "$2")" "$3" >"$bin/$2"
	chmod +x "$bin/$2"
	refuses "$1" env PATH="$bin:$PATH" make demo BUILD="$work/build"
	same 1 "$(echo "$output" | grep -vc '^make')"
}

slowly_make()
{
	echo made >>"$work/count"
	sleep 0.3
	: >"$CACHE/thing"
}

makes_a_thing_once()
{
	for _ in 1 2 3; do
		{ once "$CACHE/thing" slowly_make && ls "$CACHE/thing" >>"$work/seen"; } &
	done
	wait
	same "1 3" "$(wc -l <"$work/count") $(wc -l <"$work/seen")"
}

tally()
{
	printf '%s\n' "$@" | tools/tests/tally.sh || echo fails
}

tallies()
{
	same "2 passed, 0 failed" "$(tally 'ok a' '# skip' 'ok b')"
	same "1 passed, 0 failed, 1 skipped" "$(tally 'ok a' 'skip b: no tool')"
	same "1 passed, 1 failed fails" "$(tally 'ok a' 'not ok b' | xargs)"
	same "0 passed, 0 failed, 1 skipped fails" "$(tally 'skip a: no tool' | xargs)"
}

check "set-up: installs what is missing, and only that" installs_what_is_missing
check "set-up: never removes a package" never_removes
check "set-up: names an archive that cannot be reached" names_a_dead_network
check "set-up: knows what the host can install" knows_what_is_offered
check "set-up: takes the host's Debian mirror, even with no index" finds_the_mirror
check "set-up: takes Debian's own on Ubuntu" passes_over_other_archives
check "set-up: refuses an unsigned archive, whatever the host allows" wants_a_signature
check "set-up: refuses a 32-bit host at once" refuses_host "is armhf" dpkg armhf
check "set-up: refuses an old host at once" refuses_host "glibc 2.31" getconf "glibc 2.31"
check "set-up: of three that want a thing, one makes it" makes_a_thing_once
check "results: a skipped check has not passed" tallies
finish
