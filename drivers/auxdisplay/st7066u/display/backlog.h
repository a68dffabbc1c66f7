/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_DISPLAY_BACKLOG_H
#define _ST7066U_DISPLAY_BACKLOG_H

#include <linux/kthread.h>
#include <linux/list.h>
#include <linux/spinlock.h>

#include "screen/geometry.h"

/**
 * struct st7066u_deferred - a write that has returned, but is not yet on the screen
 * @link: in the backlog
 * @tty_queued: as much of the tty's output comes before it
 * @apply: applies and frees it, with the display's lock held
 */
struct st7066u_deferred {
	struct list_head link;
	size_t tty_queued;
	void (*apply)(struct st7066u_deferred *write);
};

/**
 * struct st7066u_backlog - what has been written to a display, and waits for its lock
 * @drain: takes that lock and applies it all
 * @data: the argument of @drain
 * @work: calls @drain from the thread
 * @tty_queued: how many bytes of whole writes the tty has ever queued. Its own lock protects this.
 * @tty_applied: how many of those it has applied. This changes only under the display's lock.
 * @lock: protects the rest
 * @writes: the deferred writes, oldest first
 * @columns: the screen's width, for writers that do not have the display's lock
 * @rows: and its height
 * @closed: removal has begun
 */
struct st7066u_backlog {
	void (*drain)(void *data);
	void *data;
	struct kthread_delayed_work work;
	size_t tty_queued;
	size_t tty_applied;

	spinlock_t lock;	/* see above */
	struct list_head writes;
	u8 columns;
	u8 rows;
	bool closed;
};

int st7066u_backlog_start_thread(void);
void st7066u_backlog_stop_thread(void);

struct st7066u_backlog *st7066u_backlog_new(void (*drain)(void *data), void *data);
void st7066u_backlog_close(struct st7066u_backlog *backlog);
int st7066u_backlog_add(struct st7066u_backlog *backlog, struct st7066u_deferred *write,
			unsigned int column, unsigned int row);
void st7066u_backlog_drain_soon(struct st7066u_backlog *backlog);

/* The caller has the display's lock. */
void st7066u_backlog_set_size(struct st7066u_backlog *backlog,
			      const struct st7066u_geometry *geometry);
bool st7066u_backlog_is_empty(struct st7066u_backlog *backlog);
size_t st7066u_backlog_take(struct st7066u_backlog *backlog, struct list_head *writes);

#endif /* _ST7066U_DISPLAY_BACKLOG_H */
