/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_SCREEN_GEOMETRY_H
#define _ST7066U_SCREEN_GEOMETRY_H

#include <linux/types.h>

#define ST7066U_MAX_CONTROLLERS	2
#define ST7066U_MAX_ROWS	4
/* DDRAM, a controller's memory for text, is most often one line of 80 cells or two of 40. */
#define ST7066U_DDRAM_CELLS	80
#define ST7066U_LINE_CELLS	40
#define ST7066U_MAX_CELLS	(ST7066U_MAX_CONTROLLERS * ST7066U_DDRAM_CELLS)

/**
 * struct st7066u_layout - one way in which a controller can divide its DDRAM into lines
 * @lines: how many lines there are
 * @cells: how many cells each has
 * @addresses: the DDRAM address at which each begins
 */
struct st7066u_layout {
	u8 lines;
	u8 cells;
	u8 addresses[ST7066U_MAX_ROWS];
};

/**
 * struct st7066u_geometry - how the rows of the glass lie on the lines of the controllers
 * @columns: width in cells
 * @rows: height in cells
 * @controllers: with two, the second drives rows 2 and 3
 * @fold: where rows 2 and 3 start, if they share lines with rows 0 and 1; 0 for right after those
 * @split_row: a single row has its right half on the second line
 * @no_tall_font: the controller has no 5x11 font
 * @layouts: the controller's layouts for one to four lines, all zero for those that it lacks.
 *	It must have the first two. Rows for which it has no layout go on two lines.
 */
struct st7066u_geometry {
	u8 columns;
	u8 rows;
	u8 controllers;
	u8 fold;
	bool split_row;
	bool no_tall_font;
	const struct st7066u_layout *layouts;
};

/* The driver numbers the cells of a layout line after line, without the gaps of their addresses. */
static inline unsigned int st7066u_layout_size(const struct st7066u_layout *layout)
{
	return layout->lines * layout->cells;
}

static inline u8 st7066u_layout_address(const struct st7066u_layout *layout, unsigned int cell)
{
	return layout->addresses[cell / layout->cells] + cell % layout->cells;
}

bool st7066u_geometry_can_address(const struct st7066u_geometry *geometry, u32 columns, u32 rows);
const struct st7066u_layout *st7066u_geometry_layout(const struct st7066u_geometry *geometry);
u32 st7066u_geometry_functions(const struct st7066u_geometry *geometry);
unsigned int st7066u_geometry_locate(const struct st7066u_geometry *geometry,
				     unsigned int column, unsigned int row);
unsigned int st7066u_geometry_ring(const struct st7066u_geometry *geometry);
bool st7066u_geometry_slide(const struct st7066u_geometry *geometry, unsigned int *column,
			    unsigned int *row, unsigned int distance);

#endif /* _ST7066U_SCREEN_GEOMETRY_H */
