// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <net/if.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "clock.h"
#include "files.h"
#include "rates.h"

/* A row is laid out again whenever a slow field answers, which is too soon to measure anew. */
#define SHORTEST_MS	500

/* The columns of /proc/stat. The time of guests, which follows, is part of the first two. */
enum { USER, NICE, SYSTEM, IDLE, IO_WAIT, IRQ, SOFT_IRQ, STOLEN, CPU_TIMES };

/* The first rate is that since the computer started, as in vmstat. */
static double rate_of(struct counter *counter, uint64_t count, uint64_t base)
{
	const int64_t now = clock_ms(CLOCK_MONOTONIC);

	if (counter->read_ms && now - counter->read_ms < SHORTEST_MS)
		return counter->rate;

	/* An interface that was made anew counts from 0 again. */
	if (count < counter->count)
		counter->rate = 0;
	else if (base > counter->base)
		counter->rate = (double)(count - counter->count) / (base - counter->base);
	counter->read_ms = now;
	counter->count = count;
	counter->base = base;
	return counter->rate;
}

int format_cpu(char *text, const struct field_input *input)
{
	char *next = text + strlen("cpu");
	uint64_t busy = 0, all = 0;
	double share;

	if (read_kernel_file(text, FIELD_BYTES, "/proc/stat") < (int)strlen("cpu"))
		return -1;
	for (unsigned int column = 0; column < CPU_TIMES; column++) {
		const uint64_t ticks = strtoull(next, &next, 10);

		all += ticks;
		busy += column == IDLE || column == IO_WAIT ? 0 : ticks;
	}
	/* The time spent waiting for I/O is known to go backwards now and then. */
	share = rate_of(input->counter, busy, all);
	return sprintf(text, "%.0f%%", share < 1 ? 100 * share : 100);
}

static int format_traffic(char *text, const struct field_input *input, const char *direction)
{
	char path[64 + IF_NAMESIZE];

	snprintf(path, sizeof(path), "/sys/class/net/%.*s/statistics/%s_bytes", IF_NAMESIZE,
		 input->argument, direction);
	if (read_kernel_file(text, FIELD_BYTES, path) < 0) {
		if (errno == ENOENT)
			*input->why = "there is no such interface; ip link lists them";
		return -1;
	}
	return print_size(text, 0.5 + 1000 * rate_of(input->counter, strtoull(text, NULL, 10),
						      clock_ms(CLOCK_MONOTONIC)));
}

int format_received(char *text, const struct field_input *input)
{
	return format_traffic(text, input, "rx");
}

int format_sent(char *text, const struct field_input *input)
{
	return format_traffic(text, input, "tx");
}
