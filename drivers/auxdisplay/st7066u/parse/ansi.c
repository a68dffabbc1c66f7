// SPDX-License-Identifier: GPL-2.0
/* The syntax of ECMA-48: where an escape ends, and what it is made of. */

#include <linux/ctype.h>
#include <linux/kernel.h>

#include "parse/ansi.h"

#define DEL		0x7f
/* The length of the Linux console's palette command: ESC ] P and seven hex digits. */
#define PALETTE_LENGTH	10

static void take_intermediate(struct st7066u_ansi *ansi, u8 byte)
{
	ansi->foreign |= ansi->intermediate || ansi->marker;
	ansi->intermediate = byte;
}

static enum st7066u_token finish(struct st7066u_ansi *ansi, u8 byte, enum st7066u_token token)
{
	ansi->state = ST7066U_ANSI_IDLE;
	ansi->final = byte;
	return ansi->foreign ? ST7066U_TOKEN_NONE : token;
}

static void take_parameter(struct st7066u_ansi *ansi, u8 byte)
{
	u16 *number;

	ansi->count = ansi->count ?: 1;
	number = &ansi->parameters[ansi->count - 1];
	if (isdigit(byte))
		*number = min_t(int, *number * 10 + byte - '0', U16_MAX);
	else if (byte == ';' && ansi->count < ST7066U_PARAMETERS_MAX)
		ansi->count++;
	else
		ansi->foreign = true;
}

static enum st7066u_token take_csi(struct st7066u_ansi *ansi, u8 byte)
{
	if (byte >= '@')
		return finish(ansi, byte, ST7066U_TOKEN_CSI);

	if (byte < '0')
		take_intermediate(ansi, byte);
	else if (byte >= '<' && ansi->state == ST7066U_ANSI_CSI_START)
		ansi->marker = byte;
	else
		take_parameter(ansi, byte);
	ansi->state = ST7066U_ANSI_CSI;
	return ST7066U_TOKEN_NONE;
}

static enum st7066u_token take_escape(struct st7066u_ansi *ansi, u8 byte)
{
	if (byte < '0') {
		take_intermediate(ansi, byte);
		return ST7066U_TOKEN_NONE;
	}

	switch (ST7066U_ESCAPE(ansi->intermediate, byte)) {
	case '[':
		ansi->state = ST7066U_ANSI_CSI_START;
		return ST7066U_TOKEN_NONE;
	case ']':
		ansi->state = ST7066U_ANSI_OSC;
		return ST7066U_TOKEN_NONE;
	case 'P':
	case 'X':
	case '^':
	case '_':
		ansi->state = ST7066U_ANSI_STRING;
		return ST7066U_TOKEN_NONE;
	default:
		return finish(ansi, byte, ST7066U_TOKEN_ESCAPE);
	}
}

/* The other terminator, ESC \, is an escape of its own that does nothing. */
static enum st7066u_ansi_state after_string(u8 byte)
{
	return byte == '\a' ? ST7066U_ANSI_IDLE : ST7066U_ANSI_STRING;
}

/* The Linux console's two palette commands look like OSC but have no terminator. */
static enum st7066u_ansi_state after_osc(u8 byte)
{
	if (byte == 'R')
		return ST7066U_ANSI_IDLE;
	return byte == 'P' ? ST7066U_ANSI_PALETTE : after_string(byte);
}

static enum st7066u_ansi_state after_palette(const struct st7066u_ansi *ansi, u8 byte)
{
	if (!isxdigit(byte))
		return after_string(byte);
	return ansi->length == PALETTE_LENGTH ? ST7066U_ANSI_IDLE : ST7066U_ANSI_PALETTE;
}

static enum st7066u_token take_sequence(struct st7066u_ansi *ansi, u8 byte)
{
	/* As on a terminal, control codes such as \n act even in the middle of a sequence. */
	if (byte < ' ' || byte == DEL)
		return byte < '\b' || byte == DEL ? ST7066U_TOKEN_NONE : ST7066U_TOKEN_TEXT;
	if (!isascii(byte)) {
		ansi->state = ST7066U_ANSI_IDLE;
		return ST7066U_TOKEN_TEXT;
	}
	return ansi->state == ST7066U_ANSI_ESCAPE ? take_escape(ansi, byte) : take_csi(ansi, byte);
}

enum st7066u_token st7066u_ansi_take(struct st7066u_ansi *ansi, u8 byte)
{
	if (byte == '\e') {
		*ansi = (struct st7066u_ansi){ .state = ST7066U_ANSI_ESCAPE, .length = 1 };
		return ST7066U_TOKEN_NONE;
	}
	if (st7066u_ansi_interrupts(byte) || ansi->length == ST7066U_ESCAPE_MAX)
		ansi->state = ST7066U_ANSI_IDLE;
	if (ansi->state == ST7066U_ANSI_IDLE)
		return ST7066U_TOKEN_TEXT;

	ansi->length++;
	switch (ansi->state) {
	case ST7066U_ANSI_OSC:
		ansi->state = after_osc(byte);
		return ST7066U_TOKEN_NONE;
	case ST7066U_ANSI_PALETTE:
		ansi->state = after_palette(ansi, byte);
		return ST7066U_TOKEN_NONE;
	case ST7066U_ANSI_STRING:
		ansi->state = after_string(byte);
		return ST7066U_TOKEN_NONE;
	default:
		return take_sequence(ansi, byte);
	}
}
