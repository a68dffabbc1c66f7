/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_DISPLAY_CHANGES_H
#define _ST7066U_DISPLAY_CHANGES_H

#include "screen/screen.h"

/**
 * struct st7066u_look - the part of a screen in which a change wakes the backlight
 * @cells: what is seen, row after row
 * @glyphs: the pictures that users have defined
 */
struct st7066u_look {
	struct st7066u_cell cells[ST7066U_MAX_CELLS];
	u8 glyphs[ST7066U_GLYPH_SLOTS][ST7066U_GLYPH_ROWS];
};

/**
 * struct st7066u_changes - what is needed to tell new text from old
 * @known: the look at the last comparison, with all that quiet programs have changed since
 * @before_quiet: the look before the quiet edit that is under way
 * @in_quiet_edit: there is such an edit
 */
struct st7066u_changes {
	struct st7066u_look known;
	struct st7066u_look before_quiet;
	bool in_quiet_edit;
};

bool st7066u_changes_find(struct st7066u_changes *changes, const struct st7066u_screen *screen);
void st7066u_changes_begin_quiet(struct st7066u_changes *changes,
				 const struct st7066u_screen *screen);
void st7066u_changes_end_quiet(struct st7066u_changes *changes,
			       const struct st7066u_screen *screen);

#endif /* _ST7066U_DISPLAY_CHANGES_H */
