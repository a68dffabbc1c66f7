/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_DISPLAY_HOLD_H
#define _ST7066U_DISPLAY_HOLD_H

#include <linux/list.h>
#include <linux/rtmutex.h>
#include <linux/workqueue.h>

#include "compat.h"
#include "screen/screen.h"

/**
 * struct st7066u_hold - synchronised output, which hides a page until it is whole
 * @lock: the display's lock, which protects the rest
 * @expired: called without the lock when a hold has run out
 * @live: the screen that programs edit
 * @frozen: @live as it was when the hold began, or NULL before the first hold
 * @active: a hold is on, so @frozen is what can be seen
 * @is_new: it has begun since the display was last unlocked
 * @holders: the writers that are in the middle of a page
 * @deadline: when the hold ends whatever they do, in jiffies
 * @expiry: ends it then
 */
struct st7066u_hold {
	struct rt_mutex *lock;	/* see above */
	void (*expired)(struct st7066u_hold *hold);
	const struct st7066u_screen *live;
	struct st7066u_screen *frozen;
	bool active;
	bool is_new;
	struct list_head holders;
	unsigned long deadline;
	struct delayed_work expiry;
};

void st7066u_hold_init(struct st7066u_hold *hold, struct rt_mutex *lock,
		       const struct st7066u_screen *live,
		       void (*expired)(struct st7066u_hold *hold));
void st7066u_hold_destroy(struct st7066u_hold *hold);

/* The caller has the lock, and marks the display as edited. */
void st7066u_hold_take(struct st7066u_hold *hold, struct list_head *holder);
void st7066u_hold_release(struct st7066u_hold *hold, struct list_head *holder);
void st7066u_hold_break(struct st7066u_hold *hold);

#endif /* _ST7066U_DISPLAY_HOLD_H */
