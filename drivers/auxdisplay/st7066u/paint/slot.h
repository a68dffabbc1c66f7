/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PAINT_SLOT_H
#define _ST7066U_PAINT_SLOT_H

#include "screen/cell.h"

/* No character has this number, so it can mark a slot as the user's. */
#define ST7066U_OWNER_USER	ST7066U_RAW

/**
 * struct st7066u_slot - one glyph of CGRAM
 * @owner: the character that it draws, ST7066U_OWNER_USER, or 0
 * @bitmap: its rows
 */
struct st7066u_slot {
	u32 owner;
	u8 bitmap[ST7066U_GLYPH_ROWS];
};

#endif /* _ST7066U_PAINT_SLOT_H */
