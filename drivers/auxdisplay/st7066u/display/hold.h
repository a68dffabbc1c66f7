/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_DISPLAY_HOLD_H
#define _ST7066U_DISPLAY_HOLD_H

#include <linux/list.h>
#include <linux/workqueue.h>

#include "worker/worker.h"
#include "screen/screen.h"

/**
 * struct st7066u_hold - synchronised output. The worker's screen lock protects all of it.
 * @worker: paints @frozen during a hold
 * @live: and this otherwise
 * @holders: the writers that are in the middle of a page
 * @deadline: when the hold ends whatever they do, in jiffies
 * @expiry: ends it then
 * @frozen: @live as it was when the hold began, or NULL before the first
 */
struct st7066u_hold {
	struct st7066u_worker *worker;
	const struct st7066u_screen *live;
	struct list_head holders;
	unsigned long deadline;
	struct delayed_work expiry;
	struct st7066u_screen *frozen;
};

void st7066u_hold_init(struct st7066u_hold *hold, struct st7066u_worker *worker);
void st7066u_hold_destroy(struct st7066u_hold *hold);

/* The caller has the lock, and kicks the worker afterwards. */
void st7066u_hold_take(struct st7066u_hold *hold, struct list_head *holder);
void st7066u_hold_release(struct st7066u_hold *hold, struct list_head *holder);
void st7066u_hold_break(struct st7066u_hold *hold);

#endif /* _ST7066U_DISPLAY_HOLD_H */
