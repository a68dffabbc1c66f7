// SPDX-License-Identifier: GPL-2.0
/*
 * The dialect of the tty, which behaves as a video terminal such as xterm does.
 *
 * /dev/lcdN puts off the scroll after the last row until there is more to show. So does
 * this, but it makes that scroll before any edit or move, so that programs cannot tell.
 * And after a full row, the cursor counts as being on the row's last cell.
 */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "parse/vt.h"

#define SHIFT_OUT		0x0e
#define SHIFT_IN		0x0f

#define IRM			4
#define DECCKM			1
#define OLD_ALTERNATE_SCREEN	47
#define ALTERNATE_SCREEN	1047
#define SAVED_CURSOR		1048
#define SCREEN_AND_CURSOR	1049

#define CLEAR_ALL_STOPS		3
#define REPORT_CURSOR		6

/* The final bytes of the control sequences that edit, move or save the cursor. */
#define EDITS_AND_MOVES		"@ABCDEFGHIJKLMPSTXZ`abdefrsu"

static struct st7066u_vt *to_vt(const struct st7066u_terminal *terminal)
{
	return container_of(terminal->dialect, struct st7066u_vt, dialect);
}

static void reset(struct st7066u_vt *vt)
{
	unsigned int column;

	vt->hidden = (struct st7066u_area){};
	bitmap_zero(vt->tab_stops, ST7066U_DDRAM_CELLS);
	for (column = 0; column < ST7066U_DDRAM_CELLS; column += ST7066U_TAB_WIDTH)
		__set_bit(column, vt->tab_stops);
}

static void forget_wrap(struct st7066u_screen_window *window)
{
	st7066u_window_move_in_row(window, window->at.column);
}

/* Move on by @count tab stops, or back if that is negative. */
static void tab(const struct st7066u_vt *vt, struct st7066u_screen_window *window, int count)
{
	const int step = count < 0 ? -1 : 1, end = count < 0 ? 0 : window->area.columns - 1;
	int column = st7066u_window_column(window);

	while (count && column != end) {
		column += step;
		if (test_bit(column, vt->tab_stops))
			count -= step;
	}
	if (column != st7066u_window_column(window))
		st7066u_window_move_in_row(window, column);
}

static void vt_control(struct st7066u_terminal *terminal, struct st7066u_screen_window *window,
		       u8 byte)
{
	if (byte >= '\b' && byte <= '\r')
		st7066u_window_make_room(window);

	switch (byte) {
	case '\b':
		st7066u_window_move_in_row(window, (int)st7066u_window_column(window) - 1);
		break;
	case '\t':
		tab(to_vt(terminal), window, 1);
		break;
	case '\n':
	case '\v':
	case '\f':
		st7066u_window_feed(window);
		break;
	case '\r':
		st7066u_window_return(window);
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		terminal->modes.shifted_out = byte == SHIFT_OUT;
		break;
	}
}

static void save_cursor(struct st7066u_screen_window *window, bool save)
{
	st7066u_window_make_room(window);
	if (save)
		window->saved = window->at;
	else
		st7066u_window_move(window, window->saved.column, window->saved.row);
}

static void vt_escape(struct st7066u_terminal *terminal, struct st7066u_screen_window *window)
{
	const struct st7066u_ansi *ansi = &terminal->ansi;
	struct st7066u_vt *vt = to_vt(terminal);

	switch (st7066u_ansi_name(ansi)) {
	case '7':
	case '8':
		save_cursor(window, ansi->final == '7');
		break;
	case 'H':
		__set_bit(st7066u_window_column(window), vt->tab_stops);
		break;
	case 'c':
		reset(vt);
		fallthrough;
	default:
		st7066u_escapes_run(&terminal->modes, window, ansi);
	}
}

/* The geometry or the ROM may have changed while the text was hidden. */
static void use_alternate_screen(struct st7066u_vt *vt, struct st7066u_screen_window *window,
				 bool on)
{
	const struct st7066u_area area = window->area, old = vt->hidden;
	unsigned int column, row;

	st7066u_window_make_room(window);
	if (on && !old.rows) {
		for (row = 0; row < area.rows; row++)
			for (column = 0; column < area.columns; column++)
				vt->cells[row * area.columns + column] =
					st7066u_screen_get(window, area.column + column,
							   area.row + row);
		vt->hidden = area;
		vt->rom = window->screen->rom;
		window->screen->queue.kept_all = true;
	}
	if (on || old.rows)
		st7066u_window_erase(window, ST7066U_ERASE_ALL);
	if (on)
		return;

	for (row = 0; row < min(old.rows, area.rows); row++) {
		for (column = 0; column < min(old.columns, area.columns); column++) {
			struct st7066u_cell cell = vt->cells[row * old.columns + column];

			if (vt->rom != window->screen->rom)
				cell = st7066u_cell_make(window->screen->rom, cell.symbol);
			st7066u_screen_put_back(window, area.column + column, area.row + row, cell);
		}
	}
	vt->hidden = (struct st7066u_area){};
}

static void set_private_mode(struct st7066u_vt *vt, struct st7066u_modes *modes,
			     struct st7066u_screen_window *window, unsigned int mode, bool on)
{
	switch (mode) {
	case DECCKM:
		modes->application_keys = on;
		break;
	case ST7066U_DECAWM:
		if (window->pen.wrap == ST7066U_SWITCH_OFF)
			forget_wrap(window);
		break;
	case SAVED_CURSOR:
		save_cursor(window, on);
		break;
	case SCREEN_AND_CURSOR:
		save_cursor(window, on);
		fallthrough;
	case OLD_ALTERNATE_SCREEN:
	case ALTERNATE_SCREEN:
		use_alternate_screen(vt, window, on);
		break;
	}
}

static void soft_reset(struct st7066u_modes *modes, struct st7066u_screen_window *window)
{
	st7066u_window_make_room(window);
	st7066u_window_set_region(window, 0, window->area.rows - 1);
	if (window->pen.wrap == ST7066U_SWITCH_OFF)
		forget_wrap(window);
	window->pen = (struct st7066u_pen){};
	*modes = (struct st7066u_modes){};
}

static void vt_csi(struct st7066u_terminal *terminal, struct st7066u_screen_window *window)
{
	const struct st7066u_ansi *ansi = &terminal->ansi;
	const unsigned int name = st7066u_ansi_name(ansi);
	const int first = ansi->parameters[0] ?: 1;
	struct st7066u_modes *modes = &terminal->modes;
	struct st7066u_vt *vt = to_vt(terminal);
	struct st7066u_position at;
	unsigned int i;

	if (name == ansi->final && strchr(EDITS_AND_MOVES, name))
		st7066u_window_make_room(window);
	at = window->at;

	switch (name) {
	case 'J':
	case 'K':
		forget_wrap(window);
		st7066u_escapes_run_csi(modes, window, ansi);
		window->at = at;
		break;
	case 's':
	case 'u':
		save_cursor(window, name == 's');
		break;
	case '`':
		st7066u_window_move_in_row(window, first - 1);
		break;
	case 'a':
		st7066u_window_move_in_row(window, at.column + first);
		break;
	case 'e':
		st7066u_window_move(window, at.column, at.row + first);
		break;
	case 'I':
	case 'Z':
		tab(vt, window, name == 'I' ? first : -first);
		break;
	case 'g':
		if (!ansi->parameters[0])
			__clear_bit(st7066u_window_column(window), vt->tab_stops);
		else if (first == CLEAR_ALL_STOPS)
			bitmap_zero(vt->tab_stops, ST7066U_DDRAM_CELLS);
		break;
	case 'h':
	case 'l':
		for (i = 0; i < ansi->count; i++)
			if (ansi->parameters[i] == IRM)
				window->pen.insert = name == 'h';
		break;
	case 'n':
		if (first == REPORT_CURSOR)
			modes->event = ST7066U_EVENT_REPORT;
		break;
	case ST7066U_ESCAPE('!', 'p'):
		soft_reset(modes, window);
		break;
	case ST7066U_ESCAPE('?', 'h'):
	case ST7066U_ESCAPE('?', 'l'):
		for (i = 0; i < ansi->count; i++)
			set_private_mode(vt, modes, window, ansi->parameters[i],
					 ansi->final == 'h');
		fallthrough;
	default:
		st7066u_escapes_run_csi(modes, window, ansi);
	}
}

void st7066u_vt_init(struct st7066u_vt *vt)
{
	vt->dialect = (struct st7066u_dialect){ vt_control, vt_escape, vt_csi };
	reset(vt);
}
