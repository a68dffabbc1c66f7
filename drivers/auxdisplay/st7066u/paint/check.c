// SPDX-License-Identifier: GPL-2.0
/*
 * Finding what noise has done to one controller, in steps short enough for frames
 * to pass between them.
 *
 * A step corrects only the driver's copy of the controller's memory: by reading the
 * controller, or if that is not allowed, by marking the copy unknown. The paint that follows
 * then writes what differs. So a cell that was right is at worst written again as it is.
 */

#include <linux/bitmap.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "paint/check.h"

/* On a backpack at 100 kHz, writing these takes the cursor away for 8 ms. Reading is slower. */
#define CELLS_PER_STEP		20U

static void read_back(struct st7066u_mirror *mirror, u8 address, u8 *bytes, unsigned int count)
{
	st7066u_mirror_assume_worst(mirror);
	st7066u_controller_read(&mirror->controller, address, bytes, count);
}

static bool check_slot(struct st7066u_mirror *mirror, const struct st7066u_frame *frame,
		       unsigned int slot)
{
	const unsigned int rows = st7066u_glyph_rows(frame->tall);
	u8 *believed = mirror->contents.slots[slot].bitmap;
	u8 found[ST7066U_GLYPH_ROWS];
	bool damaged = false;
	unsigned int row;

	if (!mirror->oscillator.answers) {
		memset(believed, ST7066U_ROW_UNKNOWN, ST7066U_GLYPH_ROWS);
		return false;
	}

	read_back(mirror, st7066u_slot_address(frame, slot), found, rows);
	for (row = 0; row < rows; row++) {
		if (found[row] % BIT(ST7066U_GLYPH_COLUMNS) != believed[row]) {
			believed[row] = ST7066U_ROW_UNKNOWN;
			damaged = true;
		}
	}
	return damaged;
}

static unsigned int check_cells(struct st7066u_mirror *mirror, const struct st7066u_frame *frame,
				unsigned int first, unsigned int count)
{
	u16 *believed = &mirror->contents.ddram[first];
	unsigned int damaged = 0, i;
	u8 found[CELLS_PER_STEP];

	if (!mirror->oscillator.answers) {
		memset16(believed, ST7066U_CELL_UNKNOWN, count);
		return 0;
	}

	read_back(mirror, st7066u_cell_address(frame, first), found, count);
	for (i = 0; i < count; i++) {
		if (found[i] != believed[i]) {
			believed[i] = ST7066U_CELL_UNKNOWN;
			damaged++;
		}
	}
	return damaged;
}

/* This pass checks what can be seen. The rest is marked, to be written once it is seen. */
static void list_work(struct st7066u_check *check, struct st7066u_mirror *mirror,
		      const struct st7066u_frame *frame)
{
	const unsigned int unit = mirror->controller.unit;

	check->slots = st7066u_frame_shown_slots(frame, unit);
	mirror->contents.doubtful_slots = ~check->slots;
	bitmap_copy(check->cells, frame->visible[unit], ST7066U_DDRAM_CELLS);
	bitmap_complement(mirror->contents.doubtful_cells, check->cells, ST7066U_DDRAM_CELLS);
}

static void check_next_slot(struct st7066u_check *check, struct st7066u_mirror *mirror,
			    const struct st7066u_frame *frame)
{
	const unsigned int slot = __ffs(check->slots);

	check->slots &= ~BIT(slot);
	if (frame->used & BIT(slot))
		check->damaged += check_slot(mirror, frame, slot);
	else
		mirror->contents.doubtful_slots |= BIT(slot);
}

/* No read crosses from one line into the other. */
static void check_next_cells(struct st7066u_check *check, struct st7066u_mirror *mirror,
			     const struct st7066u_frame *frame)
{
	const unsigned int first = find_first_bit(check->cells, ST7066U_DDRAM_CELLS);
	const unsigned int line_end = min_t(unsigned int, ST7066U_DDRAM_CELLS,
					    roundup(first + 1, frame->layout->cells));
	const unsigned int run = find_next_zero_bit(check->cells, line_end, first) - first;
	const bool slow = mirror->oscillator.answers && mirror->controller.bus->sleeps;
	const unsigned int count = min(run, slow ? CELLS_PER_STEP / 2 : CELLS_PER_STEP);

	bitmap_clear(check->cells, first, count);
	check->damaged += check_cells(mirror, frame, first, count);
}

/* @frame must be painted both before and after this. Returns true after the last step. */
bool st7066u_check_step(struct st7066u_check *check, struct st7066u_mirror *mirror,
			const struct st7066u_frame *frame)
{
	st7066u_mirror_hide_cursor(mirror);
	switch (check->step) {
	case ST7066U_CHECK_RESYNC:
		check->damaged = 0;
		st7066u_mirror_resync(mirror);
		check->step = ST7066U_CHECK_HOME;
		return false;
	case ST7066U_CHECK_HOME:
		check->fell_silent = mirror->oscillator.answers;
		st7066u_mirror_home(mirror);
		check->fell_silent &= !mirror->oscillator.answers;
		list_work(check, mirror, frame);
		check->step = ST7066U_CHECK_MEMORY;
		break;
	case ST7066U_CHECK_MEMORY:
		if (check->slots)
			check_next_slot(check, mirror, frame);
		else
			check_next_cells(check, mirror, frame);
		break;
	}

	if (check->slots || !bitmap_empty(check->cells, ST7066U_DDRAM_CELLS))
		return false;
	check->step = ST7066U_CHECK_RESYNC;
	return true;
}

/*
 * Call this after the last step. Damage in two passes in a row may mean that the driver
 * writes too fast, so the pace is lowered. Returns true if the next pass should come early.
 */
bool st7066u_check_conclude(struct st7066u_check *check, struct st7066u_mirror *mirror)
{
	if (!check->damaged) {
		check->bad_passes = 0;
		return check->fell_silent;
	}
	return !check->bad_passes++ || st7066u_oscillator_slow_down(&mirror->oscillator);
}
