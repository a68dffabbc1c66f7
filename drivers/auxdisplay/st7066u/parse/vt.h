/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PARSE_VT_H
#define _ST7066U_PARSE_VT_H

#include <linux/types.h>

#include "parse/terminal.h"

/**
 * struct st7066u_vt - what a video terminal remembers beyond its screen
 * @dialect: a terminal that points to this is a video terminal
 * @tab_stops: a bit for each column
 * @hidden: the size of the text that the alternate screen hides; empty if it is not in use
 * @cells: that text, row after row
 * @rom: the character set that it was looked up in
 */
struct st7066u_vt {
	struct st7066u_dialect dialect;
	DECLARE_BITMAP(tab_stops, ST7066U_DDRAM_CELLS);
	struct st7066u_area hidden;
	struct st7066u_cell cells[ST7066U_MAX_CELLS];
	enum st7066u_rom rom;
};

void st7066u_vt_init(struct st7066u_vt *vt);

#endif /* _ST7066U_PARSE_VT_H */
