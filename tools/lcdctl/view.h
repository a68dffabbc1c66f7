/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_STATUS_VIEW_H
#define _LCDCTL_STATUS_VIEW_H

/* An area of a display, for a program that outlives the display's going, coming and resizing. */

#include "keys.h"
#include "line.h"

#define VIEW_ROWS	4

struct view {
	struct lcd *lcd;
	struct st7066u_window wanted;	/* a size of 0 reaches to the edge */
	struct st7066u_window area;	/* what there is of that now */
	struct keys keys;
	unsigned int key_tries;
	u32 dark_after_ms;		/* 0 to leave the backlight's time-out alone */
};

/* Exits if there is no display to start with, or the area does not fit it. */
struct view view_open(const struct arguments *args);
/* Catch up with the display. False while it is gone, or has shrunk away from the area. */
bool view_refresh(struct view *view);
/* Fill @row with @line, from its cell @first on. */
void view_put(const struct view *view, unsigned int row, const struct line *line,
	      unsigned int first);
/* Neither waits for the glass nor fails: the driver keeps the text while a bus is down. */
void view_show(const struct view *view);

#endif /* _LCDCTL_STATUS_VIEW_H */
