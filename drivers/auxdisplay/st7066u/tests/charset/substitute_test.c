// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "charset/font.h"
#include "charset/substitute.h"

#define LAST_CHARACTER	0x1ffff
#define MAX_STEPS	6
#define SUBSTITUTES	3044

/* Where substituting ends, or 0 if it does not. */
static u32 plainest(u32 character)
{
	enum st7066u_loss loss;
	int steps;

	for (steps = 0; steps <= MAX_STEPS; steps++) {
		const u32 next = st7066u_substitute(character, &loss);

		if (!next)
			return character;
		character = next;
	}
	return 0;
}

static void substitute_takes_a_step_at_a_time(struct kunit *test)
{
	static const u32 cases[][3] = {
		{ 0x01d6, 0x00fc, ST7066U_LOSS_DETAIL },	/* ǖ to ü */
		{ 0x1ec7, 0x00ea, ST7066U_LOSS_DETAIL },	/* ệ to ê */
		{ 0x0439, 0x0438, ST7066U_LOSS_SIMILAR },	/* й to и */
		{ 0x043b, 'l', ST7066U_LOSS_WRONG },		/* л */
		{ 0x21d2, 0x2192, ST7066U_LOSS_VARIANT },	/* ⇒ to → */
		{ 0x304b, 0x30ab, ST7066U_LOSS_VARIANT },	/* か to カ */
		{ 0x1f1ff, 'Z', ST7066U_LOSS_VARIANT },		/* half a flag */
		{ 0x1d400, 'A', ST7066U_LOSS_VARIANT },		/* bold */
		{ 0x1d6a3, 'z', ST7066U_LOSS_VARIANT },		/* typewriter */
		{ 0x1d6c0, 0x03a9, ST7066U_LOSS_VARIANT },	/* bold Ω */
		{ 0x1d7c2, 0x03c9, ST7066U_LOSS_VARIANT },	/* bold italic ω */
		{ 0x1d7ff, '9', ST7066U_LOSS_VARIANT },		/* typewriter */
	};
	enum st7066u_loss loss;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		KUNIT_EXPECT_EQ(test, st7066u_substitute(cases[i][0], &loss), cases[i][1]);
		KUNIT_EXPECT_EQ(test, (u32)loss, cases[i][2]);
	}
	KUNIT_EXPECT_EQ(test, st7066u_substitute(0x30ac, &loss), 0);	/* ガ is not カ */
	KUNIT_EXPECT_EQ(test, st7066u_substitute(0x4e2d, &loss), 0);
	KUNIT_EXPECT_EQ(test, st7066u_substitute(0x100e9, &loss), 0);
}

static void substitute_ends_in_ascii(struct kunit *test)
{
	static const u16 cases[][2] = {
		{ 0x00a0, ' ' }, { 0x2009, ' ' }, { 0x202f, ' ' }, { 0x3000, ' ' },
		{ 0x2018, '\'' }, { 0x201a, '\'' }, { 0x201d, '"' }, { 0x201e, '"' },
		{ 0x2010, '-' }, { 0x2014, '-' }, { 0x2015, '-' }, { 0x2212, '-' },
		{ 0x00e9, 'e' }, { 0x00df, 's' }, { 0x0141, 'L' }, { 0x1ec7, 'e' },
		{ 0x0394, 'D' }, { 0x03ce, 'o' }, { 0x0416, 'Z' }, { 0x0491, 'g' },
		{ 0x2500, '-' }, { 0x2551, '|' }, { 0x253c, '+' }, { 0x2588, '#' },
		{ 0xff01, '!' }, { 0xff21, 'A' }, { 0xff5e, '~' }, { 0x20ac, 'E' },
		{ 0x2260, '#' },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		KUNIT_EXPECT_EQ_MSG(test, plainest(cases[i][0]), cases[i][1],
				    "U+%04X", cases[i][0]);
}

/* The search misses a substitute that is out of order, and the count below then fails. */
static void substitute_always_ends(struct kunit *test)
{
	int found = 0;
	u32 character;

	for (character = 1; character <= LAST_CHARACTER; character++) {
		const u32 plain = plainest(character);

		if (plain == character)
			continue;
		found++;
		KUNIT_EXPECT_GE_MSG(test, plain, ' ', "U+%04X", character);
		KUNIT_EXPECT_GT(test, character, 0x7f);
	}
	KUNIT_EXPECT_EQ(test, found, SUBSTITUTES);
}

static void substitute_covers_drawn_letters(struct kunit *test)
{
	u32 character;

	/* One digit would misstate a fraction, so those show as a question mark. */
	for (character = 0; character < 0x2000; character++)
		if (st7066u_font_glyph(character) && (character < 0x00bc || character > 0x00be))
			KUNIT_EXPECT_LE_MSG(test, plainest(character), '~', "U+%04X", character);
}

static struct kunit_case substitute_cases[] = {
	KUNIT_CASE(substitute_takes_a_step_at_a_time),
	KUNIT_CASE(substitute_ends_in_ascii),
	KUNIT_CASE(substitute_always_ends),
	KUNIT_CASE(substitute_covers_drawn_letters),
	{}
};

static struct kunit_suite substitute_suite = {
	.name = "st7066u-substitute",
	.test_cases = substitute_cases,
};

kunit_test_suite(substitute_suite);
