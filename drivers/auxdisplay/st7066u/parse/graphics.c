// SPDX-License-Identifier: GPL-2.0
/* The VT100's special graphics, as Unicode. */

#include "parse/graphics.h"

static const u16 graphics['~' - '`' + 1] = {
	0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0, 0x00b1,	/* `abcdefg */
	0x2424, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c, 0x23ba,	/* hijklmno */
	0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534, 0x252c,	/* pqrstuvw */
	0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,		/* xyz{|}~ */
};

/* The Linux console adds arrows and a block. Its terminfo entry uses G1, and xterm's G0. */
static const u16 linux_graphics['0' - '+' + 1] = { 0x2192, 0x2190, 0x2191, 0x2193, 0, 0x2588 };

/* Returns 0 if @byte stands for itself. */
u32 st7066u_graphic(u8 byte, bool in_g1)
{
	if (byte >= '`' && byte <= '~')
		return graphics[byte - '`'];
	return in_g1 && byte >= '+' && byte <= '0' ? linux_graphics[byte - '+'] : 0;
}
