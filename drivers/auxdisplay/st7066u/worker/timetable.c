// SPDX-License-Identifier: GPL-2.0
/* When to repair. The pauses within a pass are taken off the wait for the next pass. */

#include <linux/minmax.h>

#include "worker/timetable.h"

#define LOOK_AGAIN_MS		100U
/* With the default of two seconds between passes, this keeps every repair within three. */
#define MOST_PAUSED_NS		(400U * (u32)NSEC_PER_MSEC)

void st7066u_timetable_after_step(struct st7066u_timetable *timetable, ktime_t now, u64 pause_ns)
{
	if (!timetable->in_pass)
		timetable->paused_ns = 0;
	pause_ns = min_t(u64, pause_ns, MOST_PAUSED_NS - timetable->paused_ns);

	timetable->in_pass = true;
	timetable->paused_ns += pause_ns;
	timetable->mark = ktime_add_ns(now, pause_ns);
}

void st7066u_timetable_after_pass(struct st7066u_timetable *timetable, ktime_t now, bool look_again)
{
	if (!timetable->in_pass)
		timetable->paused_ns = 0;
	timetable->in_pass = false;
	timetable->look_again = look_again;
	timetable->mark = now;
}

/* KTIME_MAX for never. */
ktime_t st7066u_timetable_next(const struct st7066u_timetable *timetable)
{
	if (timetable->in_pass)
		return timetable->mark;
	if (!timetable->repair_ms)
		return KTIME_MAX;
	if (timetable->look_again)
		return ktime_add_ms(timetable->mark, min(timetable->repair_ms, LOOK_AGAIN_MS));
	return ktime_sub_ns(ktime_add_ms(timetable->mark, timetable->repair_ms),
			    timetable->paused_ns);
}
