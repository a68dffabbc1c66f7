/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_STATUS_SCROLLING_H
#define _LCDCTL_STATUS_SCROLLING_H

/* A row of the status screen, which scrolls if it is too wide. */

#include <stdint.h>

#include "row.h"

struct scrolling {
	struct row_text text;
	unsigned int excess;	/* of what moves over its room, in cells */
	int64_t since;		/* when it was last at its start */
	int64_t calm_from;	/* until then, a change of digits alone does not restart it */
};

bool scrolling_shows(const struct scrolling *row, const struct row_text *text);
/* Give the row new text. Returns true if that sends a row that is too wide back to its start. */
bool scrolling_replace(struct scrolling *row, const struct row_text *text, u32 step_ms,
		       int64_t now);
/* Write the row as it is @now. *@next is lowered to the time of its next step. */
void scrolling_put(const struct scrolling *row, struct lcd *lcd, u32 step_ms, int64_t now,
		   int64_t *next);

#endif /* _LCDCTL_STATUS_SCROLLING_H */
