#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: [NM=nm] circles.sh MODULE.mod
# Prints the files of a module that use each other in a circle. kbuild lists them in MODULE.mod.
set -eu
export LC_ALL=C

symbols=$(xargs "${NM:-nm}" -A -P -g <"$1")

# tsort gets "USER OWNER" for each symbol that one file takes from another.
printf '%s\n' "$symbols" | awk '
	{ sub(/o:$/, "c", $1) }
	$3 == "U" { wanted[$1, $2] }
	$3 != "U" { owner[$2] = $1 }
	END {
		for (pair in wanted) {
			split(pair, part, SUBSEP)
			if (part[2] in owner)
				print part[1], owner[part[2]]
		}
	}' | sort -u | tsort >/dev/null
