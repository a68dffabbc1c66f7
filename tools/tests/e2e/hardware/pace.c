// SPDX-License-Identifier: GPL-2.0
/* Panels that are faster or slower than the default, and panels that cannot be read. */

#include "harness/glass.h"

/* Without the check of the rules that RIG() makes. */
static const struct rig *start(struct wiring wiring, int fault, unsigned int floating)
{
	struct rig *rig = rig_build(wiring);

	if (fault >= 0)
		inject(rig, fault, floating, true);
	rig_describe(rig);
	expect(rig_open(rig));
	expect_ok(fsync(rig->lcd));
	return rig;
}

TEST_EACH(TIMED, the_clock_is_measured, 4)
{
	static const unsigned int clocks[] = { 100000, 120000, 160000, 190000, 270000, 350000 };

	for (unsigned int i = 0; i < ARRAY_SIZE(clocks); i++) {
		struct rig *rig = RIG(.hz = clocks[i], .reads = true, .wide = variant == 1,
				      .chip = variant == 2 ? PANEL_KS0066U : PANEL_ST7066U,
				      .i2c_hz = variant == 3 ? 1000000 : 0);

		context("%u Hz", clocks[i]);
		expect_full_page(rig, 0);
		sleep_ms(5000);
		expect_full_page(rig, 1);

		/* Over I2C, sending and two polls can add 400 us to the 1170 us that are timed. */
		expect_within(get_number(rig, "oscillator_hz"),
			      clocks[i] * (variant == 3 ? 0.67 : 0.87), clocks[i] * 0.91);
		expect_equal(get_number(rig, "repairs"), 0);
		rig_down(rig);
	}
}

TEST_EACH(TIMED, a_clone_that_clears_early_is_found_out_unseen, 2)
{
	const struct rig *rig = start((struct wiring){ .chip = PANEL_HASTY_CLONE, .hz = 150000,
						       .reads = true, .wide = variant }, -1, 0);

	/* Each cell has changed once, from dark to blank. */
	expect(meters(rig).broken[PANEL_RULE_BUSY]);
	expect_equal(meters(rig).cell_changes, 32);
	expect_glass(rig, "");

	forgive(rig);
	expect_within(get_number(rig, "oscillator_hz"), 115000, 150000);
	expect_full_page(rig, 0);
	sleep_ms(5000);
	expect_full_page(rig, 1);
}

/*
 * A normal panel's clock is measured again. A clone that finishes Return Home early is noticed
 * because damage keeps returning.
 */
TEST_EACH(TIMED, a_clock_that_drifts_is_followed, 2)
{
	const enum panel_chip chip = variant ? PANEL_HASTY_CLONE : PANEL_ST7066U;
	const struct rig *rig =
		start((struct wiring){ .chip = chip, .hz = 270000, .reads = true }, -1, 0);

	expect(get_number(rig, "oscillator_hz") > 200000);
	inject(rig, PANEL_OSCILLATOR, 0, 130000);
	put(rig->lcd, "written too fast to arrive");
	sleep_ms(3000);
	expect_glass(rig, "written too fast| to arrive");
	expect_within(get_number(rig, "oscillator_hz"), 90000, 140000);
	forgive(rig);
	expect_full_page(rig, 0);
}

TEST_IN(TIMED, a_slow_clone_without_reads_needs_oscillator_hz)
{
	const struct rig *rig = start((struct wiring){ .hz = 120000 }, -1, 0);

	put(rig->lcd, "slow clone");
	expect(strcmp(glass_text(glass_settled(rig)), "slow clone"));
	set_attribute(rig, "oscillator_hz", "110000");
	expect_glass(rig, "slow clone");
	forgive(rig);
	expect_full_page(rig, 0);
	expect_equal(get_number(rig, "oscillator_hz"), 110000);
}

TEST_IN(TIMED, the_device_tree_can_set_the_clock)
{
	expect_full_page(RIG(.hz = 120000, .properties = "sitronix,oscillator-hz = <120000>;"), 0);
}

TEST_IN(TIMED, a_written_clock_overrides_the_measured_one)
{
	const struct rig *rig = RIG(.hz = 270000, .reads = true);

	set_attribute(rig, "oscillator_hz", "100000");
	sleep_ms(5000);
	expect_equal(get_number(rig, "oscillator_hz"), 100000);
	set_attribute(rig, "oscillator_hz", "auto");
	expect_full_page(rig, 0);
	expect_within(get_number(rig, "oscillator_hz"), 230000, 250000);
}

TEST(a_stuck_busy_flag_means_timed_writes)
{
	const struct rig *rig = start((struct wiring){ .reads = true }, PANEL_STUCK_BUSY, 0);

	expect_full_page(rig, 0);
	inject(rig, PANEL_FLIP_DDRAM, 0, 1);
	put(rig->lcd, "\e[LI\e[Lc\e[Lbwhole");
	expect_glass(rig, "whole");
	expect_equal(get_number(rig, "oscillator_hz"), 190000);
	expect_warning("timed writes");
}

/* Lines that nothing drives may read high or low. */
TEST_EACH(TIMED, an_absent_panel_is_logged_once_and_used_when_it_comes, 2)
{
	const struct rig *rig = start((struct wiring){ .reads = true, .hz = 270000 }, PANEL_ABSENT,
				      variant ? 0xff : 0);

	put(rig->lcd, "waiting");
	expect_ok(fsync(rig->lcd));
	sleep_ms(9000);
	expect_warning("timed writes");

	inject(rig, PANEL_ABSENT, 0, false);
	sleep_ms(3000);
	expect_text(glass_text(glass_now(rig)), "waiting");
	expect_within(get_number(rig, "oscillator_hz"), 230000, 250000);
}
