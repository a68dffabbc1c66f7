# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What the host tests share. They run at the top of the checkout, with $work to write in.

. tools/guest/lib.sh

export LC_ALL=C
unset MAKEFLAGS MAKELEVEL DESTDIR PREFIX
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
failures=0

# check NAME COMMAND...: the command stops at its first failing step. Calling it
# in a condition would turn "set -e" off inside it.
check()
{
	check_name=$1
	shift
	set +e
	(
		set -e
		"$@"
	) >"$work/check.log" 2>&1 </dev/null
	check_status=$?
	set -e
	if [ $check_status = 0 ]; then
		echo "ok $check_name"
	else
		echo "not ok $check_name"
		tail -n 40 "$work/check.log" | sed 's/^/# /'
		failures=$((failures + 1))
	fi
}

finish()
{
	[ $failures = 0 ]
}

# same EXPECTED ACTUAL
same()
{
	[ "$1" = "$2" ] || die "$(printf 'expected:\n%s\nbut got:\n%s' "$1" "$2")"
}

# says WORDS COMMAND...: the command succeeds, and prints those words.
says()
{
	words=$1
	shift
	output=$("$@" 2>&1) || die "$* failed: $output"
	printf '%s\n' "$output" | grep -qF -- "$words" || die "no '$words' in: $output"
}

# refuses WORDS COMMAND...: the command fails, and prints those words.
refuses()
{
	words=$1
	shift
	! output=$("$@" 2>&1) || die "$* succeeded: $output"
	printf '%s\n' "$output" | grep -qF -- "$words" || die "no '$words' in: $output"
}

# listing DIRECTORY: names, modes and contents.
listing()
(
	cd "$1" && find . -printf '%p %y %m %l\n' | sort &&
		find . -type f -exec md5sum {} + | sort -k 2
)

build_overlays()
{
	quietly "$work/overlays.log" make -f dts/overlays.mk BUILD="$work" overlays
}

# merge BASE OUT OVERLAY [PARAMETER=VALUE]...: DTMERGE=dtmerge uses the Pi's own tool.
prepare_merge()
{
	build_overlays
	quietly "$work/merge.log" make build/tests/merge
	dtc -q -@ -o "$work/board.dtb" tools/tests/host/support/board.dts
}

merge()
{
	merge_base=$1
	merge_out=$2
	merge_overlay=$work/overlays/$3.dtbo
	shift 3
	"${DTMERGE:-build/tests/merge}" "$merge_base" "$merge_out" "$merge_overlay" "$@"
}
