// SPDX-License-Identifier: GPL-2.0
/*
 * Whether the text has changed, so that a backlight which has timed out is to wake.
 *
 * Writing the same text again is no change, even with an erase between. So the screen is compared
 * with how it looked at the last frame.
 *
 * What a quiet program changes must make no difference. The screen is XORed into the old look
 * both before and after its edit, which changes that look in just the bits that the edit has.
 */

#include <linux/hash.h>
#include <linux/string.h>

#include "display/look.h"

void st7066u_look_xor(struct st7066u_look *look, const struct st7066u_screen *screen)
{
	unsigned int column, row, slot;
	u32 *hash = look->hashes;

	for (row = 0; row < screen->geometry.rows; row++)
		for (column = 0; column < screen->geometry.columns; column++)
			*hash++ ^= hash_64(st7066u_screen_visible(screen, column, row).symbol, 32);
	for (slot = 0; slot < ST7066U_GLYPH_SLOTS; slot++)
		for (row = 0; row < ST7066U_GLYPH_ROWS; row++)
			look->glyphs[slot][row] ^= screen->glyphs[slot][row];
}

/* Make @look that of @screen. Returns true if it was another. */
bool st7066u_look_update(struct st7066u_look *look, const struct st7066u_screen *screen)
{
	const struct st7066u_look old = *look;

	memset(look, 0, sizeof(*look));
	st7066u_look_xor(look, screen);
	return memcmp(&old, look, sizeof(old));
}
