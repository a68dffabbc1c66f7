// SPDX-License-Identifier: GPL-2.0
/* The protocol of the kernel's charlcd driver: all of /dev/lcd, and ESC [ L on /dev/lcdN. */

#include <linux/ctype.h>
#include <linux/string.h>

#include "compat.h"
#include "parse/charlcd.h"
#include "screen/screen.h"

#define PREFIX		"[L"
#define PREFIX_LENGTH	(sizeof(PREFIX) - 1)
#define CURSOR_BOTH	(ST7066U_CURSOR_UNDERLINE | ST7066U_CURSOR_BLINK)

/* Existing programs expect what charlcd leaves: cursor showing, backlight off. */
static void reinitialise(struct st7066u_screen_window *window)
{
	struct st7066u_screen *screen = window->screen;

	screen->on = true;
	screen->entry_mode = 0;
	screen->requests.light = ST7066U_SWITCH_OFF;
	screen->requests.repair = true;
	st7066u_screen_set_function(screen, ~0, 0);
	st7066u_window_clear(window);
	st7066u_window_set_style(window, CURSOR_BOTH);
}

static void switch_style(struct st7066u_screen_window *window, u8 style, bool on)
{
	st7066u_window_set_style(window, on ? window->style | style : window->style & ~style);
}

/* What the geometry does not allow is ignored, as the controller would. */
static void switch_function(struct st7066u_screen *screen, u32 flag, bool on)
{
	st7066u_screen_set_function(screen, flag, on ? flag : 0);
}

static bool run_letter(struct st7066u_screen_window *window, u8 letter)
{
	struct st7066u_screen *screen = window->screen;

	switch (letter) {
	case 'D':
	case 'd':
		screen->on = letter == 'D';
		return true;
	case 'C':
	case 'c':
		switch_style(window, ST7066U_CURSOR_UNDERLINE, letter == 'C');
		return true;
	case 'B':
	case 'b':
		switch_style(window, ST7066U_CURSOR_BLINK, letter == 'B');
		return true;
	case '+':
	case '-':
		screen->requests.light = letter == '+' ? ST7066U_SWITCH_ON : ST7066U_SWITCH_OFF;
		return true;
	case '*':
		screen->requests.flash = ST7066U_SWITCH_ON;
		return true;
	case 'F':
	case 'f':
		switch_function(screen, ST7066U_FUNCTION_FONT_5X11, letter == 'F');
		return true;
	case 'N':
	case 'n':
		switch_function(screen, ST7066U_FUNCTION_ONE_LINE, letter == 'n');
		return true;
	case 'l':
	case 'r':
		st7066u_window_move_to_edge(window, window->at.column + (letter == 'r' ? 1 : -1));
		return true;
	case 'L':
	case 'R':
		st7066u_screen_shift(screen, letter == 'L' ? 1 : -1);
		return true;
	case 'k':
		st7066u_window_erase_in_row(window, ST7066U_ERASE_AFTER);
		return true;
	case 'I':
		reinitialise(window);
		return true;
	default:
		return false;
	}
}

/* @text is any run of x<n> and y<n>, then a semicolon. Only a y cancels a scroll that is due. */
static void go_to(struct st7066u_screen_window *window, const char *text)
{
	int column = window->at.column, row = -1;

	while ((text[0] == 'x' || text[0] == 'y') && isdigit(text[1])) {
		int *value = *text++ == 'x' ? &column : &row;

		for (*value = 0; isdigit(*text); text++)
			*value = min(*value * 10 + *text - '0', ST7066U_DDRAM_CELLS);
	}
	if (*text != ';')
		return;
	if (row >= 0)
		st7066u_window_move(window, 0, row);
	st7066u_window_move_to_edge(window, column);
}

/*
 * Up to eight rows of two characters each, then a semicolon. Returns how many there are.
 * As in charlcd, a row counts once its second character is a hex digit.
 */
static unsigned int read_dots(const char *text, u8 bitmap[ST7066U_PICTURE_ROWS])
{
	unsigned int rows = 0;

	memset(bitmap, 0, ST7066U_PICTURE_ROWS);
	for (; text[0] && text[1] && rows < ST7066U_PICTURE_ROWS; text += 2) {
		/* Of the first digit, only the lowest bit is a dot. */
		if (isxdigit(text[0]))
			bitmap[rows] |= (hex_to_bin(text[0]) & 1) << 4;
		if (isxdigit(text[1]))
			bitmap[rows++] |= hex_to_bin(text[1]);
	}
	return rows;
}

static void define_glyph(struct st7066u_screen *screen, const char *text)
{
	const unsigned int slot = *text++ - '0';
	u8 bitmap[ST7066U_PICTURE_ROWS];
	const unsigned int rows = read_dots(text, bitmap);

	if (slot < ST7066U_GLYPH_SLOTS && rows)
		st7066u_screen_define(screen, slot, bitmap, rows);
}

static void print(struct st7066u_screen_window *window, u64 symbol)
{
	if (!st7066u_window_row_is_full(window))
		st7066u_window_put(window, symbol);
}

static void put_picture(struct st7066u_screen_window *window, const char *text, bool wraps)
{
	u8 bitmap[ST7066U_PICTURE_ROWS];
	const unsigned int rows = read_dots(text, bitmap);

	/* Half a row may have been left behind the last whole one. */
	memset(bitmap + rows, 0, sizeof(bitmap) - rows);
	if (wraps)
		st7066u_window_put(window, st7066u_symbol_from_dots(bitmap));
	else
		print(window, st7066u_symbol_from_dots(bitmap));
}

static bool takes_arguments(u8 letter)
{
	return letter == 'x' || letter == 'y' || letter == 'G' || letter == 'P';
}

/* Run @escape if its @last byte has completed it. Returns true if so. */
static bool run(const struct st7066u_charlcd *escape, struct st7066u_screen_window *window, u8 last)
{
	const char *text = escape->text, *command = text + PREFIX_LENGTH;

	if (!strcmp(text, "[2J")) {
		st7066u_window_clear(window);
		return true;
	}
	if (!strcmp(text, "[H")) {
		st7066u_window_home(window);
		return true;
	}
	if (!str_has_prefix(text, PREFIX))
		return false;
	if (!takes_arguments(*command))
		return run_letter(window, *command);
	if (last != ';')
		return false;

	if (*command == 'G')
		define_glyph(window->screen, command + 1);
	else if (*command == 'P')
		put_picture(window, command + 1, escape->wraps);
	else
		go_to(window, command);
	return true;
}

static void run_byte(struct st7066u_screen_window *window, u8 byte)
{
	const int column = window->at.column;

	switch (byte) {
	case '\b':
		st7066u_window_move_in_row(window, column - 1);
		print(window, ' ');
		st7066u_window_move_in_row(window, column - 1);
		break;
	case '\t':
		print(window, ' ');
		break;
	case '\n':
		st7066u_window_erase_in_row(window, ST7066U_ERASE_AFTER);
		st7066u_window_move(window, 0,
				    (st7066u_window_row(window) + 1) % window->area.rows);
		break;
	case '\f':
		st7066u_window_clear(window);
		break;
	case '\r':
		st7066u_window_move_in_row(window, 0);
		break;
	default:
		print(window, ST7066U_RAW | byte);
	}
}

/*
 * Take over from a parser that has seen ESC [ L and then @letter. Returns false if
 * that is no command. While @escape stays active, the bytes that follow must be fed to it.
 */
bool st7066u_charlcd_begin(struct st7066u_charlcd *escape, struct st7066u_screen_window *window,
			   u8 letter)
{
	if (!takes_arguments(letter))
		return run_letter(window, letter);

	*escape = (struct st7066u_charlcd){ PREFIX, PREFIX_LENGTH, .active = true, .wraps = true };
	st7066u_charlcd_feed(escape, window, letter);
	return true;
}

void st7066u_charlcd_feed(struct st7066u_charlcd *escape, struct st7066u_screen_window *window,
			  u8 byte)
{
	if (escape->active && byte != '\n') {
		escape->text[escape->length++] = byte;
		escape->active = !run(escape, window, byte) &&
				 escape->length < ST7066U_CHARLCD_ESCAPE_MAX;
	} else if (byte == '\e') {
		*escape = (struct st7066u_charlcd){ .active = true };
	} else {
		escape->active = false;
		run_byte(window, byte);
	}
}
