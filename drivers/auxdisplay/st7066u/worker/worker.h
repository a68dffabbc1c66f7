/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_WORKER_WORKER_H
#define _ST7066U_WORKER_WORKER_H

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "light/backlight.h"
#include "paint/repair.h"
#include "worker/budget.h"

/**
 * struct st7066u_settings - what users have asked of the worker, apart from the text
 * @repair: the next frame is to come with a whole pass of repair
 * @forced_hz: the controllers' clock, or 0 to leave it to the firmware or to measurement
 * @repair_ms: from the end of one pass of repair to the start of the next, or 0 for never
 * @contrast: up to st7066u_panel_max_contrast()
 */
struct st7066u_settings {
	bool repair;
	u32 forced_hz;
	u32 repair_ms;
	u8 contrast;
};

/**
 * struct st7066u_worker - the thread that makes the glass follow the screen
 * @dev: for the log
 * @fetch: give @panel the screen to show, and hand over the settings. A request for repair is
 *	handed over only once.
 * @backlight: the light that users want
 * @clock_hz: the clock last used; needs no lock
 * @thread: runs @work
 * @work: paints, and takes a step of repair if one is due
 * @timer: queues @work
 * @done: woken after each attempt to paint
 * @lock: protects the fields down to @retry_at; taken in any context. Whoever paints
 *	may read the last three without it, since nobody else writes them.
 * @running: @timer may be set
 * @ended: the worker has stopped for good
 * @busy: @work is running, and will set @timer when it ends
 * @due: when @work is next wanted
 * @asked: counts requests to paint
 * @answered: what @asked was when the last complete attempt began
 * @error: how that attempt ended
 * @retry_at: after an error, no attempt is made before this time
 * @panel: the hardware; this and the rest belong to @work while @running
 * @rank: the priority of @thread
 * @attempt_cpu_ns: the CPU time of the painting task when this attempt began
 * @repair: how far repair has come, and when it goes on
 * @light_change: when @backlight next changes by itself
 * @logged_no_answer: the log has been told that reading the panel fails
 * @log_limit: keeps a bus that comes and goes from flooding the log
 */
struct st7066u_worker {
	struct device *dev;
	void (*fetch)(struct st7066u_worker *worker, struct st7066u_settings *settings);
	struct st7066u_backlight *backlight;
	u32 clock_hz;
	struct kthread_worker *thread;
	struct kthread_work work;
	struct hrtimer timer;
	wait_queue_head_t done;

	spinlock_t lock;	/* see above */
	bool running;
	bool ended;
	bool busy;
	ktime_t due;
	u64 asked;
	u64 answered;
	int error;
	ktime_t retry_at;

	struct st7066u_panel *panel;
	struct st7066u_rank rank;
	u64 attempt_cpu_ns;
	struct st7066u_repair *repair;
	ktime_t light_change;
	bool logged_no_answer;
	struct ratelimit_state log_limit;
};

int devm_st7066u_worker_init(struct st7066u_worker *worker, const char *name);
void st7066u_worker_start(struct st7066u_worker *worker);
void st7066u_worker_pause(struct st7066u_worker *worker);
void st7066u_worker_end(struct st7066u_worker *worker);

void st7066u_worker_kick(struct st7066u_worker *worker);
int st7066u_worker_sync(struct st7066u_worker *worker);
bool st7066u_worker_is_behind(struct st7066u_worker *worker);

static inline u32 st7066u_worker_clock(const struct st7066u_worker *worker)
{
	return READ_ONCE(worker->clock_hz);
}

#endif /* _ST7066U_WORKER_WORKER_H */
