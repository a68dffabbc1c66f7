// SPDX-License-Identifier: GPL-2.0
/* lcdctl big: seven-segment digits, with full cells for uprights and three pictures for bars. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "blocks.h"
#include "commands.h"
#include "line.h"

#define DIGIT_COLUMNS	3
#define BULLET		0x2022
#define LEFT_HALF	PICTURE_OF(0x258c)
#define RIGHT_HALF	PICTURE_OF(0x2590)

enum segment {
	TOP = 0x01,
	UPPER_RIGHT = 0x02,
	LOWER_RIGHT = 0x04,
	BOTTOM = 0x08,
	LOWER_LEFT = 0x10,
	UPPER_LEFT = 0x20,
	MIDDLE = 0x40,
};

static const char digits[] = "0123456789- ";
static const u8 segments[] = {
	0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f, MIDDLE, 0,
};

/* Which edges of a cell have a bar. */
enum bars {
	BAR_NONE,
	BAR_ABOVE,
	BAR_BELOW,
	BAR_BOTH,
	BAR_KINDS
};

static const u32 bar_cells[BAR_KINDS] = {
	[BAR_NONE] = ' ',
	[BAR_ABOVE] = PICTURE_OF(0x1fb82),
	[BAR_BELOW] = PICTURE_OF(0x2582),
	[BAR_BOTH] = PICTURE_OF(0x1fb80),
};

struct font {
	unsigned int rows;
	bool is_slim;	/* the digits have no gap between them, so they keep off their edges */
};

static u32 digit_cell(const struct font *font, u8 lit, unsigned int column, unsigned int row)
{
	const unsigned int half = font->rows / 2;
	const u8 left = row < half ? UPPER_LEFT : LOWER_LEFT;
	const u8 right = row < half ? UPPER_RIGHT : LOWER_RIGHT;
	const bool above = !row && lit & TOP;
	const bool below = (row == half - 1 && lit & MIDDLE) ||
			   (row == font->rows - 1 && lit & BOTTOM);

	if (font->is_slim && !column)
		return lit & left ? RIGHT_HALF : ' ';
	if (font->is_slim && column == DIGIT_COLUMNS - 1)
		return lit & right ? LEFT_HALF : ' ';
	if ((!column && lit & left) || (column == DIGIT_COLUMNS - 1 && lit & right))
		return FULL_BLOCK;
	return bar_cells[(above ? BAR_ABOVE : 0) | (below ? BAR_BELOW : 0)];
}

/*
 * A character that is no digit is one column wide, and takes the place of the gap between two
 * digits.
 */
static u32 narrow_cell(const struct font *font, u32 character, unsigned int row)
{
	if (character == ':')
		return row == font->rows / 2 || row == font->rows / 2 - 1 ? BULLET : ' ';
	if (character == '.' || character == ',')
		return row == font->rows - 1 ? character : ' ';
	return row ? ' ' : character;
}

static bool is_numeral(const struct line *text, unsigned int at)
{
	return at < text->length && text->cells[at] - '0' <= 9;
}

/* NULL if the character is narrow. So is a space between two digits: it stands for a colon. */
static const char *digit_at(const struct line *text, unsigned int at)
{
	const u32 character = text->cells[at];

	if (character > '9' || (character == ' ' && is_numeral(text, at - 1) &&
				is_numeral(text, at + 1)))
		return NULL;
	return memchr(digits, character, sizeof(segments));
}

static void render_row(struct line *out, const struct line *text, const struct font *font,
		       unsigned int row)
{
	bool after_digit = false;

	line_clear(out);
	for (unsigned int i = 0; i < text->length; i++) {
		const char *digit = digit_at(text, i);

		if (!digit)
			line_add(out, narrow_cell(font, text->cells[i], row));
		else if (after_digit && !font->is_slim)
			line_add(out, ' ');
		for (unsigned int column = 0; digit && column < DIGIT_COLUMNS; column++)
			line_add(out, digit_cell(font, segments[digit - digits], column, row));
		after_digit = digit;
	}
}

void run_big(const struct arguments *args)
{
	const enum align align = align_option(args);
	struct input input = input_from_arguments(args);
	struct lcd *lcd = lcd_open(args, O_RDWR);
	const struct st7066u_window area = lcd_enter_area(lcd, args);
	struct line text = {}, cells = {};
	struct font font = { .rows = area.rows - area.rows % 2 };

	if (area.rows < 2)
		errx(EXIT_USAGE, "big digits need two rows, and the area has one");
	line_read(&text, &input, lcd->info.rom);
	if (input_character(&input) != END_OF_INPUT)
		errx(EXIT_USAGE, "big digits take one line of text");

	render_row(&cells, &text, &font, 0);
	font.is_slim = cells.length > area.columns;
	if (args->given & OPTION(HEIGHT))
		lcd_put(lcd, '\f');
	for (unsigned int row = 0; row < font.rows; row++) {
		render_row(&cells, &text, &font, row);

		/*
		 * A number that does not fit is refused, since without a digit it would be
		 * another number.
		 */
		if (cells.length > area.columns)
			errx(EXIT_USAGE, "the text needs %u columns, and the area has %u",
			     cells.length, area.columns);
		lcd_move(lcd, 0, row);
		line_put(&cells, lcd, area.columns, align);
	}
	lcd_flush(lcd);
}
