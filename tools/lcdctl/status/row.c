// SPDX-License-Identifier: GPL-2.0
/* From a page's row to cells. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "blocks.h"
#include "row.h"

/* More would take over a minute to scroll by. */
#define FIELD_CELLS	200
/*
 * Until the rest of the row has been measured, these stand for {fill} and for {bar}. They are no
 * characters. A bar's level, in steps up to BAR_FULL, is added to it.
 */
#define FILL		NOT_VALID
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

static int format_field(char *text, const struct part *part)
{
	struct field_input input = { .argument = part->argument };

	if (part->reading) {
		const int length = reading_result(part->reading, &input.bytes);

		if (length < 0)
			return length;
		input.length = length;
	}
	return part->field->format(text, &input);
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
	const int length = format_field(text, part);
	const bool failed = length < 0 && errno != EINPROGRESS;

	/*
	 * A field that fails is reported only if the user gave its path. Many computers simply
	 * have no thermometer.
	 */
	if (failed && part->argument && !part->failed)
		warn("{%s}", part->text);
	part->failed = failed;

	if (length < 0) {
		line_add(line, '-');
		line_add(line, '-');
	} else if (part->field->shape == SHAPE_BAR) {
		line_add(line, bar_cell(atof(text)));
	} else {
		add_value(line, text, length, rom);
	}
}

static bool is_bar(u32 cell)
{
	return cell - BAR <= BAR_FULL;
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

/* The bars share @spare cells. */
static void expand_bars(struct line *line, const struct line *from, unsigned int spare)
{
	unsigned int bars = count_cells(from, is_bar);

	line_clear(line);
	for (unsigned int i = 0; i < from->length; i++) {
		const double share = (double)(from->cells[i] - BAR) / BAR_FULL;
		unsigned int cells;

		if (!is_bar(from->cells[i])) {
			line_add(line, from->cells[i]);
			continue;
		}
		cells = spare / bars--;
		spare -= cells;
		for (unsigned int cell = 0; cell < cells; cell++)
			line_add(line, block_from_left(share, cell, cells));
	}
}

static unsigned int spare_cells(const struct line *line, unsigned int width)
{
	const unsigned int used =
		line->length - count_cells(line, is_fill) - count_cells(line, is_bar);

	return used < width ? width - used : 0;
}

void row_start_readings(const struct part *parts)
{
	for (const struct part *part = parts; part; part = part->next)
		if (part->reading)
			reading_start(part->reading);
}

/* In a row that has a bar, the bar gets the spare cells, and the fills as few as they can. */
void row_render(struct line *line, struct part *parts, enum st7066u_rom rom, unsigned int width)
{
	static struct line filled;

	line_clear(line);
	for (struct part *part = parts; part; part = part->next) {
		if (!part->field)
			add_text(line, part, rom);
		else if (part->field->shape == SHAPE_FILL)
			line_add(line, FILL);
		else
			add_field(line, part, rom);
	}
	expand_fills(&filled, line, count_cells(line, is_bar) ? 0 : spare_cells(line, width));
	expand_bars(line, &filled, spare_cells(&filled, width));
	while (line->length && line->cells[line->length - 1] == ' ')
		line->length--;
}
