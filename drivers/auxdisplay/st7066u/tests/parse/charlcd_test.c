// SPDX-License-Identifier: GPL-2.0

#include "parse/charlcd.h"
#include "tests/fixture.h"

#define BOTH	(ST7066U_CURSOR_UNDERLINE | ST7066U_CURSOR_BLINK)

/* What @bytes, written to /dev/lcd, leave on a new 4x2 screen. */
#define EXPECT_FEED(bytes, rows) EXPECT_SCREEN(feed(st7066u_test_screen(4, 2), bytes), rows)

static struct st7066u_screen *feed(struct st7066u_screen *screen, const char *bytes)
{
	struct st7066u_charlcd escape = {};

	while (*bytes)
		st7066u_charlcd_feed(&escape, &screen->shared, *bytes++);
	return screen;
}

static void charlcd_neither_wraps_nor_scrolls(struct kunit *test)
{
	EXPECT_FEED("abcdef", "abcd|");
	EXPECT_FEED("abcd\nefgh\ni", "ibcd|efgh");
}

static void charlcd_controls(struct kunit *test)
{
	EXPECT_FEED("abcd\rx\n", "x|");
	EXPECT_FEED("abcd\r\n", "|");
	EXPECT_FEED("abcd\r\tx", " xcd|");
	EXPECT_FEED("abc\b\bx", "ax|");
	EXPECT_FEED("abcd\r\b", " bcd|");
	EXPECT_FEED("abcd\b", "abc|");
	EXPECT_FEED("ab\ncd\fx", "x|");
}

static void charlcd_other_bytes_are_controller_codes(struct kunit *test)
{
	EXPECT_FEED("\\\x7f\xe1\xa0\n\1\x0f", "¥←ä|{1}{7}");
}

static void charlcd_clear_and_home(struct kunit *test)
{
	EXPECT_FEED("ab\ncd\e[LL\e[2Jx", "x|");
	/* On /dev/lcd, home only moves the cursor, so the shift stays. */
	EXPECT_FEED("ab\ncd\e[LR\e[Hx", " xb| cd");
}

static void charlcd_moves(struct kunit *test)
{
	EXPECT_FEED("\e[Lx2y1;a\e[Ly0;b\e[Lx0;c", "c  b|  a");
	EXPECT_FEED("\e[Lx3y1x1;a", "| a");
	EXPECT_FEED("\e[Ll\e[Lra\e[Ll\e[Llb", "ba|");
	EXPECT_FEED("abc\e[Lrx\e[Lr\e[Lly", "abcy|");
	EXPECT_FEED("abcd\e[Lx1;\e[Lk\e[Lrx", "a x|");
	EXPECT_FEED("\e[Lx4;a\e[Lx4294967296;b\e[Lx0y9;c", "|c");
}

static void charlcd_after_a_terminal_left_a_scroll_due(struct kunit *test)
{
	EXPECT_PRINT(4, 2, "a\nb\n\e[Lx2;c", "b|  c");
	EXPECT_PRINT(4, 2, "a\nb\n\e[Ly1;c", "a|c");
	EXPECT_SCREEN(feed(PRINT(&st7066u_test_screen(4, 2)->shared, "a\nb\n"), "\nc"), "c|b");
}

static void charlcd_ignores_wrong_moves(struct kunit *test)
{
	EXPECT_FEED("a\e[Lx;b\e[Lxy1;c\e[Ly1z;d", "abcd|");
}

static void charlcd_unknown_escape_ends_at_a_newline_or_24_bytes(struct kunit *test)
{
	EXPECT_FEED("a\e[0mb\e[Hc\nd", "a|d");
	EXPECT_FEED("\e[Lz456789012345678901234ab", "ab|");
	EXPECT_FEED("\e[Lx00000000000000000002;a", "  a|");
}

static void charlcd_switches(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(8, 1);

	KUNIT_EXPECT_FALSE(test, feed(screen, "\e[Ld")->on);
	KUNIT_EXPECT_TRUE(test, feed(screen, "\e[LD")->on);
	KUNIT_EXPECT_EQ(test, feed(screen, "\e[LC")->shared.style, ST7066U_CURSOR_UNDERLINE);
	KUNIT_EXPECT_EQ(test, feed(screen, "\e[LB")->shared.style, BOTH);
	KUNIT_EXPECT_EQ(test, feed(screen, "\e[Lc")->shared.style, ST7066U_CURSOR_BLINK);
	KUNIT_EXPECT_EQ(test, feed(screen, "\e[Lb")->shared.style, 0);
	KUNIT_EXPECT_EQ(test, feed(screen, "\e[L-")->requests.light, ST7066U_SWITCH_OFF);
	KUNIT_EXPECT_EQ(test, feed(screen, "\e[L+")->requests.light, ST7066U_SWITCH_ON);
	KUNIT_EXPECT_EQ(test, feed(screen, "\e[L*")->requests.flash, ST7066U_SWITCH_ON);
	KUNIT_EXPECT_EQ(test, feed(screen, "\e[LF\e[Ln")->function, ST7066U_FUNCTION_FONT_5X11);
	KUNIT_EXPECT_EQ(test, feed(screen, "\e[Lf")->function, 0);
	EXPECT_FEED("a\nb\e[Ln\e[Lf", "a|");
	EXPECT_FEED("a\e[Ln\nb\e[LN", "a|b");
}

static void charlcd_reinitialises(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(8, 2);

	screen->entry_mode = ST7066U_ENTRY_RIGHT_TO_LEFT;
	feed(screen, "a\e[LG11f;\e[Ld\e[Ln\e[LL\e[LIb\nc");
	EXPECT_SCREEN(screen, "b|c");
	KUNIT_EXPECT_TRUE(test, screen->on);
	KUNIT_EXPECT_EQ(test, screen->shared.style, BOTH);
	KUNIT_EXPECT_EQ(test, screen->defined, 0x02);
	KUNIT_EXPECT_EQ(test, screen->requests.light, ST7066U_SWITCH_OFF);
	KUNIT_EXPECT_TRUE(test, screen->requests.repair);
}

static void expect_glyph_7(struct kunit *test, const struct st7066u_screen *screen,
			   const char *expected)
{
	char rows[2 * ST7066U_GLYPH_ROWS + 1];

	scnprintf(rows, sizeof(rows), "%8phN", screen->glyphs[7]);
	KUNIT_EXPECT_STREQ(test, &rows[0], expected);
	KUNIT_EXPECT_EQ(test, screen->glyphs[7][8], 0);
}

static void charlcd_defines_glyphs(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(8, 2);

	expect_glyph_7(test, feed(screen, "a\e[LG7010204081011Ff0A1f;b"), "0102040810111f0a");
	expect_glyph_7(test, feed(screen, "\e[LG715151;c"), "1515040810111f0a");
	feed(screen, "\e[LG81f;\e[LG/1f;\e[LG;\e[LG0;d");
	KUNIT_EXPECT_EQ(test, screen->defined, 0x80);
	EXPECT_SCREEN(screen, "abcd|");
}

static void charlcd_glyph_rows_need_only_their_last_digit(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(8, 2);

	/* As printf's %2x gives them. */
	expect_glyph_7(test, feed(screen, "\e[LG7 0 a1f1f e 4 0 1;"), "000a1f1f0e040001");
	expect_glyph_7(test, feed(screen, "\e[LG711, 0x12zz;"), "11121f1f0e040001");
}

static struct kunit_case charlcd_cases[] = {
	KUNIT_CASE(charlcd_neither_wraps_nor_scrolls),
	KUNIT_CASE(charlcd_controls),
	KUNIT_CASE(charlcd_other_bytes_are_controller_codes),
	KUNIT_CASE(charlcd_clear_and_home),
	KUNIT_CASE(charlcd_moves),
	KUNIT_CASE(charlcd_after_a_terminal_left_a_scroll_due),
	KUNIT_CASE(charlcd_ignores_wrong_moves),
	KUNIT_CASE(charlcd_unknown_escape_ends_at_a_newline_or_24_bytes),
	KUNIT_CASE(charlcd_switches),
	KUNIT_CASE(charlcd_reinitialises),
	KUNIT_CASE(charlcd_defines_glyphs),
	KUNIT_CASE(charlcd_glyph_rows_need_only_their_last_digit),
	{}
};

static struct kunit_suite charlcd_suite = {
	.name = "st7066u-charlcd",
	.test_cases = charlcd_cases,
};

kunit_test_suite(charlcd_suite);
