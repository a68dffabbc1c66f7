// SPDX-License-Identifier: GPL-2.0
/* How dark each dot of the glass is, and what colour that makes it. */

#include "cgrom.h"
#include "dots.h"

/* ROM C of the US2066 is drawn as the ST7032's. */
uint16_t dots_character(const struct panel_glass *glass, uint8_t code)
{
	return has_tables(glass->board) ? cgrom_st7032_character(code) : cgrom_character(code);
}

static enum shade shade_in_cell(const struct field *field, const struct panel_cell *cell,
				unsigned int x, unsigned int y)
{
	bool on;

	if (cell->flags & PANEL_CELL_DARK)
		return SHADE_BARE;

	if (cell->flags & PANEL_CELL_CGRAM)
		on = cell->dots[y] >> (CELL_WIDTH - 1 - x) & 1;
	else if (has_tables(field->glass->board))
		on = cgrom_st7032_dot(cell->code, x, y);
	else
		on = cgrom_dot(cell->code, x, y);
	if (on || (cell->flags & PANEL_CELL_UNDERLINE && y == field->glass->dot_rows - 1))
		return SHADE_ON;

	if (!(cell->flags & PANEL_CELL_BLINK) || field->blink == BLINK_CHARACTER)
		return SHADE_OFF;
	return field->blink == BLINK_BLOCK ? SHADE_ON : SHADE_BLINKING;
}

enum shade dots_shade(const struct field *field, int x, int y)
{
	const struct panel_glass *glass = field->glass;
	const int column = x / CELL_PITCH, row = y / field->row_pitch;
	const struct panel_cell *cell;

	if (x < 0 || y < 0 || column >= field->columns || row >= (int)glass->rows)
		return SHADE_BARE;
	x %= CELL_PITCH;
	y %= field->row_pitch;
	if (x >= CELL_WIDTH || y >= (int)glass->dot_rows)
		return SHADE_BARE;
	cell = &glass->cell[row][field->first_column + column];
	if (cell->flags & PANEL_CELL_STRETCHED) {
		cell = &glass->cell[0][field->first_column + column];
		y = (row % 2 * glass->dot_rows + y) / 2;
	}
	return shade_in_cell(field, cell, x, y);
}

struct colour dots_mix(struct colour from, struct colour to, unsigned int part)
{
	const unsigned int rest = 255 - part;

	return (struct colour){
		(from.red * rest + to.red * part) / 255,
		(from.green * rest + to.green * part) / 255,
		(from.blue * rest + to.blue * part) / 255,
	};
}

static struct colour background(const struct panel_glass *glass)
{
	static const struct colour dull_green = { 98, 112, 70 }, green = { 172, 208, 44 };
	static const struct colour grey = { 84, 90, 88 }, white = { 222, 232, 236 };

	if (glass->in_colour)
		return dots_mix(grey, (struct colour){ glass->colour >> 16, glass->colour >> 8,
						       glass->colour }, 50 + glass->light * 2 / 3);
	return is_st703x(glass->board) ? dots_mix(grey, white, glass->light) :
				  dots_mix(dull_green, green, glass->light);
}

/* The millivolts that drive the crystal. The makers' settings give 4300 to 6200. */
static int strength(const struct panel_glass *glass)
{
	const struct panel_drive *drive = &glass->drive;

	if (!is_st703x(glass->board))
		return 5000;
	return drive->asked_mv < drive->most_mv ? drive->asked_mv : drive->most_mv;
}

/* From 20 at @start to 240 at @end. */
static int ramp(int at, int start, int end)
{
	return at <= start ? 20 : at >= end ? 240 : 20 + 220 * (at - start) / (end - start);
}

static struct colour glowing(enum shade shade, const struct panel_glass *glass)
{
	static const struct colour black = { 8, 8, 10 }, yellow = { 255, 214, 64 };
	const unsigned int on = 90 + glass->light * 165 / 255;
	const unsigned int part[SHADES] = { [SHADE_OFF] = 10, [SHADE_BLINKING] = on / 2,
					    [SHADE_ON] = on };

	return dots_mix(black, yellow, part[shade]);
}

struct colour dots_colour(enum shade shade, const struct panel_glass *glass)
{
	static const struct colour crystal = { 14, 30, 22 };
	const int on = ramp(strength(glass), 2300, 4300), off = ramp(strength(glass), 6200, 9900);
	const int opacity[SHADES] = {
		[SHADE_OFF] = off,
		[SHADE_BLINKING] = off + (on - off) * 9 / 22,
		[SHADE_ON] = on,
	};

	if (glass->board == PANEL_US2066)
		return glowing(shade, glass);
	return dots_mix(background(glass), crystal, opacity[shade]);
}
