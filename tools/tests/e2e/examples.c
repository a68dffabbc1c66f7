// SPDX-License-Identifier: GPL-2.0
/* The examples do what their comments say. terminfo.c runs the menu. */

#include "harness/glass.h"

#define EXAMPLES	"/usr/local/examples/"

TEST_IN(TIMED, status_script_follows_the_clock)
{
	const struct rig *rig = RIG();

	/* A quarter of the memory is in use, and the time zone makes it midnight. */
	shell("printf 'MemTotal: 800 kB\\nMemAvailable: 600 kB\\n' > /tmp/meminfo;"
	      "hostname a-rather-long-name; mount --bind /tmp/meminfo /proc/meminfo;"
	      "TZ=UTC+$(date -u +%H:%M:%S) timeout 68 " EXAMPLES "status.sh 2> /dev/null;"
	      "umount /proc/meminfo");
	expect_glass(rig, "a-rather-l 00:01|Mem \xff\xff\xff");
}

TEST_IN(TIMED, battery_keeps_to_its_corner)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "Radio\nOn ");
	expect_equal(shell(EXAMPLES "battery 100 && " EXAMPLES "battery 40"), 0);
	put(rig->lcd, "air");
	expect_glass(rig, "Radio       40%@|On air");
	expect_dots(rig, 15, 0, "0e1f1111111f1f1f");
}
