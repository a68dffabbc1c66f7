/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_VIEW_H
#define _LCDCTL_VIEW_H

/* An area of a display, for a command that outlives the display's going, coming and resizing. */

#include <stdint.h>

#include "lcd.h"

#define VIEW_ROWS	4
/* A command looks at the display this often, since it may have been cleared or replaced. */
#define REFRESH_MS	1000

enum view_kind {
	VIEW_SCREEN,	/* all of it, with the shared cursor */
	VIEW_WINDOW,
	VIEW_COVER,
	VIEW_NOTICE,
};

struct view {
	struct lcd *lcd;
	enum view_kind kind;
	struct st7066u_window wanted;	/* a size of 0 reaches to the edge */
	struct st7066u_window area;	/* what there is of that now */
	bool is_entered;		/* the driver has been told of @area */
	bool is_new;			/* and that was after the last view_is_stale() */
	bool is_silent;			/* not to say, or say again, that the display has gone */
};

/* Exits if the area does not fit. Nothing changes before the first view_refresh(). */
struct view view_open(struct lcd *lcd, const struct arguments *args, enum view_kind kind);
/* Catch up with the display. False while it is gone, or has shrunk away from the area. */
bool view_refresh(struct view *view);
/* The same, but true only if the area may have lost what was drawn in it. */
bool view_is_stale(struct view *view);
/* When to refresh next, for a command that has something else to do at @due. */
int64_t view_next_refresh(int64_t due);
/* Take a cover away and show all that is left. Exits if the display is still not there. */
void view_close(struct view *view);

#endif /* _LCDCTL_VIEW_H */
