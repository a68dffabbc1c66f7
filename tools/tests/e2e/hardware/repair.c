// SPDX-License-Identifier: GPL-2.0
/* After any fault the screen comes back within three seconds, with no help from user space. */

#include "harness/glass.h"

#define SCENE	"\e[LG50e1f150e001b1b00;Küche 21°C\nC:\\tmp \5\nПривет\nend\e[LC\e[LB"

static const struct wiring wirings[] = {
	{ .wide = false },
	{ .wide = true },
	{ .reads = true },
	{ .reads = true, .wide = true },
	{ .i2c_hz = 100000 },
	{ .i2c_hz = 100000, .reads = true },
};

static struct panel_glass scene;

static const struct rig *set_the_scene(struct wiring wiring)
{
	const struct rig *rig;

	needs_option("FONT");
	wiring.columns = wiring.columns ?: 20;
	wiring.rows = 4;
	rig = rig_up(wiring);
	put(rig->lcd, SCENE);
	scene = glass_settled(rig);
	expect_text(glass_text(scene), "K\365che 21\337C|C:@tmp @|@p@@e@|end");
	expect_text(glass_cursor(scene), "3,3_#");
	return rig;
}

/* Looks more than once, as a pass of repair moves the cursor about while it lasts. */
static void expect_scene_by(const struct rig *rig, uint64_t deadline_ns)
{
	struct panel_glass glass = glass_now(rig);

	for (; !same_glass(&glass, &scene); glass = glass_now(rig)) {
		if (now_ns() > deadline_ns)
			fail("the glass still shows \"%s\"", glass_text(glass));
		sleep_ms(10);
	}
}

/*
 * After the old text is back, new text must land in the right place, which shows that the
 * modes are right.
 */
static void expect_recovery(const struct rig *rig)
{
	const uint64_t deadline_ns = now_ns() + 3000000000;

	sleep_ms(2500);
	expect_scene_by(rig, deadline_ns);
	forgive(rig);
	put(rig->lcd, "\rEND");
	expect_ok(fsync(rig->watcher));
	put(rig->lcd, "\rend");
	expect_ok(fsync(rig->watcher));
	expect_scene_by(rig, now_ns() + 400000000);
	expect_equal(meters(rig).cell_changes, 6);
	expect_no_rule_broken(rig);
}

TEST_EACH(TIMED, every_stray_nibble, ARRAY_SIZE(wirings))
{
	const struct rig *rig = set_the_scene(wirings[variant]);

	for (unsigned int fault = 0; fault < 16 * 3; fault++) {
		context("nibble %x, case %u", fault % 16, fault / 16);
		inject(rig, PANEL_STRAY_PULSE, fault / 16 == 1, fault % 16 << 4 | 0xf);

		/* What is written out of step turns into more stray instructions. */
		if (fault / 16 == 2) {
			put(rig->lcd, "\fsomething else, Ж");
			sleep_ms(50);
			put(rig->lcd, "\f" SCENE);
		}
		expect_recovery(rig);
	}
}

TEST_EACH(TIMED, every_stray_instruction, ARRAY_SIZE(wirings))
{
	const struct rig *rig = set_the_scene(wirings[variant]);

	for (unsigned int instruction = 0; instruction < 256; instruction++) {
		context("instruction %02x", instruction);
		inject(rig, PANEL_STRAY_INSTRUCTION, 0, instruction);
		expect_recovery(rig);
	}
}

TEST_EACH(TIMED, changed_cells_and_brown_outs, ARRAY_SIZE(wirings))
{
	const struct rig *rig = set_the_scene(wirings[variant]);
	const bool counts = wirings[variant].reads;

	inject(rig, PANEL_FLIP_DDRAM, 0x00, 0x01);
	inject(rig, PANEL_FLIP_DDRAM, 0x67, 0x20);
	inject(rig, PANEL_FLIP_CGRAM, 5 * 8 + 7, 0x10);
	expect(strcmp(glass_text(glass_now(rig)), glass_text(scene)));
	expect_recovery(rig);
	expect_equal(get_number(rig, "repairs"), counts ? 1 : 0);
	expect_equal(get_number(rig, "repaired_cells"), counts ? 3 : 0);

	/* At all stages of a pass too. */
	for (unsigned int delay_ms = 0; delay_ms < 300; delay_ms += 1 + delay_ms / 3) {
		const long passes = get_number(rig, "heal_passes");

		while (get_number(rig, "heal_passes") == passes)
			sleep_ms(50);
		sleep_ms(1500);
		for (forgive(rig); !meters(rig).instructions;)
			sleep_ms(1);
		sleep_ms(delay_ms);
		context("brown-out after %u ms", delay_ms);
		inject(rig, PANEL_BROWN_OUT, 0, 0);
		expect_recovery(rig);
	}
}

/* Text that is sent meanwhile can put the fresh controller in any mode, even in 4-bit mode. */
TEST_EACH(TIMED, a_brown_out_and_then_any_pulse_is_repaired, ARRAY_SIZE(wirings))
{
	const struct rig *rig = set_the_scene(wirings[variant]);

	for (unsigned int nibble = 0; nibble < 16; nibble++) {
		context("nibble %x", nibble);
		inject(rig, PANEL_BROWN_OUT, 0, 0);
		inject(rig, PANEL_STRAY_PULSE, 0, nibble << 4);
		expect_recovery(rig);
	}
}

/* In the pause after the wake-up, so that the panel is then asked for its status out of step. */
TEST_IN(TIMED, noise_in_a_pass_is_not_taken_for_an_absent_panel)
{
	const struct rig *rig = set_the_scene((struct wiring){ .reads = true });

	for (restart_meters(rig); !meters(rig).instructions;)
		sleep_ms(1);
	sleep_ms(8);
	expect_equal(meters(rig).reads, 0);
	inject(rig, PANEL_STRAY_PULSE, 0, 0x8f);
	expect_recovery(rig);
}

TEST_IN(TIMED, both_controllers_are_repaired)
{
	const struct rig *rig = set_the_scene((struct wiring){ .columns = 40, .two_enables = true,
							       .reads = true });
	const struct panel_fault fault = { PANEL_STRAY_INSTRUCTION, .controller = 1,
					   .value = 0x18 };

	expect_ok(ioctl(rig->panel, PANEL_FAULT, &fault));
	expect_recovery(rig);
	inject(rig, PANEL_BROWN_OUT, 0, 0);
	expect_recovery(rig);
}

TEST_EACH(TIMED, a_healthy_panel_shows_nothing_of_it, ARRAY_SIZE(wirings))
{
	const struct rig *rig = set_the_scene(wirings[variant]);
	struct panel_meters seen;

	restart_meters(rig);
	sleep_ms(21000);
	seen = meters(rig);
	expect_within(get_number(rig, "heal_passes"), 9, 10);
	expect_equal(seen.cell_changes + seen.light_changes + seen.clears, 0);
	expect_equal(get_number(rig, "repairs"), 0);
	expect_equal(!seen.data_writes, wirings[variant].reads);

	/* Getting in step passes through function sets with another N. Crystals need 150 ms. */
	expect_within(seen.wrong_lines_ns, 0, 7000000);
}

TEST_EACH(TIMED, the_cursor_is_never_long_away, ARRAY_SIZE(wirings))
{
	const struct rig *rig = set_the_scene(wirings[variant]);

	restart_meters(rig);
	sleep_ms(5000);
	expect_equal(get_number(rig, "heal_passes"), 2);
	expect_within(meters(rig).cursor_away_ns, 1, 20000000);
}

/* Switch repair on until it has made a pass, which is counted before its last step is painted. */
static void await_a_pass(const struct rig *rig, const char *period_ms)
{
	const long passes = get_number(rig, "heal_passes");

	set_attribute(rig, "heal_ms", period_ms);
	while (get_number(rig, "heal_passes") == passes)
		sleep_ms(50);
	set_attribute(rig, "heal_ms", "0");
	expect_ok(fsync(rig->watcher));
}

TEST(only_what_can_be_seen_is_rewritten)
{
	const struct rig *rig = RIG(.columns = 20, .properties = "display-width-chars = <16>;");

	put(rig->lcd, "\e[LG01f;\e[LG10e;\1");
	expect_glass(rig, "@");
	inject(rig, PANEL_FLIP_DDRAM, 16, 0x01);
	inject(rig, PANEL_FLIP_CGRAM, 0, 0x01);
	restart_meters(rig);
	await_a_pass(rig, "2000");
	expect_equal(meters(rig).data_writes, 32 + 8);

	/* The rest is repaired as it comes into view. */
	set_attribute(rig, "columns", "20");
	put_bytes(rig->lcd, "\0");
	expect_glass(rig, "@@");
	expect_dots(rig, 1, 0, "1f00000000000000");
}

/* The I2C core sends the whole transfer again, and reports no error. */
TEST_IN(TIMED, lost_arbitration_is_repaired)
{
	const struct rig *rig = set_the_scene((struct wiring){ .i2c_hz = 100000 });
	unsigned int garbled = 0;

	for (unsigned int bytes = 1; bytes <= 12; bytes++) {
		context("after %u bytes", bytes);
		put(rig->lcd, "\f");
		expect_ok(fsync(rig->watcher));
		inject(rig, PANEL_LOSE_ARBITRATION, bytes, 1 + bytes % 3);
		put(rig->lcd, SCENE);
		garbled += !!strcmp(glass_text(glass_settled(rig)), glass_text(scene));
		expect_equal(meters(rig).losses_left, 0);
		expect_recovery(rig);
	}
	expect(garbled);
	expect_equal(get_number(rig, "bus_errors"), 0);
}

TEST_IN(TIMED, writes_do_not_wait_for_a_pass)
{
	const struct rig *rig = RIG();

	set_attribute(rig, "heal_ms", "1");
	for (unsigned int page = 0; page < 40; page++) {
		const unsigned int before = meters(rig).data_writes;

		put(rig->lcd, format("\f%s", repeat(page % 2 ? "-" : "+", 32)));
		expect_within(meters(rig).data_writes - before, 0, 2);
		expect_full_page(rig, page);
	}
	expect(get_number(rig, "heal_passes") > 2);
}

TEST(heal_ms_0_leaves_the_bus_alone)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "text");
	set_attribute(rig, "heal_ms", "0");
	expect_glass(rig, "text");
	inject(rig, PANEL_FLIP_DDRAM, 0, 0x20);
	restart_meters(rig);
	sleep_ms(current_group == TIMED ? 10000 : 100);
	expect_glass(rig, "Text");
	expect_equal(meters(rig).instructions, 0);

	await_a_pass(rig, "50");
	sleep_ms(200);
	expect_glass(rig, "text");
}
