/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_SCREEN_SCREEN_H
#define _ST7066U_SCREEN_SCREEN_H

#include <linux/minmax.h>
#include <linux/types.h>

#include "screen/cell.h"
#include "screen/geometry.h"
#include "screen/queue.h"

enum st7066u_encoding {
	ST7066U_ENCODING_UTF8,
	ST7066U_ENCODING_LATIN1,
	ST7066U_ENCODING_RAW,
};

enum st7066u_switch {
	ST7066U_SWITCH_KEEP,
	ST7066U_SWITCH_OFF,
	ST7066U_SWITCH_ON,
};

/* What escapes have asked of the hardware. The display passes these on after each edit. */
struct st7066u_requests {
	enum st7066u_switch light;
	enum st7066u_switch flash;
	bool repair;
};

struct st7066u_screen;

struct st7066u_area {
	u8 column;
	u8 row;
	u8 columns;
	u8 rows;
};

#define ST7066U_WHOLE_SCREEN \
	((struct st7066u_area){ 0, 0, ST7066U_DDRAM_CELLS, ST7066U_MAX_ROWS })

/* The cells of a cover, at their places on a screen of any size. */
struct st7066u_sheet {
	struct st7066u_cell cells[ST7066U_MAX_ROWS][ST7066U_DDRAM_CELLS];
};

/**
 * struct st7066u_position - a cursor's place in its window
 * @column: one beyond either edge when the row is full and the wrap is still to come
 * @row: one below the last when the scroll is still to come
 * @kept: how much of the row was written before a \r, which a following \n leaves alone
 * @cut: the last character did not fit, and was dropped since text does not wrap
 * @joining: as in &struct st7066u_cluster
 */
struct st7066u_position {
	s8 column;
	u8 row;
	u8 kept;
	bool cut;
	bool joining;
};

/**
 * struct st7066u_pen - how one writer puts characters. All zero is the state to start from.
 * @last: the symbol that the writer last put, or 0
 * @wrap: whether text wraps, or %ST7066U_SWITCH_KEEP to do as the screen says
 * @insert: a character pushes the rest of its row to the right
 */
struct st7066u_pen {
	u64 last;
	enum st7066u_switch wrap;
	bool insert;
};

/**
 * struct st7066u_screen_window - a rectangle of the screen with a cursor
 * @screen: what it is part of
 * @sheet: if it is a cover, the cells that it edits in place of the screen's; else NULL
 * @wanted: the rectangle that was asked for
 * @area: as much of @wanted as the screen had at the last st7066u_screen_fit()
 * @at: the cursor
 * @saved: where ESC 8 takes it
 * @top_margin: how many rows lie above the region that scrolls
 * @bottom_margin: and how many below it
 * @pen: the pen of the writer that is using the window just now
 * @style: ST7066U_CURSOR_*
 * @last_style: the style that a hidden cursor gets when it is shown again
 */
struct st7066u_screen_window {
	struct st7066u_screen *screen;
	struct st7066u_sheet *sheet;
	struct st7066u_area wanted;
	struct st7066u_area area;
	struct st7066u_position at;
	struct st7066u_position saved;
	u8 top_margin;
	u8 bottom_margin;
	struct st7066u_pen pen;
	u8 style;
	u8 last_style;
};

/**
 * struct st7066u_screen - what the glass should show
 * @geometry: its size
 * @rom: the controller's character set
 * @encoding: how bytes written become characters
 * @on: the display is not switched off
 * @wrap: text that fills a row goes on in the next row
 * @scroll: the last row is followed by a new one, not by the first
 * @entry_mode: ST7066U_ENTRY_*
 * @function: ST7066U_FUNCTION_*
 * @shift: how far the display is shifted to the left
 * @defined: a bit for each of @glyphs that the user has set
 * @cells: row after row, before the shift
 * @glyphs: the dots that users have defined for each slot
 * @queue: every symbol in @cells that the ROM lacks; st7066u_screen_put() keeps it so
 * @shared: the whole screen, with the cursor that files without a window share
 * @cursor_window: whose cursor the glass shows
 * @requests: those that the display has not yet passed on
 */
struct st7066u_screen {
	struct st7066u_geometry geometry;
	enum st7066u_rom rom;
	enum st7066u_encoding encoding;
	bool on;
	bool wrap;
	bool scroll;
	u8 entry_mode;
	u8 function;
	u8 shift;
	u8 defined;
	struct st7066u_cell cells[ST7066U_MAX_CELLS];
	u8 glyphs[ST7066U_GLYPH_SLOTS][ST7066U_GLYPH_ROWS];
	struct st7066u_queue queue;
	struct st7066u_screen_window shared;
	const struct st7066u_screen_window *cursor_window;
	struct st7066u_requests requests;
};

/* Where the cursor is seen. One that waits past the edge is seen in the last cell. */
static inline unsigned int st7066u_window_column(const struct st7066u_screen_window *window)
{
	return clamp_t(int, window->at.column, 0, window->area.columns - 1);
}

static inline unsigned int st7066u_window_row(const struct st7066u_screen_window *window)
{
	return min_t(int, window->at.row, window->area.rows - 1);
}

static inline unsigned int st7066u_glyph_rows(bool tall)
{
	return tall ? ST7066U_GLYPH_ROWS : 8;
}

static inline bool st7066u_screen_is_tall(const struct st7066u_screen *screen)
{
	return screen->function & ST7066U_FUNCTION_FONT_5X11;
}

static inline unsigned int st7066u_screen_slots(const struct st7066u_screen *screen)
{
	return st7066u_screen_is_tall(screen) ? ST7066U_GLYPH_SLOTS / 2 : ST7066U_GLYPH_SLOTS;
}

static inline unsigned int st7066u_screen_index(const struct st7066u_screen *screen,
						unsigned int column, unsigned int row)
{
	return row * screen->geometry.columns + column;
}

static inline bool st7066u_screen_row_is_dark(const struct st7066u_screen *screen, unsigned int row)
{
	return screen->function & ST7066U_FUNCTION_ONE_LINE && row % 2;
}

/* The cell that is seen at a place on the glass, after the display shift. */
static inline struct st7066u_cell st7066u_screen_visible(const struct st7066u_screen *screen,
							 unsigned int column, unsigned int row)
{
	if (st7066u_screen_row_is_dark(screen, row))
		return ST7066U_BLANK;
	if (screen->shift &&
	    !st7066u_geometry_slide(&screen->geometry, &column, &row, screen->shift))
		return ST7066U_BLANK;
	return screen->cells[st7066u_screen_index(screen, column, row)];
}

void st7066u_screen_init(struct st7066u_screen *screen, const struct st7066u_geometry *geometry,
			 enum st7066u_rom rom);
void st7066u_screen_open(struct st7066u_screen *screen, struct st7066u_screen_window *window,
			 struct st7066u_area area);
bool st7066u_screen_fit(struct st7066u_screen_window *window);
int st7066u_screen_resize(struct st7066u_screen *screen, u32 columns, u32 rows);
void st7066u_screen_set_rom(struct st7066u_screen *screen, enum st7066u_rom rom);
int st7066u_screen_set_function(struct st7066u_screen *screen, u32 mask, u32 function);
void st7066u_screen_shift(struct st7066u_screen *screen, int left);
void st7066u_screen_define(struct st7066u_screen *screen, unsigned int slot, const u8 *bitmap,
			   unsigned int rows);
void st7066u_screen_release(struct st7066u_screen *screen, unsigned int slot);

/* These edit the cells that @window writes to. Places are counted from the screen's corner. */
struct st7066u_cell st7066u_screen_get(const struct st7066u_screen_window *window,
				       unsigned int column, unsigned int row);
void st7066u_screen_put(struct st7066u_screen_window *window, unsigned int column, unsigned int row,
			u64 symbol);
void st7066u_screen_put_back(struct st7066u_screen_window *window, unsigned int column,
			     unsigned int row, struct st7066u_cell cell);
void st7066u_screen_erase(struct st7066u_screen_window *window, struct st7066u_area area);
void st7066u_screen_spread(struct st7066u_screen_window *window, struct st7066u_area row,
			   unsigned int column);
void st7066u_screen_scroll(struct st7066u_screen_window *window, struct st7066u_area area, int up);
void st7066u_screen_slide(struct st7066u_screen_window *window, struct st7066u_area row, int left);

void st7066u_screen_copy(struct st7066u_screen *copy, const struct st7066u_screen *screen);
bool st7066u_screen_cursor(const struct st7066u_screen *screen, unsigned int *column,
			   unsigned int *row);

#endif /* _ST7066U_SCREEN_SCREEN_H */
