// SPDX-License-Identifier: GPL-2.0
/* The tty against libvterm, which other people wrote. ../../vterm.c makes the streams. */

#include "harness/glass.h"
#include "harness/tty.h"

static void send_hex(int tty, const char *hex)
{
	const size_t length = strlen(hex) / 2;
	char *bytes = malloc(length + 1);

	for (size_t i = 0; i < length; i++)
		bytes[i] = strtol((char []){ hex[2 * i], hex[2 * i + 1], '\0' }, NULL, 16);
	context("%.*s", (int)length, bytes);

	/* The stream is written in pieces of any length. */
	for (size_t done = 0, count; done < length; done += count) {
		count = 1 + random_below(length - done);
		expect_equal(write(tty, bytes + done, count), count);
	}
}

/* ASCII is itself on the glass. Which picture another character has is not judged here. */
static void expect_cells(const struct panel_glass *glass, const char *text)
{
	for (unsigned int row = 0; row < glass->rows; row++, text++) {
		for (unsigned int column = 0; column < glass->columns; column++) {
			const struct panel_cell *cell = &glass->cell[row][column];

			if (*text & 0x80)
				expect(cell->flags & PANEL_CELL_CGRAM || cell->code > 'z');
			else
				expect_equal(cell->code, *text);
			while ((*++text & 0xc0) == 0x80)
				;
		}
	}
}

/* @lines starts with the bytes to send. Returns the lines of the next check. */
static char *check(const struct rig *rig, int tty, char *lines)
{
	struct panel_glass glass;
	unsigned int column, row;
	const char *rows;

	send_hex(tty, strsep(&lines, "\n"));
	if (sscanf(strsep(&lines, "\n"), "%u %u", &column, &row) != 2)
		fail("no cursor");
	rows = lines;
	for (unsigned int i = 0; i < rig->wiring.rows; i++)
		lines = strchr(lines, '\n') + 1;

	/* CSI 3 J erases nothing, but ends the wait of a scroll. */
	put(tty, "\e[6n\e[3J\e[?25h");
	expect_text(read_tty(tty), format("\e[%u;%uR", row + 1, column + 1));
	expect_ok(tcdrain(tty));
	glass = glass_now(rig);
	expect_text(read_screen(rig), strndup(rows, lines - rows));
	expect_cells(&glass, rows);
	expect_text(glass_cursor(glass), format("%u,%u_", column, row));
	return lines;
}

TEST_IN(TIMED, random_streams_give_the_same_text_and_cursor)
{
	char *lines = format("%s\n", read_file("/project/vterm.txt"));
	unsigned int columns, rows, checks = 0;

	while (*lines) {
		struct rig *rig;
		int tty;

		if (sscanf(strsep(&lines, "\n"), "size %u %u", &columns, &rows) != 2)
			fail("no size");
		rig = RIG(.columns = columns, .rows = rows, .two_enables = columns * rows > 80,
			  .wide = true);
		set_attribute(rig, "heal_ms", "0");
		tty = open_tty(rig);
		make_raw(tty);
		for (; *lines && *lines != 's'; checks++)
			lines = check(rig, tty, lines);
		close(tty);
		rig_down(rig);
	}
	expect(checks >= 400);
}
