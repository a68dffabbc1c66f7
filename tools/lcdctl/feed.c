// SPDX-License-Identifier: GPL-2.0
/* A thread does the reading, so that a producer never has to wait for the glass. */

#include <err.h>
#include <errno.h>
#include <pthread.h>
#include <stdlib.h>

#include "feed.h"

static struct {
	struct input input;
	enum st7066u_rom rom;

	pthread_mutex_t lock;	/* for the rest */
	pthread_cond_t changed;
	struct line newest;
	bool has_line;
	bool has_end;
} feed = { .lock = PTHREAD_MUTEX_INITIALIZER };

static void *read_lines(void *unused)
{
	static struct line line;
	bool more = true;

	while (more) {
		line_clear(&line);
		more = line_read(&line, &feed.input, feed.rom);

		pthread_mutex_lock(&feed.lock);
		if (more)
			line_copy(&feed.newest, &line);
		feed.has_line |= more;
		feed.has_end = !more;
		pthread_cond_signal(&feed.changed);
		pthread_mutex_unlock(&feed.lock);
	}
	return NULL;
}

void feed_start(const struct input *input, enum st7066u_rom rom)
{
	pthread_condattr_t monotonic;
	pthread_t thread;

	feed.input = *input;
	feed.rom = rom;
	pthread_condattr_init(&monotonic);
	pthread_condattr_setclock(&monotonic, CLOCK_MONOTONIC);
	pthread_cond_init(&feed.changed, &monotonic);
	errno = pthread_create(&thread, NULL, read_lines, NULL);
	if (errno)
		err(EXIT_FAILURE, "cannot start a thread");
}

static bool wait_until(int64_t until)
{
	const struct timespec end = { until / 1000, until % 1000 * 1000000 };

	return !pthread_cond_timedwait(&feed.changed, &feed.lock, &end);
}

enum feed_news feed_wait(struct line *line, int64_t until)
{
	enum feed_news news = FEED_TIME_IS_UP;

	pthread_mutex_lock(&feed.lock);
	while (!feed.has_line && !feed.has_end && wait_until(until))
		continue;
	if (feed.has_line) {
		line_copy(line, &feed.newest);
		feed.has_line = false;
		news = FEED_LINE;
	} else if (feed.has_end) {
		feed.has_end = false;
		news = FEED_END;
	}
	pthread_mutex_unlock(&feed.lock);
	return news;
}
