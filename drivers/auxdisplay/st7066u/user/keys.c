// SPDX-License-Identifier: GPL-2.0
/*
 * A board's keys: an input device, the tty's keyboard, and what wakes the backlight.
 *
 * They have no interrupt, and are polled while one of the three wants them. The input
 * core's poller would do that at the first open and wait for it at the last close, with
 * its caller's locks held, and a transfer on a stuck bus takes a second. Here nothing
 * but the work item ever waits for the bus.
 */

#include <linux/bitops.h>
#include <linux/devm-helpers.h>
#include <linux/input.h>
#include <linux/workqueue.h>

#include "bus/backoff.h"
#include "user/interfaces.h"

/* Keys bounce, so a change counts only if the next sample agrees. A tap outlasts both waits. */
#define POLL_MS		24
#define CONFIRM_MS	4

/**
 * struct st7066u_keys - the keys of one display
 * @display: the display that they belong to
 * @hooks: given to the display
 * @input: their input device
 * @opened: a program has that open
 * @poll: takes a sample, and queues itself again; only it uses the next three
 * @retry_at: when the pause after the last failure ends
 * @last: the last sample
 * @down: the keys that have been reported as down
 */
struct st7066u_keys {
	struct st7066u_display *display;
	struct st7066u_keys_hooks hooks;
	struct input_dev *input;
	bool opened;
	struct delayed_work poll;
	ktime_t retry_at;
	unsigned long last;
	unsigned long down;
};

static void poll_after(struct st7066u_keys *keys, unsigned int ms)
{
	queue_delayed_work(system_freezable_wq, &keys->poll, msecs_to_jiffies(ms));
}

static bool are_wanted(const struct st7066u_keys *keys)
{
	return READ_ONCE(keys->opened) || READ_ONCE(keys->display->open_tty) ||
	       st7066u_backlight_timeout(&keys->display->backlight);
}

static void press(struct st7066u_keys *keys, unsigned int code)
{
	struct st7066u_display *display = keys->display;

	if (READ_ONCE(keys->input->inhibited))
		return;
	st7066u_display_lock(display);
	st7066u_backlight_use(&display->backlight);
	st7066u_display_mark_edited(display);

	/* A program that has grabbed the keys has them to itself. */
	if (display->open_tty && !rcu_access_pointer(keys->input->grab))
		display->open_tty->pressed(display->open_tty, code);
	st7066u_display_unlock(display);
}

static void report(struct st7066u_keys *keys, unsigned long sample, unsigned long unsettled)
{
	const unsigned long moved = (sample ^ keys->down) & ~unsettled;
	const struct st7066u_keypad *keypad = keys->display->keypad;
	unsigned int key;

	keys->down ^= moved;
	for_each_set_bit(key, &moved, keypad->count) {
		input_report_key(keys->input, keypad->codes[key], sample & BIT(key));
		/* This gives the event its time, which must be before the light wakes. */
		input_sync(keys->input);
		if (sample & BIT(key))
			press(keys, keypad->codes[key]);
	}
}

/* A board that does not answer has no key down. Returns true if the sample needs confirming. */
static bool take_sample(struct st7066u_keys *keys)
{
	const u64 cpu_ns = st7066u_own_cpu_ns();
	const int result = keys->display->keypad->read(keys->display->keypad);
	const unsigned long sample = max(result, 0);
	const unsigned long unsettled = sample ^ keys->last;

	/* The board is being set up, and its keys may well be as they were. */
	if (result == -EAGAIN)
		return false;
	if (result < 0)
		keys->retry_at = st7066u_backoff_until(st7066u_own_cpu_ns() - cpu_ns);
	keys->last = sample;
	report(keys, sample, unsettled);
	return unsettled;
}

static void poll_keys(struct work_struct *work)
{
	struct st7066u_keys *keys = container_of(work, struct st7066u_keys, poll.work);
	bool unsettled = false;

	if (!are_wanted(keys))
		return;

	/* The pause after a mere glitch is skipped, or a held key would seem pressed anew. */
	if (ktime_ms_delta(keys->retry_at, ktime_get()) > POLL_MS)
		report(keys, 0, 0);
	else
		unsettled = take_sample(keys);
	poll_after(keys, unsettled ? CONFIRM_MS : POLL_MS);
}

static int keys_open(struct input_dev *input)
{
	struct st7066u_keys *keys = input_get_drvdata(input);

	WRITE_ONCE(keys->opened, true);
	poll_after(keys, 0);
	return 0;
}

static void keys_close(struct input_dev *input)
{
	struct st7066u_keys *keys = input_get_drvdata(input);

	WRITE_ONCE(keys->opened, false);
}

static void start_polling(struct st7066u_keys_hooks *hooks)
{
	poll_after(container_of(hooks, struct st7066u_keys, hooks), 0);
}

int devm_st7066u_keys_add(struct st7066u_display *display)
{
	struct st7066u_keys *keys;
	struct input_dev *input;
	unsigned int key;
	int err;

	if (!display->keypad)
		return 0;
	input = devm_input_allocate_device(display->dev);
	if (!input)
		return -ENOMEM;
	input->name = devm_kasprintf(display->dev, GFP_KERNEL, "%s keys", display->name);
	if (!input->name)
		return -ENOMEM;
	input->id.bustype = display->keypad->bustype;
	input->open = keys_open;
	input->close = keys_close;
	__set_bit(EV_KEY, input->evbit);

	keys = devm_kzalloc(display->dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return -ENOMEM;
	keys->display = display;
	keys->hooks.wanted = start_polling;
	keys->input = input;
	input_set_drvdata(input, keys);

	/* At removal, polling then stops after @input is unregistered and before it is freed. */
	err = devm_delayed_work_autocancel(display->dev, &keys->poll, poll_keys) ?:
	      input_register_device(input);
	if (err)
		return err;

	/*
	 * The keys are declared only now. The virtual console opens any device that has such
	 * keys when it is registered. It would keep the bus polled, and type them at its login.
	 */
	for (key = 0; key < display->keypad->count; key++)
		input_set_capability(input, EV_KEY, display->keypad->codes[key]);
	display->keys = &keys->hooks;
	poll_after(keys, 0);
	return 0;
}
