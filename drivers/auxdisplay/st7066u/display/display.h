/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_DISPLAY_DISPLAY_H
#define _ST7066U_DISPLAY_DISPLAY_H

#include <linux/kref.h>
#include <linux/rtmutex.h>
#include <linux/wait.h>

#include "display/backlog.h"
#include "display/config.h"
#include "display/cover.h"
#include "display/hold.h"
#include "display/parts.h"
#include "light/backlight.h"
#include "parse/charlcd.h"
#include "screen/screen.h"
#include "worker/worker.h"

/*
 * Through these hooks a display reaches the ways in, which are a layer above it. They are called
 * with the display's lock held, and never once it is gone.
 */

/**
 * struct st7066u_tty_hooks - a display's tty, while that is open
 * @drain: apply its queue to the screen, as far as @until, which is a past value of
 *	&st7066u_backlog.tty_queued. Returns true if there was anything.
 * @resized: the size of the screen has changed
 * @pressed: one of the board's keys has been pressed; @code is its KEY_*
 */
struct st7066u_tty_hooks {
	bool (*drain)(struct st7066u_tty_hooks *hooks, size_t until);
	void (*resized)(struct st7066u_tty_hooks *hooks);
	void (*pressed)(struct st7066u_tty_hooks *hooks, unsigned int code);
};

/**
 * struct st7066u_keys_hooks - a display's keys
 * @wanted: the tty has been opened or the light's time-out set, so the keys may need polling
 */
struct st7066u_keys_hooks {
	void (*wanted)(struct st7066u_keys_hooks *hooks);
};

/**
 * struct st7066u_led_hooks - a display's LED class device
 * @brightness_changed: an escape or an ioctl has set the backlight's brightness
 * @colour_changed: the same for its colour
 */
struct st7066u_led_hooks {
	void (*brightness_changed)(struct st7066u_led_hooks *hooks);
	void (*colour_changed)(struct st7066u_led_hooks *hooks, struct st7066u_colour colour);
};

/**
 * struct st7066u_display - one display, from its screen to its bus
 * @users: the device, and each open file
 * @id: the N of lcdN
 * @name: "lcdN"
 * @dev: the hardware, until @gone
 * @config: how it starts, until it is unbound
 * @keypad: the board's keys, or NULL
 * @pollers: woken whenever what can be seen may have changed, and at removal
 * @backlog: the writes that wait for @lock
 * @lock: protects the fields down to @screen; never held while the bus is used. A
 *	real-time task that waits for it lends its priority to the owner.
 * @gone: removal has begun. Whoever finds this set must not touch anything of the board.
 * @edited: the owner of @lock has changed something that the worker must show
 * @edit_is_quiet: that is not to wake the backlight
 * @greeting: the screen holds the start-up message
 * @charlcd_escape: an escape that the last writer of /dev/lcd began, for the next to finish
 * @panic_message: a panic is to be shown
 * @look: how the screen looked at the last frame, to tell when new text is to wake the light
 * @open_tty: the hooks of the tty while it is open, or NULL
 * @keys: the hooks of the keys, or NULL
 * @led: the hooks of the LED, or NULL
 * @hold: keeps a page from the glass until it is whole
 * @covers: the windows that lie over @screen
 * @settings: what users have asked of @worker
 * @screen: what programs have written
 * @backlight: the light that they have asked for
 * @panel: the hardware
 * @worker: brings @screen and @backlight to @panel
 */
struct st7066u_display {
	struct kref users;
	int id;
	char name[sizeof("lcd2147483647")];
	struct device *dev;
	const struct st7066u_config *config;
	const struct st7066u_keypad *keypad;
	wait_queue_head_t pollers;
	struct st7066u_backlog *backlog;

	struct rt_mutex lock;	/* see above */
	bool gone;
	bool edited;
	bool edit_is_quiet;
	bool greeting;
	struct st7066u_charlcd charlcd_escape;
	bool panic_message;
	u32 look;
	struct st7066u_tty_hooks *open_tty;
	struct st7066u_keys_hooks *keys;
	struct st7066u_led_hooks *led;
	struct st7066u_hold hold;
	struct st7066u_covers covers;
	struct st7066u_settings settings;
	struct st7066u_screen screen;

	struct st7066u_backlight backlight;
	struct st7066u_panel *panel;
	struct st7066u_worker worker;
};

/* st7066u_display_unlock() undoes any of these ways of locking. */
void st7066u_display_lock(struct st7066u_display *display);
int st7066u_display_lock_and_drain(struct st7066u_display *display);
void st7066u_display_lock_for_worker(struct st7066u_display *display);
bool st7066u_display_trylock(struct st7066u_display *display);
void st7066u_display_unlock(struct st7066u_display *display);

/* Have the next st7066u_display_unlock() ask for a paint. */
static inline void st7066u_display_mark_edited(struct st7066u_display *display)
{
	lockdep_assert_held(&display->lock);
	display->edited = true;
}

const struct st7066u_screen *st7066u_display_visible(const struct st7066u_display *display);
void st7066u_display_begin_quiet_edit(struct st7066u_display *display);
void st7066u_display_wake_for_changes(struct st7066u_display *display);
void st7066u_display_announce(struct st7066u_display *display);
void st7066u_display_drain(struct st7066u_display *display);
void st7066u_display_end_greeting(struct st7066u_display *display);
int st7066u_display_resize(struct st7066u_display *display, u32 columns, u32 rows);
void st7066u_display_set_brightness(struct st7066u_display *display, u8 brightness);
void st7066u_display_set_colour(struct st7066u_display *display, struct st7066u_colour colour);
void st7066u_display_set_timeout(struct st7066u_display *display, u32 ms);

#endif /* _ST7066U_DISPLAY_DISPLAY_H */
