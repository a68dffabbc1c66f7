// SPDX-License-Identifier: GPL-2.0
/*
 * Keeping a worker that outranks programs from starving them.
 *
 * It outranks them while it and its writers use less than a third of a CPU. Beyond that
 * it competes like one of them, in the place of the writer that waits for it. It never
 * rests, so it is as quick as ever on a CPU that nobody else wants.
 *
 * A writer that does not wait, or does much work itself, takes its own share of the
 * CPU. The worker then steps back, and keeps an eighth. Either way, another program on
 * that CPU gets more than 40%.
 */

#include <linux/math64.h>
#include <linux/minmax.h>

#include "worker/budget.h"

/* Each nanosecond of the worker's CPU time is paid for with this many of real time. */
#define USUAL_PRICE		3
#define HIGHEST_PRICE		8
/* How much of the past counts, whether it was idle or busy. */
#define MEMORY_MS		100
/* How much of the writers' time may be carried to the next frame, beyond the length of this one. */
#define CARRIED_OVER_NS		(30 * NSEC_PER_MSEC)
/* A task that has not written before has no total to count from, and is taken to be busy. */
#define NEW_WRITER_NS		(15 * NSEC_PER_MSEC)
/* Waking up for a review costs CPU time too, which must not lead to another one. */
#define REVIEW_MARGIN_MS	10

void st7066u_budget_note_edit(struct st7066u_budget *budget, pid_t writer, u64 total_ns)
{
	budget->writers_ns += writer == budget->writer ? total_ns - budget->writer_ns :
							 NEW_WRITER_NS;
	budget->writer = writer;
	budget->writer_ns = total_ns;
}

/*
 * For a run of the worker from @start until @now. The scheduler counts time only now and
 * then, so what the writers owe may wait for a later run.
 */
void st7066u_budget_charge(struct st7066u_budget *budget, ktime_t start, ktime_t now, u64 total_ns)
{
	const ktime_t earliest = ktime_sub_ms(start, MEMORY_MS);
	const ktime_t latest = ktime_add_ms(start, MEMORY_MS);
	const u64 used_ns = total_ns - budget->worker_ns;
	const u64 surcharge = min(USUAL_PRICE * budget->writers_ns,
				  (HIGHEST_PRICE - USUAL_PRICE) * used_ns);
	/* One that only waits for the glass uses far less than a quarter of the worker's time. */
	const bool writers_are_busy = budget->writers_ns > used_ns / 4;

	budget->worker_ns = total_ns;
	budget->writers_ns = min_t(u64, budget->writers_ns - div_u64(surcharge, USUAL_PRICE),
				   used_ns + CARRIED_OVER_NS);
	budget->paid_until = ktime_add_ns(clamp(budget->paid_until, earliest, latest),
					  USUAL_PRICE * used_ns + surcharge);

	if (!ktime_after(budget->paid_until, now))
		budget->rank = ST7066U_ABOVE_PROGRAMS;
	else
		budget->rank = writers_are_busy ? ST7066U_BELOW_PROGRAMS : ST7066U_AMONG_PROGRAMS;
}

/* When an idle worker should be charged, so that its next frame does not start at a low rank. */
ktime_t st7066u_budget_next_review(const struct st7066u_budget *budget)
{
	if (budget->rank == ST7066U_ABOVE_PROGRAMS)
		return KTIME_MAX;
	return ktime_add_ms(budget->paid_until, REVIEW_MARGIN_MS);
}
