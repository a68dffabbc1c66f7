// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar. Bars are Unicode's block elements, so the driver finds the glyph slots. */

#include <err.h>

#include "commands.h"

#define CELL_ROWS	8

/* The block for each number of lit dots in a cell. */
static const u32 from_left[ST7066U_GLYPH_COLUMNS + 1] = {
	' ', 0x258f, 0x258d, 0x258b, 0x258a, FULL_BLOCK,
};

static const u32 from_below[CELL_ROWS + 1] = {
	' ', 0x2581, 0x2582, 0x2583, 0x2584, 0x2585, 0x2586, 0x2587, FULL_BLOCK,
};

/* How many dots the operand lights, in a bar that has @dots in all. */
static unsigned int measure(const struct arguments *args, const char *operand, unsigned int dots)
{
	const double min = parse_decimal("--min", args->value[OPT_MIN] ?: "0");
	const double max = parse_decimal("--max", args->value[OPT_MAX] ?: "100");
	double share;

	if (min >= max)
		errx(EXIT_USAGE, "--min (%g) must be below --max (%g)", min, max);
	share = (parse_decimal("a value", operand) - min) / (max - min);
	return share >= 1 ? dots : share > 0 ? (unsigned int)(share * dots + 0.5) : 0;
}

static void draw_bar(struct lcd *lcd, const struct arguments *args, unsigned int index,
		     unsigned int cells)
{
	const bool vertical = args->given & OPTION(VERTICAL);
	const unsigned int cell_dots = vertical ? CELL_ROWS : ST7066U_GLYPH_COLUMNS;
	unsigned int dots = measure(args, args->operands[index], cells * cell_dots);

	for (unsigned int cell = 0; cell < cells; cell++) {
		const unsigned int lit = dots < cell_dots ? dots : cell_dots;

		if (vertical)
			lcd_move(lcd, index, cells - 1 - cell);
		else
			lcd_move(lcd, cell, index);
		lcd_put(lcd, vertical ? from_below[lit] : from_left[lit]);
		dots -= lit;
	}
}

void run_bar(const struct arguments *args)
{
	const bool vertical = args->given & OPTION(VERTICAL);
	struct lcd *lcd = lcd_open(args, O_RDWR);
	const struct st7066u_window area = lcd_enter_area(lcd, args);
	const unsigned int room = vertical ? area.columns : area.rows;

	if (args->count > room)
		errx(EXIT_USAGE, "%u values, but the area has room for %u", args->count, room);
	if (args->given & (vertical ? OPTION(WIDTH) : OPTION(HEIGHT)))
		lcd_put(lcd, '\f');
	for (unsigned int i = 0; i < args->count; i++)
		draw_bar(lcd, args, i, vertical ? area.rows : area.columns);
	lcd_flush(lcd);
}
