#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: [ONLY=TEXT] run.sh [PART...]
# What `make test` does. The parts run two at a time, each printing lines that
# start with "ok", "not ok" or "skip"; the logs stay in build/tests/logs/.
set -eu
. tools/guest/lib.sh

logs=build/tests/logs

in_guest()
{
	tools/tests/guest.sh "$1" "${ONLY:-}" | tee "$logs/$1.console"
	grep -q "^# end of $1\$" "$logs/$1.console" || echo "not ok the $1 guest runs to its end"
}

# ends HOW: the glass after a reboot or a power-off; see e2e/lifecycle/removal_and_sleep.c.
ends()
{
	glasses=$(tools/tests/guest.sh "$1" | grep ' left with ' | sort)
	if [ "$glasses" = "$(printf 'panel%s left with %s\n' 0 '|Bye now!| light 255' \
		1 '|Bye now!| light 255' 2 '|Halted  | light 0')" ]; then
		echo "ok the last text outlasts $1"
	else
		printf '# %s\nnot ok the last text outlasts %s\n' "$glasses" "$1"
	fi
}

run_part()
{
	case $1 in
	lint) tools/tests/lint.sh ;;
	traces) in_guest traces | build/tests/simavr ;;
	panic) tools/tests/panic.sh ;;
	power-off | reboot) ends "$1" ;;
	host)
		for script in tools/tests/host/*.sh; do
			"$script" || echo "not ok $script"
		done
		;;
	*) in_guest "$1" ;;
	esac
}

if [ "${1:-}" = --part ]; then
	# Built here, so that the parts that do not need it run meanwhile.
	case $2 in
	checked | kunit | soak)
		if ! tools/guest/modules.sh "${DEBUG_KERNEL:-debug}"; then
			echo "not ok the $2 guest builds" | tee "$logs/$2.log"
			exit
		fi
		;;
	esac
	start=$(date +%s)
	run_part "$2" >"$logs/$2.log" 2>&1 </dev/null || echo "not ok $2 runs" >>"$logs/$2.log"
	grep -av -e '^ok ' -e '^# end of ' -e '^reboot: ' "$logs/$2.log" || true
	say "$2: $(grep -ac '^ok ' "$logs/$2.log") passed in $(($(date +%s) - start)) s"
	exit
fi

# The longest come first.
[ $# -gt 0 ] || [ -z "${ONLY:-}" ] || set -- timed checked
[ $# -gt 0 ] || set -- host timed checked lint kunit panic dimmed traces power-off reboot

tools/tests/guest.sh --prepare &
tools/guest/modules.sh plain
wait $!
rm -rf $logs
mkdir -p $logs

say "Running: $*"
printf '%s\n' "$@" | xargs -n 1 -P 2 "$0" --part

tools/tests/tally.sh $logs/*.log
