// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "charset/case.h"
#include "charset/unicode.h"

#define PAIRS	573

static void unicode_invisibles(struct kunit *test)
{
	static const u32 invisible[] = {
		0x0080, 0x009f, 0x00ad, 0x0300, 0x036f, 0x0483, 0x05b0, 0x061c, 0x064b, 0x1160,
		0x180e, 0x1ab0, 0x1dc0, 0x200b, 0x200d, 0x200f, 0x202e, 0x2060, 0x2069, 0x20e3,
		0x2de0, 0x3099, 0xfe0f, 0xfe20, 0xfeff, 0xfff9, 0x1f3fb, 0xe0001, 0xe01ef,
	};
	static const u32 visible[] = {
		' ', '~', 0x00a0, 0x00ac, 0x00ae, 0x02ff, 0x0370, 0x200a, 0x2010, 0x202f, 0x20ac,
		0xfffd, 0x10300, 0x1f600, 0x10ffff,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(invisible); i++)
		KUNIT_EXPECT_TRUE_MSG(test, st7066u_unicode_is_invisible(invisible[i]),
				      "U+%04X", invisible[i]);
	for (i = 0; i < ARRAY_SIZE(visible); i++)
		KUNIT_EXPECT_FALSE_MSG(test, st7066u_unicode_is_invisible(visible[i]),
				       "U+%04X", visible[i]);
}

static void unicode_composes(struct kunit *test)
{
	static const u32 cases[][3] = {
		{ 'A', 0x0300, 0x00c0 },	/* À */
		{ 'e', 0x0301, 0x00e9 },	/* é */
		{ 'u', 0x0308, 0x00fc },	/* ü */
		{ 's', 0x0326, 0x0219 },	/* ș */
		{ 0x0438, 0x0306, 0x0439 },	/* й */
		{ '=', 0x0338, 0x2260 },	/* ≠ */
		{ 0x03b9, 0x0308, 0x03ca },	/* ϊ, and then */
		{ 0x03ca, 0x0301, 0x0390 },	/* ΐ */
		{ 'e', 0x0323, 0x1eb9 },	/* ẹ, and then */
		{ 0x1eb9, 0x0302, 0x1ec7 },	/* ệ */
		{ 0x00ea, 0x0323, 0x1ec7 },	/* ệ, with the marks the other way round */
		{ 'q', 0x0301, 0 },
		{ 'e', 0x200d, 0 },
		{ 0x10000 + 'e', 0x0301, 0 },
		{ 'e', 0x10301, 0 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		KUNIT_EXPECT_EQ(test, st7066u_unicode_compose(cases[i][0], cases[i][1]),
				cases[i][2]);
}

/*
 * Composing scans the table but taking apart bisects it, so this also finds a pair that is out
 * of order.
 */
static void unicode_takes_pairs_apart(struct kunit *test)
{
	u32 character, mark;
	int pairs = 0;

	for (character = 0; character < 0x1f00; character++) {
		const u32 letter = st7066u_unicode_without_mark(character);

		for (mark = 0x0300; letter && mark < 0x0338; mark++) {
			if (st7066u_unicode_compose(letter, mark) == character) {
				pairs++;
				break;
			}
		}
	}
	KUNIT_EXPECT_EQ(test, pairs, PAIRS - 1);
	KUNIT_EXPECT_EQ(test, st7066u_unicode_without_mark(0x2260), '=');
}

static void unicode_cases_come_in_pairs(struct kunit *test)
{
	u32 letter, other;

	for (letter = 0; letter < 0x2000; letter++) {
		other = st7066u_other_case(letter);
		if (other)
			KUNIT_EXPECT_EQ(test, st7066u_other_case(other), letter);
	}
	KUNIT_EXPECT_EQ(test, st7066u_other_case(0x044f), 0x042f);	/* я */
	KUNIT_EXPECT_EQ(test, st7066u_other_case(0x03a9), 0x03c9);	/* Ω */
	KUNIT_EXPECT_EQ(test, st7066u_other_case(0x03c2), 0);		/* ς */
}

static void unicode_cp1252(struct kunit *test)
{
	u32 byte;

	KUNIT_EXPECT_EQ(test, st7066u_unicode_from_cp1252(0x80), 0x20ac);
	KUNIT_EXPECT_EQ(test, st7066u_unicode_from_cp1252(0x93), 0x201c);
	KUNIT_EXPECT_EQ(test, st7066u_unicode_from_cp1252(0x9f), 0x0178);
	for (byte = 0; byte <= 0xff; byte++) {
		const bool hole = byte == 0x81 || byte == 0x8d || byte == 0x8f || byte == 0x90 ||
				  byte == 0x9d;

		KUNIT_EXPECT_EQ_MSG(test, st7066u_unicode_from_cp1252(byte) == byte,
				    hole || byte < 0x80 || byte > 0x9f, "%#x", byte);
	}
}

static struct kunit_case unicode_cases[] = {
	KUNIT_CASE(unicode_invisibles),
	KUNIT_CASE(unicode_composes),
	KUNIT_CASE(unicode_takes_pairs_apart),
	KUNIT_CASE(unicode_cases_come_in_pairs),
	KUNIT_CASE(unicode_cp1252),
	{}
};

static struct kunit_suite unicode_suite = {
	.name = "st7066u-unicode",
	.test_cases = unicode_cases,
};

kunit_test_suite(unicode_suite);
