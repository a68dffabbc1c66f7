// SPDX-License-Identifier: GPL-2.0
/* Every ioctl. These also run as a 32-bit program. */

#include <limits.h>

#include "harness/glass.h"

static struct st7066u_info info_of(const struct rig *rig)
{
	struct st7066u_info info;

	memset(&info, 0xff, sizeof(info));
	expect_ok(ioctl(rig->lcd, ST7066U_IOC_GET_INFO, &info));
	return info;
}

#define set_cursor(file, ...) \
	ioctl(file, ST7066U_IOC_SET_CURSOR, &(struct st7066u_cursor){ __VA_ARGS__ })
#define set_glyph(file, ...) \
	ioctl(file, ST7066U_IOC_SET_GLYPH, &(struct st7066u_glyph){ __VA_ARGS__ })
#define set_window(file, ...) \
	ioctl(file, ST7066U_IOC_SET_WINDOW, &(struct st7066u_window){ __VA_ARGS__ })

/* Programs have these numbers built in. */
TEST_IN(TIMED | SOAK, numbers_and_layouts_are_fixed)
{
	static const unsigned int requests[][2] = {
		{ ST7066U_IOC_GET_INFO, 0x8040bc00 },
		{ ST7066U_IOC_GET_CURSOR, 0x8010bc01 },
		{ ST7066U_IOC_SET_CURSOR, 0x4010bc02 },
		{ ST7066U_IOC_GET_GLYPH, 0xc018bc03 },
		{ ST7066U_IOC_SET_GLYPH, 0x4018bc04 },
		{ ST7066U_IOC_RELEASE_GLYPH, 0x4004bc05 },
		{ ST7066U_IOC_SET_WINDOW, 0x4018bc06 },
		{ ST7066U_IOC_LEAVE_WINDOW, 0xbc07 },
		{ ST7066U_IOC_CLEAR, 0xbc08 },
		{ ST7066U_IOC_HOME, 0xbc09 },
		{ ST7066U_IOC_SET_DISPLAY, 0x4004bc0a },
		{ ST7066U_IOC_SET_BACKLIGHT, 0x4004bc0b },
		{ ST7066U_IOC_SHIFT_CURSOR, 0x4004bc0c },
		{ ST7066U_IOC_SHIFT_DISPLAY, 0x4004bc0d },
		{ ST7066U_IOC_SET_ENTRY_MODE, 0x4004bc0e },
		{ ST7066U_IOC_SET_FUNCTION, 0x4004bc0f },
		{ ST7066U_IOC_SET_COVER, 0x4018bc10 },
		{ ST7066U_IOC_GET_LEVELS, 0x8030bc11 },
		{ ST7066U_IOC_SET_COLOUR, 0x4010bc12 },
		{ ST7066U_IOC_SET_CONTRAST, 0x4004bc13 },
		{ ST7066U_IOC_SET_TIMEOUT, 0x4004bc14 },
		{ ST7066U_IOC_SET_QUIET, 0x4004bc15 },
		{ ST7066U_IOC_WAKE, 0xbc16 },
		{ ST7066U_IOC_GET_PICTURE, 0xc018bc17 },
		{ ST7066U_IOC_SET_NOTICE, 0x4018bc18 },
		{ ST7066U_IOC_PRESS, 0x4008bc19 },
		{ ST7066U_IOC_RESET, 0xbc1a },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(requests); i++)
		expect_equal(requests[i][0], requests[i][1]);
}

TEST(info)
{
	const struct rig *rig =
		RIG(.columns = 20, .rows = 4, .properties = "sitronix,rom = \"0b\";");
	const struct st7066u_info wanted = {
		.columns = 20, .rows = 4, .glyph_slots = 8, .glyph_rows = 8, .glyphs_defined = 4,
		.rom = ST7066U_ROM_0B, .flags = ST7066U_INFO_DISPLAY_ON, .shift = 1,
		.brightness = 1, .max_brightness = 1,
	};
	struct st7066u_info got;

	put(rig->lcd, "\e[LG200;\e[LL");
	expect_ok(fsync(rig->lcd));
	got = info_of(rig);
	expect_equal(memcmp(&got, &wanted, sizeof(got)), 0);
}

TEST(cursor)
{
	const struct rig *rig = RIG();
	struct st7066u_cursor cursor;

	expect_ok(set_cursor(rig->lcd, .column = 3, .row = 1, .style = ST7066U_CURSOR_BLINK));
	put(rig->lcd, "ab");
	expect_glass(rig, "|   ab");
	expect_cursor(rig, "5,1#");
	expect_ok(ioctl(rig->watcher, ST7066U_IOC_GET_CURSOR, &cursor));
	expect(cursor.column == 5 && cursor.row == 1 && cursor.style == ST7066U_CURSOR_BLINK);

	expect_ok(set_cursor(rig->lcd, .column = 15, .style = ST7066U_CURSOR_UNDERLINE));
	expect_cursor(rig, "15,0_");
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SHIFT_CURSOR, -5));
	expect_cursor(rig, "10,0_");
	expect_ok(set_cursor(rig->lcd, .column = 1));
	expect_cursor(rig, "");
}

TEST(defining_a_glyph_leaves_the_cursor)
{
	const struct rig *rig = RIG();
	struct st7066u_glyph glyph = { .slot = 0 };

	put(rig->lcd, "ab");
	expect_ok(set_glyph(rig->lcd, .slot = 0, .bitmap = { 1, 2, 4, 8, 16, 8, 4, 2 }));
	put_bytes(rig->lcd, "c\0");
	expect_glass(rig, "abc@");
	expect_dots(rig, 3, 0, "0102040810080402");
	expect_ok(ioctl(rig->lcd, ST7066U_IOC_GET_GLYPH, &glyph));
	expect_equal(memcmp(glyph.bitmap, "\1\2\4\10\20\10\4\2\0\0", sizeof(glyph.bitmap)), 0);
}

TEST(clear_home_and_display)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "one\ntwo");
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_DISPLAY, 0));
	expect_glass(rig, "");
	expect_equal(info_of(rig).flags & ST7066U_INFO_DISPLAY_ON, 0);
	expect_ok(ioctl(rig->lcd, ST7066U_IOC_HOME));
	put(rig->lcd, "O");
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_DISPLAY, 1));
	expect_glass(rig, "One|two");
	expect_ok(ioctl(rig->lcd, ST7066U_IOC_CLEAR));
	put(rig->lcd, "x");
	expect_glass(rig, "x");
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_BACKLIGHT, 0));
	expect_light(rig, 0);
}

#define set_colour(file, ...) \
	ioctl(file, ST7066U_IOC_SET_COLOUR, &(struct st7066u_rgb){ __VA_ARGS__ })

TEST_IN(TIMED | SOAK, colour_contrast_and_time_out)
{
	const struct st7066u_levels wanted = { { { 255, 0, 50 } }, 1, 51, 60000, 7, 255 };
	const struct rig *rig = RIG(.board = PANEL_AIP31068, .flags = PANEL_V0_ON_PWM);
	const struct rig *plain = RIG(.panel = 1);
	struct st7066u_levels got;

	expect_ok(set_colour(rig->lcd, { 255, 0, 50 }));
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_CONTRAST, 7));
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_TIMEOUT, 60000));
	expect_errno(set_colour(rig->lcd, { 0, 256 }), EINVAL);
	expect_errno(set_colour(rig->lcd, .reserved = 1), EINVAL);
	expect_errno(ioctl_value(rig->lcd, ST7066U_IOC_SET_CONTRAST, 256), EINVAL);
	expect_errno(set_colour(plain->lcd, { 1, 1, 1 }), EOPNOTSUPP);
	expect_errno(ioctl_value(plain->lcd, ST7066U_IOC_SET_CONTRAST, 0), EOPNOTSUPP);
	expect_colour(rig, 0xff0032);
	expect_contrast(rig, 7);

	context("the LED class has learnt of the colour");
	expect_text(read_file("/sys/class/leds/lcd0::backlight/multi_intensity"), "255 0 50");
	expect_ok(write_file("/sys/class/leds/lcd0::backlight/brightness", "51"));
	expect_colour(rig, 0x33000a);

	put(rig->lcd, "\e[L-");
	memset(&got, 0xff, sizeof(got));
	expect_ok(ioctl(rig->watcher, ST7066U_IOC_GET_LEVELS, &got));
	expect_equal(memcmp(&got, &wanted, sizeof(got)), 0);
}

TEST(display_shift)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "one\ntwo\e[?25h");
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SHIFT_DISPLAY, 2));
	expect_glass(rig, "  one|  two");
	expect_cursor(rig, "5,1_");
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SHIFT_DISPLAY, -3));
	expect_glass(rig, "ne|wo");
	expect_ok(ioctl(rig->lcd, ST7066U_IOC_HOME));
	expect_glass(rig, "one|two");
}

TEST(entry_mode)
{
	const struct rig *rig = RIG();

	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_ENTRY_MODE, ST7066U_ENTRY_RIGHT_TO_LEFT));
	put(rig->lcd, "\fabc\nd");
	expect_glass(rig, "             cba|               d");

	/* The cursor stands still and the text moves. */
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_ENTRY_MODE, ST7066U_ENTRY_SHIFT));
	put(rig->lcd, "\f\e[9G\e[?25habc");
	expect_glass(rig, "     abc");
	expect_cursor(rig, "8,0_");
}

TEST(tall_font)
{
	const struct rig *rig = RIG(.columns = 8, .rows = 1);

	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_FUNCTION, ST7066U_FUNCTION_FONT_5X11));
	expect(info_of(rig).glyph_slots == 4 && info_of(rig).glyph_rows == 11);
	expect_errno(set_glyph(rig->lcd, .slot = 4), EINVAL);
	expect_ok(set_glyph(rig->lcd, .slot = 3, .bitmap = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 }));
	put(rig->lcd, "g\3\\");
	expect_glass(rig, has_option("FONT") ? "g@@" : "g@?");
	expect_dots(rig, 1, 0, "0102030405060708090a0b");
	if (has_option("FONT"))
		expect_dots(rig, 2, 0, "0010080402010000000000");

	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_FUNCTION, 0));
	expect_dots(rig, 1, 0, "0102030405060708");
}

TEST(one_line)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "one\ntwo");
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_FUNCTION, ST7066U_FUNCTION_ONE_LINE));
	expect_glass(rig, "one");
	expect_equal(meters(rig).two_lines, 0);
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_FUNCTION, 0));
	expect_glass(rig, "one|two");
}

TEST(wrong_arguments_change_nothing)
{
	static const struct {
		unsigned long request;
		int value;
	} values[] = {
		{ ST7066U_IOC_RELEASE_GLYPH, 8 }, { ST7066U_IOC_RELEASE_GLYPH, -1 },
		{ ST7066U_IOC_SET_DISPLAY, 2 }, { ST7066U_IOC_SET_BACKLIGHT, 2 },
		{ ST7066U_IOC_SET_BACKLIGHT, 256 }, { ST7066U_IOC_SHIFT_CURSOR, -3 },
		{ ST7066U_IOC_SHIFT_CURSOR, 14 }, { ST7066U_IOC_SHIFT_CURSOR, INT_MAX },
		{ ST7066U_IOC_SHIFT_DISPLAY, 81 }, { ST7066U_IOC_SHIFT_DISPLAY, INT_MIN },
		{ ST7066U_IOC_SET_ENTRY_MODE, 4 }, { ST7066U_IOC_SET_FUNCTION, 0x100 },
		{ ST7066U_IOC_SET_FUNCTION, ST7066U_FUNCTION_FONT_5X11 },
		{ ST7066U_IOC_SET_TIMEOUT, -1 }, { ST7066U_IOC_SET_QUIET, 2 },
	};
	const struct rig *rig = RIG();
	const int lcd = rig->lcd;

	put(lcd, "\e[LG10102030405060708;a\1\e[?25h");
	expect_glass(rig, "a@");
	restart_meters(rig);

	for (unsigned int i = 0; i < ARRAY_SIZE(values); i++) {
		context("value %u", i);
		expect_errno(ioctl_value(lcd, values[i].request, values[i].value), EINVAL);
		expect_errno(ioctl(lcd, values[i].request, NULL), EFAULT);
	}
	expect_errno(set_cursor(lcd, .column = 16), EINVAL);
	expect_errno(set_cursor(lcd, .column = 256), EINVAL);
	expect_errno(set_cursor(lcd, .row = 2), EINVAL);
	expect_errno(set_cursor(lcd, .style = 4), EINVAL);
	expect_errno(set_cursor(lcd, .reserved = 1), EINVAL);
	expect_errno(set_glyph(lcd, .slot = 8), EINVAL);
	expect_errno(set_glyph(lcd, .slot = 1, .bitmap[10] = 0x20), EINVAL);
	expect_errno(set_glyph(lcd, .slot = 1, .reserved[8] = 1), EINVAL);
	expect_errno(ioctl(lcd, ST7066U_IOC_GET_GLYPH, &(struct st7066u_glyph){ .slot = 8 }),
		     EINVAL);
	expect_errno(set_window(lcd, 0, 0, 0, 1), EINVAL);
	expect_errno(set_window(lcd, 1, 0, 16, 1), EINVAL);
	expect_errno(set_window(lcd, 0, 2, 1, 1), EINVAL);
	expect_errno(set_window(lcd, 1, 0, UINT_MAX, 1), EINVAL);
	expect_errno(set_window(lcd, 0, 0, 1, 1, .reserved[1] = 1), EINVAL);
	expect_errno(ioctl(lcd, ST7066U_IOC_GET_INFO, NULL), EFAULT);
	expect_errno(ioctl(lcd, _IO(ST7066U_IOC_MAGIC, 0x7f)), ENOTTY);
	expect_errno(ioctl(lcd, _IOR(ST7066U_IOC_MAGIC, 0, int), NULL), ENOTTY);
	expect_errno(ioctl(rig->watcher, ST7066U_IOC_CLEAR), EBADF);

	put(lcd, "b\nc");
	expect_glass(rig, "a@b|c");
	expect_cursor(rig, "1,1_");
	expect_equal(meters(rig).cell_changes + meters(rig).light_changes, 2);
}

TEST(windows)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	const int clock = open_lcd(rig), status = open_lcd(rig);

	put(rig->lcd, repeat(".", 80));
	expect_ok(set_window(clock, 15, 0, 5, 1));
	expect_ok(set_window(status, 2, 2, 6, 2));
	put(clock, "12:59\n");
	put(status, "one\ntwo\nthree and");
	put(clock, "\f1:00");
	expect_glass(rig, format("...............1:00|%s|..three %s|..and   %s", repeat(".", 20),
				 repeat(".", 12), repeat(".", 12)));

	expect_errno(set_cursor(status, .column = 6), EINVAL);
	expect_ok(set_cursor(status, .column = 1, .row = 1, .style = ST7066U_CURSOR_UNDERLINE));
	expect_cursor(rig, "3,3_");
	put(status, "\e[2J\e[9;9HX");
	close(status);
	expect_cursor(rig, "");

	expect_ok(ioctl(clock, ST7066U_IOC_LEAVE_WINDOW));
	put(clock, "\e[Hall");
	expect_glass(rig, format("all............1:00|%s|..      %s|..     X%s", repeat(".", 20),
				 repeat(".", 12), repeat(".", 12)));
}

TEST(a_window_follows_the_geometry)
{
	const struct rig *rig = RIG();

	expect_ok(set_window(rig->lcd, 8, 0, 8, 2));
	set_attribute(rig, "columns", "10");
	put(rig->lcd, "abcd");
	expect_glass(rig, "        ab|        cd");
	set_attribute(rig, "columns", "8");
	expect_errno(write(rig->lcd, "x", 1), ENOSPC);
	set_attribute(rig, "columns", "16");
	put(rig->lcd, "\fabcd");
	expect_glass(rig, "        abcd");
}
