// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar */

#include <err.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "blocks.h"
#include "clock.h"
#include "commands.h"
#include "feed.h"
#include "view.h"

#define NOT_A_VALUE	"a value must be a number such as 42, -0.5 or 45%%, not '%s'"
#define TOO_MANY	"%u values, but the area has room for %u"
#define SEPARATORS	" ,;"

struct bars {
	struct lcd *lcd;
	double min;
	double max;
	bool vertical;
	bool clears;		/* the area, before the first bar is drawn */
	unsigned int room;	/* for this many bars */
	unsigned int cells;	/* in each */
};

static void fit(struct bars *bars, const struct st7066u_window *area)
{
	bars->room = bars->vertical ? area->columns : area->rows;
	bars->cells = bars->vertical ? area->rows : area->columns;
	if (bars->clears)
		lcd_put(bars->lcd, '\f');
}

/* How much of a bar @text lights, or NAN if it is no value. */
static double share_of(const struct bars *bars, const char *text)
{
	char *end;
	const double value = strtod(text, &end);
	const bool is_percent = *end == '%';
	const char *rest = end + is_percent;

	if (end == text || rest[strspn(rest, " \r\n")] || !isfinite(value))
		return NAN;
	if (is_percent)
		return value / 100;

	/* A radio stream has no length, so its bar is empty. */
	return bars->max > bars->min ? (value - bars->min) / (bars->max - bars->min) : 0;
}

static void draw_bar(const struct bars *bars, unsigned int index, double share)
{
	for (unsigned int cell = 0; cell < bars->cells; cell++) {
		if (bars->vertical) {
			lcd_move(bars->lcd, index, bars->cells - 1 - cell);
			lcd_put(bars->lcd, block_from_below(share, cell, bars->cells));
		} else {
			lcd_move(bars->lcd, cell, index);
			lcd_put(bars->lcd, block_from_left(share, cell, bars->cells));
		}
	}
}

static void draw_operands(const struct bars *bars, const struct arguments *args)
{
	if (args->count > bars->room)
		errx(EXIT_USAGE, TOO_MANY, args->count, bars->room);
	for (unsigned int i = 0; i < args->count; i++) {
		const double share = share_of(bars, args->operands[i]);

		if (isnan(share))
			errx(EXIT_USAGE, NOT_A_VALUE, args->operands[i]);
		draw_bar(bars, i, share);
	}
}

/* Returns how many bars it drew. A meter goes on after a bad frame, and complains only once. */
static unsigned int draw_frame(const struct bars *bars, const struct line *frame, bool *complained)
{
	char text[LINE_CELLS + 1] = "";
	unsigned int count = 0;

	for (unsigned int i = 0; i < frame->length; i++)
		text[i] = frame->cells[i] >= ' ' && frame->cells[i] <= '~' ? frame->cells[i] : '?';
	for (char *value = strtok(text, SEPARATORS); value; value = strtok(NULL, SEPARATORS)) {
		const double share = share_of(bars, value);

		if (isnan(share) && !*complained)
			warnx(NOT_A_VALUE, value);
		*complained |= !!isnan(share);
		if (count < bars->room)
			draw_bar(bars, count, isnan(share) ? 0 : share);
		count++;
	}
	if (count <= bars->room)
		return count;
	if (!*complained)
		warnx(TOO_MANY, count, bars->room);
	*complained = true;
	return bars->room;
}

static void follow(struct bars *bars, const struct arguments *args)
{
	struct view view = view_open(bars->lcd, args, VIEW_WINDOW);
	struct input input = input_from_arguments(args);
	unsigned int drawn = 0, count;
	static struct line frame;
	bool complained = false;
	enum feed_news news;

	input.goes_on = true;
	feed_start(&input, bars->lcd->info.rom);
	do {
		news = feed_wait(&frame, view_next_refresh(NEVER));
		if (!(news == FEED_LINE ? view_refresh(&view) : view_is_stale(&view)))
			continue;
		lcd_set_quiet(bars->lcd, news != FEED_LINE);
		fit(bars, &view.area);
		count = draw_frame(bars, &frame, &complained);
		for (unsigned int i = count; i < drawn && i < bars->room; i++)
			draw_bar(bars, i, 0);
		drawn = count;
		lcd_flush(bars->lcd);
	} while (news != FEED_END);
	view_close(&view);
	if (complained)
		exit(EXIT_FAILURE);
}

void run_bar(const struct arguments *args)
{
	const bool follows = args->given & OPTION(FOLLOW);
	struct bars bars = {
		.min = parse_decimal("--min", args->value[OPT_MIN] ?: "0"),
		.max = parse_decimal("--max", args->value[OPT_MAX] ?: "100"),
		.vertical = args->given & OPTION(VERTICAL),
	};
	struct st7066u_window area;

	if (follows == !!args->count)
		errx(EXIT_USAGE, "give values, or --follow to read them from standard input");
	if (args->given & OPTION(MIN) && bars.min > bars.max)
		errx(EXIT_USAGE, "--min (%g) must not be above --max (%g)", bars.min, bars.max);
	bars.lcd = lcd_open(args, O_RDWR);
	bars.clears = args->given & (bars.vertical ? OPTION(WIDTH) : OPTION(HEIGHT));
	if (follows) {
		follow(&bars, args);
		return;
	}
	area = lcd_enter_area(bars.lcd, args);
	fit(&bars, &area);
	draw_operands(&bars, args);
	lcd_flush(bars.lcd);
}
