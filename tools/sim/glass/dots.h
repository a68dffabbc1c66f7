/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASS_DOTS_H
#define GLASS_DOTS_H

#include <stdint.h>

#include "../panel.h"

#define CELL_WIDTH	5
#define CELL_PITCH	(CELL_WIDTH + 1)

/* From light to dark. */
enum shade {
	SHADE_BARE,	/* between cells, or not driven */
	SHADE_OFF,
	SHADE_BLINKING,	/* a still picture cannot blink, and must not hide the character */
	SHADE_ON,
	SHADES
};

enum blink {
	BLINK_STILL,
	BLINK_CHARACTER,
	BLINK_BLOCK,
};

struct colour {
	uint8_t red, green, blue;
};

/* A run of columns of the glass, laid out as a field of dots. */
struct field {
	const struct panel_glass *glass;
	enum blink blink;
	int first_column;
	int columns;
	int row_pitch;
};

/* Any place outside the cells gives SHADE_BARE, so the caller may ask for a margin too. */
enum shade dots_shade(const struct field *field, int x, int y);

struct colour dots_colour(enum shade shade, const struct panel_glass *glass);

/* The Unicode character that a code of its ROM looks like. */
uint16_t dots_character(const struct panel_glass *glass, uint8_t code);

/* @part 255ths of the way from @from to @to. */
struct colour dots_mix(struct colour from, struct colour to, unsigned int part);

#endif /* GLASS_DOTS_H */
