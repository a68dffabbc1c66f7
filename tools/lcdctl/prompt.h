/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_PROMPT_H
#define _LCDCTL_PROMPT_H

/* What a menu and a number share: a cover with a title and a list, which waits for keys. */

#include "keys.h"
#include "line.h"

struct prompt {
	/* The caller sets these, and may change them between two presses. */
	const char *const *items;
	unsigned int count;
	unsigned int chosen;
	const char *encoding;	/* of the items, or NULL */

	struct view view;
	struct keys keys;
	struct line title;
	u32 patience;		/* how long it waits for a key; 0 is for ever */
	unsigned int top;	/* the item in the first row of the list */
	int64_t since;		/* the last press */
	int64_t grab_by;	/* when to give up if another program keeps the keys */
};

void prompt_open(struct prompt *prompt, const struct arguments *args);
/*
 * Show the list until up, down or Enter is pressed. Enter takes the cover away. So do left and
 * the end of its patience, which then exit.
 */
enum press prompt_ask(struct prompt *prompt);

#endif /* _LCDCTL_PROMPT_H */
