// SPDX-License-Identifier: GPL-2.0
/* Editing a display: its lock, and what follows from an edit. */

#include <linux/poll.h>

#include "display/display.h"
#include "display/look.h"

void st7066u_display_set_brightness(struct st7066u_display *display, u8 brightness)
{
	st7066u_backlight_set(&display->backlight, brightness);
	if (display->led)
		display->led->brightness_changed(display->led);
}

void st7066u_display_set_colour(struct st7066u_display *display, struct st7066u_colour colour)
{
	if (display->led)
		display->led->colour_changed(display->led, colour);
	st7066u_backlight_set_colour(&display->backlight, colour);
}

/* With a time-out, a key must wake the light even if no program reads the keys. */
void st7066u_display_set_timeout(struct st7066u_display *display, u32 ms)
{
	st7066u_backlight_set_timeout(&display->backlight, ms);
	if (display->keys)
		display->keys->wanted(display->keys);
}

/* The parsers know only the screen, so escapes for the light and for repair are noted there. */
static void pass_on_requests(struct st7066u_display *display)
{
	struct st7066u_requests *requests = &display->screen.requests;

	if (requests->light == ST7066U_SWITCH_ON)
		st7066u_display_set_brightness(display, READ_ONCE(display->backlight.last_lit));
	else if (requests->light == ST7066U_SWITCH_OFF)
		st7066u_display_set_brightness(display, 0);
	if (requests->flash != ST7066U_SWITCH_KEEP)
		st7066u_backlight_flash(&display->backlight, requests->flash == ST7066U_SWITCH_ON);
	display->settings.repair |= requests->repair;
	*requests = (struct st7066u_requests){};
}

/* Tell the worker, and the programs in poll(), that there may be something new to see. */
void st7066u_display_announce(struct st7066u_display *display)
{
	st7066u_worker_kick(&display->worker);
	wake_up_interruptible_poll(&display->pollers, EPOLLPRI);
}

/* This cannot fail, and works on a display that is gone. It is for closing and cleaning up. */
void st7066u_display_lock(struct st7066u_display *display)
{
	rt_mutex_lock(&display->lock);
}

/* The same. A worker that is not real-time lends no priority, so the backlog's thread helps it. */
void st7066u_display_lock_for_worker(struct st7066u_display *display)
{
	ktime_t start;

	if (rt_mutex_trylock(&display->lock))
		return;
	start = ktime_get();
	st7066u_backlog_drain_soon(display->backlog);
	rt_mutex_lock(&display->lock);
	st7066u_budget_note_wait(&display->worker.rank, start);
}

/* This takes the screen as it has been written, even if a hold still keeps it from the glass. */
static void set_quiet(struct st7066u_display *display, bool quiet)
{
	display->look ^= st7066u_look_of(&display->covers, &display->screen);
	display->edit_is_quiet = quiet;
}

/* What is edited from now until the display is unlocked does not wake the backlight. */
void st7066u_display_begin_quiet_edit(struct st7066u_display *display)
{
	set_quiet(display, true);
}

static const struct st7066u_screen *beneath_covers(const struct st7066u_display *display)
{
	return display->hold.active ? display->hold.frozen : &display->screen;
}

/* Restart the backlight's time-out if the text that can be seen is new. */
void st7066u_display_wake_for_changes(struct st7066u_display *display)
{
	const u32 look = st7066u_look_of(&display->covers, beneath_covers(display));

	if (look != display->look)
		st7066u_backlight_use(&display->backlight);
	display->look = look;
}

/* Returns true if anything was edited, which the caller then announces. */
static bool end_edit(struct st7066u_display *display)
{
	const bool edited = display->edited;

	if (display->edit_is_quiet)
		set_quiet(display, false);
	else if (display->hold.is_new)
		st7066u_display_wake_for_changes(display);
	display->hold.is_new = false;
	if (edited)
		pass_on_requests(display);
	display->edited = false;
	return edited;
}

void st7066u_display_unlock(struct st7066u_display *display)
{
	const bool edited = end_edit(display);

	rt_mutex_unlock(&display->lock);
	if (edited)
		st7066u_display_announce(display);
}

static bool drain_tty(struct st7066u_display *display, size_t until)
{
	if (display->open_tty && display->open_tty->drain(display->open_tty, until))
		st7066u_display_mark_edited(display);
	return end_edit(display);
}

/* Apply the backlog in the order in which it was written, before whatever the caller does. */
void st7066u_display_drain(struct st7066u_display *display)
{
	struct st7066u_deferred *write, *next;
	bool edited = false;
	size_t tty_queued;
	LIST_HEAD(writes);

	lockdep_assert_held(&display->lock);
	tty_queued = st7066u_backlog_take(display->backlog, &writes);
	list_for_each_entry_safe(write, next, &writes, link) {
		edited |= drain_tty(display, write->tty_queued);
		write->apply(write);
		edited |= end_edit(display);
	}
	if (drain_tty(display, tty_queued) || edited)
		st7066u_display_announce(display);
}

/* How a request from a program begins. It fails if the program is killed or the display gone. */
int st7066u_display_lock_and_drain(struct st7066u_display *display)
{
	if (rt_mutex_lock_killable(&display->lock))
		return -EINTR;
	if (display->gone) {
		rt_mutex_unlock(&display->lock);
		return -ENODEV;
	}
	st7066u_display_drain(display);
	return 0;
}

/* The same, but it returns false rather than wait for another's write, or apply one. */
bool st7066u_display_trylock(struct st7066u_display *display)
{
	if (!rt_mutex_trylock(&display->lock))
		return false;
	if (!display->gone && st7066u_backlog_is_empty(display->backlog))
		return true;
	rt_mutex_unlock(&display->lock);
	return false;
}

/* What the glass is to show. Covers are left off the text that stays after removal. */
const struct st7066u_screen *st7066u_display_visible(const struct st7066u_display *display)
{
	const struct st7066u_screen *screen = beneath_covers(display);

	lockdep_assert_held(&display->lock);
	return display->gone ? screen : st7066u_covers_apply(&display->covers, screen);
}

/* Clear the start-up message, if it is still there, because the first text is coming. */
void st7066u_display_end_greeting(struct st7066u_display *display)
{
	lockdep_assert_held(&display->lock);
	if (!display->greeting)
		return;
	st7066u_window_clear(&display->screen.shared);
	display->greeting = false;
	st7066u_display_mark_edited(display);
}

int st7066u_display_resize(struct st7066u_display *display, u32 columns, u32 rows)
{
	const int err = st7066u_screen_resize(&display->screen, columns, rows);

	if (err)
		return err;
	st7066u_backlog_set_size(display->backlog, &display->screen.geometry);
	st7066u_hold_break(&display->hold);
	if (display->open_tty)
		display->open_tty->resized(display->open_tty);
	return 0;
}
