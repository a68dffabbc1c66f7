// SPDX-License-Identifier: GPL-2.0
/*
 * Writes that wait for the display's lock, in place of their programs.
 *
 * A write is applied whole, which on a slow CPU can take a tenth of a second. A real-time program
 * must not wait that long for another's. So if the display is busy, its write is left here, and
 * whoever takes the lock next applies that first. A socket's backlog works in the same way.
 */

#include <linux/delay.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "compat.h"
#include "display/backlog.h"
#include "worker/budget.h"

/* The thread takes or lends about a third of a CPU at most, like the workers. */
#define PAUSE_FACTOR		2
/* Removal waits for a pause to end. */
#define LONGEST_PAUSE_US	(500 * USEC_PER_MSEC)
/* Far longer than an ordinary page takes. */
#define SOON_MS			20

/*
 * This waits for the lock on behalf of those programs, for all displays. It is real-time so that
 * it lends a priority to the lock's owner, which a busy CPU could otherwise stop for seconds.
 * The threads of a workqueue cannot be real-time.
 */
static struct kthread_worker *thread;

int st7066u_backlog_start_thread(void)
{
	thread = kthread_run_worker(0, "st7066u-backlog");
	if (IS_ERR(thread))
		return PTR_ERR(thread);
	sched_set_fifo_low(thread->task);
	return 0;
}

void st7066u_backlog_stop_thread(void)
{
	kthread_destroy_worker(thread);
}

/* Without the pause, an ordinary program that never stops writing would always be real-time. */
static void drain_and_pause(struct kthread_work *work)
{
	struct st7066u_backlog *backlog = container_of(work, struct st7066u_backlog, work.work);
	const ktime_t start = ktime_get();
	u32 pause_us;

	backlog->drain(backlog->data);
	pause_us = min_t(s64, PAUSE_FACTOR * ktime_us_delta(ktime_get(), start), LONGEST_PAUSE_US);
	st7066u_budget_withhold(pause_us);
	fsleep(pause_us);
}

/* Returns NULL if there is no memory. The caller frees it with kfree(). */
struct st7066u_backlog *st7066u_backlog_new(void (*drain)(void *data), void *data)
{
	struct st7066u_backlog *backlog = kzalloc(sizeof(*backlog), GFP_KERNEL);

	if (!backlog)
		return NULL;
	backlog->drain = drain;
	backlog->data = data;
	kthread_init_delayed_work(&backlog->work, drain_and_pause);
	spin_lock_init(&backlog->lock);
	INIT_LIST_HEAD(&backlog->writes);
	return backlog;
}

/* Call this without the display's lock. The caller then drains what is left. */
void st7066u_backlog_close(struct st7066u_backlog *backlog)
{
	spin_lock(&backlog->lock);
	backlog->closed = true;
	spin_unlock(&backlog->lock);
	kthread_cancel_delayed_work_sync(&backlog->work);
}

/* @write is for a window that starts at @column and @row. The errors are those of any write. */
int st7066u_backlog_add(struct st7066u_backlog *backlog, struct st7066u_deferred *write,
			unsigned int column, unsigned int row)
{
	int err = 0;

	spin_lock(&backlog->lock);
	if (backlog->closed) {
		err = -ENODEV;
	} else if (column >= backlog->columns || row >= backlog->rows) {
		err = -ENOSPC;
	} else {
		write->tty_queued = READ_ONCE(backlog->tty_queued);
		list_add_tail(&write->link, &backlog->writes);
		kthread_mod_delayed_work(thread, &backlog->work, 0);
	}
	spin_unlock(&backlog->lock);
	return err;
}

/* Even if there is nothing to drain, this hurries a writer that still has the lock by then. */
void st7066u_backlog_drain_soon(struct st7066u_backlog *backlog)
{
	spin_lock(&backlog->lock);
	if (!backlog->closed)
		kthread_queue_delayed_work(thread, &backlog->work, msecs_to_jiffies(SOON_MS));
	spin_unlock(&backlog->lock);
}

void st7066u_backlog_set_size(struct st7066u_backlog *backlog,
			      const struct st7066u_geometry *geometry)
{
	spin_lock(&backlog->lock);
	backlog->columns = geometry->columns;
	backlog->rows = geometry->rows;
	spin_unlock(&backlog->lock);
}

bool st7066u_backlog_is_empty(struct st7066u_backlog *backlog)
{
	bool empty;

	spin_lock(&backlog->lock);
	empty = list_empty(&backlog->writes) &&
		READ_ONCE(backlog->tty_queued) == backlog->tty_applied;
	spin_unlock(&backlog->lock);
	return empty;
}

/*
 * Move the deferred writes to @writes, and return how much the tty has queued. Both are as of one
 * moment, so that the tty's output cannot overtake a write that is deferred meanwhile.
 */
size_t st7066u_backlog_take(struct st7066u_backlog *backlog, struct list_head *writes)
{
	size_t tty_queued;

	spin_lock(&backlog->lock);
	list_splice_init(&backlog->writes, writes);
	tty_queued = READ_ONCE(backlog->tty_queued);
	spin_unlock(&backlog->lock);
	return tty_queued;
}
