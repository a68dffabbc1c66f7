/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_SCREEN_CELL_H
#define _ST7066U_SCREEN_CELL_H

#include <linux/bits.h>
#include <linux/types.h>

#include "uapi/linux/st7066u.h"

/* A symbol is a Unicode character, or a controller code with this flag. */
#define ST7066U_RAW		BIT(21)

enum st7066u_cell_kind {
	/* @code is the ROM's code for @symbol. */
	ST7066U_CELL_ROM,
	/* @code is the slot of a glyph that a user defines. */
	ST7066U_CELL_USER,
	/* The ROM lacks @symbol. st7066u_slots_shown() finds the @code of something like it. */
	ST7066U_CELL_STAND_IN,
	/* @symbol is drawn in a slot, from the font. The ROM's @code shows while that loads. */
	ST7066U_CELL_DRAWN,
};

/* The symbol is kept so that a change of ROM can look it up again. */
struct st7066u_cell {
	u32 symbol:22;
	u32 kind:2;
	u32 code:8;
};

#define ST7066U_BLANK ((struct st7066u_cell){ .symbol = ' ', .code = ' ' })
#define ST7066U_STAND_IN(character) \
	((struct st7066u_cell){ .symbol = (character), .kind = ST7066U_CELL_STAND_IN, .code = '?' })

struct st7066u_cell st7066u_cell_make(enum st7066u_rom rom, u32 symbol);
u32 st7066u_cell_character(enum st7066u_rom rom, struct st7066u_cell cell);

#endif /* _ST7066U_SCREEN_CELL_H */
