// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "worker/budget.h"

#define FRAME_MS	7

struct run {
	ktime_t paid_until;
	ktime_t now;
};

#define FRESH_RUN	{ .now = 1000LL * NSEC_PER_SEC }

/* One frame, which ends @period_ms after the last. Returns true if the worker stays ahead. */
static bool paint(struct run *run, unsigned int period_ms)
{
	run->now = ktime_add_ms(run->now, period_ms);
	run->paid_until = st7066u_budget_charge(run->paid_until, ktime_sub_ms(run->now, FRAME_MS),
						run->now, FRAME_MS * NSEC_PER_MSEC);
	return run->paid_until <= run->now;
}

static struct run after_many_frames(unsigned int period_ms)
{
	struct run run = FRESH_RUN;
	unsigned int frame;

	for (frame = 0; frame < 1000; frame++)
		paint(&run, period_ms);
	return run;
}

static void budget_is_a_third_of_a_cpu(struct kunit *test)
{
	struct run run = after_many_frames(3 * FRAME_MS);

	KUNIT_EXPECT_TRUE(test, paint(&run, 3 * FRAME_MS));
	run = after_many_frames(3 * FRAME_MS - 1);
	KUNIT_EXPECT_FALSE(test, paint(&run, 3 * FRAME_MS - 1));
}

static void budget_lets_a_few_frames_pass_at_once(struct kunit *test)
{
	struct run run = FRESH_RUN;
	unsigned int frames = 1;

	while (paint(&run, FRAME_MS) && frames < 1000)
		frames++;
	KUNIT_EXPECT_EQ(test, frames, 8);
}

static void budget_soon_forgets_a_busy_past(struct kunit *test)
{
	const struct run run = after_many_frames(FRAME_MS);

	KUNIT_EXPECT_LT(test, ktime_ms_delta(run.paid_until, run.now), 200);
}

/* One worker's run, long drawn out by other tasks, ends after those of other workers. */
static void budget_keeps_the_debt_of_other_workers(struct kunit *test)
{
	const struct run run = after_many_frames(FRAME_MS);
	const ktime_t start = ktime_sub_ms(run.now, 500);

	KUNIT_EXPECT_GT(test, st7066u_budget_charge(run.paid_until, start, run.now, 0), run.now);
}

static struct kunit_case budget_cases[] = {
	KUNIT_CASE(budget_is_a_third_of_a_cpu),
	KUNIT_CASE(budget_lets_a_few_frames_pass_at_once),
	KUNIT_CASE(budget_soon_forgets_a_busy_past),
	KUNIT_CASE(budget_keeps_the_debt_of_other_workers),
	{}
};

static struct kunit_suite budget_suite = {
	.name = "st7066u-budget",
	.test_cases = budget_cases,
};

kunit_test_suite(budget_suite);
