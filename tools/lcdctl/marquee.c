// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee. It rewrites its area, because the controller's shift moves every row. */

#include <err.h>
#include <poll.h>
#include <stdint.h>
#include <stdlib.h>

#include "clock.h"
#include "commands.h"
#include "feed.h"
#include "view.h"

#define GAP_CELLS	3
#define LONGEST_TEXT	(LINE_CELLS - GAP_CELLS)
#define NO_END		UINT64_MAX

struct marquee {
	struct view view;
	u32 interval;
	u32 rounds;		/* 0 for no end */
	bool only_if_needed;

	struct line loop;	/* the text and the gap after it */
	uint64_t step;
	uint64_t last_step;
	int64_t due;		/* the time of the next step */
};

/* The lines of @input, each ended by a space. */
static void read_joined(struct line *text, struct input *input, enum st7066u_rom rom)
{
	while (!text->overflowed && line_read(text, input, rom))
		if (text->length && text->cells[text->length - 1] != ' ')
			line_add(text, ' ');
}

static bool fits(const struct line *text, unsigned int width)
{
	for (unsigned int i = width; i < text->length; i++)
		if (text->cells[i] != ' ')
			return false;
	return true;
}

/* Make a loop of the text, which ends with a space, and go to its start. */
static void close_loop(struct marquee *marquee)
{
	const unsigned int width = marquee->view.area.columns;
	struct line *loop = &marquee->loop;

	for (unsigned int gap = 1; gap < GAP_CELLS || loop->length < width; gap++)
		line_add(loop, ' ');
	marquee->step = 0;
	if (marquee->only_if_needed && fits(loop, width))
		marquee->last_step = 0;
	else
		marquee->last_step = (uint64_t)marquee->rounds * loop->length ?: NO_END;
}

/* Only text that @is_new wakes the light. */
static void draw(struct marquee *marquee, bool is_new)
{
	const struct line *loop = &marquee->loop;
	struct lcd *lcd = marquee->view.lcd;

	if (!view_refresh(&marquee->view) || !loop->length)
		return;
	lcd_set_quiet(lcd, !is_new);
	lcd_move(lcd, 0, 0);
	for (unsigned int i = 0; i < marquee->view.area.columns; i++)
		lcd_put(lcd, loop->cells[(marquee->step + i) % loop->length]);
	lcd_flush(lcd);
}

/* Draw the step that it is at, and let that stay for @ms unless it is the last. */
static void show_step(struct marquee *marquee, u32 ms)
{
	draw(marquee, !marquee->step);
	marquee->due = marquee->step == marquee->last_step ? NEVER : clock_ms(CLOCK_MONOTONIC) + ms;
}

static void move_if_due(struct marquee *marquee)
{
	if (!ms_until(marquee->due)) {
		marquee->step++;
		show_step(marquee, marquee->interval);
	} else if (view_is_stale(&marquee->view)) {
		draw(marquee, false);
	}
}

static void scroll_whole_input(struct marquee *marquee, struct input *input)
{
	read_joined(&marquee->loop, input, marquee->view.lcd->info.rom);
	close_loop(marquee);
	if (marquee->loop.overflowed)
		errx(EXIT_FAILURE, "%s is too long: a marquee holds %u characters",
		     input->source.name, LONGEST_TEXT);

	for (show_step(marquee, marquee->interval); marquee->due != NEVER; move_if_due(marquee))
		poll(NULL, 0, ms_until(view_next_refresh(marquee->due)));
}

/* A line that is too long is cut, since the next may be fine. */
static void replace_text(struct marquee *marquee, const struct line *text)
{
	line_copy(&marquee->loop, text);
	marquee->loop.length = line_fit(text, LONGEST_TEXT);
	line_add(&marquee->loop, ' ');
	close_loop(marquee);
}

/* Each new line rests before it moves. When the input ends, the last finishes its round. */
static void follow(struct marquee *marquee, const struct input *input)
{
	static struct line text, newest;
	bool ended = false;

	marquee->due = NEVER;
	feed_start(input, marquee->view.lcd->info.rom);
	while (!ended || marquee->due != NEVER) {
		const enum feed_news news = feed_wait(&newest, view_next_refresh(marquee->due));
		const unsigned int length = marquee->loop.length;

		if (news == FEED_END) {
			ended = true;
			if (marquee->last_step == NO_END)
				marquee->last_step = (marquee->step / length + 1) * length;
		} else if (news == FEED_LINE && (!length || !line_equals(&newest, &text))) {
			line_copy(&text, &newest);
			replace_text(marquee, &text);
			show_step(marquee, REST_MS);
		} else {
			/* Many producers repeat themselves, which must not stop the scrolling. */
			move_if_due(marquee);
		}
	}
}

void run_marquee(const struct arguments *args)
{
	static struct marquee marquee;
	struct input input;

	marquee.interval = number_option(args, OPT_INTERVAL, 1, INTERVAL_MAX_MS, SCROLL_STEP_MS);
	marquee.rounds = number_option(args, OPT_COUNT, 1, UINT32_MAX, 0);
	marquee.only_if_needed = args->given & OPTION(IF_NEEDED);
	if (args->given & OPTION(FOLLOW) && args->count)
		errx(EXIT_USAGE, "give text, or --follow to read it from standard input");
	input = input_from_arguments(args);
	input.goes_on = true;
	marquee.view = view_open(lcd_open(args, O_RDWR), args, VIEW_WINDOW);

	if (args->given & OPTION(FOLLOW))
		follow(&marquee, &input);
	else
		scroll_whole_input(&marquee, &input);
	view_close(&marquee.view);
}
