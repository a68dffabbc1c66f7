// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "charset/rom.h"

#define UNNAMED	0xfffd

#define EXPECT_CODE(rom, character, code) \
	KUNIT_EXPECT_EQ(test, st7066u_rom_code(ST7066U_ROM_##rom, character), code)
#define EXPECT_CHARACTER(rom, code, character) \
	KUNIT_EXPECT_EQ(test, st7066u_rom_character(ST7066U_ROM_##rom, code), character)

static void rom_names(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, st7066u_rom_names[ST7066U_ROM_A00], "a00");
	KUNIT_EXPECT_STREQ(test, st7066u_rom_names[ST7066U_ROM_A02], "a02");
	KUNIT_EXPECT_STREQ(test, st7066u_rom_names[ST7066U_ROM_0B], "0b");
	KUNIT_EXPECT_STREQ(test, st7066u_rom_names[ST7066U_ROM_CYRILLIC], "cyrillic");
	KUNIT_EXPECT_STREQ(test, st7066u_rom_names[ST7066U_ROM_ST7032], "st7032");
}

static void rom_ascii_is_itself(struct kunit *test)
{
	static const char *const exceptions[ST7066U_ROMS] = { "\\~", "", "", "\\{|}~", "\\~" };
	int rom, character;

	for (rom = 0; rom < ST7066U_ROMS; rom++)
		for (character = ' '; character <= '~'; character++)
			KUNIT_EXPECT_EQ_MSG(test, st7066u_rom_code(rom, character) == character,
					    !strchr(exceptions[rom], character),
					    "ROM %d, %c", rom, character);

	EXPECT_CODE(A00, '\\', -ENOENT);
	EXPECT_CODE(A00, '~', -ENOENT);
	EXPECT_CODE(CYRILLIC, '{', -ENOENT);
	EXPECT_CODE(CYRILLIC, '~', 0xe9);
}

static void rom_degree_and_umlaut(struct kunit *test)
{
	EXPECT_CODE(A00, 0x00b0, 0xdf);
	EXPECT_CODE(A02, 0x00b0, 0xb0);
	EXPECT_CODE(0B, 0x00b0, 0xb2);
	EXPECT_CODE(CYRILLIC, 0x00b0, 0xef);
	EXPECT_CODE(ST7032, 0x00b0, 0xf2);
	EXPECT_CODE(A00, 0x00fc, 0xf5);
	EXPECT_CODE(A02, 0x00fc, 0xfc);
	EXPECT_CODE(0B, 0x00fc, 0x81);
	EXPECT_CODE(CYRILLIC, 0x00fc, -ENOENT);
}

static void rom_russian(struct kunit *test)
{
	/* Привет */
	static const u16 word[] = { 0x041f, 0x0440, 0x0438, 0x0432, 0x0435, 0x0442 };
	static const int cyrillic[] = { 0xa8, 'p', 0xb8, 0xb3, 'e', 0xbf };
	static const int a00[] = { -ENOENT, 'p', -ENOENT, -ENOENT, 'e', -ENOENT };
	u32 i;

	for (i = 0; i < ARRAY_SIZE(word); i++) {
		EXPECT_CODE(CYRILLIC, word[i], cyrillic[i]);
		EXPECT_CODE(A00, word[i], a00[i]);
	}
	for (i = 0x0410; i <= 0x044f; i++)
		KUNIT_EXPECT_GE_MSG(test, st7066u_rom_code(ST7066U_ROM_CYRILLIC, i), 0,
				    "U+%04X", i);
}

static void rom_characters(struct kunit *test)
{
	EXPECT_CHARACTER(A00, 0x5c, 0x00a5);
	EXPECT_CHARACTER(A00, 0x7e, 0x2192);
	EXPECT_CHARACTER(A00, 0x10, ' ');
	EXPECT_CHARACTER(A00, 0xa0, ' ');
	EXPECT_CHARACTER(A00, 0xe7, 'g');
	EXPECT_CHARACTER(A00, 0xe9, UNNAMED);
	EXPECT_CHARACTER(A00, 0xff, 0x2588);
	EXPECT_CHARACTER(A02, 0x98, 0x1f514);
	EXPECT_CHARACTER(A02, 0xad, 0x042f);
	EXPECT_CHARACTER(0B, 0x10, 0x00b1);
	EXPECT_CHARACTER(CYRILLIC, 0xb1, 0x042f);
	EXPECT_CHARACTER(ST7032, 0x14, 0x0393);
	EXPECT_CHARACTER(ST7032, 0xb1, 0xff71);
	EXPECT_CHARACTER(ST7032, 0xff, 0x00af);
}

static void rom_round_trip(struct kunit *test)
{
	int rom, code;

	for (rom = 0; rom < ST7066U_ROMS; rom++) {
		for (code = 0x10; code <= 0xff; code++) {
			const u32 character = st7066u_rom_character(rom, code);
			int expected = code;

			/* Blanks, tall letters and one of the ST7032's yen signs are copies. */
			if (character < 0x7f)
				expected = character;
			else if (rom == ST7066U_ROM_ST7032 && code == 0xe6)
				expected = 0x5c;

			KUNIT_EXPECT_GE_MSG(test, character, ' ', "ROM %d, %#x", rom, code);
			KUNIT_EXPECT_EQ_MSG(test, st7066u_rom_code(rom, character),
					    character == UNNAMED ? -ENOENT : expected,
					    "ROM %d, %#x", rom, code);
		}
	}
}

static void rom_has_no_controls(struct kunit *test)
{
	int rom, character;

	for (rom = 0; rom < ST7066U_ROMS; rom++)
		for (character = 0; character < 0xa0; character++)
			if (character < ' ' || character > '~')
				KUNIT_EXPECT_EQ(test, st7066u_rom_code(rom, character), -ENOENT);

	/* Nor may a wide character be taken for its low bits. */
	EXPECT_CODE(A00, 0x10041, -ENOENT);
	EXPECT_CODE(A00, 0x10410, -ENOENT);
}

/* The search misses a look-alike that is out of order, and the count below then fails. */
static void rom_finds_every_character(struct kunit *test)
{
	static const int expected[ST7066U_ROMS] = { 330, 357, 361, 251, 398 };
	/* Only where the ROMs have any: all of Unicode is slow under emulation. */
	static const u32 ranges[][2] = {
		{ 0x0000, 0x04ff }, { 0x2000, 0x30ff }, { 0x4e00, 0x53ff }, { 0xff00, 0xffff },
		{ 0x1d400, 0x1d4ff }, { 0x1f100, 0x1f5ff },
	};
	u32 i, character;
	int rom, found;

	for (rom = 0; rom < ST7066U_ROMS; rom++) {
		found = 0;
		for (i = 0; i < ARRAY_SIZE(ranges); i++)
			for (character = ranges[i][0]; character <= ranges[i][1]; character++)
				found += st7066u_rom_code(rom, character) >= 0;
		KUNIT_EXPECT_EQ_MSG(test, found, expected[rom], "ROM %d", rom);
	}
}

static struct kunit_case rom_cases[] = {
	KUNIT_CASE(rom_names),
	KUNIT_CASE(rom_ascii_is_itself),
	KUNIT_CASE(rom_degree_and_umlaut),
	KUNIT_CASE(rom_russian),
	KUNIT_CASE(rom_characters),
	KUNIT_CASE(rom_round_trip),
	KUNIT_CASE(rom_has_no_controls),
	KUNIT_CASE(rom_finds_every_character),
	{}
};

static struct kunit_suite rom_suite = {
	.name = "st7066u-rom",
	.test_cases = rom_cases,
};

kunit_test_suite(rom_suite);
