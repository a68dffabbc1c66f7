// SPDX-License-Identifier: GPL-2.0
/* What the comparison with libvterm cannot show: the differences from it. */

#include <linux/string.h>

#include "parse/vt.h"
#include "tests/fixture.h"

static struct st7066u_screen *write_to(struct st7066u_screen *screen, struct st7066u_vt *vt,
				       const char *text)
{
	struct st7066u_terminal terminal = { .dialect = &vt->dialect };

	st7066u_terminal_write(&terminal, &screen->shared, (const u8 *)text, strlen(text));
	return screen;
}

static struct st7066u_screen *on_new_vt(u8 columns, u8 rows, const char *text)
{
	static struct st7066u_vt vt;

	st7066u_vt_init(&vt);
	return write_to(st7066u_test_screen(columns, rows), &vt, text);
}

#define EXPECT_VT(columns, rows, text, expected) \
	EXPECT_SCREEN(on_new_vt(columns, rows, text), expected)

static void vt_scroll_waits_for_an_edit_or_a_move(struct kunit *test)
{
	EXPECT_VT(4, 2, "a\r\nb\r\n\e[m\a\e[?25h\e[6n\e(B", "a|b");
	EXPECT_VT(4, 2, "a\r\nb\r\n\e[K", "b|");
	EXPECT_VT(4, 2, "a\r\nb\r\n\e[H", "b|");
	EXPECT_VT(4, 2, "a\r\nb\r\n\e[A*", "*|");
}

static void vt_no_control_code_is_a_glyph(struct kunit *test)
{
	EXPECT_VT(8, 1, "x\1\5\a\x7fy", "xy");
}

static void vt_insert_line_is_no_prefix(struct kunit *test)
{
	EXPECT_VT(4, 2, "a\r\e[Lk", "k|a");
	EXPECT_VT(4, 2, "a\r\e[=Lk", "|");
}

static void vt_gives_up_a_wrap_as_xterm_does(struct kunit *test)
{
	EXPECT_VT(3, 1, "abc\n*", "  *");
	EXPECT_VT(3, 2, "abc\eM*", "  *|abc");
	EXPECT_VT(3, 2, "abc\e7\e8*", "ab*|");
	EXPECT_VT(3, 2, "abc\e[?7l*", "ab*|");
}

static void vt_repeat_wraps(struct kunit *test)
{
	EXPECT_VT(3, 2, "a\e[3b", "aaa|a");
	EXPECT_VT(3, 2, "a\e[b*", "aa*|");
}

static void vt_edits_a_row_outside_the_region(struct kunit *test)
{
	EXPECT_VT(3, 3, "abc\e[2;3r\e[P", "bc||");
}

static void vt_has_the_linux_arrows_in_g1(struct kunit *test)
{
	EXPECT_VT(8, 1, "\e)0\x0e+,0\x0f+\e(0+", "→←█++");
}

static void vt_soft_reset_keeps_the_text(struct kunit *test)
{
	EXPECT_VT(3, 2, "abc\e[2r\e[4h\e[?7l\e(0\e[!pf\e[3Gg\e[T", "|fbg");
}

static void vt_alternate_screen_outlasts_a_new_geometry(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(4, 2);
	struct st7066u_vt *vt = st7066u_test_alloc(test, sizeof(*vt));

	st7066u_vt_init(vt);
	EXPECT_SCREEN(write_to(screen, vt, "abcdefgh\e[?1049h\e[H*"), "*|");
	st7066u_screen_resize(screen, 2, 3);
	EXPECT_SCREEN(write_to(screen, vt, "\e[3H*\e[?1049l!"), "ab|e!|");
}

static void vt_alternate_screen_outlasts_a_new_rom(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(4, 1);
	struct st7066u_vt *vt = st7066u_test_alloc(test, sizeof(*vt));

	st7066u_vt_init(vt);
	EXPECT_SCREEN(write_to(screen, vt, "äжб\e[?47h\e[?47l"), "äжб");
	write_to(screen, vt, "\e[?47h");
	st7066u_screen_set_rom(screen, ST7066U_ROM_CYRILLIC);
	EXPECT_SCREEN(write_to(screen, vt, "\e[?47l"), "äжб");
	KUNIT_EXPECT_EQ(test, (int)screen->cells[0].kind, ST7066U_CELL_STAND_IN);
	KUNIT_EXPECT_EQ(test, (int)screen->cells[1].code, 0xb6);
}

static struct kunit_case vt_cases[] = {
	KUNIT_CASE(vt_scroll_waits_for_an_edit_or_a_move),
	KUNIT_CASE(vt_no_control_code_is_a_glyph),
	KUNIT_CASE(vt_insert_line_is_no_prefix),
	KUNIT_CASE(vt_gives_up_a_wrap_as_xterm_does),
	KUNIT_CASE(vt_repeat_wraps),
	KUNIT_CASE(vt_edits_a_row_outside_the_region),
	KUNIT_CASE(vt_has_the_linux_arrows_in_g1),
	KUNIT_CASE(vt_soft_reset_keeps_the_text),
	KUNIT_CASE(vt_alternate_screen_outlasts_a_new_geometry),
	KUNIT_CASE(vt_alternate_screen_outlasts_a_new_rom),
	{}
};

static struct kunit_suite vt_suite = {
	.name = "st7066u-vt",
	.test_cases = vt_cases,
};

kunit_test_suite(vt_suite);
