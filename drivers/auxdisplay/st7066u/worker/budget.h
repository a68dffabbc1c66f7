/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_WORKER_BUDGET_H
#define _ST7066U_WORKER_BUDGET_H

#include <linux/ktime.h>
#include <linux/types.h>

/* Where the worker stands when programs want the same CPU. */
enum st7066u_rank {
	ST7066U_ABOVE_PROGRAMS,
	ST7066U_AMONG_PROGRAMS,
	ST7066U_BELOW_PROGRAMS,
};

/**
 * struct st7066u_budget - the CPU time spent on a display. All zero is the state to start from.
 * @rank: the priority that the worker is to have
 * @paid_until: when its debt is paid, so that it may outrank programs again
 * @worker_ns: its CPU time at the last charge
 * @writers_ns: what writers have used, and is not yet paid for
 * @writer: the task that made the last edit
 * @writer_ns: its CPU time then
 */
struct st7066u_budget {
	enum st7066u_rank rank;
	ktime_t paid_until;
	u64 worker_ns;
	u64 writers_ns;
	pid_t writer;
	u64 writer_ns;
};

/* @total_ns is all the CPU time that the writer, or the worker, has had so far. */
void st7066u_budget_note_edit(struct st7066u_budget *budget, pid_t writer, u64 total_ns);
void st7066u_budget_charge(struct st7066u_budget *budget, ktime_t start, ktime_t now, u64 total_ns);
ktime_t st7066u_budget_next_review(const struct st7066u_budget *budget);

#endif /* _ST7066U_WORKER_BUDGET_H */
