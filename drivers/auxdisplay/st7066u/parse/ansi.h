/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PARSE_ANSI_H
#define _ST7066U_PARSE_ANSI_H

#include <linux/types.h>

/* An escape that has not ended after this many bytes is dropped. */
#define ST7066U_ESCAPE_MAX	1024
#define ST7066U_PARAMETERS_MAX	16

/* What a byte turns out to be. */
enum st7066u_token {
	ST7066U_TOKEN_TEXT,	/* or a control code */
	ST7066U_TOKEN_NONE,	/* part of an escape */
	ST7066U_TOKEN_ESCAPE,	/* the end of a short one, such as ESC 7 or ESC ( 0 */
	ST7066U_TOKEN_CSI,	/* the end of a control sequence */
};

enum st7066u_ansi_state {
	ST7066U_ANSI_IDLE,
	ST7066U_ANSI_ESCAPE,
	ST7066U_ANSI_CSI_START,
	ST7066U_ANSI_CSI,
	ST7066U_ANSI_OSC,
	ST7066U_ANSI_PALETTE,
	ST7066U_ANSI_STRING,
};

/**
 * struct st7066u_ansi - an escape in progress, or the one that has just ended
 * @state: which part of it comes next
 * @length: bytes so far
 * @parameters: the numbers of a control sequence; 0 where one is left out
 * @count: how many of them have begun
 * @marker: the private marker, such as '?'
 * @intermediate: the byte before @final, such as '('
 * @final: the last byte
 * @foreign: it has syntax that none of our escapes has
 */
struct st7066u_ansi {
	enum st7066u_ansi_state state;
	u16 length;
	u16 parameters[ST7066U_PARAMETERS_MAX];
	u8 count;
	u8 marker;
	u8 intermediate;
	u8 final;
	bool foreign;
};

/* The name of an escape, for use in a switch: 'H', or ST7066U_ESCAPE('?', 'h'). */
#define ST7066U_ESCAPE(before, final)	((before) << 8 | (final))

static inline unsigned int st7066u_ansi_name(const struct st7066u_ansi *ansi)
{
	return ST7066U_ESCAPE(ansi->marker ?: ansi->intermediate, ansi->final);
}

/* ESC, CAN and SUB end any escape that is in progress. */
static inline bool st7066u_ansi_interrupts(u8 byte)
{
	return byte == '\e' || byte == 0x18 || byte == 0x1a;
}

enum st7066u_token st7066u_ansi_take(struct st7066u_ansi *ansi, u8 byte);

#endif /* _ST7066U_PARSE_ANSI_H */
