// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>
#include <linux/string.h>

#include "charset/font.h"
#include "charset/rom.h"
#include "charset/unicode.h"

#define GLYPHS		590
#define LAST_CHARACTER	0x1ffff

static bool font_is_needed(u32 character)
{
	int rom;

	for (rom = 0; rom < ST7066U_ROMS; rom++)
		if (st7066u_rom_code(rom, character) < 0)
			return true;
	return false;
}

static void expect_glyph(struct kunit *test, u32 character, const char *rows)
{
	const u8 *glyph = st7066u_font_glyph(character);

	KUNIT_ASSERT_NOT_NULL(test, glyph);
	KUNIT_EXPECT_EQ_MSG(test, memcmp(glyph, rows, ST7066U_FONT_ROWS), 0, "U+%04X", character);
}

static void font_glyphs(struct kunit *test)
{
	expect_glyph(test, '\\', "\x00\x10\x08\x04\x02\x01\x00\x00");
	expect_glyph(test, 0x00e9, "\x02\x04\x0e\x11\x1f\x10\x0e\x00");	/* é */
	expect_glyph(test, 0x0429, "\x15\x15\x15\x15\x15\x15\x1f\x01");	/* Щ */
	expect_glyph(test, 0x20ac, "\x07\x08\x1e\x08\x1e\x08\x07\x00");	/* € */
}

static void font_covers_its_blocks(struct kunit *test)
{
	static const u16 ranges[][2] = {
		{ 0x0020, 0x007e }, { 0x00a1, 0x00ac }, { 0x00ae, 0x017f }, { 0x0218, 0x021b },
		{ 0x0384, 0x0386 }, { 0x0388, 0x038a }, { 0x038c, 0x038c }, { 0x038e, 0x03a1 },
		{ 0x03a3, 0x03ce }, { 0x0400, 0x045f }, { 0x0490, 0x0491 }, { 0x20ac, 0x20ac },
		{ 0x2190, 0x2199 }, { 0x2580, 0x2595 }, { 0x01a0, 0x01a1 }, { 0x01af, 0x01b0 },
		{ 0x1ea0, 0x1ef9 },
	};
	u32 i, character;

	for (i = 0; i < ARRAY_SIZE(ranges); i++)
		for (character = ranges[i][0]; character <= ranges[i][1]; character++)
			KUNIT_EXPECT_EQ_MSG(test, !!st7066u_font_glyph(character),
					    font_is_needed(character), "U+%04X", character);
}

/* The search misses a glyph that is out of order, and the count below then fails. */
static void font_glyphs_are_sound(struct kunit *test)
{
	int row, found = 0;
	u32 character;

	for (character = 0; character <= LAST_CHARACTER; character++) {
		const u8 *glyph = st7066u_font_glyph(character);
		u8 dots = 0;

		if (!glyph)
			continue;
		found++;
		for (row = 0; row < ST7066U_FONT_ROWS; row++)
			dots |= glyph[row];
		KUNIT_EXPECT_TRUE_MSG(test, dots && dots <= 0x1f, "U+%04X", character);
		KUNIT_EXPECT_TRUE_MSG(test, font_is_needed(character), "U+%04X", character);
		KUNIT_EXPECT_FALSE_MSG(test, st7066u_unicode_is_invisible(character),
				       "U+%04X", character);
	}
	KUNIT_EXPECT_EQ(test, found, GLYPHS);
	KUNIT_EXPECT_NULL(test, st7066u_font_glyph(0x10000 + '\\'));
}

static void font_spends_no_slot_on_punctuation(struct kunit *test)
{
	u32 character;

	KUNIT_EXPECT_NULL(test, st7066u_font_glyph(0x00a0));
	KUNIT_EXPECT_NULL(test, st7066u_font_glyph(0x202f));
	KUNIT_EXPECT_NULL(test, st7066u_font_glyph(0x2212));
	for (character = 0x2000; character <= 0x201f; character++)
		KUNIT_EXPECT_NULL(test, st7066u_font_glyph(character));
}

static void expect_distinct(struct kunit *test, u32 first, u32 last)
{
	u32 a, b;

	for (a = first; a <= last; a++) {
		const u8 *one = st7066u_font_glyph(a);

		for (b = a + 1; one && b <= last; b++) {
			const u8 *other = st7066u_font_glyph(b);

			/* Eth and D with a stroke have one capital. */
			if (other && !(a == 0x00d0 && b == 0x0110))
				KUNIT_EXPECT_NE_MSG(test, memcmp(one, other, ST7066U_FONT_ROWS), 0,
						    "U+%04X and U+%04X", a, b);
		}
	}
}

static void font_letters_of_a_script_differ(struct kunit *test)
{
	expect_distinct(test, 0x00c0, 0x017f);
	expect_distinct(test, 0x1ea0, 0x1ef9);
	expect_distinct(test, 0x0386, 0x03ce);
	expect_distinct(test, 0x0400, 0x0491);
}

static void font_bars_grow(struct kunit *test)
{
	static const u8 from_left[] = { 0x10, 0x10, 0x18, 0x1c, 0x1c, 0x1e, 0x1e, 0x1f };
	int eighths, row;

	for (eighths = 1; eighths <= 8; eighths++) {
		const u8 *upward = st7066u_font_glyph(0x2580 + eighths);
		const u8 *rightward = st7066u_font_glyph(0x2590 - eighths);

		KUNIT_ASSERT_NOT_NULL(test, upward);
		KUNIT_ASSERT_NOT_NULL(test, rightward);
		for (row = 0; row < ST7066U_FONT_ROWS; row++) {
			KUNIT_EXPECT_EQ(test, upward[row], row + eighths >= 8 ? 0x1f : 0);
			KUNIT_EXPECT_EQ(test, rightward[row], from_left[eighths - 1]);
		}
	}
}

static struct kunit_case font_cases[] = {
	KUNIT_CASE(font_glyphs),
	KUNIT_CASE(font_covers_its_blocks),
	KUNIT_CASE(font_glyphs_are_sound),
	KUNIT_CASE(font_spends_no_slot_on_punctuation),
	KUNIT_CASE(font_letters_of_a_script_differ),
	KUNIT_CASE(font_bars_grow),
	{}
};

static struct kunit_suite font_suite = {
	.name = "st7066u-font",
	.test_cases = font_cases,
};

kunit_test_suite(font_suite);
