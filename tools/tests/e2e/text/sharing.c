// SPDX-License-Identifier: GPL-2.0
/* Several programs on one display. */

#include <grp.h>
#include <sys/stat.h>

#include "harness/glass.h"

TEST(each_file_has_its_own_parser)
{
	const struct rig *rig = RIG();
	const int other = open_lcd(rig);

	put(rig->lcd, "\e[2;");
	put(other, "a\xc3");
	put(rig->lcd, "3Hb");
	put(other, "\xbc");
	expect_glass(rig, "a|  b\xf5");
}

/* Each write passes through a screen full of X, which must never show, nor reach the other row. */
static void write_rows(unsigned int writer, const struct rig *rig)
{
	const char *scribble = repeat("XXXXXXXXXXXXXXX\r", 250);
	const int file = open_lcd(rig);

	for (unsigned int round = 0; round < 20; round++) {
		put(file, format("\e[%uH%s%s", writer + 1, scribble,
				 repeat(format("%c", "aAbB"[2 * writer + round % 2]), 16)));
		usleep(300 * (round % 8));
	}
}

TEST_CHECKED(writes_are_whole)
{
	const struct rig *rig = RIG();
	const struct panel_log *log;

	for (unsigned int writer = 0; writer < 2; writer++)
		SPAWN(write_rows(writer, rig));
	expect_children_succeed();
	expect_glass(rig, "AAAAAAAAAAAAAAAA|BBBBBBBBBBBBBBBB");

	log = panel_log(rig);
	for (unsigned int i = 0; i < log->changes; i++)
		expect_equal(log->change[i].cell.code | 0x20, "ab"[log->change[i].row]);
}

TEST_IN(TIMED, a_fast_writer_skips_frames_and_starves_no_cell)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	unsigned int changes[4][20] = {};
	const struct panel_log *log;

	for (unsigned int frame = 0; frame < 500; frame++) {
		put(rig->lcd, format("\f%s", repeat(format("%c", '!' + frame % 59), 80)));
		usleep(100);
	}
	expect_full_page(rig, 0);
	expect(meters(rig).data_writes < 50 * 80);

	log = panel_log(rig);
	for (unsigned int i = 0; i < log->changes; i++)
		changes[log->change[i].row][log->change[i].column]++;
	expect(changes[0][0] > 5);
	expect_within(changes[3][19], changes[0][0] - 1, changes[0][0] + 1);
}

static void act_as_a_member(const struct rig *rig, gid_t group)
{
	int file;

	expect_ok(setgroups(1, &group));
	expect_ok(setuid(1000));
	file = open_lcd(rig);
	put(file, "member");
	expect_ok(ioctl_value(file, ST7066U_IOC_SET_BACKLIGHT, 0));
}

/* The node as the udev rule leaves it. */
TEST_IN(TIMED, no_privilege_is_needed)
{
	const struct rig *rig = RIG();

	expect_ok(chown(rig->path, 0, 77));
	expect_ok(chmod(rig->path, 0660));
	SPAWN(act_as_a_member(rig, 77));
	expect_children_succeed();
	expect_glass(rig, "member");
	expect_light(rig, 0);
}
