// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "wrap.h"

#define NO_BREAK_SPACE		0xa0
#define IDEOGRAPHIC_SPACE	0x3000
/*
 * Where a row breaks depends on the cell after it, and an accent may still change that cell
 * until another follows.
 */
#define LOOKAHEAD		2

static bool is_space(u32 cell)
{
	return cell == ' ' || cell == IDEOGRAPHIC_SPACE;
}

static bool is_blank(u32 cell)
{
	return is_space(cell) || cell == NO_BREAK_SPACE;
}

static void drop(struct line *line, unsigned int count)
{
	line->length -= count;
	memmove(line->cells, line->cells + count, line->length * sizeof(*line->cells));
}

/* Get enough of a line to break it. False at the end of the input. */
static bool refill(struct wrap *wrap)
{
	const unsigned int enough = wrap->width + LOOKAHEAD;
	struct line *rest = &wrap->rest;

	for (;;) {
		while (wrap->broken && rest->length && is_blank(rest->cells[0]))
			drop(rest, 1);

		if (wrap->end == LINE_GOES_ON && rest->length < enough) {
			wrap->end = line_read_some(rest, wrap->input, wrap->rom, enough);
			continue;
		}
		if (rest->length || (wrap->end == LINE_ENDS && !wrap->broken))
			return true;
		if (wrap->end == INPUT_ENDS)
			return false;

		line_clear(rest);
		wrap->end = LINE_GOES_ON;
		wrap->broken = false;
	}
}

/* The last place up to @at that is next to a cell for which @is_gap holds, or 0. */
static unsigned int last_gap(const struct line *line, unsigned int at, bool (*is_gap)(u32 cell))
{
	while (at && !is_gap(line->cells[at]) && !is_gap(line->cells[at - 1]))
		at--;
	return at;
}

/* How many cells make the next row. A no-break space gives way before a word is split. */
static unsigned int find_break(const struct line *line, unsigned int width)
{
	if (line->length <= width)
		return line->length;
	return last_gap(line, width, is_space) ?: last_gap(line, width, is_blank) ?:
	       line_fit(line, width) ?: width;
}

bool wrap_next(struct wrap *wrap, struct line *row)
{
	/* An indent that leaves no room for the first word gets no row of its own. */
	do {
		unsigned int length;

		if (!refill(wrap))
			return false;
		length = find_break(&wrap->rest, wrap->width);
		memcpy(row->cells, wrap->rest.cells, length * sizeof(*row->cells));
		drop(&wrap->rest, length);
		wrap->broken = true;

		while (length && is_blank(row->cells[length - 1]))
			length--;
		row->length = length;
	} while (!row->length && wrap->rest.length && !is_blank(wrap->rest.cells[0]));
	return true;
}
