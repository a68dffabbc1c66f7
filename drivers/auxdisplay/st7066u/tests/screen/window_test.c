// SPDX-License-Identifier: GPL-2.0

#include "tests/fixture.h"

/* Three by two cells, in the middle of a screen full of dots. */
static struct st7066u_screen_window *window_in_dots(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(5, 4);
	struct st7066u_screen_window *window = st7066u_test_alloc(test, sizeof(*window));

	PRINT(&screen->shared, "....................");
	st7066u_screen_open(screen, window, (struct st7066u_area){ 1, 1, 3, 2 });
	return window;
}

static void window_window_wraps_and_scrolls(struct kunit *test)
{
	struct st7066u_screen_window *window = window_in_dots(test);

	PRINT(window, "abcd");
	EXPECT_SCREEN(window->screen, ".....|.abc.|.d...|.....");
	PRINT(window, "\ne");
	EXPECT_SCREEN(window->screen, ".....|.d  .|.e  .|.....");
}

static void window_window_clamps_and_erases(struct kunit *test)
{
	struct st7066u_screen_window *window = window_in_dots(test);

	PRINT(window, "\e[9;9Hz\e[9A\e[9Da\e[K");
	EXPECT_SCREEN(window->screen, ".....|.a  .|...z.|.....");
	PRINT(window, "\fx");
	EXPECT_SCREEN(window->screen, ".....|.x  .|.   .|.....");
}

static void window_window_bounds_inserts_and_scrolls(struct kunit *test)
{
	struct st7066u_screen_window *window = window_in_dots(test);

	PRINT(window, "abcdef\e[H\e[@");
	EXPECT_SCREEN(window->screen, ".....|. ab.|.def.|.....");
	PRINT(window, "\e[2P\eM");
	EXPECT_SCREEN(window->screen, ".....|.   .|.b  .|.....");
	PRINT(window, "\e[2;9r\e[9Sx\e[b");
	EXPECT_SCREEN(window->screen, ".....|.xx .|.   .|.....");
}

static void window_only_the_shared_one_undoes_a_shift(struct kunit *test)
{
	struct st7066u_screen_window *window = window_in_dots(test);

	st7066u_screen_shift(window->screen, 1);
	st7066u_window_clear(window);
	KUNIT_EXPECT_EQ(test, window->screen->shift, 1);
	st7066u_window_clear(&window->screen->shared);
	KUNIT_EXPECT_EQ(test, window->screen->shift, 0);
}

static void window_window_follows_the_geometry(struct kunit *test)
{
	struct st7066u_screen_window *window = window_in_dots(test);
	struct st7066u_screen *screen = window->screen;

	PRINT(window, "\e[2;3H\e7\e[?25h");
	st7066u_screen_resize(screen, 3, 2);
	EXPECT_CURSOR(screen, "none");
	KUNIT_ASSERT_TRUE(test, st7066u_screen_fit(window));
	EXPECT_CURSOR(screen, "2,1");
	PRINT(window, "\e8a");
	EXPECT_SCREEN(screen, "...|..a");

	st7066u_screen_resize(screen, 1, 4);
	KUNIT_EXPECT_FALSE(test, st7066u_screen_fit(window));
	st7066u_screen_resize(screen, 5, 1);
	KUNIT_EXPECT_FALSE(test, st7066u_screen_fit(window));

	st7066u_screen_resize(screen, 5, 4);
	KUNIT_ASSERT_TRUE(test, st7066u_screen_fit(window));
	PRINT(window, "\e[Habcd");
	EXPECT_SCREEN(screen, ".| abc| d|");
}

static void window_new_room_takes_the_place_of_a_wrap_or_scroll(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(2, 1);

	PRINT(&screen->shared, "ab");
	st7066u_screen_resize(screen, 4, 1);
	PRINT(&screen->shared, "c\n");
	st7066u_screen_resize(screen, 4, 2);
	PRINT(&screen->shared, "d");
	EXPECT_SCREEN(screen, "abc|d");
}

static void window_last_to_ask_has_the_cursor(struct kunit *test)
{
	struct st7066u_screen_window *window = window_in_dots(test);
	struct st7066u_screen *screen = window->screen;

	st7066u_window_set_style(&screen->shared, ST7066U_CURSOR_BLINK);
	EXPECT_CURSOR(screen, "4,3");
	st7066u_window_set_style(window, ST7066U_CURSOR_UNDERLINE);
	EXPECT_CURSOR(screen, "1,1");
	st7066u_window_set_style(window, 0);
	EXPECT_CURSOR(screen, "4,3");

	st7066u_window_set_style(window, ST7066U_CURSOR_UNDERLINE);
	st7066u_window_set_style(&screen->shared, 0);
	EXPECT_CURSOR(screen, "1,1");
}

static void window_without_wrap_cuts_lines(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(3, 2);

	screen->wrap = false;
	/* The accent belongs to a letter that was cut. */
	PRINT(&screen->shared, "abee\xcc\x81\nf");
	EXPECT_SCREEN(screen, "abe|f");
}

static void window_without_scroll_starts_over(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(3, 2);

	screen->scroll = false;
	PRINT(&screen->shared, "abcdefg");
	EXPECT_SCREEN(screen, "gbc|def");
	PRINT(&screen->shared, "\nh\n\e[?25h");
	EXPECT_SCREEN(screen, "g|h");
	EXPECT_CURSOR(screen, "0,0");
}

static void window_right_to_left(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(3, 2);

	screen->entry_mode = ST7066U_ENTRY_RIGHT_TO_LEFT;
	PRINT(&screen->shared, "\fabe\xcc\x81xy");
	EXPECT_SCREEN(screen, "éba| yx");
	PRINT(&screen->shared, "\rz\r\n");
	EXPECT_SCREEN(screen, "éba|  z");
}

static void window_entry_shift_holds_the_cursor_still(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(8, 1);

	screen->entry_mode = ST7066U_ENTRY_SHIFT;
	PRINT(&screen->shared, "\e[?25h\e[4Gab");
	EXPECT_SCREEN(screen, " ab");
	EXPECT_CURSOR(screen, "3,0");

	screen->entry_mode |= ST7066U_ENTRY_RIGHT_TO_LEFT;
	PRINT(&screen->shared, "\f\e[4Gab");
	EXPECT_SCREEN(screen, "    ba");
	EXPECT_CURSOR(screen, "3,0");
}

static void expect_same(struct kunit *test, const struct st7066u_screen_window *a,
			const struct st7066u_screen_window *b)
{
	KUNIT_ASSERT_EQ(test, memcmp(a->screen->cells, b->screen->cells, sizeof(a->screen->cells)),
			0);
	KUNIT_ASSERT_EQ(test, memcmp(&a->at, &b->at, sizeof(a->at)), 0);
	KUNIT_ASSERT_EQ(test, a->screen->shift, b->screen->shift);
}

static void window_repeat_is_as_many_puts(struct kunit *test)
{
	struct st7066u_screen_window *windows = st7066u_test_alloc(test, 2 * sizeof(*windows));
	struct st7066u_screen *screen = st7066u_test_screen(7, 4);
	struct st7066u_screen *twin = st7066u_test_alloc(test, sizeof(*twin));
	struct rnd_state random;
	unsigned int round, count;

	prandom_seed_state(&random, 1);
	for (round = 0; round < 2000; round++) {
		const struct st7066u_area area = { 1, 1, 1 + st7066u_test_below(&random, 6), 3 };

		screen->entry_mode = 0;
		screen->wrap = true;
		PRINT(&screen->shared, "\fabcdefghijklmnopqrstuvwxyz12");
		screen->entry_mode = st7066u_test_below(&random, 4);
		screen->wrap = st7066u_test_below(&random, 4);
		screen->scroll = st7066u_test_below(&random, 4);
		st7066u_screen_open(screen, windows, area);
		st7066u_window_set_region(windows, st7066u_test_below(&random, 2),
					  st7066u_test_below(&random, 3));
		st7066u_window_move(windows, st7066u_test_below(&random, 6),
				    st7066u_test_below(&random, 3));
		windows->pen.wrap = st7066u_test_below(&random, 3);
		windows->pen.insert = st7066u_test_below(&random, 2);
		st7066u_window_put(windows, round % 2 ? '#' : 0x436);

		st7066u_screen_copy(twin, screen);
		windows[1] = windows[0];
		windows[1].screen = twin;
		count = st7066u_test_below(&random, area.columns * area.rows + 1);
		st7066u_window_repeat(windows, count);
		while (count--)
			st7066u_window_put(&windows[1], windows[1].pen.last);
		expect_same(test, &windows[0], &windows[1]);
	}
}

static struct kunit_case window_cases[] = {
	KUNIT_CASE(window_window_wraps_and_scrolls),
	KUNIT_CASE(window_window_clamps_and_erases),
	KUNIT_CASE(window_window_bounds_inserts_and_scrolls),
	KUNIT_CASE(window_only_the_shared_one_undoes_a_shift),
	KUNIT_CASE(window_window_follows_the_geometry),
	KUNIT_CASE(window_new_room_takes_the_place_of_a_wrap_or_scroll),
	KUNIT_CASE(window_last_to_ask_has_the_cursor),
	KUNIT_CASE(window_without_wrap_cuts_lines),
	KUNIT_CASE(window_without_scroll_starts_over),
	KUNIT_CASE(window_right_to_left),
	KUNIT_CASE(window_entry_shift_holds_the_cursor_still),
	KUNIT_CASE(window_repeat_is_as_many_puts),
	{}
};

static struct kunit_suite window_suite = {
	.name = "st7066u-window",
	.test_cases = window_cases,
};

kunit_test_suite(window_suite);
