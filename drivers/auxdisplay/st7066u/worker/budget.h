/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_WORKER_BUDGET_H
#define _ST7066U_WORKER_BUDGET_H

#include <linux/ktime.h>
#include <linux/types.h>

/**
 * struct st7066u_rank - where one worker stands when programs want the same CPU
 * @real_time: it gets ahead of them by a real-time priority, and not by its nice value
 * @ahead: it is ahead of them now, and not their equal
 * @cpu_ns: its CPU time at the last review
 * @longest_run_ns: the most CPU time that it has used between two reviews
 * @deposit_ns: what is set aside for the run that it has begun
 * @lent_ns: for how long it has lent its priority to a writer since it last paid
 */
struct st7066u_rank {
	bool real_time;
	bool ahead;
	u64 cpu_ns;
	u64 longest_run_ns;
	u64 deposit_ns;
	u64 lent_ns;
};

void st7066u_budget_note_wait(struct st7066u_rank *rank, ktime_t start);
void st7066u_budget_withhold(u32 us);
void st7066u_budget_deposit(struct st7066u_rank *rank);
ktime_t st7066u_budget_review(struct st7066u_rank *rank, ktime_t start, bool may_be_ahead);

/* Outside budget.c, only the KUnit tests call this. */
ktime_t st7066u_budget_charge(ktime_t paid_until, ktime_t start, ktime_t now, u64 used_ns);

#endif /* _ST7066U_WORKER_BUDGET_H */
