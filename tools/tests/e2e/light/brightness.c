// SPDX-License-Identifier: GPL-2.0
/* The backlight, as an LED and through escapes. */

#include "harness/glass.h"

#define LED	"/sys/class/leds/lcd0::backlight/"

TEST(the_led_and_the_escapes_agree)
{
	for (unsigned int active_low = 0; active_low <= 1; active_low++) {
		struct rig *rig = RIG(.flags = active_low ? PANEL_LED_ACTIVE_LOW : 0);

		expect_light(rig, 255);
		expect_text(read_file(LED "max_brightness"), "1");
		expect_text(read_file(LED "brightness"), "1");
		expect_ok(write_file(LED "brightness", "0"));
		expect_light(rig, 0);
		put(rig->lcd, "\e[L+");
		expect_light(rig, 255);
		expect_text(read_file(LED "brightness"), "1");
		rig_down(rig);
	}
}

TEST(text_does_not_switch_it_back_on)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "\e[L-");
	expect_light(rig, 0);
	restart_meters(rig);
	expect_full_page(rig, 0);
	put(rig->lcd, "\e[Ln");
	expect_light(rig, 0);
	expect_equal(meters(rig).light_changes, 0);
}

TEST_EACH(TIMED | SOAK, pwm_dims_it, 2)
{
	const struct rig *rig = RIG(.flags = PANEL_LED_ON_PWM, .no_light = variant);

	expect_light(rig, 255);
	expect_text(read_file(LED "max_brightness"), "255");
	expect_ok(write_file(LED "brightness", "64"));
	expect_light(rig, 64);
	put(rig->lcd, "\e[L-");
	expect_light(rig, 0);
	put(rig->lcd, "\e[L+");
	expect_light(rig, 64);
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_BACKLIGHT, 200));
	expect_light(rig, 200);
}

/* A trigger sets it from a timer, where the bus cannot be used. */
TEST_CHECKED(a_trigger_blinks_it)
{
	const struct rig *rig = RIG();

	expect_ok(write_file(LED "trigger", "timer"));
	expect_ok(write_file(LED "delay_on", "20"));
	expect_ok(write_file(LED "delay_off", "20"));
	for (unsigned int page = 0; meters(rig).light_changes < 6; page++) {
		expect(page < 1000);
		expect_full_page(rig, page);
	}
}

TEST_IN(TIMED, a_flash_lasts_four_seconds)
{
	const struct rig *rig = RIG();

	set_attribute(rig, "heal_ms", "0");
	put(rig->lcd, "\e[L-\e[L*");
	sleep_ms(3900);
	expect_equal(glass_now(rig).light, 255);
	sleep_ms(400);
	expect_equal(glass_now(rig).light, 0);
	put(rig->lcd, "\e[L*");
}

TEST_IN(TIMED, no_line_means_no_led)
{
	const struct rig *rig = RIG(.no_light = true);

	expect_errno(access(LED, F_OK), ENOENT);
	expect_errno(ioctl_value(rig->lcd, ST7066U_IOC_SET_BACKLIGHT, 0), EOPNOTSUPP);
	put(rig->lcd, "\e[L-\e[L*ok");
	expect_glass(rig, "ok");
}
