/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_USER_TTY_STREAM_H
#define _ST7066U_USER_TTY_STREAM_H

#include <linux/spinlock.h>
#include <linux/tty.h>
#include <linux/workqueue.h>

#include "parse/vt.h"
#include "user/client.h"

/* The tty layer cuts a write into pieces of 2048 bytes, and ONLCR can double one. */
#define ST7066U_TTY_QUEUE	4096

/**
 * struct st7066u_stream - both directions between a tty and its display
 * @port: the tty layer's side
 * @client: the display's side
 * @hooks: given to the display while the tty is open
 * @vt: makes @client a video terminal
 * @work: applies @queue, for a writer that may not sleep
 * @lock: protects the rest; taken in any context
 * @applied: when @queue was last applied, in jiffies
 * @length: how much of @queue is in use
 * @queue: output. Whoever has the display's lock may read the whole writes in it without @lock.
 */
struct st7066u_stream {
	struct tty_port port;
	struct st7066u_client client;
	struct st7066u_tty_hooks hooks;
	struct st7066u_vt *vt;
	struct delayed_work work;

	spinlock_t lock;	/* see above */
	unsigned long applied;
	size_t length;
	u8 *queue;
};

struct tty_port *st7066u_stream_new(struct st7066u_display *display);
void st7066u_stream_flush(struct st7066u_stream *stream);

/* Any context. */
size_t st7066u_stream_room(const struct st7066u_stream *stream);
size_t st7066u_stream_queue(struct st7066u_stream *stream, const u8 *bytes, size_t count,
			    bool whole);

#endif /* _ST7066U_USER_TTY_STREAM_H */
