// SPDX-License-Identifier: GPL-2.0
/* The bytes written to /dev/lcdN or the tty: text, control codes and escapes. */

#include <linux/math.h>
#include <linux/minmax.h>

#include "parse/terminal.h"

/* The VT100's special graphics, as Unicode. */
static const u16 graphics['~' - '`' + 1] = {
	0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0, 0x00b1,	/* `abcdefg */
	0x2424, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c, 0x23ba,	/* hijklmno */
	0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534, 0x252c,	/* pqrstuvw */
	0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,		/* xyz{|}~ */
};

/* The Linux console adds arrows and a block. Its terminfo entry uses G1, and xterm's G0. */
static const u16 linux_graphics['0' - '+' + 1] = { 0x2192, 0x2190, 0x2191, 0x2193, 0, 0x2588 };

/* Returns 0 if @byte stands for itself. */
static u32 graphic_for(u8 byte, bool in_g1)
{
	if (byte >= '`' && byte <= '~')
		return graphics[byte - '`'];
	return in_g1 && byte >= '+' && byte <= '0' ? linux_graphics[byte - '+'] : 0;
}

static void plain_control(struct st7066u_terminal *terminal, struct st7066u_screen_window *window,
			  u8 byte)
{
	switch (byte) {
	case 0 ... ST7066U_GLYPH_SLOTS - 1:
		st7066u_window_put(window, ST7066U_RAW | byte);
		break;
	case '\b':
		st7066u_window_move_in_row(window, window->at.column - 1);
		break;
	case '\t':
		if (!st7066u_window_row_is_full(window))
			st7066u_window_move_in_row(window, round_up(window->at.column + 1,
								    ST7066U_TAB_WIDTH));
		break;
	case '\n':
		st7066u_window_newline(window);
		break;
	case '\f':
		st7066u_window_clear(window);
		break;
	case '\r':
		st7066u_window_return(window);
		break;
	}
}

static void plain_escape(struct st7066u_terminal *terminal, struct st7066u_screen_window *window)
{
	st7066u_escapes_run(&terminal->modes, window, &terminal->ansi);
}

static void plain_csi(struct st7066u_terminal *terminal, struct st7066u_screen_window *window)
{
	const struct st7066u_ansi *ansi = &terminal->ansi;

	if (st7066u_ansi_name(ansi) == 'L' && !ansi->count)
		terminal->prefix = ST7066U_PREFIX_MAYBE;
	else
		st7066u_escapes_run_csi(&terminal->modes, window, ansi);
}

static const struct st7066u_dialect *dialect_of(const struct st7066u_terminal *terminal)
{
	static const struct st7066u_dialect plain = { plain_control, plain_escape, plain_csi };

	return terminal->dialect ?: &plain;
}

static void take_text(struct st7066u_terminal *terminal, struct st7066u_screen_window *window,
		      u8 byte)
{
	const struct st7066u_modes *modes = &terminal->modes;
	const u32 graphic = modes->graphics[modes->shifted_out] ?
			    graphic_for(byte, modes->shifted_out) : 0;

	if (graphic)
		st7066u_text_print(window, graphic);
	else if (byte >= ' ')
		st7066u_text_decode(&terminal->utf8, window, byte);
	else
		dialect_of(terminal)->control(terminal, window, byte);
}

static void take_csi(struct st7066u_terminal *terminal, struct st7066u_screen_window *window)
{
	const struct st7066u_ansi *ansi = &terminal->ansi;

	if (st7066u_ansi_name(ansi) == ST7066U_ESCAPE('=', 'L') && !ansi->count)
		terminal->prefix = ST7066U_PREFIX_SURE;
	else
		dialect_of(terminal)->csi(terminal, window);
}

/* No letter of charlcd's has followed the prefix, so a CSI L inserts a row after all. */
static void give_up_prefix(struct st7066u_terminal *terminal, struct st7066u_screen_window *window)
{
	if (terminal->prefix == ST7066U_PREFIX_MAYBE)
		st7066u_escapes_run_csi(&terminal->modes, window, &terminal->ansi);
	terminal->prefix = ST7066U_PREFIX_NONE;
}

/* Returns false if @byte is no part of the charlcd escape that has begun. */
static bool take_charlcd(struct st7066u_terminal *terminal, struct st7066u_screen_window *window,
			 u8 byte)
{
	struct st7066u_charlcd *charlcd = &terminal->charlcd;

	if (charlcd->active) {
		if (byte == '\n' || st7066u_ansi_interrupts(byte)) {
			charlcd->active = false;
			return false;
		}
		st7066u_charlcd_feed(charlcd, window, byte);
	} else if (!st7066u_charlcd_begin(charlcd, window, byte)) {
		give_up_prefix(terminal, window);
		return false;
	}
	terminal->prefix = ST7066U_PREFIX_NONE;
	return true;
}

static void take(struct st7066u_terminal *terminal, struct st7066u_screen_window *window, u8 byte)
{
	st7066u_text_expect(&terminal->utf8, window, byte);
	if ((terminal->prefix || terminal->charlcd.active) && take_charlcd(terminal, window, byte))
		return;

	switch (st7066u_ansi_take(&terminal->ansi, byte)) {
	case ST7066U_TOKEN_TEXT:
		take_text(terminal, window, byte);
		break;
	case ST7066U_TOKEN_ESCAPE:
		dialect_of(terminal)->escape(terminal, window);
		break;
	case ST7066U_TOKEN_CSI:
		take_csi(terminal, window);
		break;
	case ST7066U_TOKEN_NONE:
		break;
	}
}

/* Apply the bytes up to @end, and move *@bytes on. It stops early at an event, and returns that. */
enum st7066u_event st7066u_terminal_run(struct st7066u_terminal *terminal,
					struct st7066u_screen_window *window, const u8 **bytes,
					const u8 *end)
{
	const u8 *next = *bytes;

	terminal->modes.event = ST7066U_EVENT_NONE;
	swap(terminal->pen, window->pen);
	while (next < end && !terminal->modes.event)
		take(terminal, window, *next++);
	swap(terminal->pen, window->pen);
	*bytes = next;
	return terminal->modes.event;
}

/* For a writer that has no use for events. */
void st7066u_terminal_write(struct st7066u_terminal *terminal, struct st7066u_screen_window *window,
			    const u8 *bytes, size_t count)
{
	const u8 *end = bytes + count;

	while (bytes < end)
		st7066u_terminal_run(terminal, window, &bytes, end);
}

/* Give up on an unfinished character. */
void st7066u_terminal_flush(struct st7066u_terminal *terminal, struct st7066u_screen_window *window)
{
	swap(terminal->pen, window->pen);
	st7066u_text_flush(&terminal->utf8, window);
	swap(terminal->pen, window->pen);
}

/* The writer has gone. Finish what it has begun, and make @terminal ready for another. */
void st7066u_terminal_end(struct st7066u_terminal *terminal, struct st7066u_screen_window *window)
{
	st7066u_terminal_flush(terminal, window);
	give_up_prefix(terminal, window);
	*terminal = (struct st7066u_terminal){ .dialect = terminal->dialect };
}
