/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_LINE_H
#define _LCDCTL_LINE_H

/* A line of text as the cells that it will take, so that it can be measured and cut. */

#include "input.h"
#include "charset/cluster.h"

#define LINE_CELLS	4096

enum align {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

enum line_end {
	LINE_GOES_ON,
	LINE_ENDS,
	INPUT_ENDS,
};

struct line {
	unsigned int length;
	bool overflowed;
	struct st7066u_cluster cluster;
	u32 cells[LINE_CELLS];
};

/* Add the next line of @input, without its escape sequences. False if there is none. */
bool line_read(struct line *line, struct input *input, enum st7066u_rom rom);
/* The same, but stop once @line has @enough cells. */
enum line_end line_read_some(struct line *line, struct input *input, enum st7066u_rom rom,
			     unsigned int enough);
void line_clear(struct line *line);
void line_add(struct line *line, u32 cell);
void line_copy(struct line *copy, const struct line *line);
bool line_equals(const struct line *a, const struct line *b);
/* How many cells of @line can be shown in @width, without parting a kana from its voicing mark. */
unsigned int line_fit(const struct line *line, unsigned int width);

enum align align_option(const struct arguments *args);
/* Write exactly @width cells. */
void line_put(const struct line *line, struct lcd *lcd, unsigned int width, enum align align);
/* The same, from the cell @first of @line on. */
void line_put_from(const struct line *line, struct lcd *lcd, unsigned int first,
		   unsigned int width);

#endif /* _LCDCTL_LINE_H */
