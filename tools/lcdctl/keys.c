// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include "clock.h"
#include "keys.h"

#define FIRST_REPEAT_MS	500
#define SLOW_REPEAT_MS	200
#define FAST_REPEAT_MS	100
#define SLOW_REPEATS	5
/* The menu beneath lets go of the keys when it sees that the screen has changed. */
#define GRAB_AGAIN_MS	20

struct keys keys_open(struct view *view, const struct arguments *args)
{
	return (struct keys){
		.view = view,
		.pads = keypads_open(view->lcd, args),
		.repeats_at = NEVER,
	};
}

void keys_require(const struct keys *keys)
{
	if (keypads_are_open(&keys->pads))
		return;
	if (keys->pads.were_unplugged)
		errx(EXIT_FAILURE, "the keys have been removed");
	if (!keys->pads.were_open)
		errx(EXIT_FAILURE,
		     "%s has no keys that can be read: name an input device with --keys",
		     keys->view->lcd->path);
}

void keys_take_held(struct keys *keys)
{
	keys->last = keypads_find_held(&keys->pads);
	if (keys->last.press)
		keys->repeats_at = clock_ms(CLOCK_MONOTONIC) + FIRST_REPEAT_MS;
}

static bool has_cover(const struct keys *keys)
{
	return keys->view->kind == VIEW_COVER || keys->view->kind == VIEW_NOTICE;
}

/*
 * The newest cover has the keys to itself, or a status screen beneath would turn its pages too.
 * A notice can do without, since whoever has them dismisses it. Returns when to try again.
 */
static int64_t share_keys(struct keys *keys)
{
	const bool wanted = !(keys->view->lcd->info.flags & ST7066U_INFO_SUPERSEDED);

	keys->are_grabbed = keypads_grab(&keys->pads, wanted) && wanted;
	if (!wanted || keys->are_grabbed || keys->view->kind == VIEW_NOTICE)
		return NEVER;
	return clock_ms(CLOCK_MONOTONIC) + GRAB_AGAIN_MS;
}

/* False if the cover has ended. */
static bool look_at_screen(struct lcd *lcd)
{
	return lcd_note_screen(lcd) && !ioctl(lcd->file, ST7066U_IOC_GET_INFO, &lcd->info) &&
	       !(lcd->info.flags & ST7066U_INFO_DISMISSED);
}

/* The driver knows what could be seen. One that is too old for that takes any key. */
static bool is_for_us(const struct lcd *lcd, const struct stroke *stroke)
{
	const int verdict = ioctl(lcd->file, ST7066U_IOC_PRESS, &stroke->time_ns);

	if (verdict >= 0 || errno != ENOTTY)
		return verdict > 0;
	ioctl(lcd->file, ST7066U_IOC_WAKE);
	return true;
}

/* A repeat has the time of the first press, so it stops once something else is on the glass. */
static bool take(struct keys *keys, struct stroke stroke, unsigned int repeats)
{
	const int pause = !repeats ? FIRST_REPEAT_MS :
			  repeats < SLOW_REPEATS ? SLOW_REPEAT_MS : FAST_REPEAT_MS;

	keys->repeats_at = NEVER;
	if (!is_for_us(keys->view->lcd, &stroke))
		return false;
	keys->last = stroke;
	keys->repeats = repeats;
	if (stroke.code && (stroke.press == PRESS_UP || stroke.press == PRESS_DOWN))
		keys->repeats_at = clock_ms(CLOCK_MONOTONIC) + pause;
	return true;
}

static bool repeat(struct keys *keys)
{
	if (clock_ms(CLOCK_MONOTONIC) < keys->repeats_at)
		return false;
	keys->repeats_at = NEVER;
	return keypads_find_held(&keys->pads).code == keys->last.code &&
	       take(keys, keys->last, keys->repeats + 1);
}

enum press keys_wait(struct keys *keys, int other, int64_t until)
{
	struct lcd *lcd = keys->view->lcd;

	keypads_reopen(&keys->pads);
	do {
		struct pollfd others[KEYPADS_OTHERS] = {
			{ .fd = other, .events = POLLIN },
			{ .fd = has_cover(keys) ? lcd->file : -1, .events = POLLPRI },
		};
		const int64_t grab_at = has_cover(keys) ? share_keys(keys) : NEVER;
		const int ms = ms_until(earlier(until, earlier(grab_at, keys->repeats_at)));
		const bool had_keys = keypads_are_open(&keys->pads);
		const struct stroke stroke = keypads_wait(&keys->pads, others, ms);

		if (stroke.press ? take(keys, stroke, 0) : repeat(keys))
			return keys->last.press;
		if (stroke.press || others[0].revents || had_keys != keypads_are_open(&keys->pads))
			break;
		if (others[1].revents && !look_at_screen(lcd))
			break;
	} while (ms_until(until));
	return PRESS_NONE;
}
