/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_CLOCK_H
#define _LCDCTL_CLOCK_H

#include <stdint.h>
#include <time.h>

/* Scrolling moves one cell in this time. At a faster pace the text smears on the glass. */
#define SCROLL_STEP_MS	300
/* Text that is too wide rests at its start, scrolls to its end, and rests again. */
#define REST_MS		1500

/* A time that never comes. */
#define NEVER		INT64_MAX

static inline int64_t earlier(int64_t a, int64_t b)
{
	return a < b ? a : b;
}

static inline int64_t clock_ms(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return now.tv_sec * INT64_C(1000) + now.tv_nsec / 1000000;
}

/* For poll(): the milliseconds from now until that time of the monotonic clock. */
static inline int ms_until(int64_t time)
{
	const int64_t left = time - clock_ms(CLOCK_MONOTONIC);

	return left > 0 ? earlier(left, INT32_MAX) : 0;
}

/* How long the scrolling and both rests take, for text that is @excess cells too wide. */
static inline int64_t scroll_pass_ms(unsigned int excess, uint32_t step_ms)
{
	return excess ? 2 * REST_MS + (int64_t)excess * step_ms : 0;
}

/* How far text that came up at @since has moved. *@next is lowered to the time of its next step. */
static inline unsigned int scroll_steps(int64_t since, int64_t now, unsigned int excess,
					uint32_t step_ms, int64_t *next)
{
	const int64_t moves = since + REST_MS;
	const int64_t steps = now < moves ? 0 : 1 + (now - moves) / step_ms;

	if (steps >= excess)
		return excess;
	if (*next > moves + steps * step_ms)
		*next = moves + steps * step_ms;
	return steps;
}

#endif /* _LCDCTL_CLOCK_H */
