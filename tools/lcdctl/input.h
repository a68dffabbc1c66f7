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
	bool escapes;
	bool has_rom_codes;		/* U+F000 and up are not just characters */
	bool in_line;
	bool after_cr;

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

#endif /* _LCDCTL_INPUT_H */
