// SPDX-License-Identifier: GPL-2.0
/* Synchronised output. */

#include "harness/glass.h"
#include "harness/tty.h"

#define BEGIN	"\e[?2026h"
#define END	"\e[?2026l"

TEST_EACH(TIMED, a_page_in_several_writes_appears_at_once, 2)
{
	const struct rig *rig = RIG();
	const int file = variant ? open_tty(rig) : rig->lcd;

	put(file, "\e[?25hRPM 1200\nLoad 10" BEGIN "\e[H\e[J");
	expect_glass(rig, "RPM 1200|Load 10");
	restart_meters(rig);
	put(file, BEGIN "RPM 1201\n");
	sleep_ms(500);
	expect_glass(rig, "RPM 1200|Load 10");
	expect_cursor(rig, "7,1_");
	expect_text(read_screen(rig), format("%-16s\n%-16s\n", "RPM 1200", "Load 10"));

	put(file, "Load 10" END BEGIN "\e[2J");
	sleep_ms(20);
	expect_text(glass_text(glass_now(rig)), "RPM 1201|Load 10");
	expect_equal(meters(rig).cell_changes, 1);
}

TEST_IN(TIMED, a_script_may_open_the_node_for_each_part)
{
	const struct rig *rig = RIG();

	expect_ok(write_file(rig->path, BEGIN));
	expect_ok(write_file(rig->path, "page"));
	expect_glass(rig, "");
	expect_ok(write_file(rig->path, END));
	expect_glass(rig, "page");
}

TEST_IN(TIMED, the_glass_waits_for_each_of_two_writers)
{
	const struct rig *rig = RIG();
	const int tty = open_tty(rig);

	put(rig->lcd, BEGIN "one ");
	put(tty, BEGIN "two");
	put(rig->lcd, END);
	expect_glass(rig, "");
	put(tty, END);
	expect_glass(rig, "one two");
}

TEST_IN(TIMED, a_writer_that_dies_holds_it_for_a_second_at_most)
{
	const struct rig *rig = RIG();

	set_attribute(rig, "heal_ms", "0");
	expect_ok(write_file(rig->path, BEGIN "half"));
	sleep_ms(1000);
	expect_text(glass_text(glass_now(rig)), "half");
}

TEST_IN(TIMED, asking_again_does_not_put_off_the_end)
{
	const struct rig *rig = RIG();

	put(rig->lcd, BEGIN "slow");
	for (unsigned int i = 0; i < 10; i++) {
		put(rig->lcd, BEGIN);
		sleep_ms(100);
	}
	expect_text(glass_text(glass_now(rig)), "slow");
}

TEST_IN(TIMED, a_reset_or_a_new_geometry_ends_it)
{
	const struct rig *rig = RIG();

	put(rig->lcd, BEGIN "\econe");
	expect_glass(rig, "one");
	put(rig->lcd, BEGIN " two");
	set_attribute(rig, "columns", "8");
	expect_glass(rig, "one two");
}
