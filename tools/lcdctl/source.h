/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_SOURCE_H
#define _LCDCTL_SOURCE_H

/* Bytes from a file, a pipe or memory. */

#include "lcd.h"

#define END_OF_INPUT	0xffffffff

struct source {
	const char *name;
	/* If set, this shows the text so far. Then it waits for @file, unless that is negative. */
	void (*show)(int file);
	int file;			/* negative once there is no more to read */
	char *bytes;			/* those from @start to @end are at hand */
	size_t start;
	size_t end;
};

/* "-" is standard input. */
struct source source_from_file(const char *path);
/* The operands, joined by spaces. */
struct source source_from_operands(const struct arguments *args);
/* Nothing is copied. */
struct source source_from_memory(const char *name, char *bytes, size_t length);

/* Wait until @count bytes are at hand. False if the source ends first. */
bool source_fill(struct source *source, size_t count);
/* This waits only for as many bytes as it needs to decide. */
bool source_starts_with(struct source *source, const char *bytes, size_t count);
/* The next byte, or END_OF_INPUT. */
u32 source_byte(struct source *source);

#endif /* _LCDCTL_SOURCE_H */
