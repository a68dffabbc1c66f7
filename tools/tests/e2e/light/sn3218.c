// SPDX-License-Identifier: GPL-2.0
/* An SN3218 beside a display on SPI. Here it is part of a second panel, so that it fails alone. */

#include "harness/glass.h"
#include "harness/node.h"

#define THREE_ZONES	"3 2 1 3 2 1 3 2 1"
#define SIX_ZONES	THREE_ZONES " " THREE_ZONES
#define INTENSITY	"/sys/class/leds/lcd0::backlight/multi_intensity"

static const struct rig *light_on(bool i2c_gpio)
{
	return rig_unclaimed((struct wiring){
		.panel = 1, .board = PANEL_AIP31068, .i2c_gpio = i2c_gpio,
		.light = PANEL_SN3218_HAT, .light_address = 0x54,
		.adapter = "clock-frequency = <100000>;" NAMED_LATER });
}

static const struct rig *display_with(const char *colours)
{
	return RIG(.board = PANEL_ST7036_SPI, .properties =
		   format("sitronix,sn3218-i2c-bus = <%u>; sitronix,sn3218-colors = <%s>;",
			  phandle_of("wire-1"), colours));
}

static void expect_tint(const struct rig *rig, const struct rig *light, const char *intensity,
			unsigned int colour)
{
	expect_ok(write_file(INTENSITY, intensity));
	expect_ok(fsync(rig->lcd));
	expect_equal(glass_now(light).colour, colour);
}

TEST_EACH(TIMED, an_sn3218_comes_back_as_it_was, 2)
{
	const struct rig *light = light_on(variant), *rig = display_with(SIX_ZONES);

	expect_tint(rig, light, "255 0 100", 0xff0064);
	restart_meters(light);
	sleep_ms(5000);
	expect_equal(meters(light).light_changes, 0);

	inject(light, PANEL_RESET_BOARD, 0, 0);
	expect_equal(glass_now(light).colour, 0);
	sleep_ms(3000);
	expect_equal(glass_now(light).colour, 0xff0064);

	random_seed(variant);
	for (uint8_t reg = 0; reg <= 0x16; reg++)
		expect_ok(wire_write(light, 0x54, (uint8_t[]){ reg, random_below(256) }, 2));
	sleep_ms(3000);
	expect_equal(glass_now(light).colour, 0xff0064);

	context("a dark one does not flash");
	expect_tint(rig, light, "0 0 0", 0);
	restart_meters(light);
	inject(light, PANEL_RESET_BOARD, 0, 0);
	sleep_ms(3000);
	expect_equal(meters(light).light_changes, 0);
}

/* The glass gives the mean of six zones, and the display has only the first three. */
TEST_IN(TIMED, other_outputs_of_an_sn3218_keep_their_levels)
{
	const struct rig *light = light_on(false), *rig = display_with(THREE_ZONES);

	expect_ok(wire_write(light, 0x54, "\x0a\x60", 2));
	expect_tint(rig, light, "64 0 0", 0x200010);
}

static noreturn void blink(const struct rig *rig)
{
	for (unsigned int i = 0;; i++) {
		put(rig->lcd, i % 2 ? "\e[L+" : "\e[L-");
		fsync(rig->lcd);
		usleep(100);
	}
}

TEST_EACH(TIMED | CHECKED | SOAK, text_does_without_an_sn3218_or_its_bus, 2)
{
	const char *driver = variant ? "i2c-gpio" : "panel-i2c";
	const struct rig *light = light_on(variant), *rig = display_with(SIX_ZONES);
	const pid_t blinker = SPAWN(blink(rig));

	for (unsigned int round = 0; round < 10; round++) {
		expect_ok(write_file(format("/sys/bus/platform/drivers/%s/unbind", driver),
				     "wire-1"));
		expect_full_page(rig, round);
		expect_ok(write_file(format("/sys/bus/platform/drivers/%s/bind", driver),
				     "wire-1"));
		usleep(20000 + 500 * round);
	}
	inject(light, PANEL_LIGHT_ABSENT, 0, true);
	expect_full_page(rig, 0);
	end_child(blinker);
	expect_warning("cannot reach the light");
	expect_equal(get_number(rig, "bus_errors"), 0);

	/* Only repair brings the light back, and the harness has it off in real time. */
	put(rig->lcd, "\e[L+");
	expect_ok(fsync(rig->lcd));
	set_attribute(rig, "heal_ms", "1000");
	inject(light, PANEL_LIGHT_ABSENT, 0, false);
	for (unsigned int i = 0; i < 600 && glass_now(light).colour != 0xffffff; i++)
		sleep_ms(100);
	expect_equal(glass_now(light).colour, 0xffffff);
	forgive(light);
}

/* Each try takes a second, for which the text has to wait. */
TEST_EACH(TIMED, an_sn3218_on_a_stuck_bus_is_seldom_tried, 2)
{
	const struct rig *light = light_on(variant), *rig = display_with(SIX_ZONES);
	const uint64_t end = now_ns() + 15000000000;
	unsigned int late = 0;

	expect_tint(rig, light, "1 2 3", 0x010203);
	inject(light, PANEL_STUCK_BUS, 0, true);
	for (unsigned int page = 0; now_ns() < end; page++) {
		const uint64_t start = now_ns();

		put(rig->lcd, page % 2 ? "\e[L+" : "\e[L-");
		expect_full_page(rig, page);
		late += now_ns() - start > 500000000;
		sleep_ms(100);
	}
	expect_equal(late, 1);
	expect_warning("cannot reach the light");

	inject(light, PANEL_STUCK_BUS, 0, false);
	put(rig->lcd, "\e[L+");
	expect_ok(write_file(INTENSITY, "4 5 6"));
	sleep_ms(15000);
	expect_equal(glass_now(light).colour, 0x040506);
	forgive(light);
}
