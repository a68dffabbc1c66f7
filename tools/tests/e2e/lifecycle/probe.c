// SPDX-License-Identifier: GPL-2.0
/* Device tree nodes that are wrong, or whose suppliers come late. */

#include "harness/glass.h"

TEST_IN(TIMED | SOAK, a_wrong_node_gets_one_line_that_names_the_property)
{
	static const struct {
		const char *properties;
		const char *named;
		unsigned int i2c_hz;
		enum panel_board board;
	} nodes[] = {
		{ "-data-gpios", "data-gpios" },
		{ "data-gpios = <&panel0 1 0 &panel0 2 0 &panel0 3 0>;", "data-gpios" },
		{ "-rs-gpios", "rs-gpios" },
		{ "-enable-gpios", "enable-gpios" },
		{ "enable-gpios = <&panel0 1 0 &panel0 2 0 &panel0 3 0>;", "enable-gpios" },
		{ "rw-gpios = <&panel0 1 0 &panel0 2 0>;", "rw-gpios" },
		{ "rs-gpios = <&panel0 21 0>;", "rs-gpios" },
		{ "-display-width-chars", "display-width-chars" },
		{ "-display-height-chars", "display-height-chars" },
		{ "display-width-chars = <0>;", "display-width-chars" },
		{ "display-width-chars = <41>;", "display-width-chars" },
		{ "display-width-chars = <272>;", "display-width-chars" },
		{ "display-width-chars = \"16\";", "display-width-chars" },
		{ "display-height-chars = <5>;", "display-height-chars" },
		{ "display-height-chars = <4>; internal-buffer-width = <8>;",
		  "internal-buffer-width" },
		{ "sitronix,split-row;", "sitronix,split-row" },
		{ "sitronix,read-enable;", "sitronix,read-enable" },
		{ "sitronix,rom = \"a01\";", "sitronix,rom" },
		{ "sitronix,rom;", "sitronix,rom" },
		{ "sitronix,oscillator-hz = <0>;", "sitronix,oscillator-hz" },
		{ "sitronix,startup-message;", "sitronix,startup-message" },
		{ "pwms = <&panel0 0 0 0>;", "pwms" },
		{ "sitronix,heal-ms = <3600001>;", "sitronix,heal-ms" },
		{ "sitronix,encoding = \"utf8\";", "sitronix,encoding" },
		{ "sitronix,cursor = \"on\";", "sitronix,cursor" },
		{ "sitronix,contrast = <256>;", "sitronix,contrast" },
		{ "sitronix,backlight-timeout-ms;", "sitronix,backlight-timeout-ms" },
		{ "sitronix,backlight-triggers = \"a\", \"b\";", "sitronix,backlight-triggers" },
		{ "sitronix,data-pins = <4 5 6>;", "sitronix,data-pins", 100000 },
		{ "sitronix,rs-pin = <8>;", "sitronix,rs-pin", 100000 },
		{ "sitronix,enable-pins = <0>;", "sitronix,enable-pins", 100000 },
		{ "display-height-chars = <0>;", "display-height-chars", 100000 },
		{ "sitronix,rs-pin = <16>;", "sitronix,rs-pin", .board = PANEL_MCP23017 },
		{ "sitronix,rs-pin = <8>;", "sitronix,rs-pin", .board = PANEL_74HC595 },
		{ "sitronix,rw-pin = <0>; sitronix,read-enable;", "sitronix,read-enable",
		  .board = PANEL_74HC595 },
		{ "-display-width-chars", "display-width-chars", .board = PANEL_PIFACE },
		{ "-rs-gpios", "rs-gpios", .board = PANEL_ST7036_SPI },
		{ "reset-gpios = <&panel0 25 1>;", "reset-gpios", .board = PANEL_ST7032_SPI },
		/* These need I2C too, and a driver without it ends the test above. */
		{ "sitronix,sn3218-i2c-bus = <&panel0>;", "sitronix,sn3218-colors" },
		{ "sitronix,sn3218-i2c-bus = <&panel0>; sitronix,sn3218-colors = <1 0>;",
		  "sitronix,sn3218-colors" },
		{ "sitronix,sn3218-i2c-bus = <&panel0>; sitronix,sn3218-colors = <4>;",
		  "sitronix,sn3218-colors" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct rig *rig = rig_build((struct wiring){ .properties = nodes[i].properties,
							     .i2c_hz = nodes[i].i2c_hz,
							     .board = nodes[i].board });

		context("%s", nodes[i].properties);
		rig_describe(rig);
		expect(!rig_open(rig));
		expect_failed_probe(nodes[i].named);
		expect_equal(meters(rig).instructions, 0);
		rig_down(rig);
	}

	/* Nothing is left claimed. */
	expect_text(RIG()->name, "lcd0");
}

TEST_IN(TIMED | CHECKED | SOAK, a_deferred_probe_works)
{
	struct rig *rig = rig_build((struct wiring){ .on_expander = true });

	inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
	rig_describe(rig);
	expect(!rig_open(rig));
	take_complaints();

	inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
	expect_equal(shell("cd /sys/bus/i2c; basename devices/*-0027 > drivers/pcf857x/bind"), 0);
	for (unsigned int tries = 0; !rig_open(rig); tries++) {
		expect(tries < 1000);
		sleep_ms(10);
	}
	expect_full_page(rig, 0);
}

/* An OLED needs half a second before its first instruction. */
TEST_IN(TIMED, probe_does_not_wait_for_the_panel)
{
	struct rig *rig = rig_build((struct wiring){ .chip = PANEL_WS0010 });

	rig_describe(rig);
	expect(rig_open(rig));
	put(rig->lcd, "early");
	expect_equal(meters(rig).instructions, 0);
	expect_glass(rig, "early");
}

TEST(the_startup_message_stays_until_the_first_writer)
{
	struct rig *rig = rig_build((struct wiring){
		.properties = "sitronix,startup-message = \"Booting\\n21°C\";" });

	rig_describe(rig);
	expect_equal(shell("cat /dev/lcd0 > /dev/null; sync /dev/lcd0"), 0);
	expect_text(glass_text(glass_now(rig)), "Booting|21\337C");
	expect_equal(shell("echo Up > /dev/lcd0; sync /dev/lcd0"), 0);
	expect_text(glass_text(glass_now(rig)), "Up");

	context("writing nothing counts too");
	rig_unbind(rig);
	expect_ok(rig_bind(rig));
	expect_equal(shell(": > /dev/lcd0; sync /dev/lcd0"), 0);
	expect_text(glass_text(glass_now(rig)), "");
}

TEST(the_device_tree_sets_what_sysfs_can)
{
	const char *modes = "sitronix,no-wrap; sitronix,no-scroll; sitronix,heal-ms = <0>;";
	const char *names = "sitronix,encoding = \"latin1\"; sitronix,cursor = \"blink\";";
	const struct rig *rig = RIG(.columns = 8, .properties = format("%s %s", modes, names));

	put(rig->lcd, "one\ncut off here\n21\260");
	expect_glass(rig, "21\337|cut off");
	expect_cursor(rig, "3,0#");
	restart_meters(rig);
	sleep_ms(current_group == TIMED ? 5000 : 0);
	expect_equal(meters(rig).instructions, 0);
}

TEST_IN(TIMED | SOAK, another_driver_may_own_dev_lcd)
{
	const struct rig *theirs = RIG(.kernel_driver = true), *ours = RIG(.panel = 1);

	put(theirs->lcd, "\ftheirs");
	put(ours->lcd, "ours");
	expect_glass(theirs, "theirs");
	expect_glass(ours, "ours");
}
