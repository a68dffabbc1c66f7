// SPDX-License-Identifier: GPL-2.0

#include <linux/string.h>

#include "tests/fixture.h"

/* For a 3x3 screen: full, with the cursor in the middle. */
#define GRID	"abcdefghi\e[2;2H"

static void ansi_absolute_moves(struct kunit *test)
{
	EXPECT_PRINT(3, 3, GRID "\e[H*", "*bc|def|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[0;0H*", "*bc|def|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[3H*", "abc|def|*hi");
	EXPECT_PRINT(3, 3, GRID "\e[;3f*", "ab*|def|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[3;2;1H*", "abc|def|g*i");
	EXPECT_PRINT(3, 3, GRID "\e[3G*", "abc|de*|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[d*", "a*c|def|ghi");
}

static void ansi_relative_moves(struct kunit *test)
{
	EXPECT_PRINT(3, 3, GRID "\e[A*", "a*c|def|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[0B*", "abc|def|g*i");
	EXPECT_PRINT(3, 3, GRID "\e[C*", "abc|de*|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[1D*", "abc|*ef|ghi");
	EXPECT_PRINT(3, 3, "abc\e[D*", "a*c||");
	EXPECT_PRINT(8, 4, "\e[3B\e[5C*\e[2A\e[4D*", "|  *||     *");
}

static void ansi_moves_are_clamped(struct kunit *test)
{
	EXPECT_PRINT(3, 3, GRID "\e[257;4294967297H*", "abc|def|gh*");
	EXPECT_PRINT(3, 3, GRID "\e[256A\e[256D*", "*bc|def|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[255B\e[255C*", "abc|def|gh*");
}

/* On a terminal the scroll has happened, and the cursor is below the last line of text. */
static void ansi_moves_while_a_scroll_is_due(struct kunit *test)
{
	EXPECT_PRINT(8, 2, "a\nb\n\e[A*", "a|*");
	EXPECT_PRINT(8, 2, "a\nb\n\e[B\e[3G*", "b|  *");
	EXPECT_PRINT(8, 2, "a\nb\n\e[2H*", "a|*");
}

static void ansi_erases(struct kunit *test)
{
	EXPECT_PRINT(3, 3, GRID "\e[K", "abc|d|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[1K", "abc|  f|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[2K*", "abc| *|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[J", "abc|d|");
	EXPECT_PRINT(3, 3, GRID "\e[1J", "|  f|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[2J*", "| *|");
	EXPECT_PRINT(3, 3, GRID "\e[3J\e[3K", "abc|def|ghi");
}

/* grep --color ends every match with ESC [ K. */
static void ansi_erase_spares_a_full_row(struct kunit *test)
{
	EXPECT_PRINT(3, 2, "abc\e[m\e[Kd", "abc|d");
}

static void ansi_saves_the_cursor(struct kunit *test)
{
	EXPECT_PRINT(3, 3, GRID "\e7\e[H\e8*", "abc|d*f|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[s\e[H\e[u*", "abc|d*f|ghi");
	EXPECT_PRINT(3, 3, GRID "\e8*", "*bc|def|ghi");
	EXPECT_PRINT(3, 2, "abc\e7\e[H\e8*", "abc|*");
}

static void ansi_saved_cursor_scrolls_only_once(struct kunit *test)
{
	EXPECT_PRINT(8, 2, "a\nb\n\e[s\e[u1%\e[u2%\e[u3%", "b|3%");
	EXPECT_PRINT(4, 2, "a\nb\e7\nc\e8x", "b|cx");
}

static void ansi_shows_the_cursor_as_it_was(struct kunit *test)
{
	struct st7066u_screen_window *window = &st7066u_test_screen(8, 2)->shared;

	PRINT(window, "\e[25h\e[?12h\e[>25h\e[?281h\e[?25s");
	KUNIT_EXPECT_EQ(test, window->style, 0);
	PRINT(window, "\e[?1;12;25h");
	KUNIT_EXPECT_EQ(test, window->style, ST7066U_CURSOR_UNDERLINE);
	st7066u_window_set_style(window, ST7066U_CURSOR_BLINK);
	PRINT(window, "\e[?25l");
	KUNIT_EXPECT_EQ(test, window->style, 0);
	PRINT(window, "\e[?25h");
	KUNIT_EXPECT_EQ(test, window->style, ST7066U_CURSOR_BLINK);
}

static void ansi_reset_undoes_a_byte_stream(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(8, 2);

	PRINT(&screen->shared, "a\nb\e7\e[LB\e[Ld\e[L-\e[L*\e[Ln\e[LL\e[LG31f;\ec");
	EXPECT_CURSOR(screen, "none");
	KUNIT_EXPECT_TRUE(test, screen->on);
	KUNIT_EXPECT_EQ(test, screen->defined, 0);
	KUNIT_EXPECT_EQ(test, screen->requests.light, ST7066U_SWITCH_ON);
	KUNIT_EXPECT_EQ(test, screen->requests.flash, ST7066U_SWITCH_OFF);

	PRINT(&screen->shared, "\e[2;3Hy\e8x\e[?25h");
	EXPECT_SCREEN(screen, "x|  y");
	KUNIT_EXPECT_EQ(test, screen->shared.style, ST7066U_CURSOR_UNDERLINE);
}

static void ansi_swallows_other_sequences(struct kunit *test)
{
	EXPECT_PRINT(16, 1, "\e[1;32mOK\e[0m done", "OK done");
	EXPECT_PRINT(16, 1, "x\e[38:2::1:2:3m\e[2 q\e[!p\e[200~\e[4h\e[Z\e[6ny", "xy");
	EXPECT_PRINT(16, 1, "x\e(B\e$)C\e=\eHy", "xy");
	/* These have the same final bytes as escapes that the driver knows, but must do nothing. */
	EXPECT_PRINT(16, 1, "x\e[?2J\e[1 D\e[2:1K\e#8\e(cy", "xy");
}

static void ansi_swallows_strings(struct kunit *test)
{
	EXPECT_PRINT(16, 2, "x\e]0;tïtle\n\ay", "xy|");
	EXPECT_PRINT(16, 1, "\e]8;;file:///a\e\\x\e]8;;\e\\y", "xy");
	EXPECT_PRINT(16, 1, "x\eP1$r\e\\\e_a\e\\\e^b\e\\\eXc\e\\y", "xy");
	EXPECT_PRINT(16, 1, "\e]Rx\e]P1ff0000a\e]Pq;r\ay", "xay");
}

static void ansi_interrupted_sequences(struct kunit *test)
{
	EXPECT_PRINT(16, 1, "\e[1\x18x\e]0;\x1ay", "xy");
	EXPECT_PRINT(16, 1, "\e[5\e[Cx", " x");
	EXPECT_PRINT(16, 1, "\e[1éx", "éx");
	EXPECT_PRINT(16, 2, "a\e[2\n\0Cb", "a|  b");
}

static void ansi_padding_does_not_change_a_sequence(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(8, 2);

	EXPECT_CURSOR(PRINT(&screen->shared, "\e\0[\r?25h"), "0,0");
	EXPECT_SCREEN(PRINT(&screen->shared, "\e[\0Lx1;a"), " a|");

	/* In text, this encoding shows DEL as an arrow. */
	screen->encoding = ST7066U_ENCODING_RAW;
	EXPECT_SCREEN(PRINT(&screen->shared, "\e[\x7f;4Hb"), " a b|");
}

static void ansi_drops_an_escape_after_1024_bytes(struct kunit *test)
{
	static const char *const starts[] = { "\e[", "\e]", "\eP", "\e " };
	struct st7066u_screen *screen = st7066u_test_screen(8, 1);
	char *bytes = st7066u_test_alloc(test, 1025);
	unsigned int i;

	memset(bytes, '#', 1025);
	for (i = 0; i < ARRAY_SIZE(starts); i++) {
		memcpy(bytes, starts[i], 2);
		st7066u_test_write(&screen->shared, bytes, 1025);
	}
	EXPECT_SCREEN(screen, "####");
}

static void ansi_passes_on_charlcd_escapes(struct kunit *test)
{
	EXPECT_PRINT(8, 2, "\e[Lx2y1;a\e[Ll\e[Llb", "| ba");
	EXPECT_PRINT(8, 2, "ab\e[LG0001f001f001f001f;c\0", "abc{0}|");
	EXPECT_PRINT(8, 2, "a\e[Lx5\nb", "a|b");
	EXPECT_PRINT(8, 2, "a\e[Lx5\e[Cb\e[Ly1\x18z", "a bz|");
	EXPECT_PRINT(8, 2, "\e[=Lx2y1;a\e[=L?", "|  a?");
}

static struct kunit_case ansi_cases[] = {
	KUNIT_CASE(ansi_absolute_moves),
	KUNIT_CASE(ansi_relative_moves),
	KUNIT_CASE(ansi_moves_are_clamped),
	KUNIT_CASE(ansi_moves_while_a_scroll_is_due),
	KUNIT_CASE(ansi_erases),
	KUNIT_CASE(ansi_erase_spares_a_full_row),
	KUNIT_CASE(ansi_saves_the_cursor),
	KUNIT_CASE(ansi_saved_cursor_scrolls_only_once),
	KUNIT_CASE(ansi_shows_the_cursor_as_it_was),
	KUNIT_CASE(ansi_reset_undoes_a_byte_stream),
	KUNIT_CASE(ansi_swallows_other_sequences),
	KUNIT_CASE(ansi_swallows_strings),
	KUNIT_CASE(ansi_interrupted_sequences),
	KUNIT_CASE(ansi_padding_does_not_change_a_sequence),
	KUNIT_CASE(ansi_drops_an_escape_after_1024_bytes),
	KUNIT_CASE(ansi_passes_on_charlcd_escapes),
	{}
};

static struct kunit_suite ansi_suite = {
	.name = "st7066u-ansi",
	.test_cases = ansi_cases,
};

kunit_test_suite(ansi_suite);
