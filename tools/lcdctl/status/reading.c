// SPDX-License-Identifier: GPL-2.0
/*
 * Each read has a thread of its own, which sends its reading down a pipe when it is done.
 * A reading has one read under way at most, so a path that hangs costs one thread and no more.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "clock.h"
#include "reading.h"

/* Long enough for a local file, and too short to be seen in a clock. */
#define MOMENT_MS	20
/* 1-Wire thermometers may take their 750 ms one after the other. */
#define OVERDUE_MS	5000
#define STACK_BYTES	(256 * 1024)

struct answer {
	char *bytes;
	int length;
	int error;
};

struct reading {
	struct reading *next;
	reading_fetch *fetch;
	const char *path;
	struct answer last;
	struct answer coming;	/* belongs to the thread while the reading is busy */
	bool is_busy;
	bool was_slow;
	int64_t started;
};

static struct reading *readings;
static int done_pipe[2] = { -1, -1 };

struct reading *reading_for(reading_fetch *fetch, const char *path)
{
	struct reading *reading;

	for (reading = readings; reading; reading = reading->next)
		if (reading->fetch == fetch && !strcmp(reading->path, path))
			return reading;

	reading = malloc(sizeof(*reading));
	if (!reading ||
	    (!readings && (pipe(done_pipe) || fcntl(done_pipe[0], F_SETFL, O_NONBLOCK))))
		err(EXIT_FAILURE, NULL);
	*reading = (struct reading){
		.next = readings,
		.fetch = fetch,
		.path = path,
		.last = { .length = -1, .error = EINPROGRESS },
	};
	readings = reading;
	return reading;
}

static void *fetch_and_tell(void *argument)
{
	struct reading *reading = argument;

	reading->coming.length = reading->fetch(reading->coming.bytes, reading->path);
	reading->coming.error = errno;
	if (write(done_pipe[1], &reading, sizeof(reading)) < 0)
		err(EXIT_FAILURE, "pipe");
	return NULL;
}

void reading_start(struct reading *reading)
{
	pthread_attr_t attributes;
	pthread_t thread;
	int error;

	if (reading->is_busy)
		return;
	reading->coming.bytes = reading->coming.bytes ?: malloc(READING_BYTES);
	reading->started = clock_ms(CLOCK_MONOTONIC);

	pthread_attr_init(&attributes);
	pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
	pthread_attr_setstacksize(&attributes, STACK_BYTES);
	error = reading->coming.bytes ?
		pthread_create(&thread, &attributes, fetch_and_tell, reading) : ENOMEM;
	pthread_attr_destroy(&attributes);

	reading->is_busy = !error;
	if (error) {
		reading->last.length = -1;
		reading->last.error = error;
	}
}

bool reading_is_overdue(const struct reading *reading)
{
	return reading->is_busy && clock_ms(CLOCK_MONOTONIC) - reading->started > OVERDUE_MS;
}

int reading_result(const struct reading *reading, const char **bytes)
{
	if (reading_is_overdue(reading)) {
		errno = ETIMEDOUT;
		return -1;
	}
	*bytes = reading->last.bytes;
	errno = reading->last.error;
	return reading->last.length;
}

int readings_file(void)
{
	return done_pipe[0];
}

bool readings_collect(void)
{
	struct reading *reading;
	bool any = false;

	while (readings && read(done_pipe[0], &reading, sizeof(reading)) == sizeof(reading)) {
		const struct answer old = reading->last;

		reading->last = reading->coming;
		reading->coming = old;
		reading->is_busy = false;
		reading->was_slow = clock_ms(CLOCK_MONOTONIC) - reading->started > MOMENT_MS;
		any = true;
	}
	return any;
}

/* How long the quick readings that are under way may still take. */
static int time_left(void)
{
	const int64_t now = clock_ms(CLOCK_MONOTONIC);
	int64_t end = now;

	for (const struct reading *reading = readings; reading; reading = reading->next)
		if (reading->is_busy && !reading->was_slow && end < reading->started + MOMENT_MS)
			end = reading->started + MOMENT_MS;
	return end - now;
}

void readings_await(void)
{
	struct pollfd done = { .fd = done_pipe[0], .events = POLLIN };

	for (int ms = time_left(); ms && poll(&done, 1, ms) > 0; ms = time_left())
		readings_collect();
}
