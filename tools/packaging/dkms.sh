# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Replacing one version of the driver in DKMS by another, for make install and the package's scripts.

DKMS_TREE=${ST7066U_SYSTEM-}/var/lib/dkms/st7066u

# replace_module VERSION KERNEL [WRAPPER...]: each call of dkms goes through the wrapper.
replace_module()
(
	version=$1 kernel=$2
	shift 2
	"$@" dkms build -m st7066u -v "$version" -k "$kernel" --force || exit
	# This is quick, and must not stop halfway.
	trap '' HUP INT TERM
	"$@" dkms install -m st7066u -v "$version" -k "$kernel" --force
)

# note_if_installed VERSION: give_up needs to know this from before the first build.
note_if_installed()
{
	was_installed=$(dkms status -m st7066u -v "$1" | grep ': installed' || true)
}

# give_up VERSION: take out a new version that does not build, and exit. At each upgrade of the
# kernel, DKMS would otherwise try it again in place of the one that works.
give_up()
{
	[ -n "$was_installed" ] || dkms remove -m st7066u -v "$1" --all >/dev/null 2>&1 || true
	exit 1
}

# remove_from_dkms_except VERSION
remove_from_dkms_except()
{
	for tree in "$DKMS_TREE"/*/source; do
		other=$(basename "$(dirname "$tree")")
		[ ! -L "$tree" ] || [ "$other" = "$1" ] ||
			dkms remove -m st7066u -v "$other" --all >/dev/null
	done
}

# DKMS loses track of a module while it builds the same version again, which may have been cut off.
remove_forgotten_modules()
{
	for module in /lib/modules/*/updates/dkms/st7066u*.ko*; do
		[ -e "$module" ] || continue
		rm "$module"
		depmod "$(echo "$module" | cut -d / -f 4)"
	done
	rm -rf "$DKMS_TREE"
}
