#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: status.sh [DEVICE]
# Shows the host's name, the time and the memory in use, on two rows or more.
set -eu

device=${1:-/dev/lcd0}
columns=$(lcdctl -d "$device" info columns)

while :; do
	used=$(awk '/^MemTotal/ { all = $2 } /^MemAvailable/ { print 100 - 100 * $2 / all }' \
		/proc/meminfo)

	# Each field replaces its own cells and no others, so nothing flickers.
	uname -n | lcdctl -d "$device" print --width $((columns - 6))
	date +%H:%M | lcdctl -d "$device" print --column $((columns - 6)) --align right
	lcdctl -d "$device" print --row 1 --width 4 Mem
	lcdctl -d "$device" bar --row 1 --column 4 "$used"
	sleep 5
done
