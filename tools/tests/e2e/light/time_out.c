// SPDX-License-Identifier: GPL-2.0
/* A backlight that goes dark when the display is not used. */

#include "harness/glass.h"
#include "harness/tty.h"

#define LED	"/sys/class/leds/lcd0::backlight/"

static void expect_lit_for(const struct rig *rig, unsigned int ms)
{
	sleep_ms(ms - 300);
	expect_equal(glass_now(rig).light, 255);
	sleep_ms(600);
	expect_equal(glass_now(rig).light, 0);
}

TEST_EACH(TIMED, it_times_out, PANEL_BOARDS)
{
	const struct rig *rig = RIG(.board = variant,
				    .flags = is_st703x(variant) ? PANEL_LED_ON_PWM : 0);

	expect_equal(get_number(rig, "backlight_timeout_ms"), 0);
	set_attribute(rig, "backlight_timeout_ms", "5000");
	expect_lit_for(rig, 5000);

	context("neither repair nor the same text lights it");
	restart_meters(rig);
	put(rig->lcd, "\f");
	sleep_ms(5000);
	expect_equal(meters(rig).light_changes, 0);

	context("new text does, and starts the time again");
	put(rig->lcd, "one");
	sleep_ms(3000);
	put(rig->lcd, " two");
	expect_lit_for(rig, 5000);

	context("switching it on does");
	put(rig->lcd, "\e[L+");
	expect_lit_for(rig, 5000);

	context("never");
	set_attribute(rig, "backlight_timeout_ms", "0");
	sleep_ms(6000);
	expect_light(rig, 255);
}

/* The worker is kept busy with repair, so that all the steps of a case fall in one frame. */
/* In the second variant, the steps are deferred and then applied all at once. */
TEST_EACH(TIMED, only_a_change_by_a_program_that_is_not_quiet_wakes_it, 2)
{
	static const struct {
		const char *steps[4];	/* by the quiet program if they start with a q */
		const char *glass;
		bool wakes;
	} cases[] = {
		{ { "\e[Hsame", "q\e[2Hx" }, "same|x" },
		{ { "q\e[2Hx", "\e[Hsame" }, "same|x" },
		{ { "\e[H\e[K", "q\e[2Hx", "\e[Hsame" }, "same|x" },
		{ { "\e[?2026h\e[H\e[K", "q\e[2Hx", "\e[Hsame\e[?2026l" }, "same|x" },
		{ { "\e[Hsame", "q\e[LG015;\e[LL" }, "ame" },
		{ { "\e[Hnew!", "q\e[2Hx" }, "new!|x", true },
		{ { "q\e[2Hx", "\e[Hnew!" }, "new!|x", true },
		{ { "q\e[Hlame", "\e[Hfame" }, "fame", true },
		{ { "\e[?2026h\e[Hnew!", "q\e[2Hx", "\e[?2026l" }, "new!|x", true },
		{ { "\e[?2026h\e[Hnew!\e[?2026l\e[?2026h", "q\e[2Hx" }, "new!", true },
	};
	const struct rig *rig = RIG(.i2c_hz = 100000);
	const int quiet = open_lcd(rig), files[] = { rig->lcd, quiet };
	const int tty = variant ? defer_writes(rig) : -1;

	expect_ok(ioctl_value(quiet, ST7066U_IOC_SET_QUIET, 1));
	set_attribute(rig, "backlight_timeout_ms", "1000");
	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		context("case %u", i);
		put(rig->lcd, "\ecsame");
		expect_lit_for(rig, 1000);

		set_attribute(rig, "oscillator_hz", "auto");
		sleep_ms(1);
		if (variant)
			put(tty, "\a");
		for (const char *const *step = cases[i].steps; *step; step++) {
			const bool is_quiet = **step == 'q';

			put(files[is_quiet], *step + is_quiet);
		}
		expect_glass(rig, cases[i].glass);
		expect_light(rig, 255 * cases[i].wakes);
	}
}

TEST_IN(TIMED, a_quiet_cover_comes_and_goes_in_the_dark)
{
	const struct rig *rig = RIG();
	const int quiet = open_lcd(rig);

	put(rig->lcd, "same");
	set_attribute(rig, "backlight_timeout_ms", "1000");
	expect_lit_for(rig, 1000);
	restart_meters(rig);
	expect_ok(ioctl_value(quiet, ST7066U_IOC_SET_QUIET, 1));
	expect_ok(ioctl(quiet, ST7066U_IOC_SET_COVER, &(struct st7066u_window){ 0, 0, 2, 1 }));
	put(quiet, "ti");
	expect_glass(rig, "time");
	close(quiet);
	expect_glass(rig, "same");
	expect_equal(meters(rig).light_changes, 0);
}

TEST_IN(TIMED, a_light_that_was_switched_off_stays_off)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE,
				    .properties = "sitronix,backlight-timeout-ms = <1000>;");

	expect_equal(get_number(rig, "backlight_timeout_ms"), 1000);
	put(rig->lcd, "\e[L-");
	expect_light(rig, 0);
	restart_meters(rig);
	put(rig->lcd, "text");
	press_keys(rig, PANEL_KEY_UP);
	sleep_ms(2000);
	put(rig->lcd, "more");
	expect_glass(rig, "textmore");
	expect_equal(meters(rig).light_changes, 0);
}

/* No program has the keys open, so they are polled only because of the time-out. */
TEST_IN(TIMED, a_key_lights_it_in_its_colour)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);

	expect_ok(write_file(LED "multi_intensity", "0 1 1"));
	set_attribute(rig, "backlight_timeout_ms", "2000");
	expect_lit_for(rig, 2000);
	press_keys(rig, PANEL_KEY_LEFT);
	expect_equal(glass_now(rig).colour, 0x00ffff);
	expect_lit_for(rig, 1850);

	set_attribute(rig, "backlight_timeout_ms", "0");
	sleep_ms(100);
	restart_meters(rig);
	sleep_ms(1000);
	expect_equal(meters(rig).key_reads, 0);
}

TEST_IN(TIMED, a_wrong_time_out_is_refused)
{
	const struct rig *rig = RIG();

	set_attribute(rig, "backlight_timeout_ms", "60000");
	expect_errno(try_attribute(rig, "backlight_timeout_ms", "-1"), EINVAL);
	expect_errno(try_attribute(rig, "backlight_timeout_ms", "soon"), EINVAL);
	expect_equal(get_number(rig, "backlight_timeout_ms"), 60000);
}
