# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Files on the boot partition.

# replace FILE COMMAND...: by renaming, as half a config.txt may not boot.
replace()
{
	file=$(readlink -f "$1")
	shift
	[ ! -e "$file" ] || ! "$@" | cmp -s - "$file" || return 0
	[ -w "${file%/*}" ] || die "cannot write $file: use sudo, or remount it read-write"
	trap 'rm -f "$file.new"' EXIT
	[ ! -e "$file" ] || cp -p "$file" "$file.new"
	"$@" >"$file.new"
	sync "$file.new"
	mv "$file.new" "$file"
	echo "Wrote $file"
}

# values_of NAME: under any filter, since the card may move to another board.
values_of()
{
	printf '%s\n' "$settings" | sed -n "/\.\./d; s/^$1=//p"
}

# Prints each path to which the firmware may add NAME.dtbo. It heeds an os_prefix
# only if the overlays there have a README, and otherwise takes the shared ones.
overlay_places()
{
	settings=$(follow_includes <"$config" | sed 's|^upstream_kernel=1$|os_prefix=upstream/|')
	systems=$(values_of os_prefix)
	named=$(values_of overlay_prefix)
	printf '%s\n' "${named:-overlays/}" | while IFS= read -r folder; do
		echo "$systems" | while IFS= read -r system; do
			[ ! -f "$boot/$system${folder}README" ] || echo "$boot/$system$folder"
		done | grep . || echo "$boot/$folder"
	done
	[ -z "$systems$named" ] || [ ! -d "$boot/overlays" ] || echo "$boot/overlays/"
}

# checksums PLACE
checksums()
{
	for each in $overlay_names; do
		set -- "$@" "$1$each.dtbo"
	done
	shift
	cksum "$@" 2>/dev/null | cut -d ' ' -f 1,2
}

copy_overlays()
{
	overlay_places | sort -u | while IFS= read -r place; do
		# This runs after every use of apt, and nearly always finds nothing to do.
		[ "$(checksums "$place")" != "$(checksums "$overlays/")" ] || continue
		mkdir -p "${place%/*}"
		for each in $overlay_names; do
			replace "$place$each.dtbo" cat "$overlays/$each.dtbo" >/dev/null
		done
	done
}

# A prefix may have changed since, and Ubuntu renames current/ to old/: look there too.
remove_overlays()
{
	overlay_places | while IFS= read -r place; do
		for each in $overlay_names; do
			rm -f "$place$each.dtbo"
		done
	done
	find "$boot/" -type f -name '*.dtbo' | while IFS= read -r file; do
		for each in $overlay_names; do
			case $file in
			*"$each.dtbo") ! cmp -s "$overlays/$each.dtbo" "$file" || rm "$file" ;;
			esac
		done
	done
}
