// SPDX-License-Identifier: GPL-2.0
/* Covers: windows that lie over the screen. */

#include "harness/glass.h"

static int cover(const struct rig *rig, unsigned int column, unsigned int row, unsigned int columns,
		 unsigned int rows)
{
	const struct st7066u_window area = { column, row, columns, rows };
	const int file = open_lcd(rig);

	expect_ok(ioctl(file, ST7066U_IOC_SET_COVER, &area));
	return file;
}

TEST_IN(TIMED | CHECKED | SOAK, what_is_written_beneath_is_kept)
{
	const struct rig *rig = RIG();
	int notice;

	put(rig->lcd, "one\ntwo\n");
	expect_glass(rig, "one|two");
	restart_meters(rig);
	notice = cover(rig, 0, 0, 16, 2);
	expect_glass(rig, "one|two");
	expect_equal(meters(rig).cell_changes, 0);

	put(notice, "\fa\nb\nDoorbell");
	expect_glass(rig, "b|Doorbell");
	restart_meters(rig);
	put(rig->lcd, "three\n");
	put(open("/dev/lcd", O_WRONLY), "\e[Lx5y0;four");
	expect_glass(rig, "b|Doorbell");
	expect_equal(meters(rig).cell_changes, 0);
	expect_text(read_screen(rig), format("%-16s\n%-16s\n", "b", "Doorbell"));

	close(notice);
	expect_glass(rig, "two  four|three");
}

TEST_IN(TIMED | CHECKED | SOAK, the_newest_is_on_top_and_any_may_go_first)
{
	const struct rig *rig = RIG(.columns = 8, .rows = 1);
	const int first = cover(rig, 0, 0, 5, 1), second = cover(rig, 3, 0, 4, 1);
	const int third = cover(rig, 4, 0, 2, 1);

	put(third, "33");
	put(second, "2222");
	put(first, "11111");
	put(rig->lcd, "........");
	expect_glass(rig, "1112332.");
	close(second);
	expect_glass(rig, "111133..");

	context("a cover that is set again comes to the top, and a wrong one changes nothing");
	expect_ok(ioctl(first, ST7066U_IOC_SET_COVER, &(struct st7066u_window){ 2, 0, 3, 1 }));
	put(first, "abc");
	expect_errno(ioctl(first, ST7066U_IOC_SET_COVER, &(struct st7066u_window){ 2, 0, 7, 1 }),
		     EINVAL);
	expect_glass(rig, "..abc3..");

	expect_ok(ioctl(first, ST7066U_IOC_SET_WINDOW, &(struct st7066u_window){ 3, 0, 2, 1 }));
	put(first, "xy");
	expect_glass(rig, "...x33..");
	expect_ok(ioctl(third, ST7066U_IOC_LEAVE_WINDOW));
	expect_glass(rig, "...xy...");
}

TEST_IN(TIMED, its_characters_get_the_slots_of_what_it_hides)
{
	const struct rig *rig = RIG();
	struct panel_glass beneath, glass;
	int notice;

	needs_option("FONT");
	put(rig->lcd, "БГДЖЗИЙЛ");
	beneath = glass_settled(rig);
	notice = cover(rig, 0, 0, 16, 1);
	put(notice, "\fФЦЧШЩЪЫ\\");
	expect_glass(rig, "@@@@@@@@");
	expect_dots(rig, 7, 0, "0010080402010000");
	expect(!strncmp(read_screen(rig), "ФЦЧШЩЪЫ\\", strlen("ФЦЧШЩЪЫ\\")));

	put(notice, "\fü");
	set_attribute(rig, "rom", "a02");
	expect_glass(rig, "\xfc");
	set_attribute(rig, "rom", "a00");
	close(notice);
	glass = glass_settled(rig);
	expect(same_glass(&glass, &beneath));
}

TEST_IN(TIMED, neither_a_cursor_nor_a_shift_nor_a_hold_gets_through)
{
	const struct rig *rig = RIG();
	const int notice = cover(rig, 0, 0, 4, 1);

	put(notice, "note");
	put(rig->lcd, "ab\e[?25h");
	expect_cursor(rig, "");
	put(rig->lcd, "cdef\e[LL");
	expect_glass(rig, "notef");
	expect_cursor(rig, "5,0_");
	put(notice, "\e[H\e[C\e[LB");
	expect_cursor(rig, "1,0#");

	put(rig->lcd, "\e[?2026hg");
	put(notice, "O");
	expect_glass(rig, "nOtef");
	close(notice);
	expect_glass(rig, "bcdef");
	put(rig->lcd, "\e[?2026l");
	expect_glass(rig, "bcdefg");
}

TEST_IN(TIMED | CHECKED | SOAK, it_outlasts_a_resize_but_is_not_the_last_text)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	const int notice = cover(rig, 14, 1, 6, 2);

	put(rig->lcd, "last words");
	put(notice, "\ecabcdefghijkl");
	set_attribute(rig, "geometry", "16x2");
	expect_glass(rig, format("last words|%16s", "ab"));
	set_attribute(rig, "geometry", "20x4");
	expect_glass(rig, format("last words|%20s|%20s", "abcdef", "ghijkl"));
	rig_unbind(rig);
	expect_text(glass_text(glass_now(rig)), "last words");
	expect_errno(write(notice, "x", 1), ENODEV);
}

TEST_IN(TIMED, there_is_a_limit_to_how_many)
{
	const struct st7066u_window area = { .columns = 1, .rows = 1 };
	const struct rig *rig = RIG();
	int last = -1;

	for (unsigned int i = 0; i < 64; i++)
		last = cover(rig, 0, 0, 16, 2);
	expect_errno(ioctl(rig->lcd, ST7066U_IOC_SET_COVER, &area), EBUSY);
	expect_errno(ioctl(rig->watcher, ST7066U_IOC_SET_COVER, &area), EBADF);
	expect_ok(ioctl(last, ST7066U_IOC_SET_COVER, &area));
	close(last);
	expect_ok(ioctl(rig->lcd, ST7066U_IOC_SET_COVER, &area));
	put(rig->lcd, "x");
	expect_glass(rig, "x");
}

static int press(int file, int64_t ago_ms)
{
	const int64_t time = now_ns() - ago_ms * 1000000;

	return ioctl(file, ST7066U_IOC_PRESS, &time);
}

static uint32_t cover_flags(int file)
{
	struct st7066u_info info;

	expect_ok(ioctl(file, ST7066U_IOC_GET_INFO, &info));
	return info.flags & (ST7066U_INFO_SUPERSEDED | ST7066U_INFO_DISMISSED);
}

TEST_IN(TIMED, a_key_is_for_what_can_be_seen)
{
	const struct rig *rig = RIG();
	const int menu = cover(rig, 0, 1, 16, 1), notice = open_lcd(rig);
	int other;

	put(rig->lcd, "status");
	put(menu, "menu");
	expect_equal(press(menu, 0), 1);
	expect_equal(press(menu, 1000), 0);
	expect_equal(press(rig->lcd, 0), 1);

	other = cover(rig, 15, 0, 1, 2);
	expect_equal(cover_flags(menu), ST7066U_INFO_SUPERSEDED);
	expect_equal(press(menu, 0), 0);
	expect_equal(press(rig->lcd, 0), 1);
	close(other);
	other = cover(rig, 0, 0, 16, 1);
	expect_equal(press(rig->lcd, 0), 0);
	close(other);

	expect_ok(ioctl(notice, ST7066U_IOC_SET_NOTICE, &(struct st7066u_window){ 0, 0, 4, 1 }));
	put(notice, "Bell");
	expect_equal(cover_flags(menu), 0);
	expect_equal(press(menu, 0), 0);
	expect_equal(cover_flags(notice), ST7066U_INFO_DISMISSED);
	put(notice, "\fmore");
	expect_glass(rig, "status|menu");
	expect_equal(press(menu, 0), 0);
	sleep_ms(200);
	expect_equal(press(menu, 0), 1);
}
