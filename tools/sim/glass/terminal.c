// SPDX-License-Identifier: GPL-2.0
/* The glass on a UTF-8 terminal with 24-bit colour. */

#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "terminal.h"

#define DEFAULT_WIDTH		80
#define MARGIN			2	/* dots */

#define UPPER_HALF_BLOCK	0x2580
#define BRAILLE_BLANK		0x2800
#define CIRCLED_ZERO		0x24ea
#define CIRCLED_ONE		0x2460

#define BRAILLE_WIDTH		2
#define BRAILLE_HEIGHT		4
/*
 * Each cell of the glass starts a new character of the terminal, so that it can have its own
 * background.
 */
#define BRAILLE_ROW_PITCH	12

/* The colours last sent, to avoid sending them again on a slow console. SHADES means none yet. */
struct pen {
	const struct panel_glass *glass;
	enum shade ink;
	enum shade paper;
};

/* A static program has no locales, so the C library cannot encode this. */
static void put_utf8(uint16_t character)
{
	if (character < 0x80)
		putchar(character);
	else if (character < 0x800)
		printf("%c%c", 0xc0 | character >> 6, 0x80 | (character & 0x3f));
	else
		printf("%c%c%c", 0xe0 | character >> 12, 0x80 | (character >> 6 & 0x3f),
		       0x80 | (character & 0x3f));
}

static void set_colour(int layer, struct colour colour)
{
	printf("\033[%d;2;%d;%d;%dm", layer, colour.red, colour.green, colour.blue);
}

static void put(struct pen *pen, uint16_t character, enum shade ink, enum shade paper)
{
	if (ink != pen->ink)
		set_colour(38, dots_colour(ink, pen->glass));
	if (paper != pen->paper)
		set_colour(48, dots_colour(paper, pen->glass));
	pen->ink = ink;
	pen->paper = paper;
	put_utf8(character);
}

static void end_line(struct pen *pen)
{
	puts("\033[0m");
	pen->ink = SHADES;
	pen->paper = SHADES;
}

static void draw_half_blocks(struct pen *pen, const struct field *field)
{
	const int height = field->glass->rows * field->row_pitch - 1;

	for (int y = -MARGIN; y < height + MARGIN; y += 2) {
		for (int x = -MARGIN; x < field->columns * CELL_PITCH - 1 + MARGIN; x++)
			put(pen, UPPER_HALF_BLOCK, dots_shade(field, x, y),
			    dots_shade(field, x, y + 1));
		end_line(pen);
	}
}

static void put_braille(struct pen *pen, const struct field *field, int left, int top)
{
	static const uint8_t bits[BRAILLE_HEIGHT][BRAILLE_WIDTH] = {
		{ 0x01, 0x08 }, { 0x02, 0x10 }, { 0x04, 0x20 }, { 0x40, 0x80 },
	};
	uint16_t character = BRAILLE_BLANK;
	enum shade paper = SHADE_BARE;

	for (int y = 0; y < BRAILLE_HEIGHT; y++) {
		for (int x = 0; x < BRAILLE_WIDTH; x++) {
			const enum shade shade = dots_shade(field, left + x, top + y);

			if (shade == SHADE_ON)
				character |= bits[y][x];
			else if (shade > paper)
				paper = shade;
		}
	}
	put(pen, character, SHADE_ON, paper);
}

static void draw_braille(struct pen *pen, const struct field *field)
{
	const int height = field->glass->rows * field->row_pitch;

	for (int y = -BRAILLE_HEIGHT; y < height; y += BRAILLE_HEIGHT) {
		for (int x = -MARGIN; x < field->columns * CELL_PITCH + MARGIN; x += BRAILLE_WIDTH)
			put_braille(pen, field, x, y);
		end_line(pen);
	}
}

/* What is too wide even in braille is cut into equal bands, one below the other. */
static void draw_bands(struct pen *pen, struct field field, int width)
{
	const int columns = field.columns;
	const int room = (width - 2 * MARGIN / BRAILLE_WIDTH) / (CELL_PITCH / BRAILLE_WIDTH);
	const int bands = room > 0 ? (columns + room - 1) / room : columns;

	field.row_pitch = BRAILLE_ROW_PITCH;
	for (int band = 0; band < bands; band++) {
		field.first_column = columns * band / bands;
		field.columns = columns * (band + 1) / bands - field.first_column;
		if (band)
			end_line(pen);
		draw_braille(pen, &field);
	}
}

int terminal_width(void)
{
	const char *columns = getenv("COLUMNS");
	struct winsize size;

	/* A serial console reports a width of zero. */
	if (!ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) && size.ws_col)
		return size.ws_col;
	return columns && atoi(columns) > 0 ? atoi(columns) : DEFAULT_WIDTH;
}

void terminal_draw(const struct panel_glass *glass, enum blink blink, int width)
{
	const struct field field = {
		.glass = glass,
		.blink = blink,
		.columns = glass->columns,
		.row_pitch = glass->dot_rows + 1,
	};
	struct pen pen = { glass, SHADES, SHADES };

	if (field.columns * CELL_PITCH - 1 + 2 * MARGIN <= width)
		draw_half_blocks(&pen, &field);
	else
		draw_bands(&pen, field, width);
}

static uint16_t character_of(const struct panel_glass *glass, const struct panel_cell *cell)
{
	const unsigned int slot = cell->code % 8;

	if (!(cell->flags & PANEL_CELL_CGRAM))
		return dots_character(glass, cell->code);
	return slot ? CIRCLED_ONE + slot - 1 : CIRCLED_ZERO;
}

void terminal_print_text(const struct panel_glass *glass)
{
	for (unsigned int row = 0; row < glass->rows; row++) {
		for (unsigned int column = 0; column < glass->columns; column++)
			put_utf8(character_of(glass, &glass->cell[row][column]));
		putchar('\n');
	}
}
