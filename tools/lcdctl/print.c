// SPDX-License-Identifier: GPL-2.0
/* lcdctl print */

#include <err.h>
#include <poll.h>

#include "clock.h"
#include "commands.h"
#include "wrap.h"

#define PAGE_MS		3000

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
	const enum align align = align_option(args);
	const struct st7066u_window area = lcd_enter_area(lcd, args);
	struct line line = {};

	/* The old text is replaced even by empty input, but not before the first line has come. */
	line_read(&line, input, lcd->info.rom);
	if (args->given & OPTION(HEIGHT))
		lcd_put(lcd, '\f');
	do {
		line_put(&line, lcd, area.columns, align);
		lcd_put(lcd, '\n');
		line_clear(&line);
	} while (line_read(&line, input, lcd->info.rom));
}

/* Wait until the page that was complete at @since has been seen long enough, then clear it. */
static void turn_page(struct lcd *lcd, int64_t since, u32 interval)
{
	const int64_t left = since + interval - clock_ms(CLOCK_MONOTONIC);

	if (left > 0)
		poll(NULL, 0, left);
	lcd_put(lcd, '\f');
}

static void print_wrapped(struct lcd *lcd, struct input *input, const struct arguments *args)
{
	const u32 interval = number_option(args, OPT_INTERVAL, 1, INTERVAL_MAX_MS, PAGE_MS);
	const enum align align = align_option(args);
	const struct st7066u_window area = lcd_enter_area(lcd, args);
	struct wrap wrap = { .input = input, .rom = lcd->info.rom, .width = area.columns };
	unsigned int rows = 0;
	struct line row = {};

	/* The whole area is cleared, since the user cannot know how many rows the text needs. */
	wrap_next(&wrap, &row);
	lcd_put(lcd, '\f');
	for (;;) {
		const bool fills_page = args->given & OPTION(PAGE) && ++rows % area.rows == 0;
		int64_t since;

		line_put(&row, lcd, area.columns, align);
		lcd_put(lcd, '\n');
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
	lcd = lcd_open(args, O_RDWR);
	input.source.flush = lcd;
	input.has_rom_codes = true;
	if (wraps)
		print_wrapped(lcd, &input, args);
	else if (in_area)
		print_in_area(lcd, &input, args);
	else
		print_at_cursor(lcd, &input, args);
	lcd_flush(lcd);
}
