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
 * @symbols: that text, row after row
 */
struct st7066u_vt {
	struct st7066u_dialect dialect;
	DECLARE_BITMAP(tab_stops, ST7066U_DDRAM_CELLS);
	struct st7066u_area hidden;
	u32 symbols[ST7066U_MAX_CELLS];
};

void st7066u_vt_init(struct st7066u_vt *vt);

#endif /* _ST7066U_PARSE_VT_H */
