#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: lint.sh
# checkpatch and shellcheck on all code; sparse and kernel-doc on the kernel's side.
# W=1 is part of every guest build. Prints an "ok" or "not ok" line for each.
set -eu
. tools/guest/lib.sh

linux=$(tools/guest/kernel.sh source)

sources()
{
	find Documentation drivers dts tools .ci -type f "$@" | sort
}

# silent NAME COMMAND...: passes if the command succeeds and prints nothing.
silent()
{
	name=$1
	shift
	if output=$("$@" 2>&1) && [ -z "$output" ]; then
		echo "ok $name"
	else
		printf '%s\n' "$output" | sed 's/^/# /'
		echo "not ok $name"
	fi
}

# What checkpatch reports in a file but cannot be helped there.
excuses()
{
	case $1 in
	*/compat.h) echo LINUX_VERSION_CODE,CONSTANT_COMPARISON ;;
	dts/*) echo LONG_LINE ;;
	*/harness/test.h | */harness/util.h) echo MACRO_ARG_REUSE ;;
	esac
}

# checkpatch takes minutes over the whole tree, so the cache remembers what has passed.
checkpatch()
{
	passed=$CACHE/checkpatch-$(basename "$linux")
	mkdir -p "$passed"
	for file in $(sources -name '*.[ch]' -o -name '*.dts*' -o -name '*.yaml' -o -name Kconfig); do
		stamp=$passed/$({ echo "$file" && cat "$file" "$0"; } | sha256sum | cut -c1-32)
		[ -e "$stamp" ] && continue
		"$linux/scripts/checkpatch.pl" --strict --no-tree --quiet --terse --show-types \
			--ignore "$(excuses "$file")" --no-summary --file "$file" && : >"$stamp"
	done
	return 0
}

scripts()
{
	# shellcheck disable=SC2046
	grep -l -e '^#!/bin/.*sh' -e '^# shellcheck shell=' $(sources ! -name '*.md' ! -name '*.png')
}

silent "checkpatch --strict" checkpatch
# shellcheck disable=SC2046
silent shellcheck shellcheck -x -P SCRIPTDIR $(scripts)
silent "sparse and W=1" tools/guest/modules.sh plain C=2
# shellcheck disable=SC2046
silent kernel-doc "$linux/scripts/kernel-doc" -none $(find drivers -name '*.h')
