// SPDX-License-Identifier: GPL-2.0

#include <linux/string.h>

#include "paint/repair.h"
#include "tests/fake.h"
#include "tests/fixture.h"

static struct st7066u_fake *showing_text(struct kunit *test, unsigned int wiring)
{
	struct st7066u_fake *fake = st7066u_fake_new(test, &st7066u_chip_st7066u, wiring);

	st7066u_fake_show(fake, st7066u_test_screen(20, 4), "ab\e[LG10102;\1\e[4;20Hz");
	return fake;
}

/* A whole pass, as the worker makes it. Returns the number of words that repaired something. */
static unsigned int run_pass(struct st7066u_fake *fake, struct st7066u_check *check)
{
	unsigned int words = 0;
	bool done;

	do {
		done = st7066u_check_step(check, &fake->mirror, &fake->frame);
		words += st7066u_mirror_paint(&fake->mirror, &fake->frame);
	} while (!done);
	return words;
}

static void expect_every_byte_repaired(struct kunit *test, unsigned int wiring)
{
	struct st7066u_fake *fake = showing_text(test, wiring);
	struct st7066u_fake *healthy = showing_text(test, wiring);
	struct st7066u_check check = {};
	unsigned int i;

	for (i = 0; i < 40; i++) {
		fake->ddram[i] ^= 0x80;
		fake->ddram[0x40 + i] ^= 0x01;
	}
	for (i = 8; i < 16; i++)
		fake->cgram[i] ^= 0x10;
	fake->control = 0x08;

	run_pass(fake, &check);
	KUNIT_EXPECT_EQ(test, memcmp(fake->ddram, healthy->ddram, sizeof(fake->ddram)), 0);
	KUNIT_EXPECT_EQ(test, memcmp(&fake->cgram[8], &healthy->cgram[8], 8), 0);
	KUNIT_EXPECT_EQ(test, fake->control, 0x0c);
	KUNIT_EXPECT_EQ(test, check.damaged, wiring & FAKE_READABLE ? 81 : 0);
}

static void repair_finds_everything(struct kunit *test)
{
	expect_every_byte_repaired(test, FAKE_4_BIT);
	expect_every_byte_repaired(test, FAKE_READABLE);
}

static void repair_without_reads_rewrites_each_byte_once(struct kunit *test)
{
	struct st7066u_fake *fake = showing_text(test, FAKE_4_BIT);
	struct st7066u_check check = {};

	/* One glyph and 80 cells, with an address for each of the two memories. */
	KUNIT_EXPECT_EQ(test, run_pass(fake, &check), 1 + 8 + 1 + 80);
	KUNIT_EXPECT_NULL(test, strchr(st7066u_fake_take_log(fake), '?'));
}

static void repair_with_reads_rewrites_only_damage(struct kunit *test)
{
	struct st7066u_fake *fake = showing_text(test, FAKE_READABLE);
	struct st7066u_check check = {};

	fake->ddram[0x67] = '#';
	fake->cgram[9] = 0x1f;
	KUNIT_EXPECT_EQ(test, run_pass(fake, &check), 4);
	KUNIT_EXPECT_EQ(test, check.damaged, 2);
	KUNIT_EXPECT_EQ(test, run_pass(fake, &check), 0);
	KUNIT_EXPECT_EQ(test, check.damaged, 0);
}

static void repair_distrusts_slots_that_are_not_in_use(struct kunit *test)
{
	struct st7066u_fake *fake = st7066u_fake_new(test, &st7066u_chip_st7066u, FAKE_READABLE);
	struct st7066u_screen *screen = st7066u_test_screen(16, 2);
	struct st7066u_check check = {};

	st7066u_fake_show(fake, screen, "\e[LG115;\1");
	st7066u_fake_show(fake, screen, "\ec");
	fake->cgram[8] = 0;
	run_pass(fake, &check);
	st7066u_fake_show(fake, screen, "\e[LG115;\1");
	KUNIT_EXPECT_EQ(test, fake->cgram[8], 0x15);
}

static void repair_leaves_what_is_hidden_until_it_shows(struct kunit *test)
{
	struct st7066u_fake *fake = st7066u_fake_new(test, &st7066u_chip_st7066u, FAKE_4_BIT);
	struct st7066u_screen *screen = st7066u_test_screen(8, 2);
	struct st7066u_check check = {};

	st7066u_fake_show(fake, screen, "\e[LG015;");
	fake->cgram[0] = 0;
	fake->ddram[8] = '#';
	KUNIT_EXPECT_EQ(test, run_pass(fake, &check), 2 * (1 + 8));

	st7066u_screen_resize(screen, 9, 2);
	st7066u_fake_show(fake, screen, "");
	EXPECT_BUS(fake, "88 =20 c8 =20");
	st7066u_screen_put(&screen->shared, 0, 0, ST7066U_RAW | 0);
	st7066u_fake_show(fake, screen, "");
	KUNIT_EXPECT_EQ(test, fake->cgram[0], 0x15);
}

static void repair_slows_down_when_damage_returns(struct kunit *test)
{
	struct st7066u_mirror mirror = { .oscillator = { .measured_hz = 120000,
							 .proven_hz = 120000 } };
	struct st7066u_check check = { .damaged = 1 };

	KUNIT_EXPECT_TRUE(test, st7066u_check_conclude(&check, &mirror));
	check.damaged = 0;
	KUNIT_EXPECT_FALSE(test, st7066u_check_conclude(&check, &mirror));
	check.damaged = 1;
	KUNIT_EXPECT_TRUE(test, st7066u_check_conclude(&check, &mirror));
	KUNIT_EXPECT_EQ(test, mirror.oscillator.proven_hz, 120000);

	KUNIT_EXPECT_TRUE(test, st7066u_check_conclude(&check, &mirror));
	KUNIT_EXPECT_EQ(test, mirror.oscillator.proven_hz, 100000);
	/* With no slower pace to try, there is no point in looking again early. */
	KUNIT_EXPECT_FALSE(test, st7066u_check_conclude(&check, &mirror));
}

static struct kunit_case repair_cases[] = {
	KUNIT_CASE(repair_finds_everything),
	KUNIT_CASE(repair_without_reads_rewrites_each_byte_once),
	KUNIT_CASE(repair_with_reads_rewrites_only_damage),
	KUNIT_CASE(repair_distrusts_slots_that_are_not_in_use),
	KUNIT_CASE(repair_leaves_what_is_hidden_until_it_shows),
	KUNIT_CASE(repair_slows_down_when_damage_returns),
	{}
};

static struct kunit_suite repair_suite = {
	.name = "st7066u-repair",
	.test_cases = repair_cases,
};

kunit_test_suite(repair_suite);
