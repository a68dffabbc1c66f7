// SPDX-License-Identifier: GPL-2.0
/*
 * Whether the text has changed, so that a backlight which has timed out is to wake.
 *
 * Writing the same text again is no change, even with an erase between. So the screen is compared
 * with how it looked at the last frame. What a quiet program changes is copied into that old
 * look as well, and so makes no difference.
 */

#include <linux/string.h>

#include "display/changes.h"

static void take_look(struct st7066u_look *look, const struct st7066u_screen *screen)
{
	struct st7066u_cell *cell = look->cells;
	unsigned int column, row;

	memset(look->cells, 0, sizeof(look->cells));
	for (row = 0; row < screen->geometry.rows; row++)
		for (column = 0; column < screen->geometry.columns; column++)
			*cell++ = st7066u_screen_visible(screen, column, row);
	memcpy(look->glyphs, screen->glyphs, sizeof(look->glyphs));
}

/* Returns true if @screen has changed since the last call, other than by quiet edits. */
bool st7066u_changes_find(struct st7066u_changes *changes, const struct st7066u_screen *screen)
{
	const struct st7066u_look old = changes->known;

	take_look(&changes->known, screen);
	return memcmp(&old, &changes->known, sizeof(old));
}

void st7066u_changes_begin_quiet(struct st7066u_changes *changes,
				 const struct st7066u_screen *screen)
{
	take_look(&changes->before_quiet, screen);
	changes->in_quiet_edit = true;
}

void st7066u_changes_end_quiet(struct st7066u_changes *changes, const struct st7066u_screen *screen)
{
	const struct st7066u_look *before = &changes->before_quiet;
	struct st7066u_look after;
	unsigned int i;

	take_look(&after, screen);
	for (i = 0; i < ST7066U_MAX_CELLS; i++)
		if (memcmp(&before->cells[i], &after.cells[i], sizeof(after.cells[i])))
			changes->known.cells[i] = after.cells[i];
	for (i = 0; i < ST7066U_GLYPH_SLOTS; i++)
		if (memcmp(before->glyphs[i], after.glyphs[i], ST7066U_GLYPH_ROWS))
			memcpy(changes->known.glyphs[i], after.glyphs[i], ST7066U_GLYPH_ROWS);
	changes->in_quiet_edit = false;
}
