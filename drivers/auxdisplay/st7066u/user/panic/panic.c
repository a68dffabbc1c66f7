// SPDX-License-Identifier: GPL-2.0
/*
 * When a panic is shown. All of the driver's code for panics is in this folder.
 *
 * Recording the crash matters more, and panic notifiers run before pstore, a late
 * crash kernel and the flush of the consoles. So the notifier only takes note. The
 * drawing is done from panic_blink, which panic() calls once it has only to wait, or
 * from a restart handler if it does not wait at all.
 *
 * Nothing may sleep or take a lock then. Documentation/architecture.md lists what is called.
 */

#include <linux/cpumask.h>
#include <linux/notifier.h>
#include <linux/panic.h>
#include <linux/panic_notifier.h>
#include <linux/reboot.h>
#include <linux/timekeeping.h>

#include "user/interfaces.h"
#include "user/panic/draw.h"

/* The most by which all displays together may delay a restart. */
#define ALLOWED_NS	(190 * NSEC_PER_MSEC)

/**
 * struct watcher - one display's interest in panics
 * @on_panic: takes note of a panic
 * @on_restart: draws, if that has not been done
 * @panel: what to draw on
 * @waiting: in waiting_displays once a panic has been noted
 */
struct watcher {
	struct notifier_block on_panic;
	struct notifier_block on_restart;
	struct st7066u_panic_panel panel;
	struct list_head waiting;
};

/* These are used only in a panic, and so by one CPU. */
static LIST_HEAD(waiting_displays);
static const char *panic_reason;
static long (*earlier_blink)(int state);
static bool hands_off;

/* This draws only once, so that a crash in here does not repeat itself. */
static void draw_all(void)
{
	const u64 deadline_ns = ktime_get_mono_fast_ns() + ALLOWED_NS;
	struct watcher *watcher;
	unsigned long flags;

	if (hands_off || list_empty(&waiting_displays))
		return;
	WRITE_ONCE(hands_off, true);

	/* If no restart is due, panic() has switched interrupts on again. */
	local_irq_save(flags);
	list_for_each_entry(watcher, &waiting_displays, waiting)
		st7066u_panic_draw(&watcher->panel, panic_reason, deadline_ns);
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

/* A second crash during the panic calls this again, so a watcher may be in the list already. */
static int note_panic(struct notifier_block *notifier, unsigned long action, void *reason)
{
	struct watcher *watcher = container_of(notifier, struct watcher, on_panic);

	/* The displays may share a GPIO controller, so one risk keeps all of them untouched. */
	hands_off |= a_lock_may_be_held(watcher->panel.display);
	if (!watcher->panel.display->panic_message || !list_empty(&watcher->waiting))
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
	struct watcher *watcher = devm_kmalloc(display->dev, sizeof(*watcher), GFP_KERNEL);

	if (!watcher)
		return -ENOMEM;
	*watcher = (struct watcher){
		.on_panic = { .notifier_call = note_panic, .priority = INT_MIN },
		/* Before the handler that restarts the machine. */
		.on_restart = { .notifier_call = restart_is_due, .priority = INT_MAX },
		.waiting = LIST_HEAD_INIT(watcher->waiting),
	};
	st7066u_panic_panel_init(&watcher->panel, display);
	display->panic_message = true;

	/* These fail only for a block that is registered already. */
	register_restart_handler(&watcher->on_restart);
	atomic_notifier_chain_register(&panic_notifier_list, &watcher->on_panic);
	return devm_add_action_or_reset(display->dev, stop_watching, watcher);
}
