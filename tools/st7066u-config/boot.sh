# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Files on the boot partition.

# The file that is being written, to be removed if that fails.
UNFINISHED=

# replace FILE COMMAND...: gives the file the output of the command. It is written under
# another name and then renamed, since a Pi with half a config.txt may not boot.
replace()
{
	local file

	file=$(readlink -f "$1")
	shift
	[ ! -e "$file" ] || ! "$@" | cmp -s - "$file" || return 0
	[ -w "${file%/*}" ] || die "cannot write $file: use sudo, or remount it read-write"
	UNFINISHED=$file.new
	trap 'rm -f "$UNFINISHED"' EXIT
	[ ! -e "$file" ] || cp -p "$file" "$file.new"
	"$@" >"$file.new"
	sync "$file.new"
	mv "$file.new" "$file"
	echo "Wrote $file"
}

# values_of NAME SETTINGS: all its values, even those under a filter such as [pi4],
# since the card may move to another board.
values_of()
{
	printf '%s\n' "$2" | sed -n "/\.\./d; s/^$1=//p"
}

# Prints each path to which the firmware may add NAME.dtbo. It heeds an os_prefix
# only if the overlays there have a README, and otherwise takes the shared ones.
overlay_places()
{
	local settings systems named folder system

	settings=$(follow_includes <"$CONFIG" | sed 's|^upstream_kernel=1$|os_prefix=upstream/|')
	systems=$(values_of os_prefix "$settings")
	named=$(values_of overlay_prefix "$settings")
	printf '%s\n' "${named:-overlays/}" | while IFS= read -r folder; do
		echo "$systems" | while IFS= read -r system; do
			[ ! -f "$BOOT/$system${folder}README" ] || echo "$BOOT/$system$folder"
		done | grep . || echo "$BOOT/$folder"
	done
	[ -z "$systems$named" ] || [ ! -d "$BOOT/overlays" ] || echo "$BOOT/overlays/"
}

# checksums PLACE: of our overlays there.
checksums()
{
	local each

	for each in $OVERLAY_NAMES; do
		set -- "$@" "$1$each.dtbo"
	done
	shift
	cksum "$@" 2>/dev/null | cut -d ' ' -f 1,2
}

copy_overlays()
{
	local place each

	overlay_places | sort -u | while IFS= read -r place; do
		# This runs after every use of apt, and nearly always finds nothing to do.
		[ "$(checksums "$place")" != "$(checksums "$OVERLAYS/")" ] || continue
		mkdir -p "${place%/*}"
		for each in $OVERLAY_NAMES; do
			replace "$place$each.dtbo" cat "$OVERLAYS/$each.dtbo" >/dev/null
		done
	done
}

# The whole partition is searched too. A prefix may have changed since the overlays were
# copied, and Ubuntu renames current/ to old/.
remove_overlays()
{
	local place each file

	overlay_places | while IFS= read -r place; do
		for each in $OVERLAY_NAMES; do
			rm -f "$place$each.dtbo"
		done
	done
	find "$BOOT/" -type f -name '*.dtbo' | while IFS= read -r file; do
		for each in $OVERLAY_NAMES; do
			case $file in
			*"$each.dtbo") ! cmp -s "$OVERLAYS/$each.dtbo" "$file" || rm "$file" ;;
			esac
		done
	done
}
