/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PAINT_DIFF_H
#define _ST7066U_PAINT_DIFF_H

#include <linux/types.h>

#include "paint/frame.h"

/* No frame has these values, so whatever is marked with one differs, and gets written. */
#define ST7066U_CELL_UNKNOWN	0x100
#define ST7066U_ROW_UNKNOWN	0xff
#define ST7066U_ADDRESS_UNKNOWN	0

/**
 * struct st7066u_contents - what one controller is believed to hold
 * @ddram: its cells
 * @slots: its glyphs
 * @doubtful_cells: the cells that repair has skipped, because they could not be seen
 * @doubtful_slots: the same for glyphs
 * @control: the last display control instruction
 * @address: the instruction that would set the address counter to where it is
 * @wraps: the counter runs from the end of one line to the start of the other
 */
struct st7066u_contents {
	u16 ddram[ST7066U_DDRAM_CELLS];
	struct st7066u_slot slots[ST7066U_GLYPH_SLOTS];
	DECLARE_BITMAP(doubtful_cells, ST7066U_DDRAM_CELLS);
	unsigned long doubtful_slots;
	u8 control;
	u8 address;
	bool wraps;
};

/* At worst: every cell twice, every glyph, and an address for each run and for the cursor. */
#define ST7066U_DIFF_WORDS	256

struct st7066u_diff {
	u16 words[ST7066U_DIFF_WORDS];
	unsigned int count;
};

u8 st7066u_cell_address(const struct st7066u_frame *frame, unsigned int cell);
u8 st7066u_slot_address(const struct st7066u_frame *frame, unsigned int slot);
void st7066u_contents_init(struct st7066u_contents *contents, bool wraps);
void st7066u_diff_make(struct st7066u_diff *diff, struct st7066u_contents *contents,
		       const struct st7066u_frame *frame, unsigned int controller);

#endif /* _ST7066U_PAINT_DIFF_H */
