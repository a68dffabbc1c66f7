// SPDX-License-Identifier: GPL-2.0
/* The escapes that insert, delete, scroll and set modes, as /dev/lcdN takes them. */

#include "parse/terminal.h"
#include "tests/fixture.h"

/* For a 3x3 screen: full, with the cursor in the middle. */
#define GRID	"abcdefghi\e[2;2H"

static void escapes_edit_a_row(struct kunit *test)
{
	EXPECT_PRINT(3, 3, GRID "\e[@", "abc|d e|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[P", "abc|df|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[X", "abc|d f|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[99999@", "abc|d|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[256P", "abc|d|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[3X*", "abc|d*|ghi");
}

static void escapes_insert_and_delete_rows(struct kunit *test)
{
	EXPECT_PRINT(3, 3, GRID "\e[1L*", "abc| *|def");
	EXPECT_PRINT(3, 3, GRID "\e[M", "abc|ghi|");
	EXPECT_PRINT(3, 3, GRID "\e[9L", "abc||");
	EXPECT_PRINT(3, 3, GRID "\e[9M", "abc||");
}

static void escapes_bare_insert_line_gives_way_to_charlcd(struct kunit *test)
{
	EXPECT_PRINT(3, 3, GRID "\e[Lk", "abc|d|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[LH", "abc| H|def");
	EXPECT_PRINT(3, 3, GRID "\e[L\e[H*", "*bc||def");
	EXPECT_PRINT(3, 3, GRID "\e[Lé", "abc| é|def");
	EXPECT_PRINT(3, 3, GRID "\e[L", "abc||def");
}

static void escapes_scroll(struct kunit *test)
{
	EXPECT_PRINT(3, 3, GRID "\e[S*", "def|g*i|");
	EXPECT_PRINT(3, 3, GRID "\e[2T*", "| *|abc");
	EXPECT_PRINT(3, 3, GRID "\eD\eD", "def|ghi|");
	EXPECT_PRINT(3, 3, GRID "\eM\eM*", " *|abc|def");
	EXPECT_PRINT(3, 3, GRID "\eE*\eE*", "def|*hi|*");
	EXPECT_PRINT(3, 3, GRID "\e[E*\e[2F*", "*bc|def|*hi");
}

static void escapes_first_do_a_scroll_that_is_due(struct kunit *test)
{
	EXPECT_PRINT(3, 3, "a\nb\nc\n\e[S", "c||");
	EXPECT_PRINT(3, 3, "a\nb\nc\n\eM*", "b|*|");
	EXPECT_PRINT(3, 3, "a\nb\nc\n\e[P", "b|c|");
	EXPECT_PRINT(3, 3, "a\nb\nc\n\e[E*", "b|c|*");
}

static void escapes_keep_to_the_region(struct kunit *test)
{
	EXPECT_PRINT(3, 3, GRID "\e[1;2r1\n2\n3", "2|3|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[2r\e[3H1\n2\n", "abc|1|2");
	EXPECT_PRINT(3, 3, GRID "\e[2;2r\e[2H1234", "abc|4|ghi");
	EXPECT_PRINT(3, 3, GRID "\e[1;2r\e[3H1234", "abc|def|423");
	EXPECT_PRINT(3, 3, GRID "\e[2;3r\e[M\e[T", "abc||def");
	EXPECT_PRINT(3, 3, GRID "\e[2;3r\e[3;2r\e[S", "def|ghi|");
	EXPECT_PRINT(3, 3, GRID "\e[9;9r\e[S", "def|ghi|");
}

static void escapes_region_ends_with_a_new_height(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(3, 4);

	PRINT(&screen->shared, "a\nb\e[3;4r");
	st7066u_screen_resize(screen, 3, 2);
	EXPECT_SCREEN(PRINT(&screen->shared, "\e[S"), "b|");
}

static void escapes_repeat(struct kunit *test)
{
	EXPECT_PRINT(3, 2, "\e[3b", "|");
	EXPECT_PRINT(3, 2, "é\e[3b", "ééé|é");
	EXPECT_PRINT(3, 2, "ae\xcc\x81\e[b", "aéé|");
	EXPECT_PRINT(3, 2, "ab\e[6000b", "bbb|bb");
}

static void escapes_auto_wrap(struct kunit *test)
{
	struct st7066u_screen *screen;

	EXPECT_PRINT(3, 2, "\e[?7labcde\e[?7h\nf", "abe|f");

	screen = st7066u_test_screen(3, 2);
	screen->wrap = false;
	EXPECT_SCREEN(PRINT(&screen->shared, "\e[?7habcd"), "abc|d");
	EXPECT_SCREEN(PRINT(&screen->shared, "efgh"), "abc|def");
}

static void escapes_graphics(struct kunit *test)
{
	EXPECT_PRINT(8, 1, "\e(0f{A-0\e(Bf", "°πA-0f");
	EXPECT_PRINT(8, 1, "\e)0\x0e{", "{");
	EXPECT_PRINT(8, 1, "\e(0\e[?7l\ec{", "{");
}

static struct kunit_case escapes_cases[] = {
	KUNIT_CASE(escapes_edit_a_row),
	KUNIT_CASE(escapes_insert_and_delete_rows),
	KUNIT_CASE(escapes_bare_insert_line_gives_way_to_charlcd),
	KUNIT_CASE(escapes_scroll),
	KUNIT_CASE(escapes_first_do_a_scroll_that_is_due),
	KUNIT_CASE(escapes_keep_to_the_region),
	KUNIT_CASE(escapes_region_ends_with_a_new_height),
	KUNIT_CASE(escapes_repeat),
	KUNIT_CASE(escapes_auto_wrap),
	KUNIT_CASE(escapes_graphics),
	{}
};

static struct kunit_suite escapes_suite = {
	.name = "st7066u-escapes",
	.test_cases = escapes_cases,
};

kunit_test_suite(escapes_suite);
