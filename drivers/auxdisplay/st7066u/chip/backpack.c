// SPDX-License-Identifier: GPL-2.0
/* The unknown controller behind a backpack, which gets the longest times of any datasheet. */

#include "chip/hd44780.h"

const struct st7066u_chip st7066u_chip_backpack = {
	.name = "ST7066U or compatible",
	ST7066U_LONGEST_TIMES,
	.default_hz = ST7066U_SLOWEST_IN_SPEC_HZ,
	.layouts = st7066u_hd44780_layouts,
	.wraps = true,
	.wake = st7066u_hd44780_wake,
};
