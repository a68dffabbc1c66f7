/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_LINE_H
#define _LCDCTL_LINE_H

/* A line of text as the cells that it will take, so that it can be measured and cut. */

#include "input.h"

#define LINE_CELLS	4096

enum align {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

struct line {
	unsigned int length;
	bool overflowed;
	u32 cells[LINE_CELLS];
};

/* Add the next line of @input, without its escape sequences. False if there is none. */
bool line_read(struct line *line, struct input *input, enum st7066u_rom rom);
void line_add(struct line *line, u32 character);

enum align align_option(const struct arguments *args);
/* Write exactly @width cells. */
void line_put(const struct line *line, struct lcd *lcd, unsigned int width, enum align align);

#endif /* _LCDCTL_LINE_H */
