// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear, reset and cursor */

#include <stdio.h>

#include "commands.h"

void run_clear(const struct arguments *args)
{
	struct lcd *lcd = lcd_open(args, O_RDWR);

	if (args->given & AREA_OPTIONS)
		lcd_enter_area(lcd, args);
	lcd_ioctl(lcd, ST7066U_IOC_CLEAR, NULL);
	lcd_flush(lcd);
}

void run_reset(const struct arguments *args)
{
	struct lcd *lcd = lcd_open(args, O_RDWR);

	lcd_ioctl(lcd, ST7066U_IOC_RESET, NULL);
	lcd_flush(lcd);
}

void run_cursor(const struct arguments *args)
{
	static const char *const styles[] = {
		[0] = "off",
		[ST7066U_CURSOR_UNDERLINE] = "underline",
		[ST7066U_CURSOR_BLINK] = "blink",
		[ST7066U_CURSOR_UNDERLINE | ST7066U_CURSOR_BLINK] = "both",
	};
	const bool moves = args->given & PLACE_OPTIONS;
	struct lcd *lcd = lcd_open(args, moves || args->count ? O_RDWR : O_RDONLY);
	struct st7066u_cursor cursor;

	lcd_ioctl(lcd, ST7066U_IOC_GET_CURSOR, &cursor);
	if (!moves && !args->count) {
		printf("%u %u %s\n", cursor.column, cursor.row, styles[cursor.style]);
		return;
	}

	if (args->count)
		cursor.style = parse_choice("the style", args->operands[0], styles,
					    ARRAY_SIZE(styles));
	if (moves) {
		cursor.column = number_option(args, OPT_COLUMN, 0, lcd->info.columns - 1,
					      cursor.column);
		cursor.row = number_option(args, OPT_ROW, 0, lcd->info.rows - 1, cursor.row);
		lcd_ioctl(lcd, ST7066U_IOC_SET_CURSOR, &cursor);
	} else {
		/*
		 * This uses escapes, since the ioctl would also cancel a wrap or a scroll that
		 * is due.
		 */
		lcd_put_bytes(lcd, cursor.style & ST7066U_CURSOR_UNDERLINE ? "\033[LC" : "\033[Lc");
		lcd_put_bytes(lcd, cursor.style & ST7066U_CURSOR_BLINK ? "\033[LB" : "\033[Lb");
	}
	lcd_flush(lcd);
}
