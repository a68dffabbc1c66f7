// SPDX-License-Identifier: GPL-2.0

#include "tests/fake.h"
#include "tests/fixture.h"

/* At start-up any chip is treated as the slowest clone: 100 kHz less a tenth. */
static void mirror_starts_off_and_clear(struct kunit *test)
{
	struct st7066u_fake *fake = st7066u_fake_new(test, &st7066u_chip_st7066u, FAKE_4_BIT);

	fake->timed = true;
	st7066u_mirror_start(&fake->mirror, &fake->frame);
	EXPECT_BUS(fake,
		   "3/5000.0 3/160.0 3/160.0 2/111.1 28/111.1 28/111.1 06/111.1 08/111.1 02/4560.0 01/4560.0");
}

static void mirror_starts_again_for_a_new_function(struct kunit *test)
{
	struct st7066u_fake *fake = st7066u_fake_new(test, &st7066u_chip_st7066u, FAKE_8_BIT);
	struct st7066u_mirror *mirror = &fake->mirror;

	KUNIT_EXPECT_TRUE(test, st7066u_mirror_must_start(mirror, &fake->frame));
	st7066u_mirror_start(mirror, &fake->frame);
	EXPECT_BUS(fake, "38 38 38 38 38 06 08 02 01");
	KUNIT_EXPECT_FALSE(test, st7066u_mirror_must_start(mirror, &fake->frame));

	fake->frame.layout = &st7066u_hd44780_layouts[0];
	KUNIT_EXPECT_TRUE(test, st7066u_mirror_must_start(mirror, &fake->frame));
	st7066u_mirror_start(mirror, &fake->frame);
	EXPECT_BUS(fake, "30 30 30 30 30 06 08 02 01");
}

static void mirror_resync_neither_clears_nor_blanks(struct kunit *test)
{
	struct st7066u_fake *fake = st7066u_fake_new(test, &st7066u_chip_st7066u, FAKE_4_BIT);
	struct st7066u_screen *screen = st7066u_test_screen(16, 2);

	st7066u_fake_show(fake, screen, "0\e[LC");
	EXPECT_BUS(fake, "80 =30 0e");
	st7066u_mirror_resync(&fake->mirror);
	st7066u_mirror_home(&fake->mirror);
	EXPECT_BUS(fake, "3 3 3 2 28 28 06 0e 02");

	/* Return Home took the cursor with it. */
	KUNIT_EXPECT_EQ(test, st7066u_mirror_paint(&fake->mirror, &fake->frame), 1);
	EXPECT_BUS(fake, "81");
}

static void mirror_paints_at_the_current_oscillator(struct kunit *test)
{
	struct st7066u_fake *fake = st7066u_fake_new(test, &st7066u_chip_st7066u, FAKE_8_BIT);
	struct st7066u_screen *screen = st7066u_test_screen(16, 2);

	fake->timed = true;
	st7066u_fake_show(fake, screen, "0");
	EXPECT_BUS(fake, "80/52.6 =30/52.6 0c/52.6");
	fake->mirror.oscillator.forced_hz = 100000;
	st7066u_fake_show(fake, screen, "1");
	EXPECT_BUS(fake, "=31/100.0");
}

static void mirror_asks_where_it_may_read(struct kunit *test)
{
	struct st7066u_fake *fake = st7066u_fake_new(test, &st7066u_chip_st7066u,
						     FAKE_8_BIT | FAKE_READABLE);

	fake->absent = true;
	fake->timed = true;
	st7066u_mirror_start(&fake->mirror, &fake->frame);
	EXPECT_BUS(fake,
		   "38/5000.0 38/160.0 38/160.0 38/111.1 38/111.1 06/111.1 08/111.1 95/222.2 ?/0.0 02/4560.0 01/4560.0");
}

static void mirror_starts_again_to_prove_an_oscillator(struct kunit *test)
{
	struct st7066u_fake *fake = st7066u_fake_new(test, &st7066u_chip_st7066u, FAKE_READABLE);
	struct st7066u_mirror *mirror = &fake->mirror;

	fake->absent = true;
	st7066u_mirror_start(mirror, &fake->frame);
	KUNIT_EXPECT_FALSE(test, st7066u_mirror_must_start(mirror, &fake->frame));

	fake->absent = false;
	st7066u_mirror_home(mirror);
	KUNIT_EXPECT_TRUE(test, st7066u_mirror_must_start(mirror, &fake->frame));
	st7066u_mirror_start(mirror, &fake->frame);
	KUNIT_EXPECT_FALSE(test, st7066u_mirror_must_start(mirror, &fake->frame));
}

static struct kunit_case mirror_cases[] = {
	KUNIT_CASE(mirror_starts_off_and_clear),
	KUNIT_CASE(mirror_starts_again_for_a_new_function),
	KUNIT_CASE(mirror_resync_neither_clears_nor_blanks),
	KUNIT_CASE(mirror_paints_at_the_current_oscillator),
	KUNIT_CASE(mirror_asks_where_it_may_read),
	KUNIT_CASE(mirror_starts_again_to_prove_an_oscillator),
	{}
};

static struct kunit_suite mirror_suite = {
	.name = "st7066u-mirror",
	.test_cases = mirror_cases,
};

kunit_test_suite(mirror_suite);
