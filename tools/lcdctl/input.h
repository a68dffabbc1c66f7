/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_INPUT_H
#define _LCDCTL_INPUT_H

/* Text from a file, a pipe or the command line, however it was saved. */

#include "decoder.h"

/* To make one, set @source and leave the rest zero. */
struct input {
	struct source source;
	struct decoder decoder;
	unsigned int line;		/* of the character last returned, from 1 */
	bool lenient;			/* never warn or exit: end at what is not valid */
	bool goes_on;			/* after what is not valid, with one warning */
	bool escapes;
	bool has_rom_codes;		/* U+F000 and up are not just characters */
	bool in_line;
	bool after_cr;
	u32 unread[3];			/* read beyond an escape; the last comes next */
	unsigned int unread_count;

	bool trims;			/* drop empty lines at the end */
	size_t empty_lines;		/* seen while looking for that end, and still to return */
	bool has_ahead;
	u32 ahead;			/* what came after them */
};

/* Make an input that reads @source as --encoding and --escapes say. */
struct input input_open(struct source source, const struct arguments *args);
/* The operands joined by spaces, or else --file, or else standard input. */
struct input input_from_arguments(const struct arguments *args);

/* LF, CRLF and a lone CR all come out as '\n'. A byte-order mark does not come out. */
u32 input_character(struct input *input);
/* Whether any input has gone on after a fault. The command then fails at its end. */
bool input_was_faulty(void);

#endif /* _LCDCTL_INPUT_H */
