// SPDX-License-Identifier: GPL-2.0

#include "clock.h"
#include "scrolling.h"

/* The next cell that is no digit, or END_OF_INPUT. */
static u32 next_other(const struct line *line, unsigned int *at)
{
	while (*at < line->length && line->cells[*at] - '0' <= 9)
		++*at;
	return *at < line->length ? line->cells[(*at)++] : END_OF_INPUT;
}

static bool differ_only_in_digits(const struct line *a, const struct line *b)
{
	unsigned int in_a = 0, in_b = 0;
	u32 cell;

	do {
		cell = next_other(a, &in_a);
		if (cell != next_other(b, &in_b))
			return false;
	} while (cell != END_OF_INPUT);
	return true;
}

bool scrolling_shows(const struct scrolling *row, const struct row_text *text)
{
	return line_equals(&row->text.moving, &text->moving) &&
	       line_equals(&row->text.frame, &text->frame);
}

/* If every tick of a clock counted as a change, its row would never get to move. */
bool scrolling_replace(struct scrolling *row, const struct row_text *text, u32 step_ms, int64_t now)
{
	const struct line *line = &text->moving;
	bool restarts;

	line_copy(&row->text.frame, &text->frame);
	row->text.column = text->column;
	row->text.room = text->room;
	row->excess = line->length > text->room ? line->length - text->room : 0;
	if (line_equals(line, &row->text.moving))
		return false;

	restarts = !differ_only_in_digits(line, &row->text.moving);
	if (!restarts) {
		restarts = now >= row->calm_from;
		row->calm_from = now + scroll_pass_ms(row->excess, step_ms);
	}
	line_copy(&row->text.moving, line);
	if (restarts)
		row->since = now;
	return restarts && row->excess;
}

void scrolling_put(const struct scrolling *row, struct lcd *lcd, u32 step_ms, int64_t now,
		   int64_t *next)
{
	const struct row_text *text = &row->text;
	const unsigned int end = text->column + text->room;

	line_put_from(&text->frame, lcd, 0, text->column);
	line_put_from(&text->moving, lcd, scroll_steps(row->since, now, row->excess, step_ms, next),
		      text->room);
	if (text->frame.length > end)
		line_put_from(&text->frame, lcd, end, text->frame.length - end);
}
