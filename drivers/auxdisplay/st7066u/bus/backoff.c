// SPDX-License-Identifier: GPL-2.0
/*
 * How long to leave a bus alone after a failure.
 *
 * Some I2C adapters spin until they time out: with SCL stuck low, i2c-gpio does so for 0.8 s
 * in each transfer. So the pause grows with the CPU time that the failure has cost.
 */

#include <linux/minmax.h>
#include <linux/sched/cputime.h>
#include <linux/spinlock.h>

#include "bus/backoff.h"

/* This leaves failures 4% of a CPU. */
#define PAUSE_PER_CPU_NS	25
/* A board that is unplugged fails in much less than this. */
#define COSTLY_NS		(10 * NSEC_PER_MSEC)

static DEFINE_SPINLOCK(backoff_lock);
static ktime_t last_pause_end;

/* All the CPU time that the calling task has had. */
u64 st7066u_own_cpu_ns(void)
{
	u64 user_ns, system_ns;

	task_cputime_adjusted(current, &user_ns, &system_ns);
	return user_ns + system_ns;
}

/* When to try again after a failed transfer that has taken @cost_ns of CPU time. */
ktime_t st7066u_backoff_until(u64 cost_ns)
{
	ktime_t until = ktime_get();

	if (cost_ns < COSTLY_NS)
		return ktime_add_ns(until, PAUSE_PER_CPU_NS * cost_ns);

	/* Costly pauses follow one another, so that more boards do not cost more. */
	spin_lock(&backoff_lock);
	until = ktime_add_ns(max(until, last_pause_end), PAUSE_PER_CPU_NS * cost_ns);
	last_pause_end = until;
	spin_unlock(&backoff_lock);
	return until;
}
