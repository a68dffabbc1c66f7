// SPDX-License-Identifier: GPL-2.0
/* How a controller's mode divides its memory into lines. */

#include "sim.h"

unsigned int us2066_lines(const struct chip *chip)
{
	return 1 + chip->two_lines + 2 * (chip->drive.oled.font & 0x01);
}

/* The number of lines, the cells of each, and how far apart their addresses are. */
struct memory_map chip_map(const struct sim *sim, const struct chip *chip, bool two_lines)
{
	if (sim_is_us2066(sim) && us2066_lines(chip) > 2)
		return (struct memory_map){ us2066_lines(chip), 20, 0x20 };
	if (!two_lines)
		return (struct memory_map){ 1, 80, 0x80 };
	return chip->three_lines ? (struct memory_map){ 3, 16, 0x10 } :
				   (struct memory_map){ 2, 40, 0x40 };
}
