// SPDX-License-Identifier: GPL-2.0
/* Removal, suspend and the end of the system. */

#include <sys/reboot.h>

#include "harness/glass.h"

static void expect_gone(int file)
{
	struct st7066u_info info;
	char byte;

	expect_errno(write(file, "x", 1), ENODEV);
	expect_errno(read(file, &byte, 1), ENODEV);
	expect_errno(fsync(file), ENODEV);
	expect_errno(ioctl(file, ST7066U_IOC_GET_INFO, &info), ENODEV);
}

TEST_CHECKED(unbind_with_files_open)
{
	struct rig *rig = RIG();
	const int old = open_lcd(rig), charlcd = open("/dev/lcd", O_RDWR);

	put(old, "The last words, all of them\xdf");
	rig_unbind(rig);
	expect_text(glass_text(glass_now(rig)), "The last words,|all of them");
	expect_equal(glass_now(rig).light, 255);
	expect_gone(old);
	expect_gone(charlcd);
	expect_errno(access("/dev/lcd0", F_OK), ENOENT);

	expect_ok(rig_bind(rig));
	expect(rig_open(rig));
	expect_text(rig->name, "lcd0");
	expect_glass(rig, "");
	expect_gone(old);
	close(old);
	expect_full_page(rig, 0);
}

TEST_CHECKED(overlay_removal_with_files_open)
{
	struct rig *rig = RIG();

	put(rig->lcd, "Bye");
	close(rig->overlay);
	rig->overlay = -1;
	expect_text(glass_text(glass_now(rig)), "Bye");
	expect_gone(rig->lcd);
}

TEST_CHECKED(the_module_stays_while_a_file_is_open)
{
	struct rig *rig = RIG();

	expect(shell("rmmod st7066u 2>/dev/null"));
	put(rig->lcd, "Bye");
	rig_close(rig);
	expect_equal(shell("rmmod st7066u"), 0);
	expect_text(glass_text(glass_now(rig)), "Bye");

	/* Ours has to come first for "hit,hd44780". */
	expect_equal(shell("rmmod hd44780 && insmod /modules/st7066u.ko"), 0);
	expect_equal(shell("insmod /modules/hd44780.ko"), 0);
	expect(rig_open(rig));
	expect_full_page(rig, 0);
}

TEST_EACH(TIMED | SOAK, resume_restores_everything, 4)
{
	static const struct wiring wirings[] = {
		{ .flags = 0 },
		{ .flags = PANEL_SWITCHED_SUPPLY },
		{ .flags = PANEL_SWITCHED_SUPPLY | PANEL_LED_ON_PWM, .reads = true, .wide = true },
		{ .i2c_hz = 100000 },
	};
	const struct rig *rig = rig_up(wirings[variant]);
	const char *first_row = has_option("FONT") ? "@ C:@" : "@ C:?";
	struct panel_glass before, after;
	const struct panel_log *log;

	set_attribute(rig, "heal_ms", "0");
	put(rig->lcd, "\e[LG1001f001f001f001f;\1 C:\\\e[LB");
	expect_glass(rig, first_row);
	restart_meters(rig);
	put(rig->lcd, "\nZzzzzzzzzzzzzzz");
	sleep_and_wake();
	before = glass_settled(rig);
	expect_text(glass_text(before), format("%s|Zzzzzzzzzzzzzzz", first_row));
	expect_text(glass_cursor(before), "15,1#");
	expect_equal(meters(rig).power_ups, !!(wirings[variant].flags & PANEL_SWITCHED_SUPPLY));
	expect(meters(rig).light_changes >= 2);

	/* The text was whole before the panel went dark. */
	log = panel_log(rig);
	for (unsigned int i = 0; i < 15; i++)
		expect_equal(log->change[i].cell.code | 0x20, 'z');

	sleep_and_wake();
	after = glass_settled(rig);
	expect(same_glass(&before, &after));
	expect_equal(after.light, 255);
	expect_dots(rig, 0, 0, "001f001f001f001f");
}

/* Any pin that rose would feed the panel through its diodes, and so break a rule. */
TEST_IN(TIMED, a_supply_that_fails_at_resume_is_tried_again)
{
	const struct rig *rig = RIG(.flags = PANEL_SWITCHED_SUPPLY);

	put(rig->lcd, "kept");
	inject(rig, PANEL_DEAD_SUPPLY, 0, true);
	sleep_and_wake();
	put(rig->lcd, " too");
	expect_errno(fsync(rig->lcd), EIO);
	sleep_ms(5000);
	expect_no_rule_broken(rig);
	expect_warning("vdd-supply");

	inject(rig, PANEL_DEAD_SUPPLY, 0, false);
	sleep_ms(1000);
	expect_text(glass_text(glass_now(rig)), "kept too");
}

TEST_IN(TIMED | SOAK, unbind_cuts_a_switched_supply)
{
	const struct rig *rig = RIG(.flags = PANEL_SWITCHED_SUPPLY);

	expect_full_page(rig, 0);
	rig_unbind(rig);
	expect_text(glass_text(glass_now(rig)), "");
}

TEST_EACH(TIMED, an_oled_survives_a_warm_restart, 3)
{
	struct rig *rig = RIG(.chip = PANEL_WS0010, .reads = variant == 1,
			      .i2c_hz = variant == 2 ? 400000 : 0);

	for (unsigned int nibble = 0; nibble <= 16; nibble++) {
		context("nibble %u", nibble);
		expect_full_page(rig, nibble);
		rig_close(rig);
		rig_unbind(rig);
		if (nibble < 16)
			inject(rig, PANEL_STRAY_PULSE, 0, nibble << 4);
		inject(rig, PANEL_FLIP_DDRAM, 0, 1);
		expect_ok(rig_bind(rig));
		expect(rig_open(rig));
		expect_glass(rig, "");
		forgive(rig);
	}
}

TEST_IN(TIMED, an_oled_is_left_alone_and_has_three_font_tables)
{
	const struct rig *rig = RIG(.chip = PANEL_WS0010);

	sleep_ms(10000);
	expect_equal(meters(rig).instructions, 0);
	expect_equal(meters(rig).font_table, 0);
	set_attribute(rig, "rom", "cyrillic");
	expect_full_page(rig, 0);
	expect_equal(meters(rig).font_table, 2);
	set_attribute(rig, "rom", "0b");
	expect_full_page(rig, 1);
	expect_equal(meters(rig).font_table, 3);
}

/* The panels print what they are left with, and run.sh checks that. */
TEST_IN(POWER_OFF | REBOOT, last_words)
{
	const struct rig *rigs[] = {
		RIG(.panel = 0, .columns = 8, .rows = 1),
		RIG(.panel = 1, .columns = 8, .rows = 1, .i2c_hz = 100000,
		    .properties = "sitronix,shutdown-message = \"Lit\";"),
		RIG(.panel = 2, .columns = 8, .rows = 1,
		    .properties = "sitronix,shutdown-message = \"Halted\";"),
		RIG(.panel = 3, .columns = 8, .rows = 1, .board = PANEL_PIFACE,
		    .properties = "sitronix,shutdown-message = \"On SPI\";"),
	};

	expect_ok(write_file("/sys/module/panel_sim/parameters/last_glass", "1"));
	put(rigs[2]->lcd, "\e[Ld\e[L-");
	for (unsigned int i = 0; i < ARRAY_SIZE(rigs); i++)
		put(rigs[i]->lcd, "Bye now!\n");
	expect_ok(reboot(current_group == REBOOT ? RB_AUTOBOOT : RB_POWER_OFF));
}
