/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_STATUS_PART_H
#define _LCDCTL_STATUS_PART_H

/* A part of a page's row: a field, or else the text between two. */

#include "fields.h"

struct part {
	struct part *next;
	const struct field *field;	/* the inner one of a {gauge} or a {scroll} */
	enum field_shape shape;
	const char *argument;
	struct reading *reading;	/* if the field reads a path */
	struct counter counter;

	char *good;			/* its last value, or NULL */
	int good_length;
	int64_t failing_since;		/* 0 if the last try succeeded */
	bool is_reported;		/* the cause of that failure */

	size_t length;
	char text[];			/* UTF-8, in which a zero is a glyph */
};

/* Put what the field shows now in @text, and return its length, or -1 if it has no value. */
int part_value(struct part *part, char text[FIELD_BYTES]);

#endif /* _LCDCTL_STATUS_PART_H */
