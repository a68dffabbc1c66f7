# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A private apt, from which the guest gets the same packages on every host. Part of lib.sh.

# The oldest release that has Linux 6.12, so that its build tools run on every later one.
GUEST_SUITE=bookworm

# host_mirror LABEL [APT-OPTION...]: where the host gets that archive of Debian's from.
host_mirror()
{
	label=$1
	shift
	# shellcheck disable=SC2016
	apt-get "$@" indextargets --format '$(REPO_URI)' 'Origin: Debian' "Label: $label" |
		grep -v -m 1 '^cdrom:'
}

# debian_sources SUITE: print a sources.list for it.
debian_sources()
(
	suite=$1
	set --
	# Only an archive's index says whose it is, and containers come without them.
	if [ -z "$(apt-get indextargets)" ]; then
		state=$(mktemp -d)
		trap 'rm -rf "$state"' EXIT
		isolate_apt "$state"
		set -- -c "$state/apt.conf"
		apt-get "$@" update >/dev/null 2>&1 || true
	fi
	main=${ST7066U_MIRROR:-$(host_mirror Debian "$@" || echo http://ftp.debian.org/debian)}
	security=${ST7066U_SECURITY_MIRROR:-$(host_mirror Debian-Security "$@" ||
		echo http://security.debian.org/debian-security)}

	deb='deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'
	echo "$deb $main $suite main"
	case $suite in
	unstable | sid | experimental | *-backports) ;;
	*) echo "$deb $security $suite-security main" ;;
	esac
)

# isolate_apt DIRECTORY: write an apt.conf there that keeps the host's proxies and
# sources, but none of its state, hooks or pins.
isolate_apt()
{
	mkdir -p "$1/lists/partial" "$1/cache/archives/partial" "$1/empty"
	: >"$1/status"
	cat >"$1/apt.conf" <<-EOF
	#clear APT::Update;
	#clear APT::Default-Release;
	APT::Sandbox::User "$(id -un)";
	Acquire::Languages "none";
	Dir::State "$1";
	Dir::State::Lists "$1/lists";
	Dir::State::status "$1/status";
	Dir::Cache "$1/cache";
	Dir::Cache::pkgcache "pkgcache.bin";
	Dir::Etc::Preferences "$1/empty/none";
	Dir::Etc::PreferencesParts "$1/empty";
	EOF
}

# pin_apt DIRECTORY ARCH: likewise, with GUEST_SUITE in place of the host's sources.
pin_apt()
{
	isolate_apt "$1"
	debian_sources "$GUEST_SUITE" >"$1/sources.list"
	cat >>"$1/apt.conf" <<-EOF
	#clear APT::Architectures;
	APT::Architecture "$2";
	APT::Architectures { "$2"; };
	APT::Get::AllowUnauthenticated "false";
	APT::Update::Error-Mode "any";
	Acquire::AllowInsecureRepositories "false";
	Dir::Etc::SourceList "$1/sources.list";
	Dir::Etc::SourceParts "$1/empty";
	EOF
}

run_pinned_apt()
{
	state=$CACHE/apt-$GUEST_SUITE-$1
	if [ "$3" = update ] || [ ! -e "$state/sources.list" ]; then
		pin_apt "$state" "$1"
	fi
	tool=$2
	shift 2
	"$tool" -c "$state/apt.conf" "$@"
}

# foreign ARCH TOOL ARGUMENT...: apt for GUEST_SUITE on any architecture.
foreign()
{
	locked "apt-$GUEST_SUITE-$1" run_pinned_apt "$@"
}

# refresh ARCH: fetch the list of packages.
refresh()
{
	output=$(foreign "$1" apt-get update 2>&1) && return
	echo "$output" | grep '^[EW]:' >&2 || true
	die "cannot get Debian $GUEST_SUITE for $1; ST7066U_MIRROR and ST7066U_SECURITY_MIRROR name other mirrors"
}

# latest_package ARCH PATTERN: of those whose whole name matches.
latest_package()
{
	foreign "$1" apt-cache pkgnames linux- | grep -Ex "$2" | sort -V | tail -n 1 | grep . ||
		die "Debian $GUEST_SUITE has no $2 for $1"
}

# unpack ARCH DIRECTORY PACKAGE...: download packages and extract them there.
unpack()
(
	apt_arch=$1
	mkdir -p "$2/debs"
	cd "$2/debs" || exit
	shift 2
	quietly "$PWD/log" foreign "$apt_arch" apt-get download "$@"
	for deb in *.deb; do
		dpkg-deb -x "$deb" ..
	done
	cd .. && rm -r debs
)

# unpack_linux ARCH PACKAGE DIRECTORY: the tree that a linux-source package holds.
unpack_linux()
{
	rm -rf "$3.part"
	unpack "$1" "$3.part" "$2"
	mkdir "$3.part/tree"
	xz -T0 -dc "$3.part/usr/src/$2.tar.xz" | tar -x -C "$3.part/tree" --strip-components=1
	mv "$3.part/tree" "$3"
	rm -r "$3.part"
}

# version_of ARCH PACKAGE: in a form that kbuild takes in a path.
version_of()
{
	foreign "$1" apt-cache show --no-all-versions "$2" | sed -n 's/^Version: //p' |
		tr -c 'a-z0-9.\n' - | grep . || die "Debian $GUEST_SUITE has no $2 for $1"
}

# linux_on_offer: "VERSION SUITE/SERIES" for each kernel source in GUEST_SUITE.
linux_on_offer()
{
	refresh arm64
	for package in $(foreign arm64 apt-cache pkgnames linux-source-); do
		foreign arm64 apt-cache show --no-all-versions "$package" |
			sed -n "s|^Version: \(.*\)|\1 $GUEST_SUITE/${package#linux-source-}|p"
	done
}

# find_linux SERIES|newest: print SUITE/SERIES, or nothing if no suite of Debian has it.
find_linux()
{
	case $1 in
	6.1 | "$SERIES") echo "$GUEST_SUITE/$1" && return ;;
	esac
	offers=$(for name in stable stable-backports testing unstable experimental; do
		GUEST_SUITE=$name linux_on_offer
	done) || exit
	echo "$offers" | sort -V | awk -F '[ /]' -v wanted="$1" '
		wanted == "newest" || $3 == wanted { found = $2 "/" $3 }
		END { print found }'
}
