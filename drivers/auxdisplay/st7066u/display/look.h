/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_DISPLAY_LOOK_H
#define _ST7066U_DISPLAY_LOOK_H

#include "screen/screen.h"

/**
 * struct st7066u_look - the part of a screen in which a change wakes the backlight
 * @hashes: of the symbols that are seen, row after row
 * @glyphs: the glyphs that users have defined
 */
struct st7066u_look {
	u32 hashes[ST7066U_MAX_CELLS];
	u8 glyphs[ST7066U_GLYPH_SLOTS][ST7066U_GLYPH_ROWS];
};

bool st7066u_look_update(struct st7066u_look *look, const struct st7066u_screen *screen);
void st7066u_look_xor(struct st7066u_look *look, const struct st7066u_screen *screen);

#endif /* _ST7066U_DISPLAY_LOOK_H */
