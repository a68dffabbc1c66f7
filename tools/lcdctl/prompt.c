// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "clock.h"
#include "prompt.h"

#define MARK	'>'
/* A menu beneath that shows the very same text takes until its next refresh to let go. */
#define GRAB_MS	(3 * REFRESH_MS)

static void measure(struct line *line, const char *text, const char *encoding,
		    const struct lcd *lcd)
{
	struct input input = {
		.source = source_from_memory(NULL, (char *)text, strlen(text)),
		.lenient = true,
	};

	decoder_open(&input.decoder, encoding);
	line_clear(line);
	line_read(line, &input, lcd->info.rom);
	decoder_close(&input.decoder);
}

void prompt_open(struct prompt *prompt, const struct arguments *args)
{
	struct lcd *lcd;

	prompt->patience = number_option(args, OPT_TIME, 1, INTERVAL_MAX_MS, 0);
	lcd = lcd_open(args, O_RDWR);
	prompt->view = view_open(lcd, args, VIEW_COVER);
	measure(&prompt->title, args->value[OPT_TITLE] ?: "", args->value[OPT_ENCODING], lcd);
	prompt->keys = keys_open(&prompt->view, args);
	keys_require(&prompt->keys);

	lcd_wake_once(lcd);
	prompt->since = clock_ms(CLOCK_MONOTONIC);
	prompt->grab_by = prompt->since + GRAB_MS;
}

/* The chosen item scrolls if it is too wide. *@next is lowered to when it next moves. */
static void put_item(const struct prompt *prompt, unsigned int index, int64_t now, int64_t *next)
{
	const struct st7066u_window *area = &prompt->view.area;
	unsigned int width = area->columns - (area->columns > 1), first = 0;
	struct lcd *lcd = prompt->view.lcd;
	static struct line item;

	measure(&item, index < prompt->count ? prompt->items[index] : "", prompt->encoding, lcd);

	/* On a single row, the title gets the room that the item leaves. */
	if (area->rows == 1 && prompt->title.length && item.length < width) {
		const unsigned int room = earlier(width - item.length, prompt->title.length + 1);

		line_put_from(&prompt->title, lcd, 0, room);
		width -= room;
	}
	if (index == prompt->chosen && item.length > width) {
		const int64_t pass = scroll_pass_ms(item.length - width, SCROLL_STEP_MS);
		const int64_t start = now - (now - prompt->since) % pass;

		*next = start + pass;
		first = scroll_steps(start, now, item.length - width, SCROLL_STEP_MS, next);
	}
	if (area->columns > 1)
		lcd_put(lcd, index == prompt->chosen ? MARK : ' ');
	line_put_from(&item, lcd, first, width);
}

/* Returns when the glass is next due to change. */
static int64_t draw(struct prompt *prompt, int64_t now)
{
	const struct st7066u_window *area = &prompt->view.area;
	const unsigned int heading = prompt->title.length && area->rows > 1;
	const unsigned int rows = area->rows - heading;
	struct lcd *lcd = prompt->view.lcd;
	int64_t next = NEVER;

	if (prompt->top > prompt->chosen)
		prompt->top = prompt->chosen;
	else if (prompt->top + rows <= prompt->chosen)
		prompt->top = prompt->chosen - rows + 1;

	if (heading) {
		lcd_move(lcd, 0, 0);
		line_put_from(&prompt->title, lcd, 0, area->columns);
	}
	for (unsigned int row = 0; row < rows; row++) {
		lcd_move(lcd, 0, heading + row);
		put_item(prompt, prompt->top + row, now, &next);
	}
	lcd_flush(lcd);
	return next;
}

static void check_keys(struct prompt *prompt, int64_t now)
{
	keys_require(&prompt->keys);

	/* Its time starts again once a newer menu has ended. */
	if (prompt->view.lcd->info.flags & ST7066U_INFO_SUPERSEDED) {
		prompt->since = now;
		prompt->grab_by = NEVER;
	}
	if (prompt->keys.are_grabbed)
		prompt->grab_by = NEVER;
	if (now >= prompt->grab_by)
		errx(EXIT_FAILURE, "another program keeps the keys to itself");
}

static enum press wait_for_press(struct prompt *prompt)
{
	enum press press = PRESS_NONE;
	int64_t next = 0;

	while (!press) {
		const bool is_stale = view_is_stale(&prompt->view);
		const int64_t now = clock_ms(CLOCK_MONOTONIC);
		int64_t end;

		check_keys(prompt, now);
		if (is_stale || now >= next)
			next = prompt->view.is_entered ? draw(prompt, now) : NEVER;
		end = prompt->patience ? prompt->since + prompt->patience : NEVER;
		if (now >= end)
			return PRESS_LEFT;
		press = keys_wait(&prompt->keys, -1, view_next_refresh(earlier(next, end)));
	}
	prompt->since = clock_ms(CLOCK_MONOTONIC);
	return press;
}

enum press prompt_ask(struct prompt *prompt)
{
	enum press press;

	do
		press = wait_for_press(prompt);
	while (press == PRESS_RIGHT || press == PRESS_OTHER);
	if (press == PRESS_UP || press == PRESS_DOWN)
		return press;

	/* A fault of the display is no reason to lose the answer. */
	ioctl(prompt->view.lcd->file, ST7066U_IOC_LEAVE_WINDOW);
	lcd_flush(prompt->view.lcd);
	if (press == PRESS_LEFT)
		exit(EXIT_FAILURE);
	return press;
}
