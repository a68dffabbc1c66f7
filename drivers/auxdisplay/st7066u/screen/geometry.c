// SPDX-License-Identifier: GPL-2.0
/* Which sizes a controller can drive, and where each cell is in its memory. */

#include "screen/geometry.h"
#include "uapi/linux/st7066u.h"

static const struct st7066u_layout *layout_for(const struct st7066u_geometry *geometry, u32 rows)
{
	const struct st7066u_layout *one_line_a_row = &geometry->layouts[rows - 1];

	if (!one_line_a_row->lines || (rows == 1 && geometry->split_row))
		return &geometry->layouts[1];
	return one_line_a_row;
}

const struct st7066u_layout *st7066u_geometry_layout(const struct st7066u_geometry *geometry)
{
	return layout_for(geometry, geometry->rows);
}

/* With more rows than lines, row 2 shares a line with row 0, and row 3 with row 1. */
static bool is_folded(const struct st7066u_geometry *geometry, u32 rows)
{
	return rows > layout_for(geometry, rows)->lines * geometry->controllers;
}

static unsigned int fold(const struct st7066u_geometry *geometry, u32 columns)
{
	return geometry->fold ?: columns;
}

bool st7066u_geometry_can_address(const struct st7066u_geometry *geometry, u32 columns, u32 rows)
{
	unsigned int cells;

	if (!columns || columns > ST7066U_DDRAM_CELLS || !rows || rows > ST7066U_MAX_ROWS)
		return false;
	cells = layout_for(geometry, rows)->cells;
	if (rows == 1 && geometry->split_row)
		return columns % 2 == 0 && columns / 2 <= cells;
	if (is_folded(geometry, rows))
		return columns <= fold(geometry, columns) &&
		       fold(geometry, columns) + columns <= cells;
	return columns <= cells;
}

/* The ST7066U_FUNCTION_* flags that can be set. */
u32 st7066u_geometry_functions(const struct st7066u_geometry *geometry)
{
	const unsigned int lines = st7066u_geometry_layout(geometry)->lines;

	if (geometry->rows > 1)
		return lines == 2 ? ST7066U_FUNCTION_ONE_LINE : 0;
	return lines == 1 && !geometry->no_tall_font ? ST7066U_FUNCTION_FONT_5X11 : 0;
}

/* The number of a cell in its layout. The second controller's are counted on from the first's. */
unsigned int st7066u_geometry_locate(const struct st7066u_geometry *geometry,
				     unsigned int column, unsigned int row)
{
	const unsigned int cells = st7066u_geometry_layout(geometry)->cells;
	const unsigned int half = geometry->columns / 2;

	if (geometry->rows == 1 && geometry->split_row && column >= half)
		return cells + column - half;
	if (row >= 2 && is_folded(geometry, geometry->rows))
		return (row - 2) * cells + fold(geometry, geometry->columns) + column;
	return row * cells + column;
}

/* After how many shifts the display is back where it started. */
unsigned int st7066u_geometry_ring(const struct st7066u_geometry *geometry)
{
	return geometry->rows == 1 ? ST7066U_DDRAM_CELLS : ST7066U_LINE_CELLS;
}

/* Move right along the line as a display shift does. Returns false if that leaves the glass. */
bool st7066u_geometry_slide(const struct st7066u_geometry *geometry, unsigned int *column,
			    unsigned int *row, unsigned int distance)
{
	const unsigned int second = fold(geometry, geometry->columns);
	const bool folded = is_folded(geometry, geometry->rows);

	if (folded && *row >= 2) {
		*row -= 2;
		*column += second;
	}
	*column = (*column + distance) % st7066u_geometry_ring(geometry);
	if (folded && *column >= second) {
		*row += 2;
		*column -= second;
	}
	return *column < geometry->columns && *row < geometry->rows;
}
