#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: checkpatch.sh FILE...
# Prints what checkpatch --strict finds in these files, and then fails. It is slow to
# start and to run, so it gets files in batches, and the cache remembers what has passed.
set -eu
. tools/guest/lib.sh

linux=$(tools/guest/kernel.sh source)
passed=$CACHE/checkpatch-$(basename "$linux")-$(sha256sum <"$0" | cut -c1-8)
mkdir -p "$passed"

# What checkpatch reports in a file but cannot be helped there.
excuses()
{
	case $1 in
	*/compat.h) echo LINUX_VERSION_CODE,CONSTANT_COMPARISON ;;
	dts/*) echo LONG_LINE ;;
	tools/tests/vterm.c | tools/sim/tiny_usb.c) echo CAMELCASE ;;
	*/harness/test.h | */harness/util.h) echo MACRO_ARG_REUSE ;;
	*) echo NONE ;;
	esac
}

# Prints "EXCUSES FILE:HASH" for each file that has not passed as it is now.
unchecked()
{
	sha256sum "$@" | while read -r hash file; do
		[ -e "$passed/$file:$hash" ] || echo "$(excuses "$file") $file:$hash"
	done
}

batches()
{
	sort | awk '
		$1 != last || ++count == 20 { printf "%s%s", last ? "\n" : "", $1; last = $1; count = 0 }
		{ printf " %s", $2 }
		END { if (last) print "" }'
}

# Some faults are reported only once a run, so a batch passes or fails as a whole.
# shellcheck disable=SC2046,SC2086
check_batches()
{
	status=0
	while read -r ignored stamps; do
		if "$linux/scripts/checkpatch.pl" --strict --no-tree --quiet --terse --show-types \
			--no-summary --ignore "$ignored" --file $(printf '%s\n' $stamps | sed 's/:[^:]*$//'); then
			for stamp in $stamps; do
				mkdir -p "$(dirname "$passed/$stamp")"
				: >"$passed/$stamp"
			done
		else
			status=1
		fi
	done
	return $status
}

ls -- "$@" >/dev/null
unchecked "$@" | batches | check_batches
