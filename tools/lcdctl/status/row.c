// SPDX-License-Identifier: GPL-2.0
/* From a page's row to cells. */

#include <err.h>
#include <string.h>

#include "row.h"

/* More would take over a minute to scroll by. */
#define FIELD_CELLS	200
/* Stands for {fill} until the rest of the row has been measured. It is no character. */
#define FILL		NOT_VALID

/* Each part is read by itself, so an escape that one leaves open cannot swallow the next. */
static void add_text(struct line *line, struct part *part, enum st7066u_rom rom)
{
	struct input input = { .source = source_from_memory(NULL, part->text, part->length) };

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

static void add_field(struct line *line, struct part *part, enum st7066u_rom rom)
{
	char text[FIELD_BYTES];
	const int length = part->field->read(text, part->argument);

	/*
	 * A field that fails is reported only if the user gave its path. Many computers simply
	 * have no thermometer.
	 */
	if (length < 0 && part->argument && !part->failed)
		warn("{%s}", part->text);
	part->failed = length < 0;

	if (part->failed) {
		line_add(line, '-');
		line_add(line, '-');
	} else {
		add_value(line, text, length, rom);
	}
}

/* The fills share the spare cells. Each is at least one cell, to keep two texts apart. */
static void expand_fills(struct line *line, const struct line *from, unsigned int fills,
			 unsigned int width)
{
	const unsigned int used = from->length - fills, spare = used < width ? width - used : 0;
	unsigned int done = 0, given = 0;

	line_clear(line);
	for (unsigned int i = 0; i < from->length; i++) {
		unsigned int due;

		if (from->cells[i] != FILL) {
			line_add(line, from->cells[i]);
			continue;
		}
		due = spare * ++done / fills;
		if (due <= given && i && i + 1 < from->length && from->cells[i - 1] != ' ' &&
		    from->cells[i + 1] != ' ')
			due = given + 1;
		for (; given < due; given++)
			line_add(line, ' ');
	}
	while (line->length && line->cells[line->length - 1] == ' ')
		line->length--;
}

void row_render(struct line *line, struct part *parts, enum st7066u_rom rom, unsigned int width)
{
	static struct line unfilled;
	unsigned int fills = 0;

	line_clear(&unfilled);
	for (struct part *part = parts; part; part = part->next) {
		if (!part->field) {
			add_text(&unfilled, part, rom);
		} else if (part->field->read) {
			add_field(&unfilled, part, rom);
		} else {
			line_add(&unfilled, FILL);
			fills++;
		}
	}
	expand_fills(line, &unfilled, fills, width);
}
