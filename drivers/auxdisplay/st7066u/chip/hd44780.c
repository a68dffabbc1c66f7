// SPDX-License-Identifier: GPL-2.0
/* The controllers that start as the HD44780 does, from their datasheets. */

#include <linux/export.h>
#include <linux/minmax.h>

#include "bus/instructions.h"
#include "chip/controller.h"
#include "chip/hd44780.h"

#define FIRST_WAKE_NS		(5 * NSEC_PER_MSEC)
#define LATER_WAKE_NS		(160 * NSEC_PER_USEC)

/* The KS0066U's times, which are the longest in any datasheet of these chips. */
#define LONGEST_TIMES \
	.power_ms = 50, .instruction_ns = 39000, .data_ns = 43000, .clear_ns = 1530000

const struct st7066u_layout st7066u_hd44780_layouts[ST7066U_MAX_ROWS] = {
	{ 1, 80, { 0x00 } },
	{ 2, 40, { 0x00, 0x40 } },
};

/*
 * The controller may be waiting for the second half of a byte. The first pulse then
 * completes some instruction, which can be a slow Return Home but never a Clear.
 */
static void wake(const struct st7066u_controller *controller)
{
	const u16 word = ST7066U_WORD_SINGLE | controller->setup | ST7066U_SETUP_DL;
	const u32 later_ns = max_t(u32, LATER_WAKE_NS, controller->instruction_ns);

	st7066u_controller_send_timed(controller, word,
				      max_t(u32, FIRST_WAKE_NS, controller->clear_ns));
	st7066u_controller_send_timed(controller, word, later_ns);
	st7066u_controller_send_timed(controller, word, later_ns);
	st7066u_controller_set_function(controller);
}

const struct st7066u_chip st7066u_chip_st7066u = {
	.name = "ST7066U",
	ST7066U_SITRONIX_TIMES,
	.default_hz = ST7066U_SLOWEST_IN_SPEC_HZ,
	.layouts = st7066u_hd44780_layouts,
	.wraps = true,
	.wake = wake,
};
EXPORT_SYMBOL_GPL(st7066u_chip_st7066u);

const struct st7066u_chip st7066u_chip_ks0066u = {
	.name = "KS0066U",
	LONGEST_TIMES,
	.default_hz = ST7066U_SLOWEST_IN_SPEC_HZ,
	.layouts = st7066u_hd44780_layouts,
	.wraps = true,
	.wake = wake,
};

/* It gets the KS0066U's longer times, since modules with one part number may have either chip. */
const struct st7066u_chip st7066u_chip_splc780d = {
	.name = "SPLC780D",
	LONGEST_TIMES,
	.default_hz = ST7066U_SLOWEST_IN_SPEC_HZ,
	.layouts = st7066u_hd44780_layouts,
	.wraps = true,
	.wake = wake,
};

/* "hit,hd44780" is any clone at all, so take nothing for granted. */
const struct st7066u_chip st7066u_chip_clone = {
	.name = "HD44780",
	LONGEST_TIMES,
	.default_hz = 100000,
	.layouts = st7066u_hd44780_layouts,
	.wake = wake,
};

/* The unknown controller behind a backpack, which gets the longest times of any datasheet. */
const struct st7066u_chip st7066u_chip_backpack = {
	.name = "ST7066U or compatible",
	LONGEST_TIMES,
	.default_hz = ST7066U_SLOWEST_IN_SPEC_HZ,
	.layouts = st7066u_hd44780_layouts,
	.wraps = true,
	.wake = wake,
};
EXPORT_SYMBOL_GPL(st7066u_chip_backpack);

/* The AiP31068, which has I2C built in. Its times are the longest that its libraries use. */
const struct st7066u_chip st7066u_chip_aip31068 = {
	.name = "AiP31068",
	LONGEST_TIMES,
	.default_hz = ST7066U_SLOWEST_IN_SPEC_HZ,
	.layouts = st7066u_hd44780_layouts,
	.wake = wake,
};
