// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "screen/cell.h"

static void expect_cell(struct kunit *test, u64 symbol, enum st7066u_cell_kind kind, u8 code,
			u32 character)
{
	const struct st7066u_cell cell = st7066u_cell_make(ST7066U_ROM_A00, symbol);

	KUNIT_EXPECT_EQ_MSG(test, (u64)cell.symbol, symbol, "%#llx", symbol);
	KUNIT_EXPECT_EQ_MSG(test, (u32)cell.kind, kind, "%#llx", symbol);
	KUNIT_EXPECT_EQ_MSG(test, (int)cell.code, code, "%#llx", symbol);
	KUNIT_EXPECT_EQ(test, st7066u_cell_character(ST7066U_ROM_A00, cell), character);
}

static void cell_prefers_the_rom(struct kunit *test)
{
	expect_cell(test, 'A', ST7066U_CELL_ROM, 0x41, 'A');
	expect_cell(test, 0x00fc, ST7066U_CELL_ROM, 0xf5, 0x00fc);	/* ü */
	expect_cell(test, 0x0440, ST7066U_CELL_ROM, 'p', 0x0440);	/* Cyrillic er */
}

static void cell_leaves_the_rest_to_the_slots(struct kunit *test)
{
	expect_cell(test, 0x00e9, ST7066U_CELL_STAND_IN, '?', '?');	/* é */
	expect_cell(test, 0x10ffff, ST7066U_CELL_STAND_IN, '?', '?');
}

static void cell_raw_codes(struct kunit *test)
{
	expect_cell(test, ST7066U_RAW | 0x00, ST7066U_CELL_USER, 0, 0);
	expect_cell(test, ST7066U_RAW | 0x0f, ST7066U_CELL_USER, 7, 7);
	expect_cell(test, ST7066U_RAW | 0x10, ST7066U_CELL_ROM, 0x10, ' ');
	expect_cell(test, ST7066U_RAW | 0x5c, ST7066U_CELL_ROM, 0x5c, 0x00a5);	/* ¥ */
}

static struct kunit_case cell_cases[] = {
	KUNIT_CASE(cell_prefers_the_rom),
	KUNIT_CASE(cell_leaves_the_rest_to_the_slots),
	KUNIT_CASE(cell_raw_codes),
	{}
};

static struct kunit_suite cell_suite = {
	.name = "st7066u-cell",
	.test_cases = cell_cases,
};

kunit_test_suite(cell_suite);
