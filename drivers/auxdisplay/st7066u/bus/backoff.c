// SPDX-License-Identifier: GPL-2.0
/*
 * How long to leave a bus alone after a failure.
 *
 * Some I2C adapters spin until they time out: with SCL stuck low, i2c-gpio does so for 0.8 s
 * in each transfer. So the pause grows with the CPU time that the failure has cost.
 *
 * The SPI core and some LED drivers log every failure, and no caller can stop them. For those
 * the pause grows with the length of the outage, so that the log is not flooded.
 */

#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/sched/cputime.h>
#include <linux/spinlock.h>

#include "bus/backoff.h"

/* This leaves failures 4% of a CPU. */
#define PAUSE_PER_CPU_NS	25
/* A board that is unplugged fails in much less than this. */
#define COSTLY_NS		(10 * NSEC_PER_MSEC)
/* The pause is an eighth of the outage so far, within these bounds. */
#define OUTAGE_SHIFT		3
#define SHORTEST_PAUSE_MS	400
#define LONGEST_PAUSE_MS	30000

static DEFINE_SPINLOCK(backoff_lock);
static ktime_t last_pause_end;

/* All the CPU time that the calling task has had. */
u64 st7066u_own_cpu_ns(void)
{
	u64 user_ns, system_ns;

	task_cputime_adjusted(current, &user_ns, &system_ns);
	return user_ns + system_ns;
}

/* When to try again after a failed transfer that has cost @cost_ns, as a rule of CPU time. */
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

/* Returns the last error while the pause after it lasts, and 0 when it is time for a try. */
int st7066u_outage_error(const struct st7066u_outage *outage)
{
	return outage->error && ktime_before(ktime_get(), outage->retry_at) ? outage->error : 0;
}
EXPORT_SYMBOL_GPL(st7066u_outage_error);

/* @result is that of a try: 0, or an error number. */
void st7066u_outage_note(struct st7066u_outage *outage, int result)
{
	if (result) {
		const ktime_t now = ktime_get();
		s64 pause_ms;

		if (!outage->error)
			outage->began = now;
		pause_ms = ktime_ms_delta(now, outage->began) >> OUTAGE_SHIFT;
		pause_ms = clamp_t(s64, pause_ms, SHORTEST_PAUSE_MS, LONGEST_PAUSE_MS);
		outage->retry_at = ktime_add_ms(now, pause_ms);
	}
	outage->error = result;
}
EXPORT_SYMBOL_GPL(st7066u_outage_note);
