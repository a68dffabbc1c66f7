// SPDX-License-Identifier: GPL-2.0
/* One symbol, and what the ROM makes of it. */

#include <linux/string.h>

#include "charset/font.h"
#include "charset/rom.h"
#include "screen/cell.h"

/* Codes 0 to 7 show the eight slots, and codes 8 to 15 show them again. */
#define FIRST_ROM_CODE		0x10
#define OBJECT_REPLACEMENT	0xfffc

/* A picture with no dots is a space, and so needs no slot. */
u64 st7066u_symbol_from_dots(const u8 bitmap[ST7066U_PICTURE_ROWS])
{
	unsigned int row;
	u64 dots = 0;

	for (row = 0; row < ST7066U_PICTURE_ROWS; row++)
		dots = dots << ST7066U_GLYPH_COLUMNS | bitmap[row];
	return dots ? ST7066U_PICTURE | dots : ' ';
}

/* @symbol is a picture, or a character that the font has. */
void st7066u_symbol_dots(u64 symbol, u8 bitmap[ST7066U_PICTURE_ROWS])
{
	unsigned int row = ST7066U_PICTURE_ROWS;

	if (IS_ENABLED(CONFIG_ST7066U_FONT) && !(symbol & ST7066U_PICTURE)) {
		memcpy(bitmap, st7066u_font_glyph(symbol), ST7066U_FONT_ROWS);
		return;
	}
	for (; row--; symbol >>= ST7066U_GLYPH_COLUMNS)
		bitmap[row] = symbol & GENMASK(ST7066U_GLYPH_COLUMNS - 1, 0);
}

/* The pictures that bars and big digits are made of read as Unicode's block elements. */
static u32 picture_character(u64 picture)
{
	/* ▁▂▃▄▅▆▇█ ▊▋▍▏▐🮀🮂 */
	static const u32 blocks[] = {
		0x2581, 0x2582, 0x2583, 0x2584, 0x2585, 0x2586, 0x2587, 0x2588,
		0x258a, 0x258b, 0x258d, 0x258f, 0x2590, 0x1fb80, 0x1fb82,
	};
	u8 bitmap[ST7066U_PICTURE_ROWS];
	unsigned int i;

	st7066u_symbol_dots(picture, bitmap);
	for (i = 0; IS_ENABLED(CONFIG_ST7066U_FONT) && i < ARRAY_SIZE(blocks); i++)
		if (!memcmp(bitmap, st7066u_font_glyph(blocks[i]), sizeof(bitmap)))
			return blocks[i];
	return OBJECT_REPLACEMENT;
}

struct st7066u_cell st7066u_cell_make(enum st7066u_rom rom, u64 symbol)
{
	int code = -1;

	if (symbol & ST7066U_RAW)
		code = (u8)symbol;
	else if (!(symbol & ST7066U_PICTURE))
		code = st7066u_rom_code(rom, symbol);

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
	return cell.symbol & ST7066U_PICTURE ? picture_character(cell.symbol) : cell.symbol;
}
