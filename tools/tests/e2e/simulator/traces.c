// SPDX-License-Identifier: GPL-2.0
/*
 * Prints the pins' history from power-on, and the glass that it led to, for
 * ../simavr.c. That model does not run from one line into the next and keeps
 * CGRAM where line 2 is, so each case stays within what it can show.
 */

#include "harness/glass.h"

TEST_EACH(TRACES, record, 8)
{
	static const struct wiring wirings[] = {
		{ .columns = 8, .rows = 1 },
		{ .columns = 8, .rows = 2, .chip = PANEL_KS0066U },
		{ .columns = 16, .rows = 2, .wide = true },
		{ .columns = 16, .rows = 2, .i2c_hz = 400000 },
		{ .columns = 16, .rows = 4, .compatible = "hit,hd44780" },
		{ .columns = 40, .rows = 2, .compatible = "hit,hd44780" },
		{ .columns = 20, .rows = 4, .compatible = "hit,hd44780" },
		{ .columns = 20, .rows = 4, .compatible = "hit,hd44780", .wide = true },
	};
	struct rig *rig = rig_build(wirings[variant]);
	const struct panel_log *log;
	struct panel_glass glass;

	rig_describe(rig);
	expect(rig_open(rig));
	expect_full_page(rig, variant);
	if (wirings[variant].compatible)
		sleep_ms(2500);
	put(rig->lcd, "\e[H21°C\e[9;3Hx\e[2Cy\e[K");
	glass = glass_settled(rig);

	log = panel_log(rig);
	expect(log->edges < PANEL_LOG_ENTRIES);
	printf("panel %u %u\n", glass.columns, glass.rows);
	for (unsigned int i = 0; i < log->edges; i++)
		printf("edge %u %u\n", log->edge[i].after_ns, log->edge[i].levels);
	for (unsigned int row = 0; row < glass.rows; row++)
		for (unsigned int column = 0; column < glass.columns; column++)
			printf("cell %u %u %u\n", column, row, glass.cell[row][column].code);
	printf("end\n");
}
