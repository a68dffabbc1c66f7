// SPDX-License-Identifier: GPL-2.0
/* The screen as text, for read(): what a person would see on the glass, in UTF-8. */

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
