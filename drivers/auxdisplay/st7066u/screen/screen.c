// SPDX-License-Identifier: GPL-2.0
/* The screen in memory: its cells, glyphs and modes. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen/screen.h"

static struct st7066u_cell *cell_at(const struct st7066u_screen_window *window,
				    unsigned int column, unsigned int row)
{
	if (window->sheet)
		return &window->sheet->cells[row][column];
	return &window->screen->cells[st7066u_screen_index(window->screen, column, row)];
}

/* Bring a cursor inside the @new area. One that was past the @old one's edge stays past it. */
static void fit_position(struct st7066u_position *position, struct st7066u_area old,
			 struct st7066u_area new)
{
	position->column = min_t(int, position->column,
				 new.columns - (position->column < old.columns));
	position->row = min_t(int, position->row, new.rows - (position->row < old.rows));
}

/* Cut a window to the screen's size. Returns false if none is left; it must not be used then. */
bool st7066u_screen_fit(struct st7066u_screen_window *window)
{
	const struct st7066u_geometry *geometry = &window->screen->geometry;
	struct st7066u_area area = window->wanted;

	if (area.column >= geometry->columns || area.row >= geometry->rows)
		return false;
	area.columns = min_t(int, area.columns, geometry->columns - area.column);
	area.rows = min_t(int, area.rows, geometry->rows - area.row);
	fit_position(&window->at, window->area, area);
	fit_position(&window->saved, window->area, area);
	if (area.rows != window->area.rows) {
		window->top_margin = 0;
		window->bottom_margin = 0;
	}
	window->area = area;
	return true;
}

/* @window must be all zero, or have been open before. If it is a cover, it keeps its cells. */
void st7066u_screen_open(struct st7066u_screen *screen, struct st7066u_screen_window *window,
			 struct st7066u_area area)
{
	*window = (struct st7066u_screen_window){
		.screen = screen,
		.sheet = window->sheet,
		.wanted = area,
		.last_style = ST7066U_CURSOR_UNDERLINE,
	};
	st7066u_screen_fit(window);
}

void st7066u_screen_init(struct st7066u_screen *screen, const struct st7066u_geometry *geometry,
			 enum st7066u_rom rom)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	screen->rom = rom;
	screen->on = true;
	screen->wrap = true;
	screen->scroll = true;
	screen->cursor_window = &screen->shared;
	st7066u_screen_open(screen, &screen->shared, ST7066U_WHOLE_SCREEN);
	st7066u_screen_erase(&screen->shared, screen->shared.area);
}

/* The rows are stored without gaps, so each moves when the width changes. */
static void move_row(struct st7066u_screen *screen, const struct st7066u_geometry *old,
		     unsigned int row)
{
	const unsigned int columns = screen->geometry.columns;
	struct st7066u_cell *cells = &screen->cells[row * columns];
	unsigned int kept = 0;

	if (row < old->rows) {
		kept = min_t(unsigned int, columns, old->columns);
		memmove(cells, &screen->cells[row * old->columns], kept * sizeof(*cells));
	}
	while (kept < columns)
		cells[kept++] = ST7066U_BLANK;
}

int st7066u_screen_resize(struct st7066u_screen *screen, u32 columns, u32 rows)
{
	const struct st7066u_geometry old = screen->geometry;
	unsigned int i;

	if (!st7066u_geometry_can_address(&old, columns, rows))
		return -EINVAL;

	screen->geometry.columns = columns;
	screen->geometry.rows = rows;
	for (i = 0; i < rows; i++)
		move_row(screen, &old, columns > old.columns ? rows - 1 - i : i);

	if (columns != old.columns || rows != old.rows)
		screen->shift = 0;
	if (rows != old.rows)
		screen->function = 0;
	st7066u_screen_fit(&screen->shared);
	return 0;
}

static void set_cell(struct st7066u_screen *screen, struct st7066u_cell *cell, u64 symbol)
{
	/* Searching the ROM is slow, and it is known to lack whatever is in the queue. */
	const bool lacks = symbol > '~' && st7066u_queue_has(&screen->queue, symbol);
	const struct st7066u_cell new =
		lacks ? ST7066U_STAND_IN(symbol) : st7066u_cell_make(screen->rom, symbol);

	if (new.kind == ST7066U_CELL_STAND_IN)
		st7066u_queue_join(&screen->queue, screen->rom, symbol, screen->cells,
				   screen->geometry.columns * screen->geometry.rows);
	*cell = new;
}

void st7066u_screen_set_rom(struct st7066u_screen *screen, enum st7066u_rom rom)
{
	unsigned int i;

	screen->rom = rom;
	st7066u_queue_clear(&screen->queue);
	for (i = 0; i < screen->geometry.columns * screen->geometry.rows; i++)
		set_cell(screen, &screen->cells[i], screen->cells[i].symbol);
}

/* Set the ST7066U_FUNCTION_* flags in @mask to their values in @function. */
int st7066u_screen_set_function(struct st7066u_screen *screen, u32 mask, u32 function)
{
	if (function & mask & ~st7066u_geometry_functions(&screen->geometry))
		return -EINVAL;

	screen->function = (screen->function & ~mask) | (function & mask);
	return 0;
}

void st7066u_screen_shift(struct st7066u_screen *screen, int left)
{
	const int ring = st7066u_geometry_ring(&screen->geometry);

	screen->shift = (screen->shift + left % ring + ring) % ring;
}

/* Set the first @rows rows of a glyph. The others stay as they were. */
void st7066u_screen_define(struct st7066u_screen *screen, unsigned int slot, const u8 *bitmap,
			   unsigned int rows)
{
	memcpy(screen->glyphs[slot], bitmap, rows);
	screen->defined |= BIT(slot);
}

void st7066u_screen_release(struct st7066u_screen *screen, unsigned int slot)
{
	memset(screen->glyphs[slot], 0, sizeof(screen->glyphs[slot]));
	screen->defined &= ~BIT(slot);
}

struct st7066u_cell st7066u_screen_get(const struct st7066u_screen_window *window,
				       unsigned int column, unsigned int row)
{
	return *cell_at(window, column, row);
}

void st7066u_screen_put(struct st7066u_screen_window *window, unsigned int column, unsigned int row,
			u64 symbol)
{
	struct st7066u_cell *cell = cell_at(window, column, row);

	/* A cover's symbols are looked up when it is laid on the screen. */
	if (window->sheet)
		cell->symbol = symbol;
	else if (cell->symbol != symbol)
		set_cell(window->screen, cell, symbol);
}

/*
 * Put back a @cell that was read under the present ROM. This spares a search of that ROM, and
 * a symbol that is still in the queue keeps its place there. The caller must have set
 * &st7066u_queue.kept_all when it read the cell, which spares a search of the queue too.
 */
void st7066u_screen_put_back(struct st7066u_screen_window *window, unsigned int column,
			     unsigned int row, struct st7066u_cell cell)
{
	const struct st7066u_queue *queue = &window->screen->queue;

	if (cell.kind != ST7066U_CELL_STAND_IN || queue->kept_all ||
	    st7066u_queue_has(queue, cell.symbol))
		*cell_at(window, column, row) = cell;
	else
		st7066u_screen_put(window, column, row, cell.symbol);
}

static void fill(struct st7066u_screen_window *window, struct st7066u_area area,
		 struct st7066u_cell with)
{
	unsigned int column, row;

	for (row = area.row; row < area.row + area.rows; row++) {
		struct st7066u_cell *cells = cell_at(window, area.column, row);

		for (column = 0; column < area.columns; column++)
			cells[column] = with;
	}
}

void st7066u_screen_erase(struct st7066u_screen_window *window, struct st7066u_area area)
{
	fill(window, area, ST7066U_BLANK);
}

/* Fill a part of one row with the cell that is at @column in the same row. */
void st7066u_screen_spread(struct st7066u_screen_window *window, struct st7066u_area row,
			   unsigned int column)
{
	fill(window, row, *cell_at(window, column, row.row));
}

/* Move the text in @area by @up rows, or down if that is negative. */
void st7066u_screen_scroll(struct st7066u_screen_window *window, struct st7066u_area area, int up)
{
	const int lost = min_t(int, abs(up), area.rows), kept = area.rows - lost;
	int i;

	for (i = 0; i < kept; i++) {
		const int row = area.row + (up > 0 ? i : area.rows - 1 - i);

		memcpy(cell_at(window, area.column, row), cell_at(window, area.column, row + up),
		       area.columns * sizeof(struct st7066u_cell));
	}
	area.row += up > 0 ? kept : 0;
	area.rows = lost;
	st7066u_screen_erase(window, area);
}

/* Move the text in a part of one row by @left cells, or right if that is negative. */
void st7066u_screen_slide(struct st7066u_screen_window *window, struct st7066u_area row, int left)
{
	const int lost = min_t(int, abs(left), row.columns), kept = row.columns - lost;
	struct st7066u_cell *first = cell_at(window, row.column, row.row);

	if (left > 0) {
		memmove(first, first + lost, kept * sizeof(*first));
		row.column += kept;
	} else {
		memmove(first + lost, first, kept * sizeof(*first));
	}
	row.columns = lost;
	st7066u_screen_erase(window, row);
}

/* @copy shows the same text and cursor, but does not point to any window of an open file. */
void st7066u_screen_copy(struct st7066u_screen *copy, const struct st7066u_screen *screen)
{
	*copy = *screen;
	copy->shared = *screen->cursor_window;
	copy->shared.screen = copy;
	copy->cursor_window = &copy->shared;
}

/* Where on the glass the cursor is seen, if anywhere. */
bool st7066u_screen_cursor(const struct st7066u_screen *screen, unsigned int *column,
			   unsigned int *row)
{
	const struct st7066u_geometry *geometry = &screen->geometry;
	const struct st7066u_screen_window *window = screen->cursor_window;

	*column = window->area.column + st7066u_window_column(window);
	*row = window->area.row + st7066u_window_row(window);

	/* A window learns of a new geometry only when it is next used. */
	if (!window->style || *column >= geometry->columns || *row >= geometry->rows)
		return false;
	return !st7066u_screen_row_is_dark(screen, *row) &&
	       (window->sheet ||
		st7066u_geometry_slide(geometry, column, row,
				       st7066u_geometry_ring(geometry) - screen->shift));
}
