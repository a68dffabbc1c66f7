// SPDX-License-Identifier: GPL-2.0
/* What the escapes do that /dev/lcdN and the tty have in common. */

#include "parse/escapes.h"

#define DECTCEM			25
#define SYNCHRONISED_OUTPUT	2026

static void reset(struct st7066u_modes *modes, struct st7066u_screen_window *window)
{
	struct st7066u_screen *screen = window->screen;
	unsigned int slot;

	for (slot = 0; slot < ST7066U_GLYPH_SLOTS; slot++)
		st7066u_screen_release(screen, slot);
	st7066u_screen_set_function(screen, ~0, 0);
	st7066u_screen_shift(screen, -screen->shift);
	screen->on = true;
	screen->requests.light = ST7066U_SWITCH_ON;
	screen->requests.flash = ST7066U_SWITCH_OFF;

	st7066u_window_set_style(window, 0);
	st7066u_screen_open(screen, window, window->wanted);
	st7066u_window_clear(window);
	*modes = (struct st7066u_modes){ .event = ST7066U_EVENT_RELEASE };
}

void st7066u_escapes_run(struct st7066u_modes *modes, struct st7066u_screen_window *window,
			 const struct st7066u_ansi *ansi)
{
	if (ansi->intermediate == '(' || ansi->intermediate == ')')
		modes->graphics[ansi->intermediate - '('] = ansi->final == '0';

	switch (st7066u_ansi_name(ansi)) {
	case '7':
		window->saved = window->at;
		break;
	case '8':
		window->at = window->saved;
		break;
	case 'D':
	case 'M':
		st7066u_window_index(window, ansi->final == 'D');
		break;
	case 'E':
		st7066u_window_index(window, true);
		st7066u_window_move_in_row(window, 0);
		break;
	case 'c':
		reset(modes, window);
		break;
	}
}

static void set_private_mode(struct st7066u_modes *modes, struct st7066u_screen_window *window,
			     unsigned int mode, bool on)
{
	switch (mode) {
	case ST7066U_DECAWM:
		window->pen.wrap = on ? ST7066U_SWITCH_ON : ST7066U_SWITCH_OFF;
		break;
	case DECTCEM:
		st7066u_window_set_style(window, on ? window->last_style : 0);
		break;
	case SYNCHRONISED_OUTPUT:
		modes->event = on ? ST7066U_EVENT_HOLD : ST7066U_EVENT_RELEASE;
		break;
	}
}

/* A cursor that waits below the last row for a scroll is left there. */
static void move_down(struct st7066u_screen_window *window, int count)
{
	if (window->at.row < window->area.rows)
		st7066u_window_move(window, window->at.column, window->at.row + count);
}

void st7066u_escapes_run_csi(struct st7066u_modes *modes, struct st7066u_screen_window *window,
			     const struct st7066u_ansi *ansi)
{
	const int first = ansi->parameters[0] ?: 1, second = ansi->parameters[1] ?: 1;
	const int column = window->at.column, row = window->at.row;
	unsigned int i;

	switch (st7066u_ansi_name(ansi)) {
	case 'H':
	case 'f':
		st7066u_window_move(window, second - 1, first - 1);
		break;
	case 'A':
		st7066u_window_move(window, column, row - first);
		break;
	case 'B':
		move_down(window, first);
		break;
	case 'C':
		st7066u_window_move_in_row(window, st7066u_window_column(window) + first);
		break;
	case 'D':
		st7066u_window_move_in_row(window, st7066u_window_column(window) - first);
		break;
	case 'E':
		move_down(window, first);
		st7066u_window_move_in_row(window, 0);
		break;
	case 'F':
		st7066u_window_move(window, 0, row - first);
		break;
	case 'G':
		st7066u_window_move_in_row(window, first - 1);
		break;
	case 'd':
		st7066u_window_move(window, column, first - 1);
		break;
	case 's':
		window->saved = window->at;
		break;
	case 'u':
		window->at = window->saved;
		break;
	case 'J':
		if (ansi->parameters[0] <= ST7066U_ERASE_ALL)
			st7066u_window_erase(window, ansi->parameters[0]);
		break;
	case 'K':
		if (ansi->parameters[0] <= ST7066U_ERASE_ALL)
			st7066u_window_erase_in_row(window, ansi->parameters[0]);
		break;
	case 'X':
		st7066u_window_erase_cells(window, first);
		break;
	case 'P':
	case '@':
		st7066u_window_delete_cells(window, ansi->final == 'P' ? first : -first);
		break;
	case 'M':
	case 'L':
		st7066u_window_delete_rows(window, ansi->final == 'M' ? first : -first);
		break;
	case 'S':
	case 'T':
		st7066u_window_scroll(window, ansi->final == 'S' ? first : -first);
		break;
	case 'b':
		st7066u_window_repeat(window, first);
		break;
	case 'r':
		st7066u_window_set_region(window, first - 1,
					  (ansi->parameters[1] ?: window->area.rows) - 1);
		st7066u_window_move(window, 0, 0);
		break;
	case ST7066U_ESCAPE('?', 'h'):
	case ST7066U_ESCAPE('?', 'l'):
		for (i = 0; i < ansi->count; i++)
			set_private_mode(modes, window, ansi->parameters[i], ansi->final == 'h');
		break;
	}
}
