// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee. It rewrites its area, because the controller's shift moves every row. */

#include <err.h>
#include <poll.h>
#include <stdint.h>
#include <stdlib.h>

#include "commands.h"
#include "line.h"

/* The crystals smear at a faster pace. */
#define STEP_MS		300
#define GAP_CELLS	3

/* The lines of @input, joined end to end and padded into a loop of at least @width cells. */
static void read_loop(struct line *loop, struct input *input, enum st7066u_rom rom,
		      unsigned int width)
{
	while (!loop->overflowed && line_read(loop, input, rom))
		if (loop->length && loop->cells[loop->length - 1] != ' ')
			line_add(loop, ' ');
	for (unsigned int gap = 1; gap < GAP_CELLS || loop->length < width; gap++)
		line_add(loop, ' ');
	if (loop->overflowed)
		errx(EXIT_FAILURE, "%s is too long: a marquee holds %u characters", input->name,
		     LINE_CELLS - GAP_CELLS);
}

void run_marquee(const struct arguments *args)
{
	const u32 interval = number_option(args, OPT_INTERVAL, 1, INTERVAL_MAX_MS, STEP_MS);
	const u32 rounds = number_option(args, OPT_COUNT, 1, UINT32_MAX, 0);
	struct input input = input_from_arguments(args);
	struct lcd *lcd = lcd_open(args, O_RDWR);
	const struct st7066u_window area = lcd_enter_area(lcd, args);
	struct line loop = {};

	read_loop(&loop, &input, lcd->info.rom, area.columns);
	for (uint64_t step = 0;; step++) {
		lcd_move(lcd, 0, 0);
		for (unsigned int i = 0; i < area.columns; i++)
			lcd_put(lcd, loop.cells[(step + i) % loop.length]);
		lcd_flush(lcd);
		if (rounds && step / loop.length == rounds)
			return;
		poll(NULL, 0, interval);
	}
}
