// SPDX-License-Identifier: GPL-2.0
/*
 * Keeping a worker that outranks programs from starving them.
 *
 * The worker outranks programs while it and its writers use less than a third of a CPU.
 * Beyond that it drops to normal priority. A writer that waits for the glass is asleep
 * while the worker runs, so together they then get the share of one program. The worker
 * never rests, so it is as quick as ever on a CPU that nobody else wants.
 *
 * A writer that does not wait, or does much work itself, takes a share of its own. The
 * worker then drops below normal priority, and keeps an eighth of the CPU. Either way,
 * another program on that CPU gets more than 40%.
 */

#include <linux/math64.h>
#include <linux/minmax.h>

#include "worker/budget.h"

/* For each nanosecond that the worker runs, this many must pass before it has paid for it. */
#define USUAL_PRICE		3
#define HIGHEST_PRICE		8
/* Neither credit from idle time nor debt from busy time can grow beyond this. */
#define MEMORY_MS		100
/* Writers' time that is not paid for is carried to the next run, up to this more than a run. */
#define CARRIED_OVER_NS		(30 * NSEC_PER_MSEC)
/* Only the last writer's CPU time is remembered. Any other is assumed to have used this much. */
#define NEW_WRITER_NS		(15 * NSEC_PER_MSEC)
/* A review of the rank costs CPU time too. It comes this late, so that its cost is covered. */
#define REVIEW_MARGIN_MS	10

void st7066u_budget_note_edit(struct st7066u_budget *budget, pid_t writer, u64 total_ns)
{
	budget->writers_ns += writer == budget->writer ? total_ns - budget->writer_ns :
							 NEW_WRITER_NS;
	budget->writer = writer;
	budget->writer_ns = total_ns;
}

/*
 * Charge for a run of the worker from @start until @now, and decide its rank. The scheduler
 * updates a task's CPU time only now and then, so the writers' part may come with a later run.
 */
void st7066u_budget_charge(struct st7066u_budget *budget, ktime_t start, ktime_t now, u64 total_ns)
{
	const ktime_t earliest = ktime_sub_ms(start, MEMORY_MS);
	const ktime_t latest = ktime_add_ms(start, MEMORY_MS);
	const u64 used_ns = total_ns - budget->worker_ns;
	const u64 surcharge = min(USUAL_PRICE * budget->writers_ns,
				  (HIGHEST_PRICE - USUAL_PRICE) * used_ns);
	/* A writer that mostly waits for the glass uses under a quarter of the worker's time. */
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
