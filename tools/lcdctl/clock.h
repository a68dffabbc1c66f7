/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_CLOCK_H
#define _LCDCTL_CLOCK_H

#include <stdint.h>
#include <time.h>

/* Scrolling moves one cell in this time. At a faster pace the text smears on the glass. */
#define SCROLL_STEP_MS	300

static inline int64_t clock_ms(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return now.tv_sec * INT64_C(1000) + now.tv_nsec / 1000000;
}

#endif /* _LCDCTL_CLOCK_H */
