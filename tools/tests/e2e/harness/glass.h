/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _E2E_GLASS_H
#define _E2E_GLASS_H

/* What a person would see on a rig's panel. */

#include "rig.h"

struct panel_glass glass_now(const struct rig *rig);
/* After fsync(). */
struct panel_glass glass_settled(const struct rig *rig);

/*
 * The rows as ROM codes, joined by '|', with '@' for a cell that shows CGRAM.
 * Spaces at the end of a row, and empty rows at the end, are left out.
 */
char *glass_text(struct panel_glass glass);
/* Every cell with a cursor, as "column,row" and then '_' for underline, '#' for blink. */
char *glass_cursor(struct panel_glass glass);
/* The rows of a CGRAM cell in hex, or "ROM". */
char *glass_dots(struct panel_glass glass, unsigned int column, unsigned int row);
/* The same character, whichever slot it is in and wherever the cursor is. */
bool same_look(const struct panel_cell *a, const struct panel_cell *b);
/* Also the cursor, the backlight and the contrast. */
bool same_glass(const struct panel_glass *a, const struct panel_glass *b);

#define expect_glass(rig, text)		expect_text(glass_text(glass_settled(rig)), text)
#define expect_cursor(rig, text)	expect_text(glass_cursor(glass_settled(rig)), text)
#define expect_light(rig, level)	expect_equal(glass_settled(rig).light, level)
#define expect_colour(rig, rgb)		expect_equal(glass_settled(rig).colour, rgb)
#define expect_contrast(rig, level)	expect_equal(glass_settled(rig).contrast, level)
#define expect_dots(rig, column, row, hex) \
	expect_text(glass_dots(glass_settled(rig), column, row), hex)

/*
 * The glass must show @scene again within three seconds. This looks more than once, since
 * repair moves the cursor about.
 */
void expect_repaired(const struct rig *rig, const struct panel_glass *scene);

/* Fill the screen with text that differs from cell to cell and with @page, and check the glass. */
void expect_full_page(const struct rig *rig, unsigned int page);

#endif /* _E2E_GLASS_H */
