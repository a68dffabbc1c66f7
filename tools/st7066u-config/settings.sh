# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The settings of the display that is enabled. They are the arguments of enable, one on each line.

# Prints nothing if this program has enabled no display.
enabled_settings()
{
	if [ -f "$ADAPTER_FILE" ]; then
		adapter_settings
	elif [ -f "$CONFIG" ]; then
		(find_block && block_settings)
	fi
}

# Reads them as read_arguments does, and fails if there are none. Call it in a subshell.
recall_settings()
{
	local settings

	settings=$(enabled_settings) && [ -n "$settings" ] && with_lines "$settings" read_arguments
}

# Prints the lines of config.txt that load a display and are not ours to change.
hand_written_lines()
{
	[ ! -f "$CONFIG" ] || other_lines | grep -aE "$(loading "$OVERLAY_NAMES $STOCK_OVERLAYS")" || true
}

show_settings()
{
	local settings others

	settings=$(enabled_settings)
	others=$(hand_written_lines)
	[ -n "$settings$others" ] || die "no display is enabled"
	[ -z "$settings" ] || printf '%s\n' "$settings"
	[ -z "$others" ] || printf '%s\n' "Not managed by this program, in $CONFIG:" "$others"
}

# changed CHANGES: copies settings, with each NAME=VALUE in its old place and each NAME= left out.
changed()
{
	CHANGES=$1 awk -F = '
		function print_once(name) {
			if (!done[name]++ && latest[name] != name "=")
				print latest[name]
		}
		BEGIN {
			count = split(ENVIRON["CHANGES"], names, "\n")
			for (i = 1; i <= count; i++) {
				change = names[i]
				sub(/=.*/, "", names[i])
				latest[names[i]] = change
			}
		}
		NR > 1 && $1 in latest { print_once($1); next }
		{ print }
		END { for (i = 1; i <= count; i++) print_once(names[i]) }'
}

# read_changes NAME=VALUE...: as read_arguments, for the settings with those changes.
read_changes()
{
	local settings changes

	settings=$(enabled_settings)
	if [ -z "$settings" ]; then
		[ -z "$(hand_written_lines)" ] ||
			die "the display's line in $CONFIG was not written by this program; change it by hand"
		die "no display is enabled yet; start with: sudo st7066u-config enable OVERLAY"
	fi
	changes=$(split_at_commas "$@")
	! matches "$NEWLINE$changes" "*${NEWLINE}wiring=*" ||
		settings=$(printf '%s\n' "$settings" | grep -Ev "$WIRING_PARAMETERS")
	with_lines "$(printf '%s\n' "$settings" | changed "$changes")" read_arguments
	with_lines "$changes" require_known
}

# warn_of_dropped SETTINGS: of those earlier ones that enable has not been given again.
warn_of_dropped()
{
	local dropped each

	dropped=$(printf '%s\n' "$1" | sed 1d | while IFS= read -r each; do
		is_given "${each%%=*}" || printf ' %s' "$(quoted "$each")"
	done)
	[ -n "$dropped" ] || return 0
	warn "enable starts afresh, so these earlier settings are gone:$dropped"
	[ "${1%%"$NEWLINE"*}" != "$OVERLAY" ] ||
		printf '%s\n' "To have them back, run: sudo st7066u-config set$dropped" >&2
}

# quoted WORD: as it must be typed in a shell.
quoted()
{
	case $1 in
	*[!A-Za-z0-9_=.:/@+-]*) printf "'%s'" "$(printf '%s' "$1" | sed "s/'/'\\\\''/g")" ;;
	*) printf '%s' "$1" ;;
	esac
}
