// SPDX-License-Identifier: GPL-2.0
/* The US2066 OLED. boards.c has what it shares with the other boards. */

#include "harness/glass.h"

#define OLED(...)	RIG(.board = PANEL_US2066, __VA_ARGS__)

static const struct wiring modules[] = {
	{ .columns = 16, .rows = 2 },
	{ .columns = 20, .rows = 4 },
	{ .columns = 16, .rows = 2, .flags = PANEL_FIVE_VOLTS | PANEL_SEGMENTS_IN_ORDER,
	  .properties = "solomon,segment-pins = <0>;" },
	{ .columns = 20, .rows = 4, .flags = PANEL_FIVE_VOLTS | PANEL_CONVERTER_ON_GPIO,
	  .properties = "solomon,function-selection-c = <3>;" },
	{ .columns = 20, .rows = 3, .flags = PANEL_UPSIDE_DOWN,
	  .properties = "solomon,upside-down;" },
	{ .columns = 16, .rows = 1 },
};

TEST_EACH(TIMED, each_size_supply_and_glass, ARRAY_SIZE(modules))
{
	struct wiring wiring = modules[variant];
	struct panel_glass scene;
	const struct rig *rig;

	wiring.board = PANEL_US2066;
	rig = rig_up(wiring);
	expect_full_page(rig, 0);
	scene = glass_settled(rig);

	/* Newhaven's values */
	expect_equal(scene.drive.oled.regulator, wiring.flags & PANEL_FIVE_VOLTS ? 0x5c : 0);
	expect_equal(scene.drive.oled.clock, 0x70);
	expect_equal(scene.drive.oled.phases, 0xf1);
	expect_equal(scene.drive.oled.vcomh, 0x40);

	inject(rig, PANEL_BROWN_OUT, 0, 0);
	expect_repaired(rig, &scene);
	forgive(rig);
	put(rig->lcd, "\f21°C ü\\");
	expect_glass(rig, "21\362C \x81@");
}

TEST_IN(TIMED | SOAK, the_backlight_is_the_brightness_of_the_dots)
{
	const struct rig *rig = OLED();

	expect_text(read_file("/sys/class/leds/lcd0::backlight/max_brightness"), "255");
	expect_errno(access("/sys/class/misc/lcd0/contrast", F_OK), ENOENT);
	put(rig->lcd, "one\e[LC");
	expect_light(rig, 255);
	restart_meters(rig);
	for (unsigned int level = 1; level < 255; level *= 3) {
		expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_BACKLIGHT, level));
		expect_light(rig, level);
	}
	expect_equal(meters(rig).cell_changes + meters(rig).cursor_strays, 0);

	context("off is dark, through new text, repair and sleep");
	put(rig->lcd, "\e[L-");
	expect_glass(rig, "");
	restart_meters(rig);
	put(rig->lcd, " two\e[LD");
	set_attribute(rig, "oscillator_hz", "auto");
	sleep_and_wake();
	expect_light(rig, 0);
	expect_equal(meters(rig).light_changes + meters(rig).cell_changes, 0);

	put(rig->lcd, "\e[L+");
	expect_glass(rig, "one two");
	expect_light(rig, 243);

	context("the light does not switch the display on");
	set_attribute(rig, "display", "0");
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_BACKLIGHT, 9));
	expect_glass(rig, "");
}

/* Where another program or a glitch may leave it. Each is a run of instructions. */
static const char *const states[] = {
	"\x29", "\x2a", "\x2f\x0e\x05\x93", "\x2a\x71", "\x2a\x72", "\x22\x08\x79",
	"\x2a\x79\x23", "\x2a\x79\x81", "\x2a\x79\xd5", "\x2a\x79\xd9", "\x2a\x79\xda",
	"\x2a\x79\xdb", "\x2a\x79\xdc",
};

static void leave_in(const struct rig *rig, unsigned int state)
{
	context("state %u", state);
	for (const char *byte = states[state]; *byte; byte++)
		inject(rig, PANEL_STRAY_INSTRUCTION, 0, (uint8_t)*byte);
}

TEST_EACH(TIMED, it_starts_and_heals_from_any_instruction_set, 2)
{
	struct rig *rig = OLED(.columns = 20, .rows = 2 + 2 * variant, .i2c_hz = 400000,
			       .flags = variant ? PANEL_FIVE_VOLTS : 0);
	struct panel_glass scene, glass;

	put(rig->lcd, "Ж one\ntwo");
	scene = glass_settled(rig);
	for (unsigned int state = 0; state < ARRAY_SIZE(states); state++) {
		/* Text that comes meanwhile is taken for arguments and settings. */
		leave_in(rig, state);
		put(rig->lcd, "\e[H\\\e[2;4Hx");
		expect_ok(fsync(rig->lcd));
		put(rig->lcd, "\fЖ one\ntwo");
		expect_repaired(rig, &scene);

		rig_close(rig);
		rig_unbind(rig);
		leave_in(rig, state);
		forgive(rig);
		expect_ok(rig_bind(rig));
		expect(rig_open(rig));
		put(rig->lcd, "Ж one\ntwo");
		glass = glass_settled(rig);
		expect(same_glass(&glass, &scene));
		expect_no_rule_broken(rig);
	}
}

/* Its dots follow at once, so no cell or setting may be wrong even for a moment. */
TEST_EACH(TIMED, repair_is_on_and_cannot_be_seen, 2)
{
	const struct rig *rig = OLED(.columns = 20, .rows = 4, .i2c_hz = variant ? 400000 : 100000);
	struct panel_meters seen;

	expect_full_page(rig, 0);
	put(rig->lcd, "\e[HБГДЖЗИЙЛ\e[LC");
	expect_cursor(rig, "8,0_");
	restart_meters(rig);
	sleep_ms(7000);
	seen = meters(rig);
	expect(get_number(rig, "heal_passes") >= 3);
	expect_equal(seen.cell_changes + seen.light_changes + seen.contrast_changes, 0);
	expect_equal(seen.cursor_strays, 0);
	expect_within(seen.cursor_away_ns, 1, 5000000);
}

/* A reset selects another ROM, and the driver may select its own only with the display off. */
TEST_EACH(TIMED, a_reset_is_noticed_whatever_is_written_around_it, 2)
{
	static const char *const texts[] = {
		"\f", "\f°", "\f\e[4;20H°", "\f\e[LG015;", "\f°\e[LC",
	};
	const struct rig *rig = OLED(.columns = 20, .rows = 2 + 2 * variant, .i2c_hz = 400000);

	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(texts); i++) {
		struct panel_glass scene;

		context("text %u", i);
		put(rig->lcd, "\ec");
		expect_full_page(rig, i);
		put(rig->lcd, texts[i / 2]);
		scene = glass_settled(rig);
		sleep_ms(333 * i);
		inject(rig, PANEL_BROWN_OUT, 0, 0);
		sleep_ms(2);
		if (i % 2) {
			put(rig->lcd, "\fother");
			expect_ok(fsync(rig->lcd));
			put(rig->lcd, texts[i / 2]);
		}
		expect_repaired(rig, &scene);
		expect_equal(meters(rig).broken[PANEL_RULE_ROM], 0);
		take_complaints();
		forgive(rig);
	}
}

TEST_IN(TIMED, a_reset_is_noticed_at_any_moment_of_a_pass)
{
	const struct rig *rig = OLED(.columns = 8, .i2c_hz = 400000);
	struct panel_glass scene;

	put(rig->lcd, "21°C");
	scene = glass_settled(rig);
	for (unsigned int delay_us = 0; delay_us < 6000; delay_us += 150) {
		context("after %u us", delay_us);
		set_attribute(rig, "oscillator_hz", "auto");
		usleep(delay_us);
		inject(rig, PANEL_BROWN_OUT, 0, 0);
		expect_repaired(rig, &scene);
		take_complaints();
		forgive(rig);
	}
}

TEST_EACH(TIMED, a_healthy_one_never_blinks, 5)
{
	static const unsigned int speeds[] = { 400000, 100000, 250000, 400000, 1000000 };
	const struct rig *rig = OLED(.columns = 20, .rows = 4, .i2c_hz = speeds[variant],
				     .flags = variant ? 0 : PANEL_WRITE_ONLY);

	for (unsigned int page = 0; page < 12; page++) {
		expect_full_page(rig, page);
		put(rig->lcd, page % 3 ? "\e[H\e[LC" : "\e[HЖ\e[Lc");
		if (page % 4 == 3)
			set_attribute(rig, "oscillator_hz", "auto");
		sleep_ms(700);
	}
	expect(get_number(rig, "heal_passes") >= 3);
	expect_equal(meters(rig).light_changes + meters(rig).clears, 0);
	expect_equal(get_number(rig, "bus_errors"), 0);
}

TEST_IN(TIMED, a_setting_out_of_range_is_named)
{
	struct rig *rig = rig_build((struct wiring){
		.board = PANEL_US2066, .properties = "solomon,segment-pins = <256>;" });

	rig_describe(rig);
	expect(!rig_open(rig));
	expect_failed_probe("solomon,segment-pins");
}
