// SPDX-License-Identifier: GPL-2.0
/* Loading the font's pictures into slots. A character keeps its slot from frame to frame. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "charset/font.h"
#include "paint/drawn.h"

/*
 * An empty slot is best, since a character that has left the glass may come back.
 * A slot that is still on the glass is worst, since its cells must be rewritten first.
 */
static unsigned int cheapest_slot(const struct st7066u_drawn *drawn)
{
	unsigned long spare = 0;
	unsigned int slot;

	for_each_set_bit(slot, &drawn->free, ST7066U_GLYPH_SLOTS) {
		if (!drawn->slots[slot].owner)
			return slot;
		if (!st7066u_slots_granted(drawn->shares, drawn->slots[slot].owner))
			spare |= BIT(slot);
	}
	/* @spare is not empty, since no more pictures are granted than there are free slots. */
	return __ffs(spare & ~drawn->on_glass ?: spare);
}

/* Returns the slot of @character, which is loaded into one unless it is there already. */
unsigned int st7066u_drawn_slot(const struct st7066u_drawn *drawn, u32 character)
{
	unsigned int slot;

	for (slot = 0; slot < ST7066U_GLYPH_SLOTS; slot++)
		if (drawn->slots[slot].owner == character)
			return slot;

	slot = cheapest_slot(drawn);
	drawn->slots[slot] = (struct st7066u_slot){ .owner = character };
	memcpy(drawn->slots[slot].bitmap, st7066u_font_glyph(character), ST7066U_FONT_ROWS);
	return slot;
}
