#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: demo.sh [--all]
# make demo and make shell, as a newcomer types them.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh

# shows MODULE TEXT ROW...
shows()
{
	rm -f build/demo.png
	says "> /dev/lcd0" make demo MODULE="$1" TEXT="$2"
	says PNG head -c 4 build/demo.png
	shift 2
	same "$(printf '%s\n' "$@")" "$(sed '1,/^end$/d; /reboot: Power down/d; s/ *$//' build/demo.log)"
}

# The drawing's background is the light's colour, a little dulled.
in_colour()
{
	shows "$1" 'one\ntwo' one two
	says '48;2;11;232;232m' cat build/demo.log
}

# shell_gives_a_prompt RUNNER...: the runner takes a command line.
shell_gives_a_prompt()
{
	rm -rf "$work/files" "$work/keys" "$work/screen"
	mkdir "$work/files"
	cat >"$work/files/script" <<-'EOF'
	echo from a file >/dev/lcd0
	exec 3</dev/input/event0
	press up
	echo "key $(dd bs=24 count=1 <&3 2>/dev/null | od -An -j18 -N2 -td2 | tr -d ' ')"
	EOF
	mkfifo "$work/keys"
	timeout 120 "$@" "make shell MODULE=adafruit-lcd-plate FILES='$work/files'" <"$work/keys" \
		>"$work/screen" 2>&1 &
	{
		until grep -q 'guest#' "$work/screen"; do
			kill -0 $!
			sleep 0.2
		done
		echo 'sh script; sync /dev/lcd0; glass --text; exit'
	} >"$work/keys"
	wait $!
	says "from a file" cat "$work/screen"
	says "key 103" cat "$work/screen"
}

shell_takes_piped_input()
{
	status=0
	printf '%s\r\n%s\n%s' 'echo piped >/dev/lcd0; sync /dev/lcd0' 'glass --text' 'exit 3' |
		timeout 120 make -s shell MODULE=nhd-0208az >"$work/screen" 2>"$work/log" || status=$?
	same "2 guest# piped" "$status $(xargs <"$work/screen")"
	says "Error 3" cat "$work/log"
}

# make can only say which status it was, so the others are taken from the script beneath it.
shell_runs_a_script()
{
	mkdir "$work/modules"
	echo 'TEXT = "21°C"' >"$work/modules/mine.py"
	cat >"$work/my clock.py" <<-'EOF'
	import json, subprocess, mine, st7066u
	with st7066u.Display() as lcd:
	    lcd.show(json.loads(input()), mine.TEXT)
	    lcd.sync()
	subprocess.run(["glass", "--text"], check=True)
	EOF
	echo '"Python"' | timeout 120 make -s shell MODULE=nhd-0208az RUN="$work/my clock.py" \
		FILES="$work/modules" >"$work/screen"
	same "Python 21°C" "$(xargs <"$work/screen")"

	printf '\357\273\277#!/bin/sh\r\ncat\r\nprintf last\r\nexit 7\r\n' >"$work/script"
	status=0
	RUN=$work/script timeout 120 tools/guest/demo.sh shell >"$work/screen" || status=$?
	same "7 last" "$status $(cat "$work/screen")"
	refuses "RUN must be a file" make shell RUN="$work/none"
}

check "demo on nhd-0108cz" shows nhd-0108cz '' Hello
check "demo on nhd-0208az" shows nhd-0208az 'one\ntwo' one two
# shellcheck disable=SC2016
check "demo on nhd-0208bz" shows NHD-0208BZ '$(x) "'"'" '$(x) "'"'"
check "demo on nhd-0240az" shows nhd-0240az 'A line that is longer than twenty' \
	'A line that is longer than twenty'
check "demo on nhd-0420az" shows nhd-0420az 'a\nb\nc\nd' a b c d
check "demo on the Grove, in cyan" in_colour grove-lcd
check "demo on nhd-0420cw" shows nhd-0420cw 'a\nb\nc\nü' a b c ü
check "demo on nhd-c0220biz" shows nhd-c0220biz 'Küche\n21°C' Küche 21°C
check "demo on the Display-O-Tron HAT, in cyan" in_colour display-o-tron-hat
check "demo on a 74HC595" shows st7066u-spi 'Küche\n21°C' Küche 21°C
# Each is a boot, so the rest are only for those who ask.
if [ "${1:-}" = --all ]; then
	for name in $(basename -s -overlay.dts dts/*.dts) grove-lcd:4 dfrobot-lcd:1 dfrobot-lcd-rgb:1; do
		case $name in
		nhd-0108cz | ea-dogm081) check "demo on $name" shows "$name" one one ;;
		*) check "demo on $name" shows "$name" 'one\ntwo' one two ;;
		esac
	done
fi
check "demo names the modules" refuses nhd-0420az make demo MODULE=nonsense
check "shell gives a prompt on a terminal" shell_gives_a_prompt script -qe /dev/null -c
check "shell gives a prompt through a pipe" shell_gives_a_prompt sh -c
check "shell takes piped input" shell_takes_piped_input
check "shell runs a script" shell_runs_a_script
finish
