/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PAINT_FRAME_H
#define _ST7066U_PAINT_FRAME_H

#include <linux/bitops.h>
#include <linux/types.h>

#include "screen/screen.h"

/* No code is drawn in a slot, so this can mark one as the user's. */
#define ST7066U_OWNER_USER	ST7066U_RAW

/**
 * struct st7066u_slot - one glyph of CGRAM
 * @owner: the symbol that it draws, ST7066U_OWNER_USER, or 0
 * @bitmap: its rows
 */
struct st7066u_slot {
	u64 owner;
	u8 bitmap[ST7066U_GLYPH_ROWS];
};

/**
 * struct st7066u_frame - a snapshot of the screen, in the controllers' terms
 * @ddram: the codes for the cells of each controller in turn
 * @visible: for each controller, the cells that are on the glass
 * @slots: the glyphs, which all controllers get alike
 * @stand_in: a ROM code to show for each slot until that is loaded
 * @used: a bit for each slot that must be loaded
 * @layout: how each controller is to divide its DDRAM into lines
 * @tall: the 5x11 font is in use
 * @rom: the character set, which an OLED can switch
 * @on: the display is not switched off
 * @style: ST7066U_CURSOR_*
 * @cursor: the cursor's index in @ddram, if there is a @style
 */
struct st7066u_frame {
	u8 ddram[ST7066U_MAX_CELLS];
	DECLARE_BITMAP(visible[ST7066U_MAX_CONTROLLERS], ST7066U_DDRAM_CELLS);
	struct st7066u_slot slots[ST7066U_GLYPH_SLOTS];
	u8 stand_in[ST7066U_GLYPH_SLOTS];
	unsigned long used;
	const struct st7066u_layout *layout;
	bool tall;
	enum st7066u_rom rom;
	bool on;
	u8 style;
	u8 cursor;
};

/* With the 5x11 font a slot takes the room, and the codes, of two. */
static inline u8 st7066u_frame_slot_code(const struct st7066u_frame *frame, unsigned int slot)
{
	return slot << frame->tall;
}

unsigned long st7066u_frame_shown_slots(const struct st7066u_frame *frame, unsigned int controller);
void st7066u_frame_update(struct st7066u_frame *frame, const struct st7066u_screen *screen);

#endif /* _ST7066U_PAINT_FRAME_H */
