// SPDX-License-Identifier: GPL-2.0
/* From a page's row to cells. */

#include <stdlib.h>

#include "blocks.h"
#include "part.h"
#include "row.h"

/* More would take over a minute to scroll by. */
#define FIELD_CELLS	200
/*
 * Until the rest of the row has been measured, these stand for {fill}, {scroll} and a bar. They
 * are no characters. A bar's level, in steps up to BAR_FULL, is added to it.
 */
#define FILL		NOT_VALID
#define SCROLL		(NOT_VALID - 1)
#define BAR		0xff000000
#define BAR_FULL	100000

/* Each part is read by itself, so an escape that one leaves open cannot swallow the next. */
static void add_text(struct line *line, struct part *part, enum st7066u_rom rom)
{
	struct input input = { .source = source_from_memory(NULL, part->text, part->length) };

	input.has_rom_codes = true;
	decoder_open(&input.decoder, "utf-8");
	line_read(line, &input, rom);
}

/*
 * Add the first line of the value, without the blanks around it. Control codes are dropped,
 * even those of glyphs.
 */
static void add_value(struct line *line, char *text, size_t length, enum st7066u_rom rom)
{
	struct input input = { .source = source_from_memory(NULL, text, length), .lenient = true };
	const unsigned int start = line->length;
	static struct line value;

	line_clear(&value);
	line_read(&value, &input, rom);
	decoder_close(&input.decoder);

	for (unsigned int i = 0; i < line_fit(&value, FIELD_CELLS); i++)
		if (value.cells[i] > ' ' || (value.cells[i] == ' ' && line->length > start))
			line_add(line, value.cells[i]);
	while (line->length > start && line->cells[line->length - 1] == ' ')
		line->length--;
}

static u32 bar_cell(double percent)
{
	if (percent >= 100)
		return BAR + BAR_FULL;
	return BAR + (percent > 0 ? (u32)(percent * BAR_FULL / 100) : 0);
}

static void add_field(struct line *line, struct part *part, enum st7066u_rom rom)
{
	char text[FIELD_BYTES];
	const int length = part_value(part, text);

	if (length < 0) {
		line_add(line, '-');
		line_add(line, '-');
	} else if (part->shape == SHAPE_BAR) {
		line_add(line, bar_cell(atof(text)));
	} else {
		add_value(line, text, length, rom);
	}
}

/* These take the spare cells before the fills can. */
static bool is_greedy(u32 cell)
{
	return cell - BAR <= BAR_FULL || cell == SCROLL;
}

static bool is_fill(u32 cell)
{
	return cell == FILL;
}

static unsigned int count_cells(const struct line *line, bool (*is_wanted)(u32 cell))
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < line->length; i++)
		count += is_wanted(line->cells[i]);
	return count;
}

/* A fill that is between two texts is at least one cell, to keep them apart. */
static bool parts_two_texts(const struct line *line, unsigned int at)
{
	return at && at + 1 < line->length && line->cells[at - 1] != ' ' &&
	       line->cells[at + 1] != ' ';
}

/* The fills share @spare cells. */
static void expand_fills(struct line *line, const struct line *from, unsigned int spare)
{
	const unsigned int fills = count_cells(from, is_fill);
	unsigned int done = 0, given = 0;

	line_clear(line);
	for (unsigned int i = 0; i < from->length; i++) {
		unsigned int due;

		if (!is_fill(from->cells[i])) {
			line_add(line, from->cells[i]);
			continue;
		}
		due = spare * ++done / fills;
		if (due <= given && parts_two_texts(from, i))
			due = given + 1;
		for (; given < due; given++)
			line_add(line, ' ');
	}
}

/* With no room of its own, the field of a {scroll} moves with the rest of the row. */
static void place_scroll(struct row_text *text, unsigned int cells)
{
	text->column = text->frame.length;
	text->room = cells;
	for (unsigned int i = 0; i < (cells ?: text->moving.length); i++)
		line_add(&text->frame, cells ? ' ' : text->moving.cells[i]);
}

/* The bars and a {scroll} share @spare cells. */
static void expand_greedy(struct row_text *text, const struct line *from, unsigned int spare)
{
	unsigned int sharers = count_cells(from, is_greedy);
	struct line *line = &text->frame;

	line_clear(line);
	for (unsigned int i = 0; i < from->length; i++) {
		const double share = (double)(from->cells[i] - BAR) / BAR_FULL;
		unsigned int cells;

		if (!is_greedy(from->cells[i])) {
			line_add(line, from->cells[i]);
			continue;
		}
		cells = spare / sharers--;
		spare -= cells;
		if (from->cells[i] == SCROLL)
			place_scroll(text, cells);
		else
			for (unsigned int cell = 0; cell < cells; cell++)
				line_add(line, block_from_left(share, cell, cells));
	}
}

static unsigned int spare_cells(const struct line *line, unsigned int width)
{
	const unsigned int used =
		line->length - count_cells(line, is_fill) - count_cells(line, is_greedy);

	return used < width ? width - used : 0;
}

void row_start_readings(const struct part *parts)
{
	for (const struct part *part = parts; part; part = part->next)
		if (part->reading)
			reading_start(part->reading);
}

void row_render(struct row_text *text, struct part *parts, enum st7066u_rom rom, unsigned int width)
{
	static struct line line, filled;

	line_clear(&line);
	line_clear(&text->moving);
	for (struct part *part = parts; part; part = part->next) {
		if (!part->field) {
			add_text(&line, part, rom);
		} else if (part->shape == SHAPE_FILL) {
			line_add(&line, FILL);
		} else if (part->shape == SHAPE_SCROLL) {
			line_add(&line, SCROLL);
			add_field(&text->moving, part, rom);
		} else {
			add_field(&line, part, rom);
		}
	}
	text->room = 0;
	expand_fills(&filled, &line, count_cells(&line, is_greedy) ? 0 : spare_cells(&line, width));
	expand_greedy(text, &filled, spare_cells(&filled, width));
	if (text->room)
		return;

	while (text->frame.length && text->frame.cells[text->frame.length - 1] == ' ')
		text->frame.length--;
	line_copy(&text->moving, &text->frame);
	line_clear(&text->frame);
	text->column = 0;
	text->room = width;
}
