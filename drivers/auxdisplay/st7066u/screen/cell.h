/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_SCREEN_CELL_H
#define _ST7066U_SCREEN_CELL_H

#include <linux/bits.h>
#include <linux/types.h>

#include "uapi/linux/st7066u.h"

/*
 * A symbol is a Unicode character, a controller's code with the first of these flags, or a picture
 * with the second. A picture is its own dots, so nothing is allocated for it or has to be freed.
 */
#define ST7066U_RAW		BIT_ULL(41)
#define ST7066U_PICTURE		BIT_ULL(40)

enum st7066u_cell_kind {
	/* @code is the ROM's code for @symbol. */
	ST7066U_CELL_ROM,
	/* @code is the slot of a glyph that a user defines. */
	ST7066U_CELL_USER,
	/* The ROM lacks @symbol. st7066u_slots_shown() finds the @code of something like it. */
	ST7066U_CELL_STAND_IN,
	/* @symbol is drawn in a slot. The ROM's @code shows while that loads. */
	ST7066U_CELL_DRAWN,
};

/*
 * The symbol is kept so that a change of ROM can look it up again. Without the alignment, GCC for
 * 32-bit ARM prints a note about its ABI wherever a cell is passed by value.
 */
struct st7066u_cell {
	u64 symbol:42 __aligned(8);
	u64 kind:2;
	u64 code:8;
};

#define ST7066U_BLANK ((struct st7066u_cell){ .symbol = ' ', .code = ' ' })
#define ST7066U_STAND_IN(lacking) \
	((struct st7066u_cell){ .symbol = (lacking), .kind = ST7066U_CELL_STAND_IN, .code = '?' })

/* 0 if @symbol is a code or a picture. */
static inline u32 st7066u_symbol_character(u64 symbol)
{
	return symbol & (ST7066U_RAW | ST7066U_PICTURE) ? 0 : symbol;
}

u64 st7066u_symbol_from_dots(const u8 bitmap[ST7066U_PICTURE_ROWS]);
void st7066u_symbol_dots(u64 symbol, u8 bitmap[ST7066U_PICTURE_ROWS]);
struct st7066u_cell st7066u_cell_make(enum st7066u_rom rom, u64 symbol);
u32 st7066u_cell_character(enum st7066u_rom rom, struct st7066u_cell cell);

#endif /* _ST7066U_SCREEN_CELL_H */
