#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The linters of our own making pass what is right, and catch each kind of wrong.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
need gcc

driver=$work/driver

# add FILE LINE...: the object holds the code, without what it includes.
add()
{
	file=$driver/$1
	shift
	mkdir -p "$(dirname "$file")"
	printf '%s\n' "$@" >"$file"
	case $file in
	*.c) sed '/^#/d' "$file" | cc -w -c -xc -o "${file%c}o" - ;;
	esac
}

add main.c '#include "board/board.h"'
add worker/worker.c '#include <linux/slab.h>' '#include "bus/bus.h"' '#include "compat.h"' \
	'void paint(void); void work(void) { paint(); }'
add paint/panel.c '#include "paint/light.h"' 'void light(void); void paint(void) { light(); }'
add paint/light.c 'void light(void) { }'
add charset/base.h '#include <linux/types.h>'
add charset/rom.h '#include "charset/base.h"' '#include "uapi/linux/st7066u.h"'
add tests/fixture.h '#include "user/file.h"'
cp -R "$driver" "$work/right"

layers()
{
	tools/tests/layers.sh "$driver"
}

circles()
{
	printf "$driver/%s.o\n" worker/worker paint/panel paint/light >"$work/driver.mod"
	tools/tests/circles.sh "$work/driver.mod"
}

start_again()
{
	rm -r "$driver"
	cp -R "$work/right" "$driver"
}

# catches WORDS FILE LINE...
catches()
{
	fault=$1
	shift
	start_again
	add "$@"
	refuses "$fault" layers
}

an_include_from_above()
{
	catches 'bus/bus.h:1: "chip/chip.h" is above bus' bus/bus.h '#include "chip/chip.h"'
	catches "is above bus" bus/bus.h '# include <chip/chip.h>'
	catches "is above compat.h" compat.h '#include "charset/rom.h"'
	catches "is above board" board/board.h '#include "tests/fake.h"'
}

an_include_without_its_folder()
{
	catches "does not name its folder" bus/bus.h '#include "trace.h"'
	catches "does not name its folder" bus/bus.h '#include "bus/../chip/chip.h"'
}

the_kernel_in_charset()
{
	catches "belongs in charset/base.h" charset/font.h '#include <linux/kernel.h>'
	catches "belongs in charset/base.h" charset/font.h '#include "compat.h"'
}

a_crowded_folder()
{
	start_again
	for number in $(seq 12); do
		: >"$driver/tests/$number.c"
	done
	layers
	: >"$driver/tests/13.c"
	refuses "tests/: has 13 C files" layers
}

a_circle_of_calls()
{
	start_again
	circles
	add paint/light.c 'void work(void); void light(void) { work(); }'
	refuses "contains a loop" circles
}

a_missing_object()
{
	start_again
	rm "$driver/paint/light.o"
	refuses paint/light.o circles
}

# A file that has passed is checked again once it changes, and so is one that has failed.
checkpatch_remembers_only_passes()
{
	linux=$(tools/guest/kernel.sh source)
	export ST7066U_CACHE="$work/cache"
	mkdir "$ST7066U_CACHE"
	ln -s "$linux" "$ST7066U_CACHE"
	echo '// SPDX-License-Identifier: GPL-2.0' | tee "$work/one.c" >"$work/two.c"
	tools/tests/checkpatch.sh "$work/one.c" "$work/two.c"
	echo 'static int  spaced ;' >>"$work/one.c"
	refuses "one.c:2: " tools/tests/checkpatch.sh "$work/one.c" "$work/two.c"
	refuses "one.c:2: " tools/tests/checkpatch.sh "$work/one.c"
}

dead_links()
{
	mkdir "$work/manual"
	# shellcheck disable=SC2016
	printf '%s\n' '# The `lcd` node, again' '```' '# Code' '[x](in code)' '```' \
		'[a](#the-lcd-node-again) `[b](c)` [d](https://example.org)' >"$work/manual/a.md"
	tools/tests/links.sh "$work/manual"
	for link in c.md a.md#code '#the-lcd-node-again'; do
		echo "[right](a.md#the-lcd-node-again) [wrong]($link)" >"$work/manual/b.md"
		refuses "b.md: $link leads to no" tools/tests/links.sh "$work/manual"
	done
}

check "layers: passes a driver that keeps them" layers
check "layers: catches an include from above" an_include_from_above
check "layers: catches an include without its folder" an_include_without_its_folder
check "layers: catches the kernel in charset/" the_kernel_in_charset
check "layers: catches a file in no layer" catches "util/util.h: is in no layer" util/util.h '/* */'
check "layers: catches two files that include each other" \
	catches "include each other" paint/light.h '#include "paint/panel.h"'
check "layers: catches a crowded folder" a_crowded_folder
check "circles: catches a circle of three files" a_circle_of_calls
check "circles: does not pass what it cannot see" a_missing_object
check "checkpatch: remembers only what has passed" checkpatch_remembers_only_passes
check "links: catches a missing file or heading" dead_links
finish
