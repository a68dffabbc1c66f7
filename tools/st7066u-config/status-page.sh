# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Enables the unit that runs "lcdctl status". systemctl would do for that, but not
# on a card that is mounted on a host without it.

UNIT=lcd-status.service

status_page()
{
	local link unit each action

	link=$ROOT/etc/systemd/system/dev-lcd0.device.wants/$UNIT
	case $1 in
	on)
		unit=$(for each in "$ROOT"/etc "$ROOT"/usr/local/lib "$ROOT"/usr/lib; do
			[ ! -f "$each/systemd/system/$UNIT" ] || echo "${each#"$ROOT"}/systemd/system/$UNIT"
		done | head -n 1)
		[ -n "$unit" ] || die "$UNIT is not installed"
		mkdir -p "${link%/*}"
		[ "$(readlink "$link")" = "$unit" ] || ln -sfn "$unit" "$link"
		action=start
		;;
	off)
		[ -L "$link" ] || return 0
		rm "$link"
		rmdir "${link%/*}" 2>/dev/null || true
		action=stop
		;;
	*) die "status-page must be on or off, not '$1'" ;;
	esac

	[ -n "$RUNNING" ] && [ -d "$ROOT/run/systemd/system" ] || return 0
	systemctl daemon-reload
	# With no display yet, it starts when one appears.
	[ "$action:$(displays)" = start: ] || systemctl --no-block "$action" $UNIT
}
