// SPDX-License-Identifier: GPL-2.0
/* Writing, wrapping, scrolling and erasing inside a rectangle of the screen. */

#include "screen/window.h"

static bool right_to_left(const struct st7066u_screen_window *window)
{
	return window->screen->entry_mode & ST7066U_ENTRY_RIGHT_TO_LEFT;
}

static int direction(const struct st7066u_screen_window *window)
{
	return right_to_left(window) ? -1 : 1;
}

static int first_column(const struct st7066u_screen_window *window)
{
	return right_to_left(window) ? window->area.columns - 1 : 0;
}

/* How many cells of the row lie behind the cursor. */
static int progress(const struct st7066u_screen_window *window)
{
	return (window->at.column - first_column(window)) * direction(window);
}

/* After a newline in the last row, the scroll is put off until there is more to show. */
static bool scroll_is_due(const struct st7066u_screen_window *window)
{
	return window->at.row == window->area.rows;
}

static void place(struct st7066u_screen_window *window, int column, int row)
{
	window->at = (struct st7066u_position){ .column = column, .row = row };
}

/* The glass has one cursor. It shows that of the window which last made its cursor visible. */
void st7066u_window_set_style(struct st7066u_screen_window *window, u8 style)
{
	struct st7066u_screen *screen = window->screen;

	window->style = style;
	if (style) {
		window->last_style = style;
		screen->cursor_window = window;
	} else if (screen->cursor_window == window) {
		screen->cursor_window = &screen->shared;
	}
}

void st7066u_window_move(struct st7066u_screen_window *window, int column, int row)
{
	place(window, clamp(column, 0, window->area.columns - 1),
	      clamp(row, 0, window->area.rows - 1));
}

/* Unlike st7066u_window_move(), this does not cancel a scroll that is due. */
void st7066u_window_move_in_row(struct st7066u_screen_window *window, int column)
{
	place(window, clamp(column, 0, window->area.columns - 1), window->at.row);
}

/* As st7066u_window_move_in_row(), but the cursor may pass the last column. */
void st7066u_window_move_to_edge(struct st7066u_screen_window *window, int column)
{
	place(window, clamp_t(int, column, 0, window->area.columns), window->at.row);
}

void st7066u_window_home(struct st7066u_screen_window *window)
{
	place(window, first_column(window), 0);
}

void st7066u_window_return(struct st7066u_screen_window *window)
{
	const u8 kept = max_t(int, window->at.kept, progress(window));

	place(window, first_column(window), window->at.row);
	window->at.kept = kept;
}

static void erase_span(struct st7066u_screen_window *window, int from, int to)
{
	const struct st7066u_area *area = &window->area;

	from = max(from, 0);
	to = min_t(int, to, area->columns);
	if (from < to && !scroll_is_due(window))
		st7066u_screen_erase(window, (struct st7066u_area){
			area->column + from, area->row + window->at.row, to - from, 1 });
}

static void erase_rows(struct st7066u_screen_window *window, int from, int to)
{
	const struct st7066u_area *area = &window->area;

	if (from < to)
		st7066u_screen_erase(window, (struct st7066u_area){
			area->column, area->row + from, area->columns, to - from });
}

static int region_bottom(const struct st7066u_screen_window *window)
{
	return window->area.rows - 1 - window->bottom_margin;
}

/* Scroll the region from row @top on. */
static void scroll_from(struct st7066u_screen_window *window, int top, int up)
{
	struct st7066u_area area = window->area;

	area.row += top;
	area.rows = region_bottom(window) + 1 - top;
	st7066u_screen_scroll(window, area, up);
}

/* Go past the bottom of the region. Returns the row that comes next. */
static int overflow(struct st7066u_screen_window *window)
{
	if (!window->screen->scroll)
		return window->top_margin;
	scroll_from(window, window->top_margin, 1);
	return region_bottom(window);
}

/* Do the scroll that is due, if one is. */
void st7066u_window_make_room(struct st7066u_screen_window *window)
{
	int row;

	if (!scroll_is_due(window))
		return;
	row = overflow(window);

	/* A cursor saved while this scroll was due must not ask for it again. */
	if (window->saved.row == window->at.row)
		window->saved.row = row;
	window->at.row = row;
}

/* At the window's last row the scroll is put off. At the end of a higher region it is not. */
static void next_row(struct st7066u_screen_window *window, int column)
{
	const int row = window->at.row;

	if (!window->bottom_margin)
		place(window, column, row + 1);
	else if (row == region_bottom(window))
		place(window, column, overflow(window));
	else
		st7066u_window_move(window, column, row + 1);
	if (!window->screen->scroll)
		st7066u_window_make_room(window);
}

/* A terminal's LF: straight down. */
void st7066u_window_feed(struct st7066u_screen_window *window)
{
	st7066u_window_make_room(window);
	next_row(window, st7066u_window_column(window));
}

/* One row down or up; at that end of the region, the text moves instead. */
void st7066u_window_index(struct st7066u_screen_window *window, bool down)
{
	int step = down ? 1 : -1;

	st7066u_window_make_room(window);
	if (window->at.row == (down ? region_bottom(window) : window->top_margin)) {
		st7066u_window_scroll(window, step);
		step = 0;
	}
	st7066u_window_move(window, window->at.column, window->at.row + step);
}

/* Only rows @top to @bottom are to scroll. If that range is empty, all rows do. */
void st7066u_window_set_region(struct st7066u_screen_window *window, int top, int bottom)
{
	const int last = window->area.rows - 1;
	const bool exists = top <= min(bottom, last);

	window->top_margin = exists ? top : 0;
	window->bottom_margin = exists ? max(last - bottom, 0) : 0;
	window->saved.row = min_t(int, window->saved.row, last);
}

void st7066u_window_scroll(struct st7066u_screen_window *window, int up)
{
	st7066u_window_make_room(window);
	scroll_from(window, window->top_margin, up);
}

/* Delete rows from the cursor's row on, or insert them if @count is negative. */
void st7066u_window_delete_rows(struct st7066u_screen_window *window, int count)
{
	st7066u_window_make_room(window);
	if (window->at.row >= window->top_margin && window->at.row <= region_bottom(window))
		scroll_from(window, window->at.row, count);
}

void st7066u_window_delete_cells(struct st7066u_screen_window *window, int count)
{
	const struct st7066u_area *area = &window->area;
	const int column = st7066u_window_column(window);

	st7066u_window_make_room(window);
	st7066u_screen_slide(window, (struct st7066u_area){
		area->column + column, area->row + window->at.row, area->columns - column, 1 },
		count);
}

void st7066u_window_erase_cells(struct st7066u_screen_window *window, int count)
{
	const int column = st7066u_window_column(window);

	st7066u_window_make_room(window);
	erase_span(window, column, column + count);
}

void st7066u_window_newline(struct st7066u_screen_window *window)
{
	const int kept = max_t(int, window->at.kept, progress(window));

	st7066u_window_make_room(window);
	if (right_to_left(window))
		erase_span(window, 0, window->area.columns - kept);
	else
		erase_span(window, kept, window->area.columns);
	next_row(window, first_column(window));
}

bool st7066u_window_row_is_full(const struct st7066u_screen_window *window)
{
	return progress(window) >= window->area.columns;
}

static bool wraps(const struct st7066u_screen_window *window)
{
	return window->pen.wrap == ST7066U_SWITCH_KEEP ? window->screen->wrap :
							 window->pen.wrap == ST7066U_SWITCH_ON;
}

void st7066u_window_put(struct st7066u_screen_window *window, u64 symbol)
{
	struct st7066u_screen *screen = window->screen;
	unsigned int column;

	st7066u_window_make_room(window);
	window->pen.last = symbol;

	/* A pen that does not wrap overwrites the last cell, as on a terminal. */
	if (st7066u_window_row_is_full(window) && window->pen.wrap != ST7066U_SWITCH_OFF) {
		if (!wraps(window)) {
			window->at.cut = true;
			return;
		}
		next_row(window, first_column(window));
		st7066u_window_make_room(window);
	}
	if (window->pen.insert)
		st7066u_window_delete_cells(window, -1);

	column = st7066u_window_column(window);
	st7066u_screen_put(window, window->area.column + column, window->area.row + window->at.row,
			   symbol);
	place(window, column + direction(window), window->at.row);
	if (screen->entry_mode & ST7066U_ENTRY_SHIFT)
		st7066u_screen_shift(screen, direction(window));
}

static unsigned int last_column(const struct st7066u_screen_window *window)
{
	return window->area.column + window->at.column - direction(window);
}

/* As @count more of the last st7066u_window_put(), for which the row has room. */
static void put_again(struct st7066u_screen_window *window, int count)
{
	const int first = window->at.column, end = first + count * direction(window);
	const struct st7066u_area cells = {
		window->area.column + min(first, end - direction(window)),
		window->area.row + window->at.row, count, 1
	};

	if (window->pen.insert)
		st7066u_window_delete_cells(window, -count);
	st7066u_screen_spread(window, cells, last_column(window));
	place(window, end, window->at.row);
	if (window->screen->entry_mode & ST7066U_ENTRY_SHIFT)
		st7066u_screen_shift(window->screen, end - first);
}

/* This works a row at a time, since other writers wait while a few bytes ask for many cells. */
void st7066u_window_repeat(struct st7066u_screen_window *window, unsigned int count)
{
	const unsigned int cells = window->area.columns * window->area.rows;

	/* Once the window is full of one symbol, filling it again changes nothing. */
	if (count > cells)
		count = cells + count % cells;
	/* The same goes for a row that does not wrap, once it is reached and has been filled. */
	if (!wraps(window) && !(window->screen->entry_mode & ST7066U_ENTRY_SHIFT))
		count = min(count, 2U * window->area.columns);

	while (count-- && window->pen.last) {
		unsigned int run;

		st7066u_window_put(window, window->pen.last);
		run = min_t(unsigned int, count, window->area.columns - progress(window));

		/* Inserted from right to left, the new cells do not end up side by side. */
		if (!run || (window->pen.insert && right_to_left(window)))
			continue;
		put_again(window, run);
		count -= run;
	}
}

/* The symbol just before the cursor, or 0 if the last character written is not there. */
u64 st7066u_window_last(const struct st7066u_screen_window *window)
{
	if (progress(window) <= 0 || window->at.cut || scroll_is_due(window))
		return 0;
	return st7066u_screen_get(window, last_column(window),
				  window->area.row + window->at.row).symbol;
}

/* Replace what st7066u_window_last() has found. */
void st7066u_window_amend(struct st7066u_screen_window *window, u64 symbol)
{
	st7066u_screen_put(window, last_column(window), window->area.row + window->at.row, symbol);
	window->pen.last = symbol;
}

void st7066u_window_erase_in_row(struct st7066u_screen_window *window, enum st7066u_erase part)
{
	erase_span(window, part == ST7066U_ERASE_AFTER ? window->at.column : 0,
		   part == ST7066U_ERASE_BEFORE ? window->at.column + 1 : window->area.columns);
}

void st7066u_window_erase(struct st7066u_screen_window *window, enum st7066u_erase part)
{
	if (part != ST7066U_ERASE_AFTER)
		erase_rows(window, 0, window->at.row);
	st7066u_window_erase_in_row(window, part);
	if (part != ST7066U_ERASE_BEFORE)
		erase_rows(window, window->at.row + 1, window->area.rows);
}

/* The shift moves all text, so only a writer that has the whole screen may undo it. */
void st7066u_window_unshift(struct st7066u_screen_window *window)
{
	if (window == &window->screen->shared)
		st7066u_screen_shift(window->screen, -window->screen->shift);
}

void st7066u_window_clear(struct st7066u_screen_window *window)
{
	st7066u_screen_erase(window, window->area);
	st7066u_window_unshift(window);
	st7066u_window_home(window);
}
