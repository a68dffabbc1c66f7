// SPDX-License-Identifier: GPL-2.0
/* lcdctl test: patterns for a person to compare with the glass. Each fits an 8x1. */

#include <poll.h>
#include <stdio.h>

#include "commands.h"
#include "charset/rom.h"
#include "charset/utf8.h"

#define PATTERN_MS	5000

/*
 * Each ROM shows something else for these codes. They are not valid UTF-8, so the driver
 * passes them on unchanged.
 */
#define ROM_CODES	"\xe0\xe2\xe4"

enum pattern {
	PATTERN_DATA,
	PATTERN_ROM,
	PATTERN_GEOMETRY,
	PATTERNS
};

/* For any two data lines, one of these characters has them at different levels. */
static void draw_data(struct lcd *lcd)
{
	lcd_put_bytes(lcd, "1248 0Pp");
}

static void explain_data(void)
{
	puts("The digits 1, 2, 4 and 8 stand for DB0 to DB3, or on four wires for DB4 to DB7.\n"
	     "  two digits change places   those two lines are swapped\n"
	     "  a digit becomes 0          that line is loose or held low\n"
	     "  other characters, or none  a fault on DB4 to DB7, which garbles commands too\n"
	     "                             (the NHD-0108CZ has these on pins 7 to 10)");
}

static void draw_rom(struct lcd *lcd)
{
	lcd_put_bytes(lcd, "ROM " ROM_CODES);
}

static void explain_rom(void)
{
	puts("If the last three differ, give the overlay the parameter for what you see:");
	for (enum st7066u_rom rom = 0; rom < ST7066U_ROMS; rom++) {
		fputs("  ", stdout);
		for (const char *code = ROM_CODES; *code; code++) {
			const u32 character = st7066u_rom_character(rom, *code);
			u8 bytes[4];

			fwrite(bytes, 1, st7066u_utf8_encode(character, bytes), stdout);
		}
		printf("  rom=%s\n", st7066u_rom_names[rom]);
	}
}

static void draw_geometry(struct lcd *lcd)
{
	const unsigned int last = lcd->info.columns - 1;

	for (unsigned int row = 0; row < lcd->info.rows; row++) {
		lcd_move(lcd, 0, row);
		for (unsigned int column = 0; column <= last; column++)
			lcd_put(lcd, column && column < last ? '0' + column % 10 : 'A' + row);
	}
}

static void explain_geometry(void)
{
	puts("Every cell is filled, and each row starts and ends with its own letter.\n"
	     "  no letter at the right, or blank cells there   display_width is wrong\n"
	     "  rows C and D start too early or too late       display_width or buffer_width\n"
	     "  rows are blank or missing                      display_height\n"
	     "  the right half of a single row is blank        it needs split_row");
}

static const char *const names[PATTERNS] = {
	[PATTERN_DATA] = "data",
	[PATTERN_ROM] = "rom",
	[PATTERN_GEOMETRY] = "geometry",
};

static const struct {
	void (*draw)(struct lcd *lcd);
	void (*explain)(void);
} patterns[PATTERNS] = {
	[PATTERN_DATA] = { draw_data, explain_data },
	[PATTERN_ROM] = { draw_rom, explain_rom },
	[PATTERN_GEOMETRY] = { draw_geometry, explain_geometry },
};

static void show_pattern(struct lcd *lcd, enum pattern pattern)
{
	lcd_put(lcd, '\f');
	patterns[pattern].draw(lcd);
	lcd_flush(lcd);

	printf("For the %s test, the glass should show:\n", names[pattern]);
	show_screen(lcd);
	patterns[pattern].explain();
}

void run_test(const struct arguments *args)
{
	const u32 interval = number_option(args, OPT_INTERVAL, 1, INTERVAL_MAX_MS, PATTERN_MS);
	enum pattern pattern = PATTERN_DATA;
	struct lcd *lcd;

	if (args->count)
		pattern = parse_choice("the pattern", args->operands[0], names, PATTERNS);
	lcd = lcd_open(args, O_RDWR);
	show_pattern(lcd, pattern);

	while (!args->count && ++pattern < PATTERNS) {
		putchar('\n');
		fflush(stdout);
		poll(NULL, 0, interval);
		show_pattern(lcd, pattern);
	}
}
