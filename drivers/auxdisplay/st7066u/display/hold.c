// SPDX-License-Identifier: GPL-2.0
/* Synchronised output: while a page is being written, the worker paints a copy of the last. */

#include <linux/jiffies.h>
#include <linux/slab.h>

#include "display/hold.h"

/* The manual says that a hold ends within a second, and a timer this long can be 80 ms late. */
#define LONGEST_HOLD_MS	900

/* Taking a hold that is on already does not make it last longer. */
void st7066u_hold_take(struct st7066u_hold *hold, struct list_head *holder)
{
	const unsigned long length = msecs_to_jiffies(LONGEST_HOLD_MS);

	lockdep_assert_held(hold->lock);

	/* Most displays never need the copy. If there is no memory, the page is not hidden. */
	hold->frozen = hold->frozen ?: kmalloc(sizeof(*hold->frozen), GFP_KERNEL | __GFP_NOWARN);
	if (!hold->frozen)
		return;
	list_move(holder, &hold->holders);
	if (hold->active)
		return;
	st7066u_screen_copy(hold->frozen, hold->live);
	hold->active = true;
	hold->is_new = true;
	hold->deadline = jiffies + length;
	mod_delayed_work(system_long_wq, &hold->expiry, length);
}

/* End the hold now, whoever has taken it. */
void st7066u_hold_break(struct st7066u_hold *hold)
{
	lockdep_assert_held(hold->lock);
	if (!hold->active)
		return;
	while (!list_empty(&hold->holders))
		list_del_init(hold->holders.next);
	hold->active = false;
	cancel_delayed_work(&hold->expiry);
}

void st7066u_hold_release(struct st7066u_hold *hold, struct list_head *holder)
{
	list_del_init(holder);
	if (list_empty(&hold->holders))
		st7066u_hold_break(hold);
}

static void expire(struct work_struct *work)
{
	struct st7066u_hold *hold = container_of(work, struct st7066u_hold, expiry.work);

	/* Another hold may have begun while this waited for the lock. */
	rt_mutex_lock(hold->lock);
	if (time_after_eq(jiffies, hold->deadline))
		st7066u_hold_break(hold);
	rt_mutex_unlock(hold->lock);
	hold->expired(hold);
}

void st7066u_hold_init(struct st7066u_hold *hold, struct rt_mutex *lock,
		       const struct st7066u_screen *live,
		       void (*expired)(struct st7066u_hold *hold))
{
	hold->lock = lock;
	hold->live = live;
	hold->expired = expired;
	INIT_LIST_HEAD(&hold->holders);
	INIT_DELAYED_WORK(&hold->expiry, expire);
}

/* Call this without the lock, once nobody can take the hold again. */
void st7066u_hold_destroy(struct st7066u_hold *hold)
{
	cancel_delayed_work_sync(&hold->expiry);
	kfree(hold->frozen);
	hold->frozen = NULL;
}
