// SPDX-License-Identifier: GPL-2.0
/* What a person would see on the glass: as text for read(), and as a digest for poll(). */

#include <linux/siphash.h>

#include "screen/readout.h"
#include "screen/slots.h"

size_t st7066u_screen_text(const struct st7066u_screen *screen, u8 text[ST7066U_TEXT_MAX])
{
	struct st7066u_slots slots;
	unsigned int column, row;
	size_t length = 0;

	st7066u_slots_share(&slots, screen);
	for (row = 0; row < screen->geometry.rows; row++) {
		for (column = 0; column < screen->geometry.columns; column++) {
			const struct st7066u_cell cell = st7066u_slots_shown(&slots, column, row);

			length += st7066u_utf8_encode(st7066u_cell_character(screen->rom, cell),
						      &text[length]);
		}
		text[length++] = '\n';
	}
	return length;
}

/* Nothing here is secret, so any key will do. */
static const siphash_key_t key;

static u64 cell_digest(const struct st7066u_screen *screen, struct st7066u_cell cell)
{
	if (cell.kind == ST7066U_CELL_USER)
		return siphash(screen->glyphs[cell.code], ST7066U_GLYPH_ROWS, &key) + cell.code;
	return cell.kind == ST7066U_CELL_DRAWN ? cell.symbol : ST7066U_RAW | cell.code;
}

/* A number that changes when anything on the glass does, apart from its light and contrast. */
u64 st7066u_screen_digest(const struct st7066u_screen *screen)
{
	u64 digest = siphash_4u32(screen->geometry.columns, screen->rom, screen->function,
				  screen->on, &key);
	struct st7066u_slots slots;
	unsigned int column, row;

	if (st7066u_screen_cursor(screen, &column, &row))
		digest = siphash_4u64(digest, column, row, screen->cursor_window->style, &key);
	st7066u_slots_share(&slots, screen);
	for (row = 0; row < screen->geometry.rows; row++) {
		for (column = 0; column < screen->geometry.columns; column++) {
			const struct st7066u_cell cell = st7066u_slots_shown(&slots, column, row);

			digest = siphash_2u64(digest, cell_digest(screen, cell), &key);
		}
	}
	return digest;
}
