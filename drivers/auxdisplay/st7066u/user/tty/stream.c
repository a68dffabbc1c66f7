// SPDX-License-Identifier: GPL-2.0
/*
 * The bytes between a tty and its display.
 *
 * A tty's write() may not sleep, and gets a program's write in pieces, cut at
 * every newline and tab. So output is queued, and applied when it is whole.
 */

#include <linux/input-event-codes.h>
#include <linux/jiffies.h>
#include <linux/serial.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/tty_flip.h>

#include "user/tty/stream.h"

/* When nobody reads and the buffer is full, input is lost, as on any tty. */
static void send_input(struct st7066u_stream *stream, const char *text)
{
	lockdep_assert_held(&stream->client.display->lock);
	tty_insert_flip_string(&stream->port, (const u8 *)text, strlen(text));
	tty_flip_buffer_push(&stream->port);
}

static void send_key(struct st7066u_tty_hooks *hooks, unsigned int key)
{
	struct st7066u_stream *stream = container_of(hooks, struct st7066u_stream, hooks);
	const bool application = stream->client.terminal.modes.application_keys;

	switch (key) {
	case KEY_UP:
	case KEY_PREVIOUS:
		send_input(stream, application ? "\eOA" : "\e[A");
		break;
	case KEY_DOWN:
	case KEY_NEXT:
		send_input(stream, application ? "\eOB" : "\e[B");
		break;
	case KEY_RIGHT:
		send_input(stream, application ? "\eOC" : "\e[C");
		break;
	case KEY_LEFT:
		send_input(stream, application ? "\eOD" : "\e[D");
		break;
	case KEY_ENTER:
	case KEY_SELECT:
		send_input(stream, "\r");
		break;
	}
}

static void report_cursor(struct st7066u_stream *stream)
{
	const struct st7066u_screen_window *window = stream->client.window;
	char text[sizeof("\e[255;255R")];

	scnprintf(text, sizeof(text), "\e[%u;%uR", st7066u_window_row(window) + 1,
		  st7066u_window_column(window) + 1);
	send_input(stream, text);
}

size_t st7066u_stream_room(const struct st7066u_stream *stream)
{
	return ST7066U_TTY_QUEUE - READ_ONCE(stream->length);
}

/*
 * Unless the queue is @full, the work runs at most once a jiffy. If it ran for every
 * write of a flood, the writer and the work would each take a share of the CPU.
 */
static void ask_for_work(struct st7066u_stream *stream, bool full)
{
	const bool just_applied = time_in_range(jiffies, stream->applied, stream->applied);

	if (full)
		mod_delayed_work(system_long_wq, &stream->work, 0);
	else
		queue_delayed_work(system_long_wq, &stream->work, just_applied ? 1 : 0);
}

/* What is in the queue now makes up whole writes, and may be applied. */
static void mark_whole(struct st7066u_stream *stream)
{
	struct st7066u_backlog *backlog = stream->client.display->backlog;

	lockdep_assert_held(&stream->lock);
	WRITE_ONCE(backlog->tty_queued, backlog->tty_applied + stream->length);
}

/*
 * Returns how many bytes were taken. If they do not all fit, none are, so that a write
 * stays in one piece. Unless they are a @whole write, they wait for st7066u_stream_flush().
 */
size_t st7066u_stream_queue(struct st7066u_stream *stream, const u8 *bytes, size_t count,
			    bool whole)
{
	unsigned long flags;

	spin_lock_irqsave(&stream->lock, flags);
	count = min(count, ST7066U_TTY_QUEUE);
	if (count > st7066u_stream_room(stream))
		count = 0;
	memcpy(stream->queue + stream->length, bytes, count);
	WRITE_ONCE(stream->length, stream->length + count);
	if (whole) {
		mark_whole(stream);
		ask_for_work(stream, !count);
	}
	spin_unlock_irqrestore(&stream->lock, flags);
	return count;
}

static void write_to_screen(struct st7066u_stream *stream, const u8 *bytes, const u8 *end)
{
	st7066u_client_end_greeting(&stream->client, bytes, end);
	while (st7066u_client_write(&stream->client, &bytes, end))
		report_cursor(stream);
}

/* See &st7066u_tty_hooks.drain. */
static bool drain(struct st7066u_tty_hooks *hooks, size_t until)
{
	struct st7066u_stream *stream = container_of(hooks, struct st7066u_stream, hooks);
	struct st7066u_backlog *backlog = stream->client.display->backlog;
	ssize_t count;

	lockdep_assert_held(&stream->client.display->lock);
	spin_lock_irq(&stream->lock);
	count = until - backlog->tty_applied;
	spin_unlock_irq(&stream->lock);
	if (count <= 0)
		return false;

	if (!stream->client.display->gone)
		write_to_screen(stream, stream->queue, stream->queue + count);

	spin_lock_irq(&stream->lock);
	memmove(stream->queue, stream->queue + count, stream->length - count);
	WRITE_ONCE(stream->length, stream->length - count);
	backlog->tty_applied = until;
	stream->applied = jiffies;
	spin_unlock_irq(&stream->lock);
	tty_port_tty_wakeup(&stream->port);
	return true;
}

static void lock_and_apply(struct st7066u_stream *stream)
{
	struct st7066u_display *display = stream->client.display;

	st7066u_display_lock(display);
	st7066u_display_drain(display);
	/* Once the tty is closed or the display gone, nobody else empties the queue. */
	if (!display->open_tty && drain(&stream->hooks, READ_ONCE(display->backlog->tty_queued)))
		st7066u_display_mark_edited(display);
	st7066u_display_unlock(display);
}

static void stream_work(struct work_struct *work)
{
	lock_and_apply(container_of(work, struct st7066u_stream, work.work));
}

/* Apply all that is queued. */
void st7066u_stream_flush(struct st7066u_stream *stream)
{
	spin_lock_irq(&stream->lock);
	mark_whole(stream);
	spin_unlock_irq(&stream->lock);
	lock_and_apply(stream);
}

static void follow_geometry(struct st7066u_tty_hooks *hooks)
{
	struct st7066u_stream *stream = container_of(hooks, struct st7066u_stream, hooks);
	const struct st7066u_geometry *geometry = &stream->client.display->screen.geometry;
	struct winsize size = { .ws_row = geometry->rows, .ws_col = geometry->columns };
	struct tty_struct *tty = tty_port_tty_get(&stream->port);

	if (tty)
		tty_do_resize(tty, &size);
	tty_kref_put(tty);
}

/* Most ttys are never opened, so the large parts are allocated only then. */
static int allocate_once(struct st7066u_stream *stream)
{
	stream->queue = stream->queue ?: kmalloc(ST7066U_TTY_QUEUE, GFP_KERNEL);
	if (stream->queue && !stream->vt) {
		stream->vt = kzalloc(sizeof(*stream->vt), GFP_KERNEL);
		if (stream->vt)
			st7066u_vt_init(stream->vt);
	}
	return stream->vt ? 0 : -ENOMEM;
}

static int port_activate(struct tty_port *port, struct tty_struct *tty)
{
	struct st7066u_stream *stream = container_of(port, struct st7066u_stream, port);
	struct st7066u_display *display = stream->client.display;
	const int err = allocate_once(stream) ?: st7066u_display_lock_and_drain(display);

	if (err)
		return err;
	stream->client.terminal.dialect = &stream->vt->dialect;
	WRITE_ONCE(display->open_tty, &stream->hooks);
	follow_geometry(&stream->hooks);
	if (display->keys)
		display->keys->wanted(display->keys);
	st7066u_display_unlock(display);
	return 0;
}

/* At the last close. The next program starts with no modes set, however this one ended. */
static void port_shutdown(struct tty_port *port)
{
	struct st7066u_stream *stream = container_of(port, struct st7066u_stream, port);
	struct st7066u_display *display = stream->client.display;

	st7066u_stream_flush(stream);
	st7066u_display_lock(display);
	st7066u_client_begin_edit(&stream->client);
	st7066u_client_close(&stream->client);
	WRITE_ONCE(display->open_tty, NULL);
	st7066u_display_unlock(display);
}

static void port_destruct(struct tty_port *port)
{
	struct st7066u_stream *stream = container_of(port, struct st7066u_stream, port);

	st7066u_client_destroy(&stream->client);
	kfree(stream->queue);
	kfree(stream->vt);
	kfree(stream);
}

static const struct tty_port_operations port_ops = {
	.activate = port_activate,
	.shutdown = port_shutdown,
	.destruct = port_destruct,
};

/* Returns the port of a new stream, or NULL. The last tty_port_put() frees the stream. */
struct tty_port *st7066u_stream_new(struct st7066u_display *display)
{
	struct st7066u_stream *stream = kzalloc(sizeof(*stream), GFP_KERNEL);

	if (!stream)
		return NULL;
	tty_port_init(&stream->port);
	stream->port.ops = &port_ops;
	/* As on /dev/lcdN, close() does not wait for the glass. */
	stream->port.closing_wait = ASYNC_CLOSING_WAIT_NONE;
	stream->hooks = (struct st7066u_tty_hooks){ drain, follow_geometry, send_key };
	st7066u_client_init(&stream->client, display);
	INIT_DELAYED_WORK(&stream->work, stream_work);
	spin_lock_init(&stream->lock);
	return &stream->port;
}
