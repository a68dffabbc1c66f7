// SPDX-License-Identifier: GPL-2.0

#include <linux/string.h>

#include "charset/font.h"
#include "paint/frame.h"
#include "tests/fixture.h"

static struct st7066u_frame *new_frame(struct kunit *test)
{
	return st7066u_test_alloc(test, sizeof(struct st7066u_frame));
}

/* Write @text and take the next frame, whose first cells must hold the hex @codes. */
static void expect_codes(struct kunit *test, struct st7066u_frame *frame,
			 struct st7066u_screen *screen, const char *text, const char *codes)
{
	char found[64];

	st7066u_test_write(&screen->shared, text, strlen(text));
	st7066u_frame_update(frame, screen);
	scnprintf(found, sizeof(found), "%*ph", (int)(strlen(codes) + 1) / 3, frame->ddram);
	KUNIT_EXPECT_STREQ(test, &found[0], codes);
}

static void frame_rom_codes(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(16, 2);
	struct st7066u_frame *frame = new_frame(test);

	expect_codes(test, frame, screen, "21°C Küche", "32 31 df 43 20 4b f5 63 68 65 20");
	expect_codes(test, frame, screen, "\f21\337C", "32 31 df 43 20");
	st7066u_screen_set_rom(screen, ST7066U_ROM_CYRILLIC);
	expect_codes(test, frame, screen, "\fПривет", "a8 70 b8 b3 65 bf");
	KUNIT_EXPECT_EQ(test, frame->rom, ST7066U_ROM_CYRILLIC);
	KUNIT_EXPECT_EQ(test, frame->used, 0);
}

static void frame_is_in_address_order(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(2, 4);
	struct st7066u_frame *frame = new_frame(test);

	expect_codes(test, frame, screen, "0123456\e[LB", "30 31 34 35 20");
	KUNIT_EXPECT_EQ(test, frame->ddram[42], '6');
	KUNIT_EXPECT_EQ(test, frame->cursor, 43);
	KUNIT_EXPECT_EQ(test, frame->style, ST7066U_CURSOR_BLINK);
	KUNIT_EXPECT_EQ(test, frame->layout->lines, 2);
	KUNIT_EXPECT_TRUE(test, frame->on);

	expect_codes(test, frame, screen, "\e[Ln\e[Ld", "30 31 34 35 20");
	KUNIT_EXPECT_EQ(test, frame->style, 0);
	KUNIT_EXPECT_EQ(test, frame->layout->lines, 1);
	KUNIT_EXPECT_FALSE(test, frame->on);
}

static void frame_characters_keep_their_slots(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(16, 2);
	struct st7066u_frame *frame = new_frame(test);

	expect_codes(test, frame, screen, "éàé", "00 01 00");
	KUNIT_EXPECT_EQ(test, memcmp(frame->slots[1].bitmap, st7066u_font_glyph(0xe0), 8), 0);
	KUNIT_EXPECT_EQ(test, frame->stand_in[1], 'a');

	/* An empty slot is taken first, so é is still there when it comes back. */
	expect_codes(test, frame, screen, "\fèà", "02 01");
	KUNIT_EXPECT_EQ(test, frame->used, 0x06);
	expect_codes(test, frame, screen, "\fìé", "03 00");
}

static void frame_reuses_a_slot_that_is_off_the_glass(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(16, 2);
	struct st7066u_frame *frame = new_frame(test);

	expect_codes(test, frame, screen, EIGHT_DRAWN "ì", "00 01 02 03 04 05 06 07 69");
	expect_codes(test, frame, screen, "\fàá", "00 01");
	expect_codes(test, frame, screen, "\fò", "02");
}

static void frame_user_glyphs(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(16, 2);
	struct st7066u_frame *frame = new_frame(test);

	/* Undefined, glyph 1 must not show the à that has borrowed its slot. */
	expect_codes(test, frame, screen, "éà\1", "00 01 20");
	expect_codes(test, frame, screen, "\e[LG115;", "00 02 01");
	KUNIT_EXPECT_EQ(test, frame->slots[1].bitmap[0], 0x15);
	st7066u_screen_release(screen, 1);
	expect_codes(test, frame, screen, "è", "00 02 20 01");
}

static void frame_tall_slots_have_even_codes(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(8, 1);
	struct st7066u_frame *frame = new_frame(test);

	expect_codes(test, frame, screen, "\e[LG115;\e[LG415;\1\4àáâã", "01 04 00 02 03 05");
	expect_codes(test, frame, screen, "\e[LF", "02 20 00 04 06 61");
	KUNIT_EXPECT_TRUE(test, frame->tall);
	KUNIT_EXPECT_EQ(test, frame->used, 0x0f);
}

static struct kunit_case frame_cases[] = {
	KUNIT_CASE(frame_rom_codes),
	KUNIT_CASE(frame_is_in_address_order),
	KUNIT_CASE(frame_characters_keep_their_slots),
	KUNIT_CASE(frame_reuses_a_slot_that_is_off_the_glass),
	KUNIT_CASE(frame_user_glyphs),
	KUNIT_CASE(frame_tall_slots_have_even_codes),
	{}
};

static struct kunit_suite frame_suite = {
	.name = "st7066u-frame",
	.test_cases = frame_cases,
};

kunit_test_suite(frame_suite);
