// SPDX-License-Identifier: GPL-2.0
/*
 * Whether the text has changed, so that a backlight which has timed out is to wake.
 *
 * Writing the same text again is no change, even with an erase between. So the screen is compared
 * with how it looked at the last frame.
 *
 * What a quiet program changes must make no difference. A look is therefore the XOR of a hash for
 * each cell and glyph. XORing in the looks before and after an edit swaps the hashes of just
 * those that the edit has changed.
 */

#include <linux/jhash.h>

#include "display/look.h"

u32 st7066u_look_of(const struct st7066u_covers *covers, const struct st7066u_screen *screen)
{
	unsigned int column, row, slot;
	u32 look = 0;

	for (row = 0; row < screen->geometry.rows; row++) {
		for (column = 0; column < screen->geometry.columns; column++) {
			const u64 symbol = st7066u_covers_symbol(covers, screen, column, row);

			look ^= jhash_3words(lower_32_bits(symbol), upper_32_bits(symbol),
					     st7066u_screen_index(screen, column, row), 0);
		}
	}
	for (slot = 0; slot < ST7066U_GLYPH_SLOTS; slot++)
		look ^= jhash(screen->glyphs[slot], ST7066U_GLYPH_ROWS, slot);
	return look;
}
