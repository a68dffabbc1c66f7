/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_FEED_H
#define _LCDCTL_FEED_H

/* The newest line of an input, for --follow. Lines that come while nobody asks are passed over. */

#include <stdint.h>

#include "line.h"

enum feed_news {
	FEED_LINE,
	FEED_TIME_IS_UP,
	FEED_END,	/* given once, after the last line */
};

/* A program has one feed. From now on, only that may use @input. */
void feed_start(const struct input *input, enum st7066u_rom rom);
/* Wait until @until on the monotonic clock at the latest. A new line replaces @line. */
enum feed_news feed_wait(struct line *line, int64_t until);

#endif /* _LCDCTL_FEED_H */
