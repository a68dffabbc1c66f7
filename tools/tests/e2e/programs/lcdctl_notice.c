// SPDX-License-Identifier: GPL-2.0
/* lcdctl notice, and what wakes the light. */

#include "harness/buttons.h"
#include "harness/computer.h"
#include "harness/glass.h"
#include "harness/script.h"

TEST_IN(TIMED, it_stays_its_time_over_a_status_screen)
{
	const struct rig *rig = RIG();
	pid_t status;

	computer_set_up();
	run("echo '{time:%T}' > file");
	status = start("lcdctl status -H 1 file");
	sleep_ms(500);
	SPAWN(run("lcdctl notice Volume is now at 45"));
	sleep_ms(100);
	put(rig->lcd, "\e[2Hmeanwhile");
	for (unsigned int look = 0; look < 14; look++) {
		expect_glass(rig, "Volume is now at|45");
		sleep_ms(200);
	}
	sleep_ms(300);
	expect_glass(rig, "09:05:03|meanwhile");
	expect_text(stop(status), "");
	expect_children_succeed();
}

TEST_IN(TIMED, areas_pages_and_a_kill)
{
	const struct rig *rig = RIG(.columns = 8);
	pid_t notice;

	put(rig->lcd, "--------\n--------");
	notice = start("lcdctl notice --time 9000 -x 1 -y 1 -W 6 -a right one two three");
	sleep_ms(2900);
	expect_glass(rig, "--------|-   one-");
	sleep_ms(300);
	expect_glass(rig, "--------|-   two-");
	end_child(notice);
	expect_glass(rig, "--------|--------");

	context("it covers nothing while its text is still to come");
	SPAWN(run("(sleep 1; printf 'late\\r\\n\\r\\n\\r\\n') | lcdctl notice -t 1000"));
	sleep_ms(500);
	expect_glass(rig, "--------|--------");
	sleep_ms(1400);
	expect_glass(rig, "late");
	expect_children_succeed();
	expect_words(1, "yes | lcdctl notice", "too long");
	expect_text(glass_text(glass_now(rig)), "--------|--------");
}

static void expect_dark_again(const struct rig *rig)
{
	sleep_ms(3500);
	expect_light(rig, 255);
	sleep_ms(1000);
	expect_light(rig, 0);
	restart_meters(rig);
	sleep_ms(6000);
	expect(meters(rig).cell_changes >= 5);
	expect_equal(meters(rig).light_changes, 0);
}

TEST_IN(TIMED, a_status_screen_can_be_dark_until_a_key_or_a_notice)
{
	struct rig *rig = RIG(.board = PANEL_PLATE);
	pid_t status;

	buttons_add("");
	run("echo '{time:%T}' > file");
	status = start("lcdctl status --dark-after 4000 --keys buttons -H 1 file");
	expect_dark_again(rig);
	press_button(BUTTON_OTHER);
	expect_dark_again(rig);
	press_keys(rig, PANEL_KEY_UP);
	expect_dark_again(rig);
	put(rig->lcd, "\e[2Hsame");
	expect_dark_again(rig);
	run("lcdctl notice -t 1 -y 1 same");
	expect_dark_again(rig);

	context("on a display that has come back");
	rig_rebind(rig, 1500);
	sleep_ms(5500);
	expect_light(rig, 0);
	expect_text(stop(status), "");
}

TEST_IN(TIMED, queued_notices_each_have_their_time_in_order)
{
	const struct rig *rig = RIG();
	pid_t killed = 0;

	start("lcdctl notice -t 2000 0");
	for (unsigned int i = 1; i < 5; i++) {
		pid_t notice;

		sleep_ms(100);
		notice = start(format("lcdctl notice --queue -t 2000 %u", i));
		killed = i == 2 ? notice : killed;
	}
	sleep_ms(100);
	end_child(killed);
	for (const char *next = "0134"; *next; next++) {
		expect_glass(rig, format("%c", *next));
		sleep_ms(1000);
		expect_glass(rig, format("%c", *next));
		sleep_ms(1000);
	}
	expect_glass(rig, "");
	expect_children_succeed();
}

TEST_IN(TIMED, each_page_of_a_long_notice_can_be_read)
{
	static const char *const pages[] = { "The", "washing", "machine", "is done," };
	const struct rig *rig = RIG(.columns = 8, .rows = 1);
	const pid_t notice = start("lcdctl notice The washing machine is done,");
	unsigned int seen_ms[ARRAY_SIZE(pages)] = {};

	while (is_running(notice)) {
		for (unsigned int i = 0; i < ARRAY_SIZE(pages); i++)
			seen_ms[i] += strcmp(glass_text(glass_now(rig)), pages[i]) ? 0 : 50;
		sleep_ms(50);
	}
	for (unsigned int i = 0; i < ARRAY_SIZE(pages); i++)
		expect_within(seen_ms[i], 1450, 2000);
}

TEST_IN(TIMED, bad_input_is_shown_as_well_as_it_can_be)
{
	static const char *const cases[][3] = {
		{ "printf 'caf\\351!' | lcdctl notice --encoding utf-8", "caf?!", "not valid" },
		{ "lcdctl notice -e 'a\\tb\\'", "a@tb@", "the escapes are" },
		{ "printf 'a\\0=\\330b\\0' | lcdctl marquee --if-needed --encoding utf-16le", "a?b",
		  "not valid utf-16le" },
	};
	const struct rig *rig = RIG();

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		SPAWN(expect_words(1, cases[i][0], cases[i][2]));
		sleep_ms(500);
		expect_glass(rig, cases[i][1]);
		expect_children_succeed();
	}
}

TEST_IN(TIMED, scrolling_and_turning_do_not_keep_the_light_on)
{
	static const char *const commands[] = {
		"lcdctl marquee A title that is much too long",
		"lcdctl marquee --follow -f file",
		"lcdctl print --page -i 500 -f file",
		"lcdctl status -i 500 file",
		"lcdctl notice -t 9000 -f file",
		"lcdctl menu --keys buttons 'An item that is so long that it scrolls and scrolls'",
	};
	const struct rig *rig = RIG();

	buttons_add("");
	run("{ seq 40; echo And a last line that is so long that it scrolls; } > file");
	run("lcdctl backlight --timeout 2000");
	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(commands); i++) {
		const bool is_quiet = i % 2;
		pid_t command;

		run("lcdctl clear --quiet");
		sleep_ms(2100);
		command = start(format("%s %s", commands[i / 2], is_quiet ? "--quiet" : ""));
		sleep_ms(300);
		expect_light(rig, is_quiet ? 0 : 255);
		sleep_ms(2200);
		restart_meters(rig);
		sleep_ms(3000);
		expect(meters(rig).cell_changes);
		expect_equal(meters(rig).light_changes, 0);
		expect_light(rig, 0);
		expect_text(stop(command), "");
	}
}

TEST_IN(TIMED, new_text_wakes_the_light_unless_it_is_quiet)
{
	static const char *const commands[] = {
		"lcdctl marquee --follow", "lcdctl bar --follow", "lcdctl print -y 0",
		"lcdctl status page", "sh -c 'while read n; do lcdctl big $n $0; done'",
	};
	const struct rig *rig = RIG();

	run("echo '{file:file}' > page; echo 10 > file; lcdctl backlight --timeout 2000");
	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(commands); i++) {
		const bool is_quiet = i % 2;
		const char *line = format("%s %s", commands[i / 2], is_quiet ? "-q" : "--");
		int input;
		const pid_t command = start_apart(line, "log", &input);

		for (unsigned int value = 10; value < 100; value += 50) {
			expect_ok(write_file("/tmp/file", format("%u", value)));
			dprintf(input, "%u\n", value);
			sleep_ms(1200);
			expect_light(rig, is_quiet ? 0 : 255);
			sleep_ms(2500);
			expect_light(rig, 0);
		}
		stop(command);
		run("lcdctl clear -q");
	}

	context("0 is never");
	run("lcdctl backlight --timeout 0");
	sleep_ms(3000);
	expect_light(rig, 255);
	run("lcdctl backlight --timeout 1000 on");
	start("lcdctl status --dark-after 0 page");
	sleep_ms(3000);
	expect_light(rig, 255);
}
