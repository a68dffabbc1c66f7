// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "charset/case.h"
#include "charset/stand_in.h"
#include "charset/utf8.h"

/* The glyphs and then the ROM's character, each followed by its loss in hex. */
static const char *list_ways(enum st7066u_rom rom, u32 character)
{
	const struct st7066u_stand_ins ways = st7066u_stand_ins_find(rom, character);
	static char text[(ST7066U_MOST_GLYPHS + 1) * (ST7066U_UTF8_MAX + 1) + 1];
	char *end = text;
	unsigned int i;

	for (i = 0; i <= ways.count; i++) {
		end += st7066u_utf8_encode(i < ways.count ? ways.glyphs[i] :
					   st7066u_rom_character(rom, ways.code), (u8 *)end);
		end += sprintf(end, "%x", ways.losses[i]);
	}
	return text;
}

#define EXPECT_WAYS(rom, character, ways) \
	KUNIT_EXPECT_STREQ(test, list_ways(ST7066U_ROM_##rom, character), ways)

static void stand_in_from_the_rom(struct kunit *test)
{
	EXPECT_WAYS(A00, 0x00e9, "é0e2");
	EXPECT_WAYS(A00, 0xff21, "A1");		/* full-width A */
	EXPECT_WAYS(A00, 0x2550, "-2");		/* ═ */
	EXPECT_WAYS(A00, 0x10ffff, "?a");
}

static void stand_in_from_the_font(struct kunit *test)
{
	EXPECT_WAYS(A00, 0x2705, "✓1v9");	/* ✅ */
	EXPECT_WAYS(A00, 0x2554, "┌1+3");	/* ╔ */
	EXPECT_WAYS(A00, 0x1ebf, "ế0ê2e4");
	EXPECT_WAYS(A02, 0x1ebf, "ế0ê2");
	EXPECT_WAYS(A00, 0x2b06, "↑1^3");	/* ⬆ */
	EXPECT_WAYS(A02, 0x2b06, "↑1");
	EXPECT_WAYS(ST7032, 0x258c, "▌0█8#9");
}

static void stand_in_of_the_other_case(struct kunit *test)
{
	EXPECT_WAYS(A00, 0x0432, "в0B3");
	EXPECT_WAYS(A00, 0x0434, "д0Д3d9");
	EXPECT_WAYS(A02, 0x0434, "д0Д3");
	EXPECT_WAYS(A00, 0x03a0, "Π0π3");
	EXPECT_WAYS(A00, 0x03ae, "ή0η2H5");
	EXPECT_WAYS(A00, 0x0439, "й0Й3и7И7i9");
}

static struct kunit_case stand_in_cases[] = {
	KUNIT_CASE(stand_in_from_the_rom),
	KUNIT_CASE(stand_in_from_the_font),
	KUNIT_CASE(stand_in_of_the_other_case),
	{}
};

static struct kunit_suite stand_in_suite = {
	.name = "st7066u-stand-in",
	.test_cases = stand_in_cases,
};

kunit_test_suite(stand_in_suite);
