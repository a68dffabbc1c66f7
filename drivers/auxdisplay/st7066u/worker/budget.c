// SPDX-License-Identifier: GPL-2.0
/*
 * How the workers share a CPU with programs.
 *
 * A worker is ahead of programs, so that a busy machine does not show half a frame. That lasts
 * while all workers together use less than a third of a CPU. Beyond it, each is the equal of an
 * ordinary program. None ever pauses, so they are as quick as ever on a CPU that nobody wants.
 */

#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/spinlock.h>

#include "bus/backoff.h"
#include "worker/budget.h"

/* For each nanosecond that a worker runs, this many must pass before it is paid for. */
#define PRICE			3
/* Neither credit from idle time nor debt from earlier runs can grow beyond this. */
#define MEMORY_MS		100
/* A review costs CPU time too. It comes this late, so that its cost is covered. */
#define REVIEW_MARGIN_MS	10

static DEFINE_SPINLOCK(budget_lock);
static ktime_t all_paid_until;
/* A run is paid for when it ends. Without this, all workers could spend the same credit at once. */
static u64 all_deposits_ns;
/* See st7066u_budget_withhold(). */
static ktime_t all_withheld_until;

/* Returns what @paid_until becomes after a run from @start until @now. */
ktime_t st7066u_budget_charge(ktime_t paid_until, ktime_t start, ktime_t now, u64 used_ns)
{
	const ktime_t earliest = ktime_sub_ms(start, MEMORY_MS);
	const ktime_t latest = ktime_add_ms(now, MEMORY_MS);

	return ktime_add_ns(clamp(paid_until, earliest, latest), PRICE * used_ns);
}

/* False once an administrator has chosen another priority, as with chrt or renice. */
static bool priority_is_ours(const struct st7066u_rank *rank)
{
	if (rank->ahead && rank->real_time)
		return current->policy == SCHED_FIFO && current->rt_priority == 1;
	return current->policy == SCHED_NORMAL &&
	       task_nice(current) == (rank->ahead ? MIN_NICE : 0);
}

/* Returns when all is paid for, if the runs that other workers have begun are long ones. */
static ktime_t pay(struct st7066u_rank *rank, ktime_t start, ktime_t now)
{
	const u64 cpu_ns = st7066u_own_cpu_ns(), used_ns = cpu_ns - rank->cpu_ns;
	ktime_t paid_until;

	spin_lock(&budget_lock);
	all_paid_until = st7066u_budget_charge(all_paid_until, start, now, used_ns + rank->lent_ns);
	all_deposits_ns -= rank->deposit_ns;
	paid_until = ktime_add_ns(all_paid_until, all_deposits_ns);
	paid_until = max(paid_until, all_withheld_until);
	spin_unlock(&budget_lock);

	rank->deposit_ns = 0;
	rank->lent_ns = 0;
	rank->cpu_ns = cpu_ns;
	rank->longest_run_ns = max(rank->longest_run_ns, used_ns);
	return paid_until;
}

/*
 * The worker has waited for the screen from @start until now. If it is real-time, so was the writer
 * that had the screen. Unless that is paid for, any program could use it to starve the others.
 */
void st7066u_budget_note_wait(struct st7066u_rank *rank, ktime_t start)
{
	if (rank->ahead && rank->real_time)
		rank->lent_ns += ktime_get() - start;
}

/*
 * Another task has lent its priority to a writer, and pauses for @us to pay for that. If that is
 * longer than debts are remembered, no worker may be ahead meanwhile, or the two would take turns.
 */
void st7066u_budget_withhold(u32 us)
{
	if (us <= MEMORY_MS * USEC_PER_MSEC)
		return;
	spin_lock(&budget_lock);
	all_withheld_until = ktime_add_us(ktime_get(), us);
	spin_unlock(&budget_lock);
}

/* Call this before a run, and st7066u_budget_review() after it. */
void st7066u_budget_deposit(struct st7066u_rank *rank)
{
	if (!rank->ahead)
		return;
	rank->deposit_ns = min_t(u64, PRICE * rank->longest_run_ns, MEMORY_MS * NSEC_PER_MSEC);
	spin_lock(&budget_lock);
	all_deposits_ns += rank->deposit_ns;
	spin_unlock(&budget_lock);
}

/*
 * A worker calls this to pay for its CPU time, which it has used since @start, and to take the
 * rank that follows. Returns when it should call again even if it is idle, or KTIME_MAX.
 */
ktime_t st7066u_budget_review(struct st7066u_rank *rank, ktime_t start, bool may_be_ahead)
{
	const ktime_t now = ktime_get(), paid_until = pay(rank, start, now);
	bool ahead;

	if (!priority_is_ours(rank))
		return KTIME_MAX;
	ahead = may_be_ahead && !ktime_after(paid_until, now);
	if (ahead != rank->ahead) {
		if (ahead && rank->real_time)
			sched_set_fifo_low(current);
		else
			sched_set_normal(current, ahead ? MIN_NICE : 0);
		rank->ahead = ahead;
	}
	return ahead || !may_be_ahead ? KTIME_MAX : ktime_add_ms(paid_until, REVIEW_MARGIN_MS);
}
