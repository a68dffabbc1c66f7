// SPDX-License-Identifier: GPL-2.0
/* lcdctl print */

#include <err.h>
#include <poll.h>

#include "clock.h"
#include "commands.h"
#include "view.h"
#include "wrap.h"

#define PAGE_MS		3000

/* What is needed to draw an area again while the input keeps it waiting. */
static struct {
	struct view view;
	enum align align;
	bool clears;			/* the area is ours, even where no line has come to */
	/*
	 * The last lines. The first of them was in the top row, so writing them all again gives
	 * the same picture whether or not the screen scrolls.
	 */
	struct line lines[2 * VIEW_ROWS];
	unsigned int count;
} page;

static void put_row(const struct line *line)
{
	line_put(line, page.view.lcd, page.view.area.columns, page.align);
	lcd_put(page.view.lcd, '\n');
}

static void add_row(const struct line *line)
{
	const unsigned int rows = page.view.area.rows;

	if (page.count >= 2 * rows) {
		for (unsigned int i = 0; i < rows; i++)
			line_copy(&page.lines[i], &page.lines[page.count - rows + i]);
		page.count = rows;
	}
	line_copy(&page.lines[page.count++], line);
	put_row(line);
}

static void clear_page(void)
{
	page.clears = true;
	page.count = 0;
	lcd_put(page.view.lcd, '\f');
}

static void draw_again(void)
{
	struct lcd *lcd = page.view.lcd;
	const bool was_quiet = lcd->is_quiet;

	if (!view_is_stale(&page.view) || !page.count)
		return;
	lcd_set_quiet(lcd, true);
	if (page.clears)
		lcd_put(lcd, '\f');
	lcd_move(lcd, 0, 0);
	for (unsigned int i = 0; i < page.count; i++)
		put_row(&page.lines[i]);
	lcd_send(lcd);
	lcd_set_quiet(lcd, was_quiet);
}

/* Keep the page on the glass until @file can be read, or until that time. */
static void wait_for(int file, int64_t until)
{
	struct pollfd input = { .fd = file, .events = POLLIN };
	struct lcd *lcd = page.view.lcd;

	if (lcd->length)
		lcd_flush(lcd);
	while (!poll(&input, 1, ms_until(view_next_refresh(until))) && ms_until(until))
		draw_again();

	/* The next line must not go to a display that has gone meanwhile. */
	if (lcd->stays && !lcd_refresh(lcd))
		draw_again();
}

static void show_and_wait(int file)
{
	wait_for(file, file < 0 ? 0 : NEVER);
}

static unsigned int cursor_column(struct lcd *lcd)
{
	struct st7066u_cursor cursor;

	lcd_flush(lcd);
	lcd_ioctl(lcd, ST7066U_IOC_GET_CURSOR, &cursor);
	return cursor.column;
}

/* As echo and cat do: the driver wraps, scrolls and obeys escape sequences. */
static void print_at_cursor(struct lcd *lcd, struct input *input, const struct arguments *args)
{
	u32 character, last = '\n';

	while ((character = input_character(input)) != END_OF_INPUT) {
		lcd_put(lcd, character);
		last = character;
	}
	if (args->given & OPTION(NO_NEWLINE))
		return;

	/*
	 * A file may have only a Ctrl-Z or an escape after its last newline, which needs no
	 * new row.
	 */
	if (args->count || (last != '\n' && cursor_column(lcd)))
		lcd_put(lcd, '\n');
}

static void print_in_area(struct lcd *lcd, struct input *input, const struct arguments *args)
{
	struct line line = {};

	/* The old text is replaced even by empty input, but not before the first line has come. */
	line_read(&line, input, lcd->info.rom);
	if (args->given & OPTION(HEIGHT))
		clear_page();
	do {
		add_row(&line);
		line_clear(&line);
	} while (line_read(&line, input, lcd->info.rom));
}

/* Wait until the page that was complete at @since has been seen long enough, then clear it. */
static void turn_page(struct lcd *lcd, int64_t since, u32 interval)
{
	/* Text that had to wait for its turn is no news. */
	const bool waits = ms_until(since + interval);

	wait_for(-1, since + interval);
	lcd_set_quiet(lcd, waits);
	clear_page();
}

static void print_wrapped(struct lcd *lcd, struct input *input, const struct arguments *args)
{
	const u32 interval = number_option(args, OPT_INTERVAL, 1, INTERVAL_MAX_MS, PAGE_MS);
	struct wrap wrap = { .input = input, .rom = lcd->info.rom };
	struct line row = {};

	wrap.width = page.view.area.columns;
	wrap_next(&wrap, &row);
	/* The whole area is cleared, since the user cannot know how many rows the text needs. */
	clear_page();
	for (;;) {
		bool fills_page;
		int64_t since;

		add_row(&row);
		fills_page = args->given & OPTION(PAGE) && page.count >= page.view.area.rows;
		if (fills_page)
			lcd_flush(lcd);
		since = clock_ms(CLOCK_MONOTONIC);

		/* Empty lines would make a blank page, or one that starts with a gap. */
		do {
			if (!wrap_next(&wrap, &row))
				return;
		} while (fills_page && !row.length);
		if (fills_page)
			turn_page(lcd, since, interval);
	}
}

void run_print(const struct arguments *args)
{
	const bool wraps = args->given & (OPTION(WRAP) | OPTION(PAGE));
	const bool in_area = wraps || args->given & (AREA_OPTIONS | OPTION(ALIGN));
	struct input input = input_from_arguments(args);
	struct lcd *lcd;

	if (in_area && args->given & OPTION(NO_NEWLINE))
		errx(EXIT_USAGE, "--no-newline is for text at the cursor; in an area, use --width");
	if (args->given & OPTION(INTERVAL) && !(args->given & OPTION(PAGE)))
		errx(EXIT_USAGE, "--interval is the time between pages, so it needs --page");
	page.align = align_option(args);
	lcd = lcd_open(args, O_RDWR);
	page.view = view_open(lcd, args, in_area ? VIEW_WINDOW : VIEW_SCREEN);
	view_refresh(&page.view);

	/* Only a pipe or pages keep it running. */
	input.goes_on = input.source.file >= 0 && !input.trims;
	lcd->stays = input.goes_on || args->given & OPTION(PAGE);
	input.source.show = show_and_wait;
	input.has_rom_codes = true;
	if (wraps)
		print_wrapped(lcd, &input, args);
	else if (in_area)
		print_in_area(lcd, &input, args);
	else
		print_at_cursor(lcd, &input, args);
	view_close(&page.view);
}
