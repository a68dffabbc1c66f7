/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_SCREEN_SLOTS_H
#define _ST7066U_SCREEN_SLOTS_H

#include "screen/screen.h"

/**
 * struct st7066u_grants - the glyphs that get a slot
 * @glyphs: pictures, and characters of the font
 * @count: how many there are
 */
struct st7066u_grants {
	u64 glyphs[ST7066U_GLYPH_SLOTS];
	unsigned int count;
};

/**
 * struct st7066u_slots - how a screen's slots are shared, until its next edit
 * @screen: the screen
 * @kept: a bit for each slot whose user-defined glyph can be seen, so that it cannot be lent
 * @grants: the glyphs in the other slots
 * @ways: for each claim in the screen's queue, the index of the glyph that shows it
 */
struct st7066u_slots {
	const struct st7066u_screen *screen;
	u8 kept;
	struct st7066u_grants grants;
	u8 ways[ST7066U_QUEUE_LENGTH];
};

void st7066u_slots_share(struct st7066u_slots *slots, const struct st7066u_screen *screen);
struct st7066u_cell st7066u_slots_shown(const struct st7066u_slots *slots, unsigned int column,
					unsigned int row);
bool st7066u_slots_granted(const struct st7066u_slots *slots, u64 glyph);

#endif /* _ST7066U_SCREEN_SLOTS_H */
