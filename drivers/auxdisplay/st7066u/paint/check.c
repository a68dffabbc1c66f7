// SPDX-License-Identifier: GPL-2.0
/*
 * Undoing what noise has done, in steps short enough for frames to pass between.
 *
 * A step only corrects what the controller is believed to hold: by reading it
 * back, or else by forgetting it. The paint that follows does the mending, so
 * a healthy cell is at most rewritten in place.
 */

#include <linux/bitmap.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "paint/check.h"

/* On a backpack at 100 kHz, this takes the cursor away for 8 ms. Reading there is slower. */
#define CELLS_PER_STEP		20U

static void read_back(struct st7066u_mirror *mirror, u8 address, u8 *bytes, unsigned int count)
{
	st7066u_mirror_take_care(mirror);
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

/* What can be seen is for this pass to check. The rest stays in doubt until it is seen. */
static void list_work(struct st7066u_repair *repair, struct st7066u_mirror *mirror,
		      const struct st7066u_frame *frame)
{
	const unsigned int unit = mirror->controller.unit;

	repair->slots = st7066u_frame_shown_slots(frame, unit);
	mirror->contents.doubtful_slots = ~repair->slots;
	bitmap_copy(repair->cells, frame->visible[unit], ST7066U_DDRAM_CELLS);
	bitmap_complement(mirror->contents.doubtful_cells, repair->cells, ST7066U_DDRAM_CELLS);
}

static void check_next_slot(struct st7066u_repair *repair, struct st7066u_mirror *mirror,
			    const struct st7066u_frame *frame)
{
	const unsigned int slot = __ffs(repair->slots);

	repair->slots &= ~BIT(slot);
	if (frame->used & BIT(slot))
		repair->damaged += check_slot(mirror, frame, slot);
	else
		mirror->contents.doubtful_slots |= BIT(slot);
}

/* No read crosses from one line into the other. */
static void check_next_cells(struct st7066u_repair *repair, struct st7066u_mirror *mirror,
			     const struct st7066u_frame *frame)
{
	const unsigned int first = find_first_bit(repair->cells, ST7066U_DDRAM_CELLS);
	const unsigned int line_end = roundup(first + 1, ST7066U_LINE_CELLS);
	const unsigned int run = find_next_zero_bit(repair->cells, line_end, first) - first;
	const bool slow = mirror->oscillator.answers && mirror->controller.bus->shared;
	const unsigned int count = min(run, slow ? CELLS_PER_STEP / 2 : CELLS_PER_STEP);

	bitmap_clear(repair->cells, first, count);
	repair->damaged += check_cells(mirror, frame, first, count);
}

/* @frame must have been painted, and be painted again afterwards. True after the last step. */
bool st7066u_repair_step(struct st7066u_repair *repair, struct st7066u_mirror *mirror,
			 const struct st7066u_frame *frame)
{
	switch (repair->step) {
	case ST7066U_REPAIR_RESYNC:
		repair->damaged = 0;
		st7066u_mirror_resync(mirror);
		repair->step = ST7066U_REPAIR_HOME;
		return false;
	case ST7066U_REPAIR_HOME:
		repair->fell_silent = mirror->oscillator.answers;
		st7066u_mirror_home(mirror);
		repair->fell_silent &= !mirror->oscillator.answers;
		list_work(repair, mirror, frame);
		repair->step = ST7066U_REPAIR_MEMORY;
		break;
	case ST7066U_REPAIR_MEMORY:
		if (repair->slots)
			check_next_slot(repair, mirror, frame);
		else
			check_next_cells(repair, mirror, frame);
		break;
	}

	if (repair->slots || !bitmap_empty(repair->cells, ST7066U_DDRAM_CELLS))
		return false;
	repair->step = ST7066U_REPAIR_RESYNC;
	return true;
}

/* After the last step. Damage that returns may be our own haste; true if another look is due. */
bool st7066u_repair_conclude(struct st7066u_repair *repair, struct st7066u_mirror *mirror)
{
	if (!repair->damaged) {
		repair->bad_passes = 0;
		return repair->fell_silent;
	}
	return !repair->bad_passes++ || st7066u_oscillator_slow_down(&mirror->oscillator);
}
