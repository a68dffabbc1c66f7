/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_WRAP_H
#define _LCDCTL_WRAP_H

/* Lines of any length, broken between words into rows. */

#include "line.h"

/* To make one, set the first three fields and leave the rest zero. */
struct wrap {
	struct input *input;
	enum st7066u_rom rom;
	unsigned int width;

	struct line rest;		/* read, and not yet returned */
	bool broken;			/* a row has been taken from this line */
	enum line_end end;		/* what follows @rest */
};

/* Replace @row with the next. False if there is none. */
bool wrap_next(struct wrap *wrap, struct line *row);

#endif /* _LCDCTL_WRAP_H */
