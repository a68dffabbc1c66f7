// SPDX-License-Identifier: GPL-2.0
/* One symbol, and what the ROM makes of it. */

#include "charset/rom.h"
#include "screen/cell.h"

/* Codes 0 to 7 show the eight slots, and codes 8 to 15 show them again. */
#define FIRST_ROM_CODE	0x10

struct st7066u_cell st7066u_cell_make(enum st7066u_rom rom, u32 symbol)
{
	const int code = symbol & ST7066U_RAW ? (u8)symbol : st7066u_rom_code(rom, symbol);

	if (code < 0)
		return ST7066U_STAND_IN(symbol);
	if (code >= FIRST_ROM_CODE)
		return (struct st7066u_cell){ symbol, ST7066U_CELL_ROM, code };
	return (struct st7066u_cell){ symbol, ST7066U_CELL_USER, code % ST7066U_GLYPH_SLOTS };
}

/* What a person would read there; for a user's glyph, the byte that shows it. */
u32 st7066u_cell_character(enum st7066u_rom rom, struct st7066u_cell cell)
{
	if (cell.kind == ST7066U_CELL_USER)
		return cell.code;
	if (cell.kind == ST7066U_CELL_STAND_IN || cell.symbol & ST7066U_RAW)
		return st7066u_rom_character(rom, cell.code);
	return cell.symbol;
}
