# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034
# What the packaging scripts share. They run at the top of the checkout.

# Provisioning tools run without one.
: "${HOME:=/root}"
. tools/host.sh
. tools/st7066u-config/kernels.sh

umask 022
PATH=$PATH:/usr/sbin:/sbin
VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' tools/packaging/dkms.conf)
: "${DESTDIR=}" "${PREFIX:=/usr/local}" "${CC:=cc}"

# All that "make install" has added, a "KIND NAME" a line, for uninstall to undo.
STATE=$DESTDIR/var/lib/st7066u
RECORD=$STATE/installed

record()
{
	grep -qxF "$1 $2" "$RECORD" || printf '%s %s\n' "$1" "$2" >>"$RECORD"
}

recorded()
{
	sed -n "s/^$1 //p" "$RECORD"
}

forget()
{
	grep -vxF "$1 $2" "$RECORD" >"$RECORD.new" || true
	mv "$RECORD.new" "$RECORD"
}

check_permission()
{
	[ -n "$DESTDIR" ] || [ "$(id -u)" = 0 ] || die "this needs root: sudo make $1"
}

remove_from_dkms()
{
	for tree in /var/lib/dkms/st7066u/*/source; do
		[ -L "$tree" ] || continue
		dkms remove -m st7066u -v "$(basename "$(dirname "$tree")")" --all >/dev/null
	done
}
