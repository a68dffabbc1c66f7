// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "clock.h"
#include "keypads.h"

#define PRESSED		1
#define WORD_BITS	(CHAR_BIT * sizeof(long))
#define REOPEN_MS	500
/* The keys appear a moment after the display, and udev gives them their group later still. */
#define SEARCH_MS	30000

static const char *board_keys(const struct lcd *lcd)
{
	const char *device = lcd_find(lcd, "device/input/input*/event*");
	static char path[64];

	if (!device)
		return NULL;
	snprintf(path, sizeof(path), "/dev/input%s", strrchr(device, '/'));
	return path;
}

/* Fails with errno set. */
static bool open_pad(struct keypad *pad, const char *path)
{
	const int clock = CLOCK_MONOTONIC;
	unsigned long axes = 0;

	pad->is_grabbed = false;
	pad->file = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
	if (pad->file < 0)
		return false;
	if (ioctl(pad->file, EVIOCGBIT(EV_ABS, sizeof(axes)), &axes) < 0 ||
	    ioctl(pad->file, EVIOCSCLOCKID, &clock)) {
		close(pad->file);
		pad->file = -1;
		errno = ENOTTY;
		return false;
	}
	pad->axis = axes ? __builtin_ctzl(axes) : ABS_CNT;
	if (axes && ioctl(pad->file, EVIOCGABS(pad->axis), &pad->knob))
		pad->axis = ABS_CNT;
	return true;
}

struct keypads keypads_open(const struct lcd *lcd, const struct arguments *args)
{
	struct keypads pads = { .lcd = lcd, .count = args->key_count ?: 1, .each[0].file = -1 };

	for (unsigned int i = 0; i < args->key_count; i++) {
		const char *path = args->keys[i];

		pads.each[i].path = path;
		if (open_pad(&pads.each[i], path))
			continue;
		if (errno == ENOTTY)
			errx(EXIT_FAILURE,
			     "%s is not an input device, such as those in /dev/input/by-path",
			     path);
		if (errno == EACCES)
			errx(EXIT_FAILURE,
			     "%s is for the group input. Join it, then log in again:\n"
			     "    sudo usermod -aG input $USER", path);
		err(EXIT_FAILURE, "%s", path);
	}
	keypads_reopen(&pads);
	return pads;
}

void keypads_reopen(struct keypads *pads)
{
	const int64_t now = clock_ms(CLOCK_MONOTONIC);

	if (pads->connection != pads->lcd->connections)
		pads->search_until = now + SEARCH_MS;
	else if (now < pads->reopen_at)
		return;
	pads->reopen_at = now + REOPEN_MS;

	for (unsigned int i = 0; i < pads->count; i++) {
		struct keypad *pad = &pads->each[i];
		const char *path = pad->path;

		if (pad->file < 0 && !path && now < pads->search_until)
			path = board_keys(pads->lcd);
		if (pad->file < 0 && path)
			open_pad(pad, path);
		pads->were_open |= pad->file >= 0;
	}
}

bool keypads_are_open(const struct keypads *pads)
{
	for (unsigned int i = 0; i < pads->count; i++)
		if (pads->each[i].file >= 0)
			return true;
	return false;
}

bool keypads_grab(struct keypads *pads, bool grab)
{
	bool all = true;

	for (struct keypad *pad = pads->each; pad < pads->each + pads->count; pad++) {
		if (pad->file < 0 || pad->is_grabbed == grab)
			continue;
		if (!ioctl(pad->file, EVIOCGRAB, grab))
			pad->is_grabbed = grab;
		else if (errno == EBUSY)
			all = false;
	}
	return all;
}

static enum press press_of(unsigned int code)
{
	switch (code) {
	case KEY_UP:
	case KEY_PREVIOUS:
		return PRESS_UP;
	case KEY_DOWN:
	case KEY_NEXT:
		return PRESS_DOWN;
	case KEY_LEFT:
	case KEY_ESC:
	case KEY_BACK:
		return PRESS_LEFT;
	case KEY_RIGHT:
		return PRESS_RIGHT;
	case KEY_ENTER:
	case KEY_KPENTER:
	case KEY_OK:
	case KEY_SELECT:
		return PRESS_ENTER;
	default:
		return PRESS_OTHER;
	}
}

/* The kernel is asked, since the event of a release is missed while another program has a grab. */
struct stroke keypads_find_held(const struct keypads *pads)
{
	static const unsigned int codes[] = { KEY_UP, KEY_DOWN, KEY_PREVIOUS, KEY_NEXT };

	for (const struct keypad *pad = pads->each; pad < pads->each + pads->count; pad++) {
		unsigned long down[KEY_MAX / WORD_BITS + 1] = {};

		ioctl(pad->file, EVIOCGKEY(sizeof(down)), down);
		for (const unsigned int *code = codes; code < codes + ARRAY_SIZE(codes); code++)
			if (down[*code / WORD_BITS] >> *code % WORD_BITS & 1)
				return (struct stroke){ press_of(*code), *code,
							clock_ms(CLOCK_MONOTONIC) * 1000000 };
	}
	return (struct stroke){};
}

/* A jump over half the range is a step the other way, across the end of the range. */
static int step_to(struct input_absinfo *knob, int position)
{
	const long long moved = (long long)position - knob->value;
	const int step = (moved > 0) - (moved < 0);

	knob->value = position;
	return 2 * llabs(moved) > (long long)knob->maximum - knob->minimum ? -step : step;
}

/* A board's keys go after its display, and come back with it. */
static void lose_pad(struct keypads *pads, struct keypad *pad)
{
	struct st7066u_info info;

	close(pad->file);
	pad->file = -1;
	pads->were_unplugged = pads->connection == pads->lcd->connections &&
			       !ioctl(pads->lcd->file, ST7066U_IOC_GET_INFO, &info);
}

/* Read events until one is a press or a turn. */
static struct stroke read_pad(struct keypads *pads, struct keypad *pad)
{
	struct input_event event;

	while (!pads->steps) {
		int64_t time_ns;

		if (read(pad->file, &event, sizeof(event)) != sizeof(event)) {
			if (errno != EAGAIN)
				lose_pad(pads, pad);
			break;
		}
		time_ns = event.input_event_sec * INT64_C(1000000000);
		time_ns += event.input_event_usec * 1000;
		if (event.type == EV_KEY && event.value == PRESSED)
			return (struct stroke){ press_of(event.code), event.code, time_ns };
		if (event.type == EV_REL)
			pads->steps = event.value;
		else if (event.type == EV_ABS && event.code == pad->axis)
			pads->steps = step_to(&pad->knob, event.value);
		pads->steps_ns = time_ns;
	}
	return (struct stroke){};
}

struct stroke keypads_wait(struct keypads *pads, struct pollfd others[KEYPADS_OTHERS], int ms)
{
	struct pollfd waiters[KEYPADS_OTHERS + KEYS_MAX], *const own = waiters + KEYPADS_OTHERS;
	struct stroke stroke = {};

	memcpy(waiters, others, KEYPADS_OTHERS * sizeof(*others));
	for (unsigned int i = 0; i < pads->count; i++)
		own[i] = (struct pollfd){ .fd = pads->each[i].file, .events = POLLIN };
	poll(waiters, KEYPADS_OTHERS + pads->count, pads->steps ? 0 : ms);
	memcpy(others, waiters, KEYPADS_OTHERS * sizeof(*others));

	for (unsigned int i = 0; i < pads->count && !stroke.press && !pads->steps; i++)
		if (own[i].revents)
			stroke = read_pad(pads, &pads->each[i]);
	pads->connection = pads->lcd->connections;
	if (pads->steps) {
		stroke.press = pads->steps > 0 ? PRESS_DOWN : PRESS_UP;
		stroke.time_ns = pads->steps_ns;
		pads->steps += pads->steps > 0 ? -1 : 1;
	}
	return stroke;
}
