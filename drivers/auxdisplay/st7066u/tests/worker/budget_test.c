// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "worker/budget.h"

#define FRAME_MS	7

struct run {
	struct st7066u_budget budget;
	ktime_t now;
};

#define FRESH_RUN	{ .budget.writer = 1, .now = 1000LL * NSEC_PER_SEC }

/* One frame, which ends @period_ms after the last, and for which the writer has used @writer_ms. */
static enum st7066u_rank paint(struct run *run, unsigned int period_ms, unsigned int writer_ms)
{
	struct st7066u_budget *budget = &run->budget;

	st7066u_budget_note_edit(budget, 1, budget->writer_ns + writer_ms * NSEC_PER_MSEC);
	run->now = ktime_add_ms(run->now, period_ms);
	st7066u_budget_charge(budget, ktime_sub_ms(run->now, FRAME_MS), run->now,
			      budget->worker_ns + FRAME_MS * NSEC_PER_MSEC);
	return budget->rank;
}

static enum st7066u_rank rank_in_the_end(unsigned int period_ms, unsigned int writer_ms)
{
	struct run run = FRESH_RUN;
	unsigned int frame;

	for (frame = 0; frame < 1000; frame++)
		paint(&run, period_ms, writer_ms);
	return run.budget.rank;
}

static void budget_shrinks_as_the_writer_uses_more(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, rank_in_the_end(3 * FRAME_MS, 0), ST7066U_ABOVE_PROGRAMS);
	KUNIT_EXPECT_EQ(test, rank_in_the_end(3 * FRAME_MS - 1, 0), ST7066U_AMONG_PROGRAMS);
	KUNIT_EXPECT_EQ(test, rank_in_the_end(6 * FRAME_MS, FRAME_MS), ST7066U_ABOVE_PROGRAMS);
	KUNIT_EXPECT_EQ(test, rank_in_the_end(6 * FRAME_MS - 1, FRAME_MS), ST7066U_BELOW_PROGRAMS);
	KUNIT_EXPECT_EQ(test, rank_in_the_end(8 * FRAME_MS, 4 * FRAME_MS), ST7066U_ABOVE_PROGRAMS);
	KUNIT_EXPECT_EQ(test, rank_in_the_end(8 * FRAME_MS - 1, 4 * FRAME_MS),
			ST7066U_BELOW_PROGRAMS);
}

static void budget_lets_a_few_frames_pass_at_once(struct kunit *test)
{
	struct run run = FRESH_RUN;
	unsigned int frames = 1;

	while (paint(&run, FRAME_MS, 0) == ST7066U_ABOVE_PROGRAMS && frames < 1000)
		frames++;
	KUNIT_EXPECT_EQ(test, frames, 8);
}

static void budget_soon_forgets_a_busy_past(struct kunit *test)
{
	struct run run = FRESH_RUN;
	unsigned int frame;
	ktime_t review;

	for (frame = 0; frame < 1000; frame++)
		paint(&run, FRAME_MS, 0);
	review = st7066u_budget_next_review(&run.budget);
	KUNIT_EXPECT_LT(test, ktime_ms_delta(review, run.now), 200);

	/* One review is enough, though it takes time itself. */
	st7066u_budget_charge(&run.budget, review, review, run.budget.worker_ns + NSEC_PER_MSEC);
	KUNIT_EXPECT_EQ(test, run.budget.rank, ST7066U_ABOVE_PROGRAMS);
	KUNIT_EXPECT_EQ(test, st7066u_budget_next_review(&run.budget), KTIME_MAX);
}

static struct kunit_case budget_cases[] = {
	KUNIT_CASE(budget_shrinks_as_the_writer_uses_more),
	KUNIT_CASE(budget_lets_a_few_frames_pass_at_once),
	KUNIT_CASE(budget_soon_forgets_a_busy_past),
	{}
};

static struct kunit_suite budget_suite = {
	.name = "st7066u-budget",
	.test_cases = budget_cases,
};

kunit_test_suite(budget_suite);
