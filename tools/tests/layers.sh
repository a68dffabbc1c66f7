#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: layers.sh SOURCES
# Prints whatever in the driver goes against its layers, and then fails.
set -eu
export LC_ALL=C

# From the top down.
LAYERS="board user display worker paint light chip bus parse screen charset"
MOST_FILES=12

cd "$1"

includes()
{
	# shellcheck disable=SC2016
	find . -name '*.[ch]' -printf '%P\n' | sort | xargs awk -v layers="$LAYERS" '
	function folder_of(path) { return path ~ /\// ? substr(path, 1, index(path, "/") - 1) : path }
	function fault(why) { print FILENAME ":" FNR ": " written " " why }
	BEGIN {
		count = split("tests main.c " layers " compat.h uapi", order)
		for (i = 1; i <= count; i++)
			depth[order[i]] = i
	}
	FNR == 1 {
		here = folder_of(FILENAME)
		if (!(here in depth))
			print FILENAME ": is in no layer"
	}
	/^[ \t]*#[ \t]*include/ && match($0, /["<][^">]*[">]/) {
		written = substr($0, RSTART, RLENGTH)
		path = substr(written, 2, RLENGTH - 2)
		there = folder_of(path)
		ours = written ~ /^"/ || (there in depth && there != "uapi")

		if (ours && (!(there in depth) || path ~ /\.\.\//))
			fault("does not name its folder")
		else if (ours && here in depth && depth[there] < depth[here])
			fault("is above " here)
		else if (here == "charset" && FILENAME != "charset/base.h" && (!ours || there == "compat.h"))
			fault("belongs in charset/base.h, since tools share this layer")
	}'
}

crowds()
{
	find . -name '*.c' -printf '%h\n' | sort | uniq -c | awk -v most=$MOST_FILES '
		$1 > most { print substr($2, 3) "/: has " $1 " C files, and the most is " most }'
}

# A C file and its header count as one.
include_circles()
{
	grep -r --include='*.[ch]' '^#include "' . |
		sed -E 's|^\./(.*)\.[ch]:#include "(.*)\.h".*|\1 \2|' | tsort 2>&1 >/dev/null |
		sed 's/.*input contains a loop.*/these files include each other in a circle:/; s/^tsort: /  /'
}

faults=$({ includes && crowds && include_circles; } 2>&1 || echo "the check itself failed")
[ -z "$faults" ] || ! echo "$faults"
