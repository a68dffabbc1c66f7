// SPDX-License-Identifier: GPL-2.0
/* Glyphs as text drawings and as PBM images. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>

#include "drawing.h"

#define LEFT_DOT	_BITUL(ST7066U_GLYPH_COLUMNS - 1)
#define NO_BREAK_SPACE	0xa0
/* Larger numbers are cut to this, which no glyph reaches and which cannot overflow. */
#define SIZE_LIMIT	100000

static bool is_one_of(u32 character, const char *set)
{
	return character && character <= 0x7f && strchr(set, character);
}

static bool is_space(u32 character)
{
	return is_one_of(character, " \t\r\n") || character == NO_BREAK_SPACE;
}

static noreturn void reject_line(const struct input *input, const char *why)
{
	errx(EXIT_FAILURE, "%s, line %u: %s", input->source.name, input->line, why);
}

/* Read the line that starts with @character. False if it is empty. */
static bool read_row(struct input *input, u32 character, u8 *dots)
{
	unsigned int count = 0;

	*dots = 0;
	for (; character != '\n' && character != END_OF_INPUT; character = input_character(input)) {
		if (is_space(character))
			continue;
		if (!is_one_of(character, "#Xx*1._-0"))
			reject_line(input, "use # for a dot and . for none, or give a PBM image");
		*dots = *dots << 1 | is_one_of(character, "#Xx*1");
		count++;
	}
	if (count && count != ST7066U_GLYPH_COLUMNS)
		reject_line(input, "a row needs five marks, such as .#.#. (spaces do not count)");
	return count;
}

static void read_text(struct input *input, u32 character, u8 *bitmap, unsigned int rows)
{
	unsigned int row = 0;
	u8 dots;

	for (; character != END_OF_INPUT; character = input_character(input)) {
		if (!read_row(input, character, &dots))
			continue;
		if (row == rows)
			errx(EXIT_FAILURE, "%s, line %u: a glyph on this display has only %u rows",
			     input->source.name, input->line, rows);
		bitmap[row++] = dots;
	}
	if (!row)
		errx(EXIT_FAILURE, "%s is empty: draw rows such as .#.#. in it",
		     input->source.name);
}

static u32 input_byte(struct input *input)
{
	return source_byte(&input->source);
}

/* A plain PBM is text, which an editor may have saved in any encoding; a raw one is bytes. */
static u32 pbm_next(struct input *input, bool raw)
{
	u32 (*const next)(struct input *input) = raw ? input_byte : input_character;
	u32 character = next(input);

	if (character == '#')
		while (!is_one_of(character, "\r\n") && character != END_OF_INPUT)
			character = next(input);
	return character;
}

static u32 pbm_next_mark(struct input *input, bool raw)
{
	u32 character;

	do
		character = pbm_next(input, raw);
	while (is_space(character));
	return character;
}

static unsigned int pbm_size(struct input *input, bool raw)
{
	u32 character = pbm_next_mark(input, raw);
	unsigned int size = 0;

	for (; character - '0' < 10 && size < SIZE_LIMIT; character = pbm_next(input, raw))
		size = size * 10 + character - '0';
	if (!size || !is_space(character))
		errx(EXIT_FAILURE, "%s: the PBM header needs a width and a height",
		     input->source.name);
	return size;
}

static noreturn void reject_dots(const struct input *input)
{
	errx(EXIT_FAILURE, "%s: the PBM's dots do not match the size in its header",
	     input->source.name);
}

static u8 pbm_row(struct input *input, bool raw, unsigned int width)
{
	u8 dots = 0;

	if (raw) {
		const u32 byte = input_byte(input);

		if (byte == END_OF_INPUT)
			reject_dots(input);
		return byte >> (8 - width) << (ST7066U_GLYPH_COLUMNS - width);
	}
	for (unsigned int column = 0; column < width; column++) {
		const u32 mark = pbm_next_mark(input, raw);

		if (!is_one_of(mark, "01"))
			reject_dots(input);
		if (mark == '1')
			dots |= LEFT_DOT >> column;
	}
	return dots;
}

static void read_pbm(struct input *input, bool raw, u8 *bitmap, unsigned int rows)
{
	const unsigned int width = pbm_size(input, raw);
	const unsigned int height = pbm_size(input, raw);

	if (width > ST7066U_GLYPH_COLUMNS || height > rows)
		errx(EXIT_FAILURE, "%s is %ux%u, but a glyph on this display is at most %ux%u",
		     input->source.name, width, height, ST7066U_GLYPH_COLUMNS, rows);
	for (unsigned int row = 0; row < height; row++)
		bitmap[row] = pbm_row(input, raw, width);
	if ((raw ? input_byte(input) : pbm_next_mark(input, raw)) != END_OF_INPUT)
		reject_dots(input);
}

void drawing_read(struct input *input, u8 *bitmap, unsigned int rows)
{
	u32 first;

	if (source_starts_with(&input->source, "P4", 2)) {
		input_byte(input);
		input_byte(input);
		read_pbm(input, true, bitmap, rows);
		return;
	}

	/* A drawing has only ASCII marks, so a wrong guess at its code page needs no warning. */
	input->decoder.guessed = true;
	do
		first = input_character(input);
	while (is_space(first));
	if (first != 'P')
		read_text(input, first, bitmap, rows);
	else if (input_character(input) == '1')
		read_pbm(input, false, bitmap, rows);
	else
		errx(EXIT_FAILURE, "%s: an image must be a PBM, P1 or P4", input->source.name);
}

void drawing_print(const struct st7066u_glyph *glyphs, unsigned int count, unsigned int rows)
{
	for (unsigned int row = 0; row < rows; row++) {
		for (unsigned int i = 0; i < count; i++) {
			for (u8 dot = LEFT_DOT; dot; dot >>= 1)
				putchar(glyphs[i].bitmap[row] & dot ? '#' : '.');
			fputs(i + 1 < count ? "  " : "\n", stdout);
		}
	}
}
