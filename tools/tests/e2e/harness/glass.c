// SPDX-License-Identifier: GPL-2.0

#include "glass.h"

struct panel_glass glass_now(const struct rig *rig)
{
	struct panel_glass glass;

	expect_equal(pread(rig->panel, &glass, sizeof(glass), 0), sizeof(glass));
	return glass;
}

struct panel_glass glass_settled(const struct rig *rig)
{
	if (!rig->wiring.kernel_driver)
		expect_ok(fsync(rig->watcher));
	return glass_now(rig);
}

char *glass_text(struct panel_glass glass)
{
	char text[PANEL_MAX_ROWS * (PANEL_MAX_COLUMNS + 1)];
	size_t length = 0, shown = 0;

	for (unsigned int row = 0; row < glass.rows; row++) {
		const size_t start = length;

		for (unsigned int column = 0; column < glass.columns; column++) {
			const struct panel_cell *cell = &glass.cell[row][column];

			text[length++] = cell->flags & PANEL_CELL_CGRAM ? '@' : cell->code;
		}
		while (length > start && text[length - 1] == ' ')
			length--;
		if (length > start)
			shown = length;
		text[length++] = '|';
	}
	return strndup(text, shown);
}

char *glass_cursor(struct panel_glass glass)
{
	char *text = "";

	for (unsigned int row = 0; row < glass.rows; row++) {
		for (unsigned int column = 0; column < glass.columns; column++) {
			const unsigned int flags = glass.cell[row][column].flags;

			if (flags & (PANEL_CELL_UNDERLINE | PANEL_CELL_BLINK))
				text = format("%s%u,%u%s%s", text, column, row,
					      flags & PANEL_CELL_UNDERLINE ? "_" : "",
					      flags & PANEL_CELL_BLINK ? "#" : "");
		}
	}
	return text;
}

char *glass_dots(struct panel_glass glass, unsigned int column, unsigned int row)
{
	const struct panel_cell *cell = &glass.cell[row][column];
	char *text = "";

	if (!(cell->flags & PANEL_CELL_CGRAM))
		return "ROM";
	for (unsigned int i = 0; i < glass.dot_rows; i++)
		text = format("%s%02x", text, cell->dots[i]);
	return text;
}

bool same_look(const struct panel_cell *a, const struct panel_cell *b)
{
	if ((a->flags ^ b->flags) & PANEL_CELL_CGRAM)
		return false;
	return a->flags & PANEL_CELL_CGRAM ? !memcmp(a->dots, b->dots, sizeof(a->dots)) :
					     a->code == b->code;
}

bool same_glass(const struct panel_glass *a, const struct panel_glass *b)
{
	for (unsigned int row = 0; row < a->rows; row++)
		for (unsigned int column = 0; column < a->columns; column++)
			if (!same_look(&a->cell[row][column], &b->cell[row][column]) ||
			    a->cell[row][column].flags != b->cell[row][column].flags)
				return false;
	return a->colour == b->colour && a->contrast == b->contrast && a->dot_rows == b->dot_rows &&
	       !memcmp(&a->drive, &b->drive, sizeof(a->drive));
}

void expect_repaired(const struct rig *rig, const struct panel_glass *scene)
{
	const uint64_t deadline_ns = now_ns() + 3000000000;
	struct panel_glass glass;

	sleep_ms(2900);
	for (glass = glass_now(rig); !same_glass(&glass, scene); glass = glass_now(rig)) {
		if (now_ns() > deadline_ns)
			fail("the glass still shows \"%s\", cursor %s, colour %06x, contrast %u",
			     glass_text(glass), glass_cursor(glass), glass.colour, glass.contrast);
		sleep_ms(5);
	}
}

void expect_full_page(const struct rig *rig, unsigned int page)
{
	/* A prime number of letters, so that no two rows are alike. */
	static const char letters[] =
		"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxy";
	char input[256] = "\f", wanted[256] = "", *in = input + 1, *out = wanted;

	for (unsigned int cell = 0; cell < rig->wiring.columns * rig->wiring.rows; cell++) {
		if (cell && cell % rig->wiring.columns == 0)
			*out++ = '|';
		*in = letters[(cell + page) % (sizeof(letters) - 1)];
		*out++ = *in++;
	}
	put(rig->lcd, input);
	expect_glass(rig, wanted);
}
