// SPDX-License-Identifier: GPL-2.0
/*
 * The kernel's last words on the glass.
 *
 * Recording the crash matters more, and panic notifiers run before pstore, a late
 * crash kernel and the flush of the consoles. So the notifier only takes note. The
 * drawing is done from panic_blink, which panic() calls once it has only to wait, or
 * from a restart handler if it does not wait at all.
 *
 * Nothing here may sleep or take a lock. Documentation/architecture.md lists what it calls.
 */

#include <linux/cpumask.h>
#include <linux/ctype.h>
#include <linux/notifier.h>
#include <linux/panic.h>
#include <linux/panic_notifier.h>
#include <linux/reboot.h>
#include <linux/timekeeping.h>

#include "screen/window.h"
#include "user/panic/panic.h"

#define HEADLINE	"Kernel panic"
/* For all displays together. */
#define ALLOWED_NS	(190 * NSEC_PER_MSEC)

/**
 * struct watcher - one display's interest in panics
 * @on_panic: takes note
 * @on_restart: draws, if that has not been done
 * @display: where
 * @waiting: in waiting_displays, or empty
 */
struct watcher {
	struct notifier_block on_panic;
	struct notifier_block on_restart;
	struct st7066u_display *display;
	struct list_head waiting;
};

/* These are used only in a panic, and so by one CPU. */
static LIST_HEAD(waiting_displays);
static const char *panic_reason;
static long (*earlier_blink)(int state);
static bool hands_off;

/* Until the glass is full. */
static void print(struct st7066u_screen_window *window, const char *text)
{
	for (; *text; text++) {
		if (st7066u_window_row_is_full(window) && window->at.row == window->area.rows - 1)
			return;
		st7066u_window_put(window, isascii(*text) && isprint(*text) ? *text : ' ');
	}
}

/* The reason starts a row, unless that would waste much of one. */
static void compose(struct st7066u_screen *screen, const char *reason)
{
	const struct st7066u_geometry *geometry = &screen->geometry;

	print(&screen->shared, HEADLINE);
	if (geometry->rows > 1 && geometry->columns >= sizeof(HEADLINE) - 1 &&
	    geometry->columns < ST7066U_LINE_CELLS)
		st7066u_window_newline(&screen->shared);
	else
		print(&screen->shared, ": ");
	print(&screen->shared, reason);
}

static void draw(struct st7066u_display *display, u64 deadline_ns)
{
	const struct st7066u_geometry geometry = display->screen.geometry;
	static struct st7066u_screen screen;

	/* A resize may have been stopped half way. */
	if (!st7066u_geometry_can_address(&geometry, geometry.columns, geometry.rows))
		return;
	st7066u_screen_init(&screen, &geometry, display->screen.rom);
	compose(&screen, panic_reason);
	st7066u_panel_show_in_panic(&display->panel, &screen, deadline_ns);
}

/* Only once, so that a crash in here does not repeat itself. */
static void draw_all(void)
{
	const u64 deadline_ns = ktime_get_mono_fast_ns() + ALLOWED_NS;
	const struct watcher *watcher;
	unsigned long flags;

	if (hands_off || list_empty(&waiting_displays))
		return;
	WRITE_ONCE(hands_off, true);

	/* If no restart is due, panic() has switched interrupts on again. */
	local_irq_save(flags);
	list_for_each_entry(watcher, &waiting_displays, waiting)
		draw(watcher->display, deadline_ns);
	local_irq_restore(flags);
}

static long blink(int state)
{
	const long spent_ms = earlier_blink ? earlier_blink(state) : 0;

	draw_all();
	return spent_ms;
}

static int restart_is_due(struct notifier_block *notifier, unsigned long mode, void *command)
{
	draw_all();
	return NOTIFY_DONE;
}

/*
 * A GPIO or PWM driver may guard its registers with a spinlock. That is held with
 * interrupts off, so a CPU that has obeyed the interrupt to stop does not have it.
 * One that has not obeyed may, and so may a worker that has crashed in that driver.
 * Under PREEMPT_RT any task may, and waiting for it would schedule.
 */
static bool a_lock_may_be_held(const struct st7066u_display *display)
{
	return IS_ENABLED(CONFIG_PREEMPT_RT) || num_online_cpus() > 1 ||
	       (in_task() && current == display->worker.thread->task);
}

/* A second crash during the panic calls this again. */
static int note_panic(struct notifier_block *notifier, unsigned long action, void *reason)
{
	struct watcher *watcher = container_of(notifier, struct watcher, on_panic);

	/* The displays may share a GPIO controller. */
	hands_off |= a_lock_may_be_held(watcher->display);
	if (!watcher->display->panic_message || !list_empty(&watcher->waiting))
		return NOTIFY_DONE;

	if (list_empty(&waiting_displays)) {
		panic_reason = reason;
		earlier_blink = panic_blink;
		panic_blink = blink;
	}
	list_add_tail(&watcher->waiting, &waiting_displays);
	return NOTIFY_DONE;
}

static void stop_watching(void *data)
{
	struct watcher *watcher = data;

	atomic_notifier_chain_unregister(&panic_notifier_list, &watcher->on_panic);
	unregister_restart_handler(&watcher->on_restart);
}

int devm_st7066u_panic_add(struct st7066u_display *display)
{
	struct watcher *watcher = devm_kzalloc(display->dev, sizeof(*watcher), GFP_KERNEL);

	if (!watcher)
		return -ENOMEM;
	display->panic_message = true;
	*watcher = (struct watcher){
		.on_panic = { .notifier_call = note_panic, .priority = INT_MIN },
		/* Before the handler that restarts the machine. */
		.on_restart = { .notifier_call = restart_is_due, .priority = INT_MAX },
		.display = display,
		.waiting = LIST_HEAD_INIT(watcher->waiting),
	};

	/* These fail only for a block that is registered already. */
	register_restart_handler(&watcher->on_restart);
	atomic_notifier_chain_register(&panic_notifier_list, &watcher->on_panic);
	return devm_add_action_or_reset(display->dev, stop_watching, watcher);
}
