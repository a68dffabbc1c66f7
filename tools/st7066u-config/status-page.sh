# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Enables the unit that runs "lcdctl status". systemctl would do for that, but not
# on a card that is mounted on a host without it.

UNIT=lcd-status.service

# tell_systemd ACTION UNIT
tell_systemd()
{
	[ -n "$RUNNING" ] && [ -d "$ROOT/run/systemd/system" ] || return 0
	systemctl daemon-reload
	# With no display yet, it starts when one appears.
	[ "$1:$(displays)" = start: ] || systemctl --no-block "$1" "$2"
}

enable_status_page()
{
	local link unit each

	link=$ROOT/etc/systemd/system/dev-lcd0.device.wants/$UNIT
	unit=$(for each in "$ROOT"/etc "$ROOT"/usr/local/lib "$ROOT"/usr/lib; do
		[ ! -f "$each/systemd/system/$UNIT" ] || echo "${each#"$ROOT"}/systemd/system/$UNIT"
	done | head -n 1)
	[ -n "$unit" ] || die "$UNIT is not installed"
	mkdir -p "${link%/*}"
	[ "$(readlink "$link")" = "$unit" ] || ln -sfn "$unit" "$link"
	tell_systemd start $UNIT
}

# disable_services NAME: all that start with that, on every display.
disable_services()
{
	local link

	for link in "$ROOT"/etc/systemd/system/dev-lcd*.device.wants/"$1"*.service; do
		[ -L "$link" ] || continue
		rm "$link"
		rmdir "${link%/*}" 2>/dev/null || true
		tell_systemd stop "${link##*/}"
	done
}

status_page()
{
	require_root "$ROOT/etc/systemd/system"
	case $1 in
	on) enable_status_page ;;
	off) disable_services lcd-status ;;
	*) die "status-page must be on or off, not '$1'" ;;
	esac
}

remove_services()
{
	status_page off
	disable_services lcd-recipe@
}
