/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PAINT_DRAWN_H
#define _ST7066U_PAINT_DRAWN_H

#include "paint/slot.h"
#include "screen/slots.h"

/**
 * struct st7066u_drawn - the slots that a new frame can give to characters of the font
 * @slots: the frame's slots, which still hold what the last frame had in them
 * @free: a bit for each slot that no user has defined
 * @on_glass: a bit for each slot that the last frame used
 * @shares: which characters are to have a slot
 */
struct st7066u_drawn {
	struct st7066u_slot *slots;
	unsigned long free;
	unsigned long on_glass;
	const struct st7066u_slots *shares;
};

#if IS_ENABLED(CONFIG_ST7066U_FONT)
unsigned int st7066u_drawn_slot(const struct st7066u_drawn *drawn, u32 character);
#else
/* With no font, no cell is ST7066U_CELL_DRAWN. */
static inline unsigned int st7066u_drawn_slot(const struct st7066u_drawn *drawn, u32 character)
{
	return 0;
}
#endif

#endif /* _ST7066U_PAINT_DRAWN_H */
