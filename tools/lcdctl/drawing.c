// SPDX-License-Identifier: GPL-2.0
/* Glyphs as text drawings and as PBM images. */

#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>

#include "drawing.h"
#include "listing.h"

#define LEFT_DOT	_BITUL(ST7066U_GLYPH_COLUMNS - 1)
#define CTRL_Z		0x1a
#define NO_BREAK_SPACE	0xa0
/* Larger numbers are cut to this, which no glyph reaches and which cannot overflow. */
#define SIZE_LIMIT	100000
#define TEXT_LIMIT	65536

static bool is_one_of(u32 character, const char *set)
{
	return character && character <= 0x7f && strchr(set, character);
}

static bool is_space(u32 character)
{
	return is_one_of(character, " \t\r\n") || character == NO_BREAK_SPACE;
}

static char as_ascii(u32 character)
{
	return character == NO_BREAK_SPACE ? ' ' : character && character <= 0x7f ? character : '?';
}

/* Returns what is wrong, or NULL. *@line is counted on, up to the one that is at fault. */
static const char *read_drawing(const char *text, unsigned int *line, u8 *bitmap, unsigned int rows)
{
	for (unsigned int row = 0; *text; text += !!*text, ++*line) {
		unsigned int count = 0;
		u8 dots = 0;

		for (; *text && *text != '\n'; text++) {
			if (is_space(*text))
				continue;
			if (!strchr("#Xx*1._-0", *text))
				return "use # for a dot and . for none, or give a PBM image";
			dots = dots << 1 | !!strchr("#Xx*1", *text);
			count++;
		}
		if (!count)
			continue;
		if (count != ST7066U_GLYPH_COLUMNS)
			return "a row needs five marks, such as .#.#. (spaces do not count)";
		if (row == rows)
			return "a glyph on this display does not have so many rows";
		bitmap[row++] = dots;
	}
	return NULL;
}

/* A drawing or a list of numbers. @text has its first characters, and gets the rest as ASCII. */
static void read_text(struct input *input, char text[TEXT_LIMIT], unsigned int line, u8 *bitmap,
		      unsigned int rows)
{
	const char *const name = input->source.name, *fault;
	size_t length = strlen(text);
	u32 character;

	while (length < TEXT_LIMIT - 1 && (character = input_character(input)) != END_OF_INPUT)
		if (character != CTRL_Z)
			text[length++] = as_ascii(character);
	fault = read_drawing(text, &line, bitmap, rows);
	if (!fault || listing_read(name, text, bitmap, rows))
		return;
	if (strpbrk(text, ",23456789"))
		errx(EXIT_FAILURE, "%s has no list of eight numbers, such as B01010, 0x0A or 10",
		     name);
	errx(EXIT_FAILURE, "%s, line %u: %s", name, line, fault);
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
	static char text[TEXT_LIMIT];
	unsigned int line;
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
	if (first == END_OF_INPUT)
		errx(EXIT_FAILURE, "%s is empty: draw rows such as .#.#. in it",
		     input->source.name);
	line = input->line;
	text[0] = as_ascii(first);
	if (first == 'P')
		text[1] = as_ascii(input_character(input));
	if (!isdigit(text[1]))
		read_text(input, text, line, bitmap, rows);
	else if (text[1] == '1')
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
