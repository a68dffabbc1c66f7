#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: [ONLY=TEXT] [RPLCD=DIRECTORY] run.sh [PART...]
# What `make test` does. The parts run side by side, one on each CPU, each printing lines
# that start with "ok", "not ok" or "skip". The logs stay in build/tests/logs/.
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
		1 '|Lit     | light 255' 2 '|Halted  | light 0' 3 '|On SPI  | light 255')" ]; then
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
	panic) tools/tests/panic.sh PANIC PANIC_SMP PANIC_DIMMED ;;
	panic-realtime) tools/tests/panic.sh PANIC_REALTIME ;;
	power-off | reboot) ends "$1" ;;
	host-*) "tools/tests/host/${1#host-}.sh" ;;
	*) in_guest "$1" ;;
	esac
}

# Prints the guests whose modules a part needs.
guests_of()
{
	case $1 in
	checked | kunit | soak | races | long-races) echo "${DEBUG_KERNEL:-debug}" ;;
	panic-realtime) echo realtime ;;
	core) echo core ;;
	voluntary-bench) echo voluntary ;;
	host-demo | host-keys | host-raspi3b | host-usb) echo debian ;;
	host-other-builds) echo debian plain ;;
	host-*) ;;
	*) echo plain ;;
	esac
}

# Everything is built at once, so that the CPUs have work while something is downloaded.
prepare()
{
	need_downloads
	env -u MAKEFLAGS make -s -j"$(nproc)" test-programs &
	jobs=$!
	tools/tests/guest.sh --prepare &
	jobs="$jobs $!"
	for guest in $(for part; do guests_of "$part"; done | xargs -n 1 | sort -u); do
		tools/guest/modules.sh "$guest" &
		jobs="$jobs $!"
	done
	status=0
	for job in $jobs; do
		wait "$job" || status=1
	done
	[ $status = 0 ] || die "what the tests need could not be built"
}

# A part's processes and threads mostly wait for each other, and waking one is much cheaper on
# the same CPU. So the part in slot N of xargs keeps to the Nth CPU, unless its guest has two.
# It also gives way to such a guest, one of whose CPUs would spin while the other is held up.
keep_to_one_cpu()
{
	case $1 in
	checked | kunit | soak | panic) return 0 ;;
	esac
	cpu=$(sed -n 's/^Cpus_allowed_list:[[:space:]]*//p' /proc/self/status | tr , '\n' |
		awk -F - '{ for (cpu = $1; cpu <= $NF; cpu++) print cpu }' | sed -n "$((SLOT + 1))p")
	[ -z "$cpu" ] || taskset -cp "$cpu" $$ >/dev/null
	renice -n 10 -p $$ >/dev/null || true
	# Otherwise each of QEMU's threads is stopped by the one that it wakes, and then waited for.
	chrt --batch -p 0 $$ || true
}

if [ "${1:-}" = --part ]; then
	keep_to_one_cpu "$2"
	start=$(date +%s)
	run_part "$2" >"$logs/$2.log" 2>&1 </dev/null || echo "not ok $2 runs" >>"$logs/$2.log"
	grep -av -e '^ok ' -e '^# end of ' -e '^reboot: ' "$logs/$2.log" || true
	say "$2: $(grep -ac '^ok ' "$logs/$2.log") passed in $(($(date +%s) - start)) s"
	exit
fi

[ $# -gt 0 ] || [ -z "${ONLY:-}" ] || set -- timed checked races core
# The longest come first.
# shellcheck disable=SC2046
[ $# -gt 0 ] || set -- timed checked races lint panic core \
	$(basename -s .sh tools/tests/host/*.sh | sed 's/^/host-/') \
	kunit dimmed header traces power-off reboot

[ -z "${RPLCD:-}" ] || [ -f "$RPLCD/i2c.py" ] || [ -f "$RPLCD/RPLCD/i2c.py" ] ||
	die "RPLCD must be the folder of a copy of RPLCD, and '$RPLCD' has no i2c.py"
prepare "$@"
rm -rf $logs
mkdir -p $logs

say "Running: $*"
printf '%s\n' "$@" | xargs -n 1 -P "$(nproc)" --process-slot-var=SLOT "$0" --part

tools/tests/tally.sh $logs/*.log
