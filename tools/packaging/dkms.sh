# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Taking versions of the driver out of DKMS, for make install and for the package's scripts.

DKMS_TREE=${ST7066U_SYSTEM-}/var/lib/dkms/st7066u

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
