// SPDX-License-Identifier: GPL-2.0
/* What is special to a PCF8574. The other files run their tests on one too. */

#include "harness/glass.h"

#define NONE	PANEL_UNWIRED

/* With the slowest chip in spec, since a backpack does not say what it carries. */
TEST_EACH(TIMED, any_adapter, 10)
{
	static const struct {
		const char *adapter;
		unsigned int longest;
	} adapters[] = {
		{ "clock-frequency = <100000>;", 33 },
		{ "clock-frequency = <400000>;", 33 },
		{ "clock-frequency = <1000000>;", 33 },
		{ "unlisted-frequency = <1000000>;", 5 },
		{ "clock-frequency = <400000>; unlisted-frequency = <420000>;", 33 },
		{ "clock-frequency = <1000000>; smbus-level = <1>;", 1 },
		{ "clock-frequency = <1000000>; smbus-level = <2>;", 2 },
		{ "clock-frequency = <1000000>; smbus-level = <3>;", 33 },
		{ "clock-frequency = <1000000>; longest-write = <7>;", 7 },
		{ "clock-frequency = <1000000>; longest-write = <1>;", 1 },
	};

	for (unsigned int reads = 0; reads <= 1; reads++) {
		struct rig *rig = RIG(.i2c_hz = 1, .adapter = adapters[variant].adapter,
				      .chip = PANEL_KS0066U, .reads = reads);

		expect_full_page(rig, 0);
		expect_equal(meters(rig).longest_transfer, adapters[variant].longest);
		sleep_ms(3000);
		expect_full_page(rig, 1);
		expect_equal(get_number(rig, "repairs"), 0);
		rig_down(rig);
	}
}

TEST_EACH(TIMED, any_pin_map, 3)
{
	/* RS, R/W, E, E2, backlight, DB4-DB7 */
	static const unsigned char ports[][9] = {
		{ 6, 5, 4, NONE, 7, 0, 1, 2, 3 },
		{ 1, 7, 0, NONE, 2, 6, 3, 5, 4 },
		{ 1, NONE, 3, NONE, NONE, 7, 6, 5, 4 },
	};
	const bool bare = ports[variant][1] == NONE;
	const struct rig *rig = RIG(.i2c_hz = 100000, .port = ports[variant], .reads = !bare,
				    .flags = variant ? 0 : PANEL_LED_ACTIVE_LOW);

	expect_full_page(rig, 0);
	expect_light(rig, 255);
	put(rig->lcd, "\e[L-");
	expect_light(rig, bare ? 255 : 0);
	sleep_ms(3000);
	expect_equal(get_number(rig, "repairs"), 0);
}

TEST_IN(TIMED | CHECKED | SOAK, new_device_needs_no_device_tree)
{
	struct rig *rig = rig_build((struct wiring){ .i2c_hz = 1, .no_node = true, .columns = 20,
						     .rows = 4, .adapter = "" });

	rig_describe(rig);
	expect_ok(chdir("/sys/devices/platform/wire-0"));
	expect_equal(shell("cd i2c-* && echo st7066u-pcf8574 0x27 > new_device"), 0);
	expect(rig_open(rig));
	expect_text(get_attribute(rig, "geometry"), "16x2");
	set_attribute(rig, "geometry", "20x4");
	expect_full_page(rig, 0);
}

TEST_EACH(TIMED, unplugging_and_plugging_in, 2)
{
	const struct rig *rig = RIG(.i2c_hz = 100000, .reads = variant);
	const int synchronous = open(rig->path, O_WRONLY | O_SYNC);

	put(rig->lcd, "C:\\\e[L-");
	expect_glass(rig, "C:@");
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
	put(rig->lcd, " kept");
	expect_errno(fsync(rig->lcd), EIO);
	expect_errno(write(synchronous, "!", 1), EIO);
	for (unsigned int i = 0; i < 100; i++) {
		put(rig->lcd, "\e[m");
		expect_errno(fsync(rig->lcd), EIO);
		sleep_ms(100);
	}
	expect_warning("no answer");
	expect(get_number(rig, "bus_errors") > 100);

	inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
	sleep_ms(1000);
	expect_text(glass_text(glass_now(rig)), "C:@ kept!");
	expect_dots(rig, 2, 0, "0010080402010000");
	expect_light(rig, 0);
}

/* The board is unplugged between two transfers, so the driver sees no error. */
TEST_IN(TIMED, a_brief_unplugging_is_repaired)
{
	const struct rig *rig = RIG(.i2c_hz = 100000);

	put(rig->lcd, "text\e[L-");
	expect_light(rig, 0);
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
	sleep_ms(3000);
	expect_text(glass_text(glass_now(rig)), "text");
	expect_equal(glass_now(rig).light, 0);
}

TEST_IN(TIMED, a_loose_wire_does_not_flood_the_log)
{
	const struct rig *rig = RIG(.i2c_hz = 100000);

	for (unsigned int i = 0; i < 50; i++) {
		inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
		put(rig->lcd, format("\f%u", i));
		expect_errno(fsync(rig->lcd), EIO);
		inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
		expect_glass(rig, format("%u", i));
		if (i < 3)
			expect_warning("no answer");
	}
}

TEST_IN(TIMED, at_100_khz_the_wire_is_slow_enough_for_a_slow_clone)
{
	struct rig *rig = rig_build((struct wiring){ .i2c_hz = 100000, .hz = 120000 });

	rig_describe(rig);
	expect(rig_open(rig));
	expect_full_page(rig, 0);
	sleep_ms(5000);
	expect_full_page(rig, 1);
}
