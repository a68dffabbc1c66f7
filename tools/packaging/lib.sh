# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034
# What the packaging scripts share. They run at the top of the checkout.

# Provisioning tools run without one.
: "${HOME:=/root}"
. tools/host.sh
. tools/st7066u-config/kernels.sh
. tools/packaging/dkms.sh

umask 022
PATH=$PATH:/usr/sbin:/sbin
VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' tools/packaging/dkms.conf)
: "${DESTDIR=}" "${PREFIX:=/usr/local}" "${CC:=cc}"

# Debian's Pythons all look here, so the package outlasts an upgrade of Python. Others are asked.
python_folder()
{
	if [ -z "$DESTDIR" ] && [ ! -e /etc/debian_version ] && command -v python3 >/dev/null; then
		PATH=/usr/bin:$PATH python3 -c 'import site; print(site.getsitepackages()[0])'
	else
		echo /usr/lib/python3/dist-packages
	fi
}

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

# Python would take a folder that is left with only this in it for an empty package.
remove_bytecode()
{
	recorded file | sed -n 's|/py\.typed$||p' | while read -r path; do
		rm -rf "$DESTDIR$path/__pycache__"
	done
}

check_permission()
{
	[ -n "$DESTDIR" ] || [ "$(id -u)" = 0 ] || die "this needs root: sudo make $1"
}
