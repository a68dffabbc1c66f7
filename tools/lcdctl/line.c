// SPDX-License-Identifier: GPL-2.0
/* Measuring and aligning text. The driver's own tables say what takes a cell. */

#include <limits.h>
#include <string.h>

#include "line.h"
#include "charset/unicode.h"

#define ESC		0x1b
#define DEL		0x7f
#define TAB_WIDTH	8

void line_clear(struct line *line)
{
	line->length = 0;
	line->overflowed = false;
	line->cluster = (struct st7066u_cluster){};
}

void line_add(struct line *line, u32 cell)
{
	line->cluster = (struct st7066u_cluster){ .last = cell };
	if (line->length < LINE_CELLS)
		line->cells[line->length++] = cell;
	else
		line->overflowed = true;
}

/* Only the cells in use are touched, which keeps the rest out of memory. */
void line_copy(struct line *copy, const struct line *line)
{
	memcpy(copy, line, offsetof(struct line, cells) + line->length * sizeof(*line->cells));
}

bool line_equals(const struct line *a, const struct line *b)
{
	return a->length == b->length && !memcmp(a->cells, b->cells, a->length * sizeof(*a->cells));
}

static bool ends_line(u32 character)
{
	return character == '\n' || character == END_OF_INPUT;
}

/* Skip what follows ESC. Returns the first character that is not part of the sequence. */
static u32 skip_escape(struct input *input)
{
	u32 character = input_character(input);

	if (character == ']') {
		while (character != '\a' && character != ESC && !ends_line(character))
			character = input_character(input);
		return character == '\a' ? input_character(input) : character;
	}

	if (character == '[') {
		do
			character = input_character(input);
		while (character >= ' ' && character < '@');
	}
	while (character >= ' ' && character < '0')
		character = input_character(input);
	return character >= '0' && character < DEL ? input_character(input) : character;
}

static void add_cells(struct line *line, u32 character, enum st7066u_rom rom)
{
	struct st7066u_cluster cluster = line->cluster;
	u32 cells[ST7066U_CLUSTER_CELLS];
	const unsigned int count = st7066u_cluster_add(&cluster, rom, character, cells);

	/* An accent has changed the letter before it. */
	if (!count && cluster.last != line->cluster.last && line->length)
		line->cells[line->length - 1] = cluster.last;
	for (unsigned int i = 0; i < count; i++)
		line_add(line, cells[i]);
	line->cluster = cluster;
}

static void add_character(struct line *line, u32 character, enum st7066u_rom rom)
{
	if (character == '\t') {
		do
			line_add(line, ' ');
		while (line->length % TAB_WIDTH);
	} else if (character < ST7066U_GLYPH_SLOTS || (character >= ' ' && character != DEL)) {
		add_cells(line, character, rom);
	}
}

enum line_end line_read_some(struct line *line, struct input *input, enum st7066u_rom rom,
			     unsigned int enough)
{
	while (line->length < enough) {
		u32 character = input_character(input);

		while (character == ESC)
			character = skip_escape(input);
		if (ends_line(character))
			return character == '\n' ? LINE_ENDS : INPUT_ENDS;

		/* A title can hold icons that are meant for some other font. */
		if (st7066u_unicode_is_rom_code(character) && !input->has_rom_codes)
			character = REPLACEMENT;
		add_character(line, character, rom);
	}
	return LINE_GOES_ON;
}

bool line_read(struct line *line, struct input *input, enum st7066u_rom rom)
{
	const unsigned int old_length = line->length;

	return line_read_some(line, input, rom, UINT_MAX) == LINE_ENDS || line->length > old_length;
}

unsigned int line_fit(const struct line *line, unsigned int width)
{
	if (line->length <= width)
		return line->length;
	return width - st7066u_cluster_voices(line->cells[width - 1], line->cells[width]);
}

enum align align_option(const struct arguments *args)
{
	static const char *const names[] = {
		[ALIGN_LEFT] = "left",
		[ALIGN_CENTER] = "center",
		[ALIGN_RIGHT] = "right",
	};

	return parse_choice("--align", args->value[OPT_ALIGN] ?: "left", names, ARRAY_SIZE(names));
}

void line_put_from(const struct line *line, struct lcd *lcd, unsigned int first, unsigned int width)
{
	const unsigned int end = width ? line_fit(line, first + width) : 0;

	for (unsigned int i = first; i < first + width; i++)
		lcd_put(lcd, i < end ? line->cells[i] : ' ');
}

void line_put(const struct line *line, struct lcd *lcd, unsigned int width, enum align align)
{
	const unsigned int spare = width - line_fit(line, width);
	const unsigned int indent = align == ALIGN_RIGHT ? spare :
				    align == ALIGN_CENTER ? spare / 2 : 0;

	for (unsigned int i = 0; i < indent; i++)
		lcd_put(lcd, ' ');
	line_put_from(line, lcd, 0, width - indent);
}
