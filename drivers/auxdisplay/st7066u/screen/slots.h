/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_SCREEN_SLOTS_H
#define _ST7066U_SCREEN_SLOTS_H

#include "screen/screen.h"

#if IS_ENABLED(CONFIG_ST7066U_FONT)

/**
 * struct st7066u_grants - the pictures that get a slot
 * @pictures: characters of the font
 * @count: how many there are
 */
struct st7066u_grants {
	u32 pictures[ST7066U_GLYPH_SLOTS];
	unsigned int count;
};

/**
 * struct st7066u_slots - how a screen's free slots are shared, until its next edit
 * @screen: the screen
 * @grants: the pictures in those slots
 * @ways: for each claim in the screen's queue, the index of the picture that shows it
 */
struct st7066u_slots {
	const struct st7066u_screen *screen;
	struct st7066u_grants grants;
	u8 ways[ST7066U_QUEUE_LENGTH];
};

void st7066u_slots_share(struct st7066u_slots *slots, const struct st7066u_screen *screen);
struct st7066u_cell st7066u_slots_shown(const struct st7066u_slots *slots, unsigned int column,
					unsigned int row);

#else

/* With no font, a character that the ROM lacks keeps the question mark that its cell has. */
struct st7066u_slots {
	const struct st7066u_screen *screen;
};

static inline void st7066u_slots_share(struct st7066u_slots *slots,
				       const struct st7066u_screen *screen)
{
	slots->screen = screen;
}

static inline struct st7066u_cell st7066u_slots_shown(const struct st7066u_slots *slots,
						      unsigned int column, unsigned int row)
{
	return st7066u_screen_visible(slots->screen, column, row);
}

#endif

bool st7066u_slots_granted(const struct st7066u_slots *slots, u32 picture);

#endif /* _ST7066U_SCREEN_SLOTS_H */
