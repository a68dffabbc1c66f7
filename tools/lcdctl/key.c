// SPDX-License-Identifier: GPL-2.0
/* lcdctl key */

#include <stdio.h>
#include <stdlib.h>

#include "clock.h"
#include "commands.h"
#include "keys.h"

void run_key(const struct arguments *args)
{
	static const char *const names[PRESS_OTHER + 1] = {
		[PRESS_UP] = "up",
		[PRESS_DOWN] = "down",
		[PRESS_LEFT] = "left",
		[PRESS_RIGHT] = "right",
		[PRESS_ENTER] = "enter",
	};
	const u32 patience = number_option(args, OPT_TIME, 1, INTERVAL_MAX_MS, 0);
	const int64_t end = patience ? clock_ms(CLOCK_MONOTONIC) + patience : NEVER;
	struct view view = view_open(lcd_open(args, O_RDWR), args, VIEW_SCREEN);
	struct keys keys = keys_open(&view, args);
	enum press press = PRESS_NONE;

	keys_take_held(&keys);
	while (!names[press]) {
		keys_require(&keys);
		if (!ms_until(end))
			exit(EXIT_FAILURE);
		view_refresh(&view);
		press = keys_wait(&keys, -1, view_next_refresh(end));
	}
	puts(names[press]);
}
