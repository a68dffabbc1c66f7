// SPDX-License-Identifier: GPL-2.0
/* The examples do what their comments say. tty/terminfo.c runs the menu. */

#include "harness/glass.h"

#define EXAMPLES	"/usr/local/examples/"

TEST_IN(TIMED, battery_keeps_to_its_corner)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "Radio\nOn ");
	expect_equal(shell(EXAMPLES "battery 100 && " EXAMPLES "battery 40"), 0);
	put(rig->lcd, "air");
	expect_glass(rig, "Radio       40%@|On air");
	expect_dots(rig, 15, 0, "0e1f1111111f1f1f");
}
