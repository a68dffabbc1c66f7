/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_WORKER_TIMETABLE_H
#define _ST7066U_WORKER_TIMETABLE_H

#include <linux/ktime.h>
#include <linux/types.h>

/**
 * struct st7066u_timetable - when the next step of repair is due
 * @repair_ms: between passes, or 0 for none
 * @in_pass: one is under way
 * @look_again: the last found a reason for the next to come early
 * @mark: in a pass, when the next step is due; else when the last pass ended
 * @paused_ns: the pauses in the present or the last pass
 */
struct st7066u_timetable {
	u32 repair_ms;
	bool in_pass;
	bool look_again;
	ktime_t mark;
	u32 paused_ns;
};

void st7066u_timetable_after_step(struct st7066u_timetable *timetable, ktime_t now, u64 pause_ns);
void st7066u_timetable_after_pass(struct st7066u_timetable *timetable, ktime_t now,
				  bool look_again);
ktime_t st7066u_timetable_next(const struct st7066u_timetable *timetable);

#endif /* _ST7066U_WORKER_TIMETABLE_H */
