// SPDX-License-Identifier: GPL-2.0

#include <linux/string.h>

#include "bus/instructions.h"
#include "charset/font.h"
#include "tests/fake.h"
#include "tests/fixture.h"

/* A screen, and the controller that shows it. */
struct rig {
	struct st7066u_screen *screen;
	struct st7066u_fake *fake;
};

static struct rig new_rig(struct kunit *test, const struct st7066u_chip *chip, u8 columns, u8 rows,
			  const char *text)
{
	const struct rig rig = {
		st7066u_test_screen(columns, rows),
		st7066u_fake_new(test, chip, FAKE_8_BIT),
	};

	st7066u_fake_show(rig.fake, rig.screen, text);
	return rig;
}

static const char *words_for(struct rig rig, const char *text)
{
	st7066u_fake_show(rig.fake, rig.screen, text);
	return st7066u_fake_take_log(rig.fake);
}

#define EXPECT_DIFF(text, words)	KUNIT_EXPECT_STREQ(test, words_for(rig, text), words)

static void diff_sends_only_differences(struct kunit *test)
{
	const struct rig rig = new_rig(test, &st7066u_chip_st7066u, 16, 2, "\fRPM 1200");

	EXPECT_DIFF("\fRPM 1200", "");
	EXPECT_DIFF("\fRPM 1201", "87 =31");
	EXPECT_DIFF("2", "=32");
}

static void diff_rewrites_a_gap_of_one_and_jumps_a_longer_one(struct kunit *test)
{
	const struct rig rig = new_rig(test, &st7066u_chip_st7066u, 16, 2, "0000000");

	EXPECT_DIFF("\r1010010", "80 =31 =30 =31 85 =31");
}

static void diff_follows_the_counter_from_row_to_row(struct kunit *test)
{
	static const char corners[] = "\e[1;20H0\e[2H1\e[3H2\e[3;20H2";
	struct rig rig = new_rig(test, &st7066u_chip_st7066u, 20, 4, "");

	EXPECT_DIFF(corners, "93 =30 =32 a7 =32 =31");
	EXPECT_DIFF("\e[4;20H3", "e7 =33");
	EXPECT_DIFF("\e[H0", "=30");

	rig = new_rig(test, &st7066u_chip_clone, 20, 4, "");
	EXPECT_DIFF(corners, "93 =30 =32 a7 =32 c0 =31");

	rig = new_rig(test, &st7066u_chip_st7066u, 80, 1, "");
	EXPECT_DIFF("\e[40G01\e[80G2", "a7 =30 =31 cf =32");
}

static void diff_takes_the_addresses_of_lines_from_the_chip(struct kunit *test)
{
	static const char corners[] = "\e[1;20H0\e[2H1\e[3H2\e[4;20H3";
	const struct st7066u_geometry geometry = { 20, 4, 1, .layouts = st7066u_test_four_lines };
	const struct rig rig = new_rig(test, &st7066u_chip_clone, 20, 4, "");

	st7066u_screen_init(rig.screen, &geometry, ST7066U_ROM_A00);
	EXPECT_DIFF(corners, "93 =30 a0 =31 c0 =32 f3 =33 0c");
}

static void diff_darkens_first_and_lights_last(struct kunit *test)
{
	const struct rig rig = new_rig(test, &st7066u_chip_st7066u, 16, 2, "");

	EXPECT_DIFF("0\n\e[LC", "80 =30 c0 0e");
	EXPECT_DIFF("1", "=31");
	EXPECT_DIFF("2\e[Lc\e[LB", "0c =32 0d");
	EXPECT_DIFF("3\e[Lb\e[Ld", "08 =33");
}

static void diff_loads_a_glyph_before_showing_it(struct kunit *test)
{
	const struct rig rig = new_rig(test, &st7066u_chip_st7066u, 16, 2, "");

	/* CGRAM is random at first, so even blank rows are sent. */
	EXPECT_DIFF("\7\e[LG70102;", "78 =01 =02 =00 =00 =00 =00 =00 =00 80 =07");
	EXPECT_DIFF("\e[LG70103000400;", "79 =03 =00 =04");
}

static void diff_tall_glyphs_are_16_bytes_apart(struct kunit *test)
{
	const struct rig rig = new_rig(test, &st7066u_chip_st7066u, 8, 1, "\e[LF");

	EXPECT_DIFF("\3\e[LG31f;", "70 =1f =00 =00 =00 =00 =00 =00 =00 =00 =00 =00 80 =06");
}

static void diff_hides_a_slot_that_changes_hands(struct kunit *test)
{
	const struct rig rig = new_rig(test, &st7066u_chip_st7066u, 16, 2, EIGHT_DRAWN);

	/* Until a cell shows the user's glyph, its slot stays lent. */
	EXPECT_DIFF("\e[LG01f040e010f110f00;", "");

	/* The user takes à's slot and à takes ë's: a and e stand in before either is loaded. */
	EXPECT_DIFF("\e[2H\uf000",
		    "80 =61 87 =65 40 =1f 78 =08 =04 =0e =01 =0f =11 =0f 80 =07 c0 =00");
}

/* One diff after another, carried out word by word on the fakes. */
struct replay {
	struct st7066u_screen screen;
	struct st7066u_frame frame;
	struct st7066u_frame previous;
	struct st7066u_diff diff;
	struct st7066u_fake *fakes[ST7066U_MAX_CONTROLLERS];
	struct rnd_state random;
};

static u8 address_of(const struct st7066u_frame *frame, unsigned int cell)
{
	cell %= 80;
	return frame->layout->lines == 2 && cell >= 40 ? 0x40 + cell - 40 : cell;
}

static bool holds_bitmap(const struct st7066u_fake *fake, u8 code, const u8 *bitmap, size_t rows)
{
	return code < 8 && !memcmp(&fake->cgram[8 * code], bitmap, rows);
}

/* A slot may change only while no cell shows it, unless the user is redrawing it. */
static bool may_redraw(const struct replay *replay, unsigned int unit)
{
	const struct st7066u_frame *frame = &replay->frame;
	const struct st7066u_fake *fake = replay->fakes[unit];
	const unsigned int slot = fake->counter / 8 >> frame->tall;

	return !memchr(fake->ddram, slot << frame->tall, sizeof(fake->ddram)) ||
	       (frame->slots[slot].owner == ST7066U_OWNER_USER &&
		replay->previous.slots[slot].owner == ST7066U_OWNER_USER);
}

/* A cell may keep its code, or get the right one, or a stand-in while that is not loaded. */
static bool may_show(const struct replay *replay, unsigned int unit, u8 code)
{
	const struct st7066u_frame *frame = &replay->frame;
	const struct st7066u_fake *fake = replay->fakes[unit];
	const bool in_second_line = frame->layout->lines == 2 && fake->counter >= 0x40;
	const u8 cell = in_second_line ? fake->counter - 0x40 + 40 : fake->counter;
	u8 right;

	if (cell >= 80 || address_of(frame, cell) != fake->counter)
		return false;
	right = frame->ddram[80 * unit + cell];
	if (code == fake->ddram[fake->counter])
		return true;
	if (right >= 8)
		return code == right;
	if (code != right)
		return code == frame->stand_in[right >> frame->tall];
	return holds_bitmap(fake, code, frame->slots[code >> frame->tall].bitmap,
			    frame->tall ? 11 : 8);
}

static bool carry_out(struct replay *replay, unsigned int unit)
{
	const struct st7066u_frame *frame = &replay->frame;
	struct st7066u_fake *fake = replay->fakes[unit];
	unsigned int i;

	st7066u_diff_make(&replay->diff, &fake->mirror.contents, frame, unit);
	for (i = 0; i < replay->diff.count; i++) {
		const u16 word = replay->diff.words[i];

		if (word & ST7066U_WORD_DATA &&
		    !(fake->in_cgram ? may_redraw(replay, unit) : may_show(replay, unit, word)))
			return false;
		st7066u_fake_execute(fake, word);
	}
	return replay->diff.count < ST7066U_DIFF_WORDS;
}

/* This compares with the screen and not with the frame, so that the frame is tested too. */
static bool shows_cell(const struct replay *replay, const struct st7066u_slots *slots,
		       unsigned int column, unsigned int row)
{
	const struct st7066u_screen *screen = &replay->screen;
	const struct st7066u_cell cell = st7066u_slots_shown(slots, column, row);
	const unsigned int index = st7066u_geometry_locate(&screen->geometry, column, row);
	const struct st7066u_fake *fake = replay->fakes[index / 80];
	const u8 code = fake->ddram[address_of(&replay->frame, index)];

	if (cell.kind == ST7066U_CELL_DRAWN)
		return holds_bitmap(fake, code, st7066u_font_glyph(cell.symbol), 8);
	if (cell.kind != ST7066U_CELL_USER)
		return code == cell.code;
	if (cell.code >= st7066u_screen_slots(screen) || !(screen->defined & BIT(cell.code)))
		return code == ' ';
	return holds_bitmap(fake, code, screen->glyphs[cell.code], replay->frame.tall ? 11 : 8);
}

static bool shows_screen(const struct replay *replay)
{
	const struct st7066u_geometry *geometry = &replay->screen.geometry;
	const struct st7066u_frame *frame = &replay->frame;
	struct st7066u_slots slots;
	unsigned int i;

	st7066u_slots_share(&slots, &replay->screen);
	for (i = 0; i < geometry->columns * geometry->rows; i++)
		if (!shows_cell(replay, &slots, i / geometry->rows, i % geometry->rows))
			return false;
	for (i = 0; i < geometry->controllers; i++) {
		const struct st7066u_fake *fake = replay->fakes[i];
		const bool has_cursor = frame->style && frame->cursor / 80 == i;

		if (fake->control != (has_cursor ? 0x0e : 0x0c))
			return false;
		if (has_cursor &&
		    (fake->in_cgram || fake->counter != address_of(frame, frame->cursor)))
			return false;
	}
	return true;
}

static void paint_and_check(struct kunit *test, struct replay *replay)
{
	const struct st7066u_geometry *geometry = &replay->screen.geometry;
	unsigned int unit;

	replay->previous = replay->frame;
	st7066u_frame_update(&replay->frame, &replay->screen);
	for (unit = 0; unit < geometry->controllers; unit++)
		KUNIT_ASSERT_TRUE_MSG(test, carry_out(replay, unit), "%ux%u", geometry->columns,
				      geometry->rows);
	KUNIT_ASSERT_TRUE_MSG(test, shows_screen(replay), "%ux%u", geometry->columns,
			      geometry->rows);
}

static struct replay *new_replay(struct kunit *test)
{
	struct replay *replay = st7066u_test_alloc(test, sizeof(*replay));
	unsigned int unit;

	for (unit = 0; unit < ST7066U_MAX_CONTROLLERS; unit++)
		replay->fakes[unit] = st7066u_fake_new(test, &st7066u_chip_st7066u, FAKE_8_BIT);
	prandom_seed_state(&replay->random, 3);
	return replay;
}

static void power_on(struct replay *replay, const struct st7066u_geometry *geometry, bool wraps)
{
	unsigned int unit;

	st7066u_screen_init(&replay->screen, geometry, ST7066U_ROM_A00);
	memset(&replay->frame, 0, sizeof(replay->frame));
	for (unit = 0; unit < geometry->controllers; unit++) {
		struct st7066u_fake *fake = replay->fakes[unit];

		prandom_bytes_state(&replay->random, fake->cgram, sizeof(fake->cgram));
		st7066u_fake_execute(fake, geometry->rows > 1 || geometry->split_row ? 0x38 : 0x30);
		st7066u_fake_execute(fake, 0x08);
		st7066u_fake_execute(fake, 0x01);
		fake->wraps = wraps;
		st7066u_contents_init(&fake->mirror.contents, wraps);
	}
}

static void edit(struct rnd_state *random, struct st7066u_screen *screen)
{
	const unsigned int choice = st7066u_test_below(random, 16);
	const unsigned int slot = st7066u_test_below(random, 8);
	const unsigned int column = st7066u_test_below(random, screen->geometry.columns);
	const unsigned int row = st7066u_test_below(random, screen->geometry.rows);
	const u8 bitmap[ST7066U_GLYPH_ROWS] = { slot, column % 32, [7] = row, [10] = column % 7 };
	unsigned int i;

	if (choice == 0) {
		st7066u_screen_release(screen, slot);
	} else if (choice == 1) {
		st7066u_screen_shift(screen, slot - 4);
	} else if (choice == 2) {
		st7066u_window_clear(&screen->shared);
	} else if (choice == 3) {
		st7066u_window_set_style(&screen->shared, slot % 2 ? ST7066U_CURSOR_UNDERLINE : 0);
	} else if (choice < 6) {
		st7066u_screen_define(screen, slot, bitmap, ST7066U_GLYPH_ROWS);
	} else {
		/* A run of letters, of the user's glyphs, or from Latin Extended-A. */
		const u64 first = choice < 8 ? 'a' : choice < 10 ? ST7066U_RAW : 0x100 + choice;

		st7066u_window_move(&screen->shared, column, row);
		for (i = 0; i <= slot / 2; i++)
			st7066u_window_put(&screen->shared, first + st7066u_test_below(random, 8));
	}
}

static void replay_edits(struct kunit *test, const struct st7066u_geometry *geometry)
{
	struct replay *replay = test->priv;
	unsigned int round, i;

	power_on(replay, geometry, st7066u_test_below(&replay->random, 2));
	if (st7066u_test_below(&replay->random, 2))
		st7066u_screen_set_function(&replay->screen, ~0, ST7066U_FUNCTION_FONT_5X11);
	for (round = 0; round < 4; round++) {
		for (i = 0; i < 4; i++)
			edit(&replay->random, &replay->screen);
		paint_and_check(test, replay);
	}
}

static void diff_gives_the_screen_with_no_wrong_glyph_on_the_way(struct kunit *test)
{
	test->priv = new_replay(test);
	st7066u_test_each_geometry(test, replay_edits);
}

/* All eight slots change hands under every cell, or under all but some. */
static void diff_has_room_for_the_worst_case(struct kunit *test)
{
	static const struct st7066u_geometry geometry = GEOMETRY(40, 2, 1);
	struct replay *replay = new_replay(test);
	struct st7066u_screen_window *window = &replay->screen.shared;
	unsigned int step, round, i;

	for (step = 1; step <= 3; step++) {
		power_on(replay, &geometry, false);
		for (round = 0; round < 2; round++) {
			st7066u_window_clear(window);
			st7066u_window_set_style(window, round ? ST7066U_CURSOR_UNDERLINE : 0);
			for (i = 0; i < 80; i++)
				st7066u_window_put(window,
						   i % step ? ' ' :
							      0x100 + 8 * round + i / step % 8);
			paint_and_check(test, replay);
		}
		KUNIT_EXPECT_GT(test, replay->diff.count, 2 * 80 / step);
	}
}

static struct kunit_case diff_cases[] = {
	KUNIT_CASE(diff_sends_only_differences),
	KUNIT_CASE(diff_rewrites_a_gap_of_one_and_jumps_a_longer_one),
	KUNIT_CASE(diff_follows_the_counter_from_row_to_row),
	KUNIT_CASE(diff_takes_the_addresses_of_lines_from_the_chip),
	KUNIT_CASE(diff_darkens_first_and_lights_last),
	KUNIT_CASE(diff_loads_a_glyph_before_showing_it),
	KUNIT_CASE(diff_tall_glyphs_are_16_bytes_apart),
	KUNIT_CASE(diff_hides_a_slot_that_changes_hands),
	KUNIT_CASE(diff_gives_the_screen_with_no_wrong_glyph_on_the_way),
	KUNIT_CASE(diff_has_room_for_the_worst_case),
	{}
};

static struct kunit_suite diff_suite = {
	.name = "st7066u-diff",
	.test_cases = diff_cases,
};

kunit_test_suite(diff_suite);
