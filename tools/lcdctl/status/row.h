/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_STATUS_ROW_H
#define _LCDCTL_STATUS_ROW_H

#include "line.h"
#include "page.h"

/* A row as cells. Unless it has a {scroll}, all of it is @moving and @frame is empty. */
struct row_text {
	struct line frame;	/* what stands still */
	struct line moving;	/* what scrolls if it is wider than its @room */
	unsigned int column;	/* where that begins */
	unsigned int room;
};

/* Have the paths of a page's row read again. */
void row_start_readings(const struct part *parts);
/* Replace @text with a page's row as it reads now. */
void row_render(struct row_text *text, struct part *parts, enum st7066u_rom rom,
		unsigned int width);

#endif /* _LCDCTL_STATUS_ROW_H */
