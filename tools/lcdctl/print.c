// SPDX-License-Identifier: GPL-2.0
/* lcdctl print */

#include <err.h>

#include "commands.h"
#include "line.h"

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

	/* What follows a file's last newline may be only a Ctrl-Z or the end of a colour. */
	if (args->count || (last != '\n' && cursor_column(lcd)))
		lcd_put(lcd, '\n');
}

static void print_in_area(struct lcd *lcd, struct input *input, const struct arguments *args)
{
	const enum align align = align_option(args);
	const struct st7066u_window area = lcd_enter_area(lcd, args);
	struct line line = {};

	/* Even no text replaces the old, but only once it is known what comes instead. */
	line_read(&line, input, lcd->info.rom);
	if (args->given & OPTION(HEIGHT))
		lcd_put(lcd, '\f');
	do {
		line_put(&line, lcd, area.columns, align);
		lcd_put(lcd, '\n');
		line.length = 0;
	} while (line_read(&line, input, lcd->info.rom));
}

void run_print(const struct arguments *args)
{
	const bool in_area = args->given & (AREA_OPTIONS | OPTION(ALIGN));
	struct input input = input_from_arguments(args);
	struct lcd *lcd;

	if (in_area && args->given & OPTION(NO_NEWLINE))
		errx(EXIT_USAGE, "--no-newline is for text at the cursor; in an area, use --width");
	lcd = lcd_open(args, O_RDWR);
	input.flush = lcd;
	if (in_area)
		print_in_area(lcd, &input, args);
	else
		print_at_cursor(lcd, &input, args);
	lcd_flush(lcd);
}
