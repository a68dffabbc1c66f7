/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_INPUT_H
#define _LCDCTL_INPUT_H

/* Characters from a file, a pipe or the command line, however they were encoded. */

#include "lcd.h"

#define END_OF_INPUT	0xffffffff

enum encoding {
	ENCODING_UTF8,
	ENCODING_UTF16LE,
	ENCODING_UTF16BE,
	ENCODING_WINDOWS_1252,
	ENCODING_UTF8_OR_1252,
	ENCODING_UNKNOWN,
};

struct input {
	const char *name;
	unsigned int line;		/* of the character last returned, from 1 */
	struct lcd *flush;		/* if set, flushed before each wait for more input */
	bool quiet;			/* do not warn of a guess at the code page */

	int file;			/* negative once there is no more to read */
	enum encoding encoding;
	bool escapes;
	u32 previous;
	u8 *bytes;
	size_t start;
	size_t end;

	bool trims;			/* drop empty lines at the end */
	size_t empty_lines;		/* seen while looking for that end, and still to return */
	bool has_ahead;
	u32 ahead;			/* what came after them */
};

/* "-" is standard input. */
struct input input_from_file(const char *path);
/* The operands joined by spaces, or else --file, or else standard input. */
struct input input_from_arguments(const struct arguments *args);

/* LF, CRLF and a lone CR all come out as '\n'. A byte-order mark does not come out. */
u32 input_character(struct input *input);

/* For binary files. */
bool input_starts_with(struct input *input, const char *bytes);
u32 input_byte(struct input *input);

#endif /* _LCDCTL_INPUT_H */
