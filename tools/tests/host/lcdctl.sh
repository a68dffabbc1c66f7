#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What of lcdctl needs no display: installation, the service, help.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
need gcc libc6-dev ncurses-bin groff-base systemd

root="$work/staging area"
PATH=$root/usr/bin:$PATH

run()
{
	make -s BUILD="$work/build" DESTDIR="$root" CFLAGS=-Werror "$@"
}

installs()
{
	run install-lcdctl PREFIX=/usr
	same "lcdctl $(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' tools/packaging/dkms.conf)" \
		"$(lcdctl --version)"
	says 'cols#40' infocmp -A "$root/usr/share/terminfo" st7066u-40x2
}

# With the default PREFIX, the entry has to be in a directory that ncurses searches.
uninstalls()
{
	root=$work/other
	run install-lcdctl
	entry=$(cd "$root" && find . -name st7066u)
	entry=${entry#.}
	infocmp -D | grep -x "${entry%/s/st7066u}"
	systemctl --root="$root" enable lcd-status lcd-status@lcd1 lcd-recipe@pi
	test -L "$root/etc/systemd/system/dev-lcd0.device.wants/lcd-recipe@pi.service"
	test -L "$root/etc/systemd/system/dev-lcd1.device.wants/lcd-status@lcd1.service"
	test -L "$root/etc/systemd/system/dev-lcd0.device.wants/lcd-status.service"
	run uninstall-lcdctl
	same "" "$(find "$root" ! -type d)"
}

# Under a prefix of its own, so that systemd finds the program that the unit names.
service_is_valid_and_confined()
{
	run install-lcdctl DESTDIR= PREFIX="$work/my prefix" SYSTEMDDIR="$work/units" \
		TERMINFODIR="$work/terminfo"
	same "" "$(systemd-analyze verify --man=no "$work"/units/lcd-*.service 2>&1)"
	systemd-analyze security --offline=yes --threshold=20 "$work/units/lcd-status.service"
}

# With a good name, it gets as far as the display.
takes_every_encoding()
{
	for name in $(iconv -l); do
		lcdctl print -d /dev/null --encoding "$name" x 2>&1 || true
	done | sort -u >"$work/errors"
	same "lcdctl: /dev/null is not a display of the st7066u driver, such as /dev/lcd0" \
		"$(cat "$work/errors")"
}

# The test guest has no disk.
disk_agrees_with_df()
{
	cc -Wall -Werror -iquote tools/lcdctl -iquote drivers/auxdisplay/st7066u -o "$work/disk" \
		tools/lcdctl/status/files.c -xc - <<'C'
#include <stdio.h>
#include "status/files.h"

int main(int argc, char **argv)
{
	char text[READING_BYTES];

	if (argc == 3)
		return print_size(text, strtoull(argv[2], NULL, 10)) > 5 || puts(text) < 0;
	return (argc == 2 ? fetch_disk : fetch_free)(text, argv[1]) < 0 || puts(text) < 0;
}
C
	# Other tests write meanwhile, so the figure may be df's from before or from after.
	for path in / /dev; do
		before=$(df --output=pcent $path)
		got=$("$work/disk" $path)
		{ echo "$before" && df --output=pcent $path; } | grep -x " *$got"
	done
	same "$(LC_ALL=C df -h --output=avail /dev | tail -n 1 | xargs)" "$("$work/disk" '/de[v]' room left)"
	for bytes in 1024 1025 10137 10138 10240 10241 1047552 1047553 12884901888 99999999999999; do
		same "$(LC_ALL=C numfmt --to=iec $bytes)" "$("$work/disk" size $bytes)"
	done
	same "0B 1023B" "$("$work/disk" size 0) $("$work/disk" size 1023)"
}

manual_is_complete()
{
	page=$root/usr/share/man/man1/lcdctl.1
	same "" "$(groff -man -ww -z "$page" 2>&1)"
	groff -man -Tascii -P-cbou -rHY=0 "$page" >"$work/manual"
	commands=$(completions '')
	for command in ${commands:?}; do
		grep -Eq "^ +$command( |\$)" "$work/manual" || die "the manual lacks $command"
		for option in $(completions "$command" --); do
			grep -qw -- "$option" "$work/manual" || die "the manual lacks $option"
		done
	done
}

# completions WORD...: what bash offers for the last.
completions()
{
	bash -c '. "$0"; COMP_WORDS=(lcdctl "$@"); COMP_CWORD=$#
		_lcdctl lcdctl "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[*]}"' \
		"$root/usr/share/bash-completion/completions/lcdctl" "$@"
}

completes()
{
	same "backlight bar big" "$(completions b)"
	same "--version" "$(completions --v)"
	same "--min --max" "$(completions -d /dev/lcd1 bar --m)"
	same "center" "$(completions print --align = c)"
	same "blink both" "$(completions cursor b)"
	same "on off orange" "$(completions backlight o)"
	same "koi8-r koi8-ru" "$(completions print --encoding koi8-r)"
	same "" "$(completions status '')"
	same "" "$(completions print --file '')"
}

check "lcdctl: builds without warnings, and installs" installs
check "lcdctl: terminfo goes where it is found, and all uninstalls" uninstalls
check "lcdctl: systemd accepts the service, and rates it confined" service_is_valid_and_confined
check "lcdctl: takes every encoding that iconv lists" takes_every_encoding
check "lcdctl: {disk} and {free} agree with df" disk_agrees_with_df
check "lcdctl: bash completes commands, options and values" completes
check "lcdctl: the manual has every command and option" manual_is_complete
finish
