// SPDX-License-Identifier: GPL-2.0
/* The glass: which address each cell shows, and what that looks like. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "sim.h"

static bool needs_two_lines(const struct sim *sim)
{
	return sim->build.rows > 1 || sim->build.flags & PANEL_SPLIT_ROW;
}

static unsigned int unit_of(const struct sim *sim, unsigned int row)
{
	return sim_chips(sim) == 2 ? row / 2 : 0;
}

/* -1 for a cell on common lines that are not driven. */
static int address_of(const struct sim *sim, unsigned int column, unsigned int row, bool two_lines)
{
	const unsigned int columns = sim->build.columns;
	const struct chip *chip = &sim->chip[unit_of(sim, row)];
	unsigned int line = row % 2, segment = column;

	if (sim_is_us2066(sim) && !(sim->build.flags & PANEL_SPLIT_ROW)) {
		const struct memory_map map = chip_map(sim, chip, chip->two_lines);

		return row < map.lines ? row * map.pitch + (column + chip->shift) % map.cells : -1;
	}
	if (chip->three_lines)
		return two_lines || !row ? row * 16 + (column + chip->shift) % 16 : -1;
	if (sim->build.flags & PANEL_SPLIT_ROW) {
		line = column / (columns / 2);
		segment = column % (columns / 2);
	} else if (sim_chips(sim) == 1 && row >= 2) {
		segment += columns;
	}
	if (two_lines)
		return segment < 40 ? line * 0x40 + (segment + chip->shift) % 40 : -1;
	return line ? -1 : (segment + chip->shift) % 80;
}

static struct panel_cell cell_at(const struct sim *sim, const struct chip *chip, int address,
				 bool tall)
{
	struct panel_cell cell = { .code = ' ', .flags = PANEL_CELL_DARK };
	unsigned int row;

	if (address < 0 || !chip->on || chip->blank || !sim_has_power(sim))
		return cell;
	if (chip->garbled)
		return (struct panel_cell){ .code = '#', .flags = PANEL_CELL_GARBLED };
	cell.code = chip->ddram[address];
	cell.flags = 0;
	if (cell.code >= (sim_is_st703x(sim) ? 8 : 16))
		return cell;

	cell.flags = PANEL_CELL_CGRAM;
	for (row = 0; row < (tall ? 11 : 8); row++)
		cell.dots[row] = chip->cgram[(cell.code & (tall ? 6 : 7)) * 8 + row] & 0x1f;
	return cell;
}

static u8 contrast_of(const struct sim *sim)
{
	if (sim->build.flags & PANEL_V0_ON_PWM)
		return 255 - sim->duty[SIM_V0_CHANNEL];
	if (sim->build.flags & PANEL_V0_ON_GPIO)
		return sim->line_levels & BIT_ULL(PANEL_V0_LINE) ? 0 : 255;
	return sim->chip[0].contrast;
}

void face_look(const struct sim *sim, struct panel_glass *glass)
{
	const bool tall = sim->chip[0].tall && !sim->chip[0].two_lines;
	unsigned int column, row;

	memset(glass, 0, sizeof(*glass));
	glass->columns = sim->build.columns;
	glass->rows = sim->build.rows;
	glass->dot_rows = tall ? 11 : 8;
	glass->board = sim->build.board;
	glass->in_colour = sim->light_model && sim->light_model->in_colour;
	glass->colour = sim_has_power(sim) ? sim->colour : 0;
	glass->light = max3(glass->colour >> 16, glass->colour >> 8 & 0xff, glass->colour & 0xff);
	glass->contrast = contrast_of(sim);
	glass->drive = sim->chip[0].drive;

	for (row = 0; row < glass->rows; row++) {
		const struct chip *chip = &sim->chip[unit_of(sim, row)];

		for (column = 0; column < glass->columns; column++) {
			const int address = address_of(sim, column, row, chip->two_lines);
			struct panel_cell *cell = &glass->cell[row][column];

			*cell = cell_at(sim, chip, address, tall);
			if (chip->double_height)
				cell->flags |= PANEL_CELL_STRETCHED;
			if (address == chip->counter && !(cell->flags & PANEL_CELL_DARK))
				cell->flags |= (chip->underline ? PANEL_CELL_UNDERLINE : 0) |
					       (chip->blink ? PANEL_CELL_BLINK : 0);
		}
	}
}

/*
 * Note what has changed on the glass. The cursor and the bits N and F are left out, since they
 * have meters of their own.
 */
static void watch(struct sim *sim, const struct chip *chip, int address, unsigned int column,
		  unsigned int row)
{
	const struct panel_cell cell = cell_at(sim, chip, address, false);
	struct panel_log *log = sim->log;

	if (!memcmp(&cell, &sim->seen[row][column], sizeof(cell)))
		return;
	sim->seen[row][column] = cell;
	sim->meters.cell_changes++;
	if (log->changes < PANEL_LOG_ENTRIES)
		log->change[log->changes++] = (struct panel_change){ column, row, cell };
}

void face_watch_all(struct sim *sim)
{
	unsigned int column, row;

	memset(sim->chip[0].place, 0xff, sizeof(sim->chip[0].place));
	memset(sim->chip[1].place, 0xff, sizeof(sim->chip[1].place));
	for (row = 0; row < sim->build.rows; row++) {
		struct chip *chip = &sim->chip[unit_of(sim, row)];

		for (column = 0; column < sim->build.columns; column++) {
			const int address = address_of(sim, column, row, needs_two_lines(sim));

			if (address >= 0)
				chip->place[address] = row << 8 | column;
			watch(sim, chip, address, column, row);
		}
	}
}

/* Quick, because its time counts against whichever driver is being measured. */
void face_watch_address(struct sim *sim, const struct chip *chip, u8 address)
{
	const u16 place = chip->place[address];

	if (place != SIM_NOWHERE)
		watch(sim, chip, address, place & 0xff, place >> 8);
}

void face_watch_light(struct sim *sim)
{
	const u32 colour = sim->light_model ? sim->light_model->colour(sim) : 0;

	sim->meters.light_changes += colour != sim->colour;
	sim->colour = colour;
}

void face_watch_lines(struct sim *sim, s64 now)
{
	if (sim->wrong_lines_since)
		sim->meters.wrong_lines_ns = max_t(s64, sim->meters.wrong_lines_ns,
						   now - sim->wrong_lines_since);
	/* The dots of a US2066 are quick, so there a wrong mode counts as a change of the cells. */
	if (sim_is_us2066(sim) ||
	    (sim->chip[0].two_lines == needs_two_lines(sim) && !sim->chip[0].double_height))
		sim->wrong_lines_since = 0;
	else if (!sim->wrong_lines_since)
		sim->wrong_lines_since = now;
}

/* Where each controller shows a cursor, or 0 if neither does. */
static u32 cursor_places(const struct sim *sim)
{
	const struct chip *chip;
	u32 places = 0;

	for (chip = sim->chip; chip < sim->chip + sim_chips(sim); chip++) {
		places <<= 16;
		if (chip->on && (chip->underline || chip->blink))
			places |= chip->place[chip->counter] ^ SIM_NOWHERE;
	}
	return places;
}

void face_mark_cursor(struct sim *sim)
{
	sim->cursor_home = cursor_places(sim);
	sim->cursor_away_since = 0;
}

void face_watch_cursor(struct sim *sim, s64 now)
{
	const u32 places = cursor_places(sim);

	sim->meters.cursor_strays += places && places != sim->cursor_home;
	if (sim->cursor_away_since)
		sim->meters.cursor_away_ns = max_t(s64, sim->meters.cursor_away_ns,
						   now - sim->cursor_away_since);
	if (places == sim->cursor_home)
		sim->cursor_away_since = 0;
	else if (!sim->cursor_away_since)
		sim->cursor_away_since = now;
}
