// SPDX-License-Identifier: GPL-2.0

#include <linux/bitmap.h>

#include "tests/fixture.h"

#define ONE(columns, rows)	(&(struct st7066u_geometry)GEOMETRY(columns, rows, 1))
#define TWO(columns, rows)	(&(struct st7066u_geometry)GEOMETRY(columns, rows, 2))
#define FOLDED(columns, fold)	(&(struct st7066u_geometry)GEOMETRY(columns, 4, 1, fold))
#define SPLIT(columns, rows)	(&(struct st7066u_geometry)GEOMETRY(columns, rows, 1, 0, true))

#define EXPECT_CELL(geometry, column, row, cell) \
	KUNIT_EXPECT_EQ(test, st7066u_geometry_locate(geometry, column, row), cell)

static unsigned int widest(const struct st7066u_geometry *geometry, u32 rows)
{
	unsigned int columns = 300;

	while (columns && !st7066u_geometry_can_address(geometry, columns, rows))
		columns--;
	return columns;
}

static void geometry_limits(struct kunit *test)
{
	static const unsigned int one[] = { 0, 80, 40, 20, 20, 0 };
	static const unsigned int two[] = { 0, 80, 40, 40, 40, 0 };
	unsigned int rows;

	for (rows = 0; rows < ARRAY_SIZE(one); rows++) {
		KUNIT_EXPECT_EQ_MSG(test, widest(ONE(8, 2), rows), one[rows], "%u rows", rows);
		KUNIT_EXPECT_EQ_MSG(test, widest(TWO(8, 2), rows), two[rows], "%u rows", rows);
	}
	KUNIT_EXPECT_FALSE(test, st7066u_geometry_can_address(ONE(8, 2), 0, 2));
	KUNIT_EXPECT_EQ(test, widest(ONE(8, 2), 0x102), 0);
}

static void geometry_fold_limits_both_halves(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, widest(FOLDED(8, 16), 4), 16);
	KUNIT_EXPECT_EQ(test, widest(FOLDED(8, 30), 4), 10);
	KUNIT_EXPECT_EQ(test, widest(FOLDED(8, 16), 2), 40);
}

static void geometry_split_row(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, st7066u_geometry_can_address(SPLIT(16, 1), 14, 1));
	KUNIT_EXPECT_FALSE(test, st7066u_geometry_can_address(SPLIT(16, 1), 15, 1));
	EXPECT_CELL(SPLIT(16, 1), 7, 0, 7);
	EXPECT_CELL(SPLIT(16, 1), 8, 0, 40);
	/* With a second row there is no line left for a half. */
	EXPECT_CELL(SPLIT(16, 2), 8, 0, 8);
}

static void geometry_lines(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, st7066u_geometry_layout(ONE(8, 1))->lines, 1);
	KUNIT_EXPECT_EQ(test, st7066u_geometry_layout(ONE(8, 2))->lines, 2);
	KUNIT_EXPECT_EQ(test, st7066u_geometry_layout(ONE(8, 4))->lines, 2);
	KUNIT_EXPECT_EQ(test, st7066u_geometry_layout(SPLIT(16, 1))->lines, 2);
}

static void geometry_gives_each_row_a_line_if_the_chip_has_enough(struct kunit *test)
{
	const struct st7066u_geometry four = { 16, 4, 1, .layouts = st7066u_test_four_lines };

	KUNIT_EXPECT_EQ(test, widest(&four, 3), 20);
	KUNIT_EXPECT_EQ(test, widest(&four, 4), 20);
	KUNIT_EXPECT_EQ(test, st7066u_geometry_functions(&four), 0);
	EXPECT_CELL(&four, 0, 2, 40);
	EXPECT_CELL(&four, 15, 3, 75);
}

/* Cell 40 is address 0x40, and cell 80 the start of the second controller. */
static void geometry_row_starts(struct kunit *test)
{
	EXPECT_CELL(ONE(80, 1), 79, 0, 79);
	EXPECT_CELL(ONE(8, 2), 0, 1, 40);
	EXPECT_CELL(ONE(20, 4), 0, 2, 0x14);
	EXPECT_CELL(ONE(20, 4), 19, 3, 79);
	EXPECT_CELL(ONE(16, 4), 0, 2, 0x10);
	EXPECT_CELL(ONE(16, 4), 0, 3, 40 + 0x10);
	EXPECT_CELL(FOLDED(16, 20), 0, 2, 0x14);
	EXPECT_CELL(TWO(40, 4), 0, 2, 80);
	EXPECT_CELL(TWO(20, 4), 19, 3, 139);
}

static void check_cells_are_distinct(struct kunit *test, const struct st7066u_geometry *geometry)
{
	DECLARE_BITMAP(taken, ST7066U_MAX_CELLS) = {};
	unsigned int i, cell;

	for (i = 0; i < geometry->columns * geometry->rows; i++) {
		cell = st7066u_geometry_locate(geometry, i / geometry->rows, i % geometry->rows);
		if (cell >= 80 * geometry->controllers || __test_and_set_bit(cell, taken))
			KUNIT_FAIL(test, "%ux%u: cell %u", geometry->columns, geometry->rows, cell);
	}
}

static void geometry_cells_are_distinct(struct kunit *test)
{
	st7066u_test_each_geometry(test, check_cells_are_distinct);
}

/* Where the cell ends up, as 100 * row + column, or -1 if off the glass. */
static int slide(const struct st7066u_geometry *geometry, unsigned int column, unsigned int row,
		 unsigned int distance)
{
	return st7066u_geometry_slide(geometry, &column, &row, distance) ? 100 * row + column : -1;
}

static void geometry_slides_along_lines(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, slide(ONE(16, 2), 14, 1, 1), 115);
	KUNIT_EXPECT_EQ(test, slide(ONE(16, 2), 15, 1, 1), -1);
	KUNIT_EXPECT_EQ(test, slide(ONE(16, 2), 15, 1, 25), 100);
	KUNIT_EXPECT_EQ(test, slide(ONE(8, 1), 0, 0, 40), -1);
	KUNIT_EXPECT_EQ(test, slide(ONE(8, 1), 1, 0, 79), 0);
	KUNIT_EXPECT_EQ(test, slide(ONE(20, 4), 19, 0, 1), 200);
	KUNIT_EXPECT_EQ(test, slide(ONE(20, 4), 19, 3, 1), 100);
	KUNIT_EXPECT_EQ(test, slide(ONE(20, 3), 19, 1, 1), -1);
	KUNIT_EXPECT_EQ(test, slide(FOLDED(16, 20), 15, 0, 4), -1);
	KUNIT_EXPECT_EQ(test, slide(FOLDED(16, 20), 15, 0, 5), 200);
	KUNIT_EXPECT_EQ(test, slide(TWO(40, 4), 39, 2, 1), 200);
}

static struct kunit_case geometry_cases[] = {
	KUNIT_CASE(geometry_limits),
	KUNIT_CASE(geometry_fold_limits_both_halves),
	KUNIT_CASE(geometry_split_row),
	KUNIT_CASE(geometry_lines),
	KUNIT_CASE(geometry_gives_each_row_a_line_if_the_chip_has_enough),
	KUNIT_CASE(geometry_row_starts),
	KUNIT_CASE(geometry_cells_are_distinct),
	KUNIT_CASE(geometry_slides_along_lines),
	{}
};

static struct kunit_suite geometry_suite = {
	.name = "st7066u-geometry",
	.test_cases = geometry_cases,
};

kunit_test_suite(geometry_suite);
