/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_STATUS_FIELDS_H
#define _LCDCTL_STATUS_FIELDS_H

/* What a page can name between braces. */

#include <stdint.h>

#include "reading.h"

#define FIELD_BYTES	1024

enum field_argument {
	ARGUMENT_NONE,
	ARGUMENT_OPTIONAL,
	ARGUMENT_NEEDED,
	ARGUMENT_KEY,		/* KEY:PATH */
	ARGUMENT_DECIMALS,	/* N or N:PATH */
	ARGUMENT_SCALE,		/* N:DIVISOR:PATH */
	ARGUMENT_FIELD,		/* another field, which takes this one's shape */
};

enum field_shape {
	SHAPE_TEXT,
	SHAPE_FILL,		/* spaces, in the row's spare cells */
	SHAPE_BAR,		/* the text is a percentage, to be drawn in those cells */
	SHAPE_SCROLL,		/* the text scrolls in those cells */
};

/* What a field that shows a rate keeps from one reading to the next. */
struct counter {
	int64_t read_ms;
	uint64_t count;
	uint64_t base;		/* the rate is the growth of the count over that of this */
	double rate;
};

struct field_input {
	const char *argument;	/* may be NULL */
	const char *bytes;	/* what has been fetched, if the field fetches anything */
	size_t length;
	struct counter *counter;
	const char **why;	/* may be given a better word for a failure than errno has */
};

/* Puts up to FIELD_BYTES in @text, and returns how many, or -1 with errno set. It never blocks. */
typedef int field_format(char *text, const struct field_input *input);

struct field {
	const char *name;
	enum field_argument takes;
	enum field_shape shape;
	field_format *format;
	reading_fetch *fetch;	/* for a field that reads a path */
	const char *usual_path;
};

/* Ended by one with no name. */
extern const struct field fields[];

#endif /* _LCDCTL_STATUS_FIELDS_H */
