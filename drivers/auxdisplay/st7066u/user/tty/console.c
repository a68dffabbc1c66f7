// SPDX-License-Identifier: GPL-2.0
/*
 * console=ttyLCDN.
 *
 * printk() can come from an NMI or from under the scheduler's locks, so it only
 * copies to a ring and raises an irq_work. A work item does the rest.
 */

#include <linux/console.h>
#include <linux/ctype.h>
#include <linux/delay.h>
#include <linux/irq_work.h>
#include <linux/string.h>

#include "parse/terminal.h"
#include "user/tty/console.h"

#define RING_SIZE	2048
/*
 * Only this much of the ring is shown, which is more than any screen holds. If new messages
 * overwrite it while it is read, they are enough to scroll the garbled text away again.
 */
#define MOST_SHOWN	(RING_SIZE / 2)

#define POLL_MS			10
#define LONGEST_PAINT_MS	1000
#define FIRST_PAUSE_MS		40
#define ROUNDS			4

/**
 * struct st7066u_console - kernel messages on their way to a display
 * @console: printk's side
 * @driver: the tty, for /dev/console
 * @display: where they go
 * @wake: queues @work
 * @work: shows them; only it uses the next two
 * @shown: what @written was when it last did so
 * @judged: what @written was after the last paint. What came during it may be caused by it.
 * @written: how many bytes have gone into @ring; printk lets in one writer at a time
 * @ring: the last of them
 */
struct st7066u_console {
	struct console console;
	struct tty_driver *driver;
	struct st7066u_display *display;
	struct irq_work wake;
	struct work_struct work;
	unsigned int shown;
	unsigned int judged;
	unsigned int written;
	u8 ring[RING_SIZE];
};

static struct st7066u_console *to_lcd(struct console *console)
{
	return container_of(console, struct st7066u_console, console);
}

/* Skip "[", any of @letters, and "]". */
static const char *skip_field(const char *text, const char *end, const char *letters)
{
	const char *next = text;

	if (next == end || *next++ != '[')
		return text;
	while (next < end && *next && strchr(letters, *next))
		next++;
	return next < end && *next == ']' && isdigit(next[-1]) ? next + 1 : text;
}

/* Skip "[    1.234567]", "[   T42]" or both, and the space after them. */
static const char *skip_stamps(const char *start, const char *end)
{
	const char *text = skip_field(start, end, " 0123456789.");

	if (text - start < (ptrdiff_t)strlen("[    1.234567]"))
		text = start;
	if (IS_ENABLED(CONFIG_PRINTK_CALLER))
		text = skip_field(text, end, " 0123456789TC");
	return text > start && text < end && *text == ' ' ? text + 1 : start;
}

static void console_write(struct console *console, const char *text, unsigned int count)
{
	struct st7066u_console *lcd = to_lcd(console);
	const char *end = text + count;
	unsigned int written = lcd->written;

	text = skip_stamps(text, end);
	while (text < end) {
		const u8 byte = *text++;

		/* A message may quote anything, but it is not to set modes or show glyphs. */
		WRITE_ONCE(lcd->ring[written++ % RING_SIZE],
			   byte < ' ' && byte != '\n' ? ' ' : byte);
		if (byte == '\n')
			text = skip_stamps(text, end);
	}
	/* Pairs with the load in show_new_text(). */
	smp_store_release(&lcd->written, written);
	irq_work_queue(&lcd->wake);
}

static void console_wake(struct irq_work *wake)
{
	queue_work(system_long_wq, &container_of(wake, struct st7066u_console, wake)->work);
}

static void show_new_text(struct st7066u_console *lcd)
{
	/* Pairs with the store in console_write(). */
	const unsigned int written = smp_load_acquire(&lcd->written);
	unsigned int next = written - min_t(unsigned int, written - lcd->shown, MOST_SHOWN);
	struct st7066u_screen_window *window = &lcd->display->screen.shared;
	struct st7066u_terminal terminal = {};

	lcd->shown = written;
	if (st7066u_display_lock_and_drain(lcd->display))
		return;
	st7066u_display_end_greeting(lcd->display);
	if (window->at.column)
		st7066u_window_newline(window);
	while (next != written) {
		const u8 byte = READ_ONCE(lcd->ring[next++ % RING_SIZE]);

		st7066u_terminal_write(&terminal, window, &byte, 1);
	}
	st7066u_display_mark_edited(lcd->display);
	st7066u_display_unlock(lcd->display);
}

/* Unlike st7066u_worker_sync(), this neither disturbs a bus that is down nor waits for a resume. */
static void wait_for_glass(struct st7066u_worker *worker)
{
	const unsigned long deadline = jiffies + msecs_to_jiffies(LONGEST_PAINT_MS);

	while (st7066u_worker_is_behind(worker) && time_before(jiffies, deadline))
		msleep(POLL_MS);

	/* printk may hand a message on a little later. */
	msleep(POLL_MS);
}

/*
 * Painting can itself cause messages, from this driver or from the bus's, and
 * showing those would paint again. Nothing in a message says why it came, so
 * after one that comes during a paint this pauses, each time for longer. If
 * messages keep coming only during paints, the last ones are shown
 * with the next message that comes at another time.
 */
static void console_work(struct work_struct *work)
{
	struct st7066u_console *lcd = container_of(work, struct st7066u_console, work);
	unsigned int round;

	if (READ_ONCE(lcd->written) == lcd->judged)
		return;

	for (round = 0; round < ROUNDS; round++) {
		if (round) {
			msleep(FIRST_PAUSE_MS << (round - 1));

			/* A message that came while nothing was painted has queued this again. */
			if (READ_ONCE(lcd->written) != lcd->judged)
				return;
		}
		show_new_text(lcd);
		wait_for_glass(&lcd->display->worker);
		lcd->judged = READ_ONCE(lcd->written);
		if (lcd->judged == lcd->shown)
			return;
	}
}

static struct tty_driver *console_tty(struct console *console, int *index)
{
	*index = 0;
	return to_lcd(console)->driver;
}

static int console_match(struct console *console, char *name, int index, char *options)
{
	return !strcmp(name, console->name) && index == console->index ? 0 : -ENODEV;
}

/* printk calls this only to make a console its default, which a display must not become. */
static int console_refuse(struct console *console, char *options)
{
	return -ENODEV;
}

static void remove_console(void *data)
{
	struct st7066u_console *lcd = data;

	unregister_console(&lcd->console);
	irq_work_sync(&lcd->wake);
	cancel_work_sync(&lcd->work);
}

int devm_st7066u_console_add(struct st7066u_display *display, struct tty_driver *driver)
{
	struct st7066u_console *lcd = devm_kzalloc(display->dev, sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return -ENOMEM;
	lcd->console = (struct console){
		.write = console_write,
		.device = console_tty,
		.match = console_match,
		.setup = console_refuse,
		.flags = CON_PRINTBUFFER,
		.index = display->id,
	};
	strscpy(lcd->console.name, driver->name, sizeof(lcd->console.name));
	lcd->driver = driver;
	lcd->display = display;
	init_irq_work(&lcd->wake, console_wake);
	INIT_WORK(&lcd->work, console_work);

	register_console(&lcd->console);
	if (lcd->console.flags & CON_ENABLED)
		return devm_add_action_or_reset(display->dev, remove_console, lcd);
	devm_kfree(display->dev, lcd);
	return 0;
}
