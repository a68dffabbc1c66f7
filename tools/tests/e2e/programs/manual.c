// SPDX-License-Identifier: GPL-2.0
/* The shell examples of the manual, each with the glass that its comment shows. */

#include "harness/glass.h"

static void expect_row(const struct panel_glass *glass, unsigned int row, const char *picture,
		       const char **read)
{
	for (unsigned int column = 0; column < glass->columns; column++) {
		const struct panel_cell *cell = &glass->cell[row][column];
		size_t length = 1;

		while ((picture[length] & 0xc0) == 0x80)
			length++;
		if (*picture == '@')
			expect(cell->flags & PANEL_CELL_CGRAM);
		else
			expect_text(strndup(*read, length), strndup(picture, length));

		/* ROM A00 is ASCII but for two characters. */
		if (length == 1 && !strchr("@\\~", *picture))
			expect_equal(cell->code, *picture);
		else
			expect(cell->code != ' ' && cell->code != '?');
		picture += length;
		*read += length;
	}
	expect_equal(*picture, '|');
	++*read;
}

TEST_IN(TIMED, examples_show_what_they_say)
{
	char *next = format("%s%s", read_file("/project/Documentation/text.md"),
			    read_file("/project/Documentation/escapes.md"));
	unsigned int examples = 0;

	for (; (next = strstr(next, "```sh\n")); examples++) {
		const char *script = strndup(next + 6, strstr(next + 6, "```") - next - 6);
		struct rig *rig = RIG();
		struct panel_glass glass;
		const char *read;

		context("%s", script);
		expect_equal(shell(format("set -e\n%s", script)), 0);
		glass = glass_settled(rig);
		read = read_screen(rig);
		for (unsigned int row = 0; row < glass.rows; row++) {
			next = strstr(next, "\n# |") + 4;
			expect_row(&glass, row, next, &read);
		}
		rig_down(rig);
	}
	expect(examples >= 10);
}
