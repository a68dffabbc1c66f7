/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_CHARSET_STAND_IN_H
#define _ST7066U_CHARSET_STAND_IN_H

#include "charset/rom.h"
#include "charset/substitute.h"

/* The most that any character has. For й they are й itself, Й, и and И. */
#define ST7066U_MOST_GLYPHS	4

/**
 * struct st7066u_stand_ins - the ways to show a character, best first
 * @glyphs: characters of the font. Each needs a slot, and reads better than @code.
 * @losses: the &enum st7066u_loss of each of @glyphs, and then that of @code
 * @count: how many @glyphs there are
 * @code: the best that the ROM has
 */
struct st7066u_stand_ins {
	u32 glyphs[ST7066U_MOST_GLYPHS];
	u8 losses[ST7066U_MOST_GLYPHS + 1];
	u8 count;
	u8 code;
};

struct st7066u_stand_ins st7066u_stand_ins_find(enum st7066u_rom rom, u32 character);

/* Of the glyphs that lose less than @loss, the one that most characters can share, or 0. */
u32 st7066u_stand_ins_plainest(const struct st7066u_stand_ins *ways, enum st7066u_loss loss);

#endif /* _ST7066U_CHARSET_STAND_IN_H */
