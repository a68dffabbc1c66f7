// SPDX-License-Identifier: GPL-2.0

#include <linux/string.h>

#include "charset/rom.h"
#include "parse/vt.h"
#include "tests/fixture.h"

#define ACUTE	"\xcc\x81"

static void terminal_wrap_waits_for_a_character(struct kunit *test)
{
	EXPECT_PRINT(16, 2, "0123456789abcdef\nnext\n", "0123456789abcdef|next");
	EXPECT_PRINT(4, 2, "abcdefgh", "abcd|efgh");
	EXPECT_PRINT(4, 2, "abcdefghi", "efgh|i");
	EXPECT_PRINT(1, 1, "ab", "b");
}

static void terminal_scroll_waits_for_a_character_or_newline(struct kunit *test)
{
	EXPECT_PRINT(8, 1, "Hello\n", "Hello");
	EXPECT_PRINT(8, 1, "Hello\nHi\n", "Hi");
	EXPECT_PRINT(8, 2, "a\nb\n\n", "b|");
	EXPECT_PRINT(8, 2, "a\nb\n\r\t\b\e[0m\e[K\e[J", "a|b");
	EXPECT_PRINT(16, 2, "a\nb\n\tc", "b|        c");
}

static void terminal_newline_erases_leftovers(struct kunit *test)
{
	EXPECT_PRINT(16, 2, "\e[HTemp 100.5\n\e[HTemp 9\n", "Temp 9|");
	EXPECT_PRINT(16, 2, "100%\r5%\n", "5%|");
}

static void terminal_carriage_return(struct kunit *test)
{
	EXPECT_PRINT(16, 2, "abc\rx", "xbc|");
	EXPECT_PRINT(16, 2, "Hello\r\nWorld\r\n", "Hello|World");
	EXPECT_PRINT(16, 2, "Hello\r\r\n", "Hello|");
	EXPECT_PRINT(16, 2, "leftover\e[Hab\r\e[0m\n", "ab|");
	EXPECT_PRINT(4, 2, "abcd\r\ne", "abcd|e");
}

static void terminal_form_feed(struct kunit *test)
{
	EXPECT_PRINT(16, 2, "abc\nd\n\fe", "e|");
}

static void terminal_backspace_and_tab_do_not_erase(struct kunit *test)
{
	EXPECT_PRINT(16, 2, "abc\b\bx", "axc|");
	EXPECT_PRINT(16, 2, "a\n\bb", "a|b");
	EXPECT_PRINT(4, 2, "abcd\bx", "abcx|");
	EXPECT_PRINT(20, 1, "0123456789abcdefghij\r\t\tx", "0123456789abcdefxhij");
	EXPECT_PRINT(12, 2, "1234567\tx\ty", "1234567 x  y|");
	EXPECT_PRINT(4, 2, "abcd\te", "abcd|e");
}

static void terminal_glyph_bytes_and_other_controls(struct kunit *test)
{
	EXPECT_PRINT(16, 1, "\0a\7", "{0}a{7}");
	EXPECT_PRINT(16, 1, "x\v\x0e\x0f\x10\x18\x1f\x7f\xc2\x9by", "xy");
}

static void terminal_invisible_characters_on_every_rom(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(16, 1);
	int rom;

	for (rom = 0; rom < ST7066U_ROMS; rom++) {
		st7066u_screen_set_rom(screen, rom);
		/* Byte-order mark, zero-width space, soft hyphen, emoji selector */
		PRINT(&screen->shared, "\f\xef\xbb\xbfx\xe2\x80\x8b\xc2\xad\xef\xb8\x8fy");
		EXPECT_SCREEN(screen, "xy");
	}
}

static void terminal_a_character_takes_one_cell(struct kunit *test)
{
	EXPECT_PRINT(16, 2, "21°C Küche\nC:\\tmp ~", "21°C Küche|C:\\tmp ~");
	EXPECT_PRINT(6, 2, "Привет漢😀!", "Привет|?\?!");
}

static void terminal_accents_join_the_letter_before(struct kunit *test)
{
	EXPECT_PRINT(16, 1, "e" ACUTE "x" ACUTE "y", "éxy");
	EXPECT_PRINT(2, 2, "xe" ACUTE "y", "xé|y");
	EXPECT_PRINT(2, 2, "xe\n" ACUTE, "xe|");
	EXPECT_PRINT(4, 1, "e\n\e[C" ACUTE, "e");
}

/* What serves as a degree sign on A00 is a voicing mark. */
static void terminal_invalid_bytes_are_rom_codes(struct kunit *test)
{
	EXPECT_PRINT(16, 1, "21\337C", "21ﾟC");
	EXPECT_PRINT(16, 1, "21\xdf", "21ﾟ");
	EXPECT_PRINT(16, 2, "\xdf\n\xdf\e[Cx", "ﾟ|ﾟ x");
	EXPECT_PRINT(16, 1, "\xff\xe1\xdfé", "█äﾟé");
	EXPECT_PRINT(16, 1, "\xe1\xa0x", "ä x");
}

static void terminal_latin1_is_windows_1252(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(16, 1);

	screen->encoding = ST7066U_ENCODING_LATIN1;
	PRINT(&screen->shared, "\xc3\xa9\x80\x81\\");
	EXPECT_SCREEN(screen, "Ã©€\\");
}

static void terminal_raw_keeps_controls_and_escapes(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(16, 2);

	screen->encoding = ST7066U_ENCODING_RAW;
	PRINT(&screen->shared, "\\~\x7f\n\e[C\xdf\xa0x");
	EXPECT_SCREEN(screen, "¥→←| ﾟ x");
}

static void terminal_new_encoding_ends_a_character(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(16, 1);
	struct st7066u_terminal terminal = {};
	static const u8 bytes[] = { 0xdf, 0xa9 };

	st7066u_terminal_write(&terminal, &screen->shared, &bytes[0], 1);
	EXPECT_SCREEN(screen, "");
	screen->encoding = ST7066U_ENCODING_LATIN1;
	st7066u_terminal_write(&terminal, &screen->shared, &bytes[1], 1);
	EXPECT_SCREEN(screen, "ﾟ©");
}

#define STREAM_SIZE	96

/* Uniform noise would hardly ever finish an escape or a character. */
static void make_stream(struct rnd_state *random, u8 stream[STREAM_SIZE])
{
	static const char *const pieces[] = {
		"e", "some text", "àáâã", "èéêë", "ìòù€", "😀",
		ACUTE, ACUTE, "\xdf", "\1",
		"\n", "\n", "\r", "\b", "\t", "\f", "\e7", "\e8", "\e[", "\e]0;t\a",
		"\e[A", "\e[B", "\e[99C", "\e[2D", "\e[3;7H", "\e[J", "\e[1J", "\e[K", "\e[1K",
		"\e[?25h", "\e[Lr", "\e[Ll", "\e[Lx99;", "\e[Ly9;", "\e[Lk",
		"\ec", "\e[LI", "\e[LL", "\e[LR", "\e[LF", "\e[Ln", "\e[LG21f;",
		"\e[2@", "\e[3P", "\e[9X", "\e[L", "\e[2M", "\e[S", "\e[3T", "\eD", "\eM", "\eE",
		"\e[2r", "\e[1;2r", "\e[r", "\e[50b", "\e[E", "\e[F", "\e[?7l", "\e[?7h", "\e(0",
		"\e(B", "\e[4h", "\e[Z", "\eH", "\e[?1049h", "\e[?1049l", "\e[?2026h",
	};
	unsigned int length = 0;

	while (length < STREAM_SIZE) {
		const char *piece = pieces[st7066u_test_below(random, ARRAY_SIZE(pieces))];

		while (*piece && length < STREAM_SIZE)
			stream[length++] = *piece++;
		if (!st7066u_test_below(random, 8))
			stream[length - 1] = st7066u_test_below(random, 256);
	}
}

static void terminal_splitting_makes_no_difference(struct kunit *test)
{
	struct st7066u_screen *whole = st7066u_test_screen(8, 3);
	struct st7066u_screen *split = st7066u_test_alloc(test, sizeof(*split));
	char *rows = st7066u_test_alloc(test, ST7066U_TEXT_MAX);
	struct st7066u_terminal terminals[2] = {};
	struct rnd_state random;
	u8 stream[STREAM_SIZE];
	unsigned int round, i;

	prandom_seed_state(&random, 1);
	st7066u_screen_init(split, &whole->geometry, whole->rom);
	for (round = 0; round < 100; round++) {
		make_stream(&random, stream);
		st7066u_terminal_write(&terminals[0], &whole->shared, stream, STREAM_SIZE);
		for (i = 0; i < STREAM_SIZE; i++)
			st7066u_terminal_write(&terminals[1], &split->shared, &stream[i], 1);
		strscpy(rows, st7066u_test_rows(whole), ST7066U_TEXT_MAX);
		EXPECT_SCREEN(split, rows);
	}
}

static void change_a_setting(struct rnd_state *random, struct st7066u_screen_window *window)
{
	struct st7066u_screen *screen = window->screen;
	const unsigned int a = prandom_u32_state(random), b = prandom_u32_state(random);
	struct st7066u_area area;

	switch (st7066u_test_below(random, 5)) {
	case 0:
		st7066u_screen_resize(screen, 1 + a % (b & 4 ? 80 : 8), 1 + b % 4);
		break;
	case 1:
		area.column = a % screen->geometry.columns;
		area.row = b % screen->geometry.rows;
		area.columns = 1 + a / 80 % (screen->geometry.columns - area.column);
		area.rows = 1 + b / 4 % (screen->geometry.rows - area.row);
		st7066u_window_set_style(window, 0);
		st7066u_screen_open(screen, window, area);
		break;
	case 2:
		screen->entry_mode = a % 4;
		break;
	case 3:
		screen->wrap = a % 4;
		screen->scroll = b % 4;
		break;
	default:
		screen->encoding = a % 2 ? ST7066U_ENCODING_UTF8 : b % 3;
	}
}

static bool is_inside(struct st7066u_area area, unsigned int column, unsigned int row)
{
	return column - area.column < area.columns && row - area.row < area.rows;
}

/* The cells lie inside a larger structure, where KASAN cannot see an overrun. */
static bool only_window_changed(const struct st7066u_screen_window *window,
				const struct st7066u_cell *before)
{
	const unsigned int columns = window->screen->geometry.columns;
	unsigned int i;

	for (i = 0; i < ST7066U_MAX_CELLS; i++)
		if (before[i].symbol != window->screen->cells[i].symbol &&
		    !is_inside(window->area, i % columns, i / columns))
			return false;
	return true;
}

static void terminal_stays_in_its_window(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(40, 4);
	struct st7066u_cell *before = st7066u_test_alloc(test, sizeof(screen->cells));
	struct st7066u_vt *vt = st7066u_test_alloc(test, sizeof(*vt));
	struct st7066u_terminal terminal = {};
	struct st7066u_charlcd charlcd = {};
	struct st7066u_screen_window own, *window;
	struct rnd_state random;
	u8 stream[STREAM_SIZE];
	unsigned int round, i;

	st7066u_vt_init(vt);
	prandom_seed_state(&random, 2);
	st7066u_screen_open(screen, &own, screen->shared.area);
	for (round = 0; round < 500; round++) {
		const unsigned int count = st7066u_test_below(&random, STREAM_SIZE);

		change_a_setting(&random, &own);
		window = st7066u_test_below(&random, 3) ? &own : &screen->shared;
		if (!st7066u_screen_fit(window))
			continue;

		make_stream(&random, stream);
		terminal.dialect = round % 2 ? &vt->dialect : NULL;
		memcpy(before, screen->cells, sizeof(screen->cells));
		if (st7066u_test_below(&random, 4))
			st7066u_terminal_write(&terminal, window, stream, count);
		else
			for (i = 0; i < count; i++)
				st7066u_charlcd_feed(&charlcd, window, stream[i]);

		KUNIT_ASSERT_TRUE_MSG(test, only_window_changed(window, before), "round %u", round);
		KUNIT_ASSERT_GE(test, window->at.column, -1);
		KUNIT_ASSERT_LE(test, (int)window->at.column, window->area.columns);
		KUNIT_ASSERT_LE(test, window->at.row, window->area.rows);
	}
}

static struct kunit_case terminal_cases[] = {
	KUNIT_CASE(terminal_wrap_waits_for_a_character),
	KUNIT_CASE(terminal_scroll_waits_for_a_character_or_newline),
	KUNIT_CASE(terminal_newline_erases_leftovers),
	KUNIT_CASE(terminal_carriage_return),
	KUNIT_CASE(terminal_form_feed),
	KUNIT_CASE(terminal_backspace_and_tab_do_not_erase),
	KUNIT_CASE(terminal_glyph_bytes_and_other_controls),
	KUNIT_CASE(terminal_invisible_characters_on_every_rom),
	KUNIT_CASE(terminal_a_character_takes_one_cell),
	KUNIT_CASE(terminal_accents_join_the_letter_before),
	KUNIT_CASE(terminal_invalid_bytes_are_rom_codes),
	KUNIT_CASE(terminal_latin1_is_windows_1252),
	KUNIT_CASE(terminal_raw_keeps_controls_and_escapes),
	KUNIT_CASE(terminal_new_encoding_ends_a_character),
	KUNIT_CASE(terminal_splitting_makes_no_difference),
	KUNIT_CASE(terminal_stays_in_its_window),
	{}
};

static struct kunit_suite terminal_suite = {
	.name = "st7066u-terminal",
	.test_cases = terminal_cases,
};

kunit_test_suite(terminal_suite);
