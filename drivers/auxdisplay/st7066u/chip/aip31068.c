// SPDX-License-Identifier: GPL-2.0
/* The AiP31068, which has I2C built in. Its times are the longest that its libraries use. */

#include "chip/hd44780.h"

const struct st7066u_chip st7066u_chip_aip31068 = {
	.name = "AiP31068",
	ST7066U_LONGEST_TIMES,
	.default_hz = ST7066U_SLOWEST_IN_SPEC_HZ,
	.layouts = st7066u_hd44780_layouts,
	.wake = st7066u_hd44780_wake,
};
