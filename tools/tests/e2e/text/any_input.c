// SPDX-License-Identifier: GPL-2.0
/* What holds for any input. */

#include "harness/chaos.h"
#include "harness/glass.h"

static struct panel_glass glass_after(const struct rig *rig, const char *bytes, size_t length,
				      size_t longest_write)
{
	const int file = open_lcd(rig);

	put(file, "\ec");
	while (length) {
		const size_t most = longest_write ? 1 + random_below(longest_write) : length;
		const size_t count = most < length ? most : length;

		expect_equal(write(file, bytes, count), count);
		if (!random_below(16))
			expect_ok(fsync(rig->watcher));
		bytes += count;
		length -= count;
	}
	close(file);
	return glass_settled(rig);
}

TEST(the_screen_does_not_depend_on_how_input_is_split)
{
	const struct rig *rig = RIG();

	for (unsigned int seed = 0; seed < (current_group == TIMED ? 60 : 10); seed++) {
		struct panel_glass whole, split;
		char bytes[1024];
		size_t length;

		random_seed(seed);
		length = random_stream(bytes);
		length += random_stream(bytes + length);
		context("seed %u: %s", seed, printable(bytes, length));
		whole = glass_after(rig, bytes, length, 0);
		split = glass_after(rig, bytes, length, 1 + seed % 7);
		expect(same_glass(&whole, &split));
	}
}

/* A second display says what a character looks like when it is all alone. */
static bool looks_like(const struct rig *reference, const char *rom, const struct panel_cell *cell,
		       const char *character)
{
	static char *known = "";
	char key[64];

	sprintf(key, "<%s %s %02x ", rom, character,
		cell->flags & PANEL_CELL_CGRAM ? 0 : cell->code);
	for (unsigned int row = 0; row < PANEL_DOT_ROWS; row++)
		sprintf(key + strlen(key), "%c", '0' + cell->dots[row]);
	if (strstr(known, key))
		return true;

	set_attribute(reference, "rom", rom);
	set_attribute(reference, "encoding", "utf-8");
	put(reference->lcd, format("\f%s", character));
	if (!same_look(&glass_settled(reference).cell[0][0], cell)) {
		/* Several ROM codes can read as one character. */
		set_attribute(reference, "encoding", "raw");
		put(reference->lcd, format("\f%c", cell->code));
		if (cell->flags & PANEL_CELL_CGRAM ||
		    strncmp(read_screen(reference), character, strlen(character)))
			return false;
	}
	known = format("%s%s", known, key);
	return true;
}

static bool shows_glyph(const struct rig *rig, const struct st7066u_info *info,
			const struct panel_cell *cell, unsigned int slot)
{
	struct st7066u_glyph glyph = { .slot = slot };

	if (slot >= info->glyph_slots || !(info->glyphs_defined & 1 << slot))
		return cell->code == ' ';
	expect_ok(ioctl(rig->watcher, ST7066U_IOC_GET_GLYPH, &glyph));
	return cell->flags & PANEL_CELL_CGRAM &&
	       !memcmp(cell->dots, glyph.bitmap, info->glyph_rows);
}

static bool shows_picture(const struct rig *rig, const struct panel_cell *cell, unsigned int column,
			  unsigned int row)
{
	struct st7066u_picture picture = { .column = column, .row = row };

	expect_ok(ioctl(rig->watcher, ST7066U_IOC_GET_PICTURE, &picture));
	return cell->flags & PANEL_CELL_CGRAM &&
	       !memcmp(cell->dots, picture.bitmap, sizeof(picture.bitmap));
}

static void expect_glass_as_read(const struct rig *rig, const struct rig *reference)
{
	const struct panel_glass glass = glass_settled(rig);
	const char *rom = get_attribute(rig, "rom");
	struct st7066u_info info;
	char text[1024], *next = text;

	expect_ok(ioctl(rig->watcher, ST7066U_IOC_GET_INFO, &info));
	expect_ok(pread(rig->watcher, text, sizeof(text), 0));
	for (unsigned int row = 0; row < glass.rows; row++) {
		for (unsigned int column = 0; column < glass.columns; column++) {
			const struct panel_cell *cell = &glass.cell[row][column];
			const bool inside = row < info.rows && column < info.columns;
			const uint8_t lead = *next;
			const size_t length = inside * (1 + (lead >= 0xc0) + (lead >= 0xe0) +
							(lead >= 0xf0));
			char character[5] = "";

			memcpy(character, next, length);
			next += length;
			if (!inside || !(info.flags & ST7066U_INFO_DISPLAY_ON) ? cell->code != ' ' :
			    lead < ST7066U_GLYPH_SLOTS ? !shows_glyph(rig, &info, cell, lead) :
			    !strcmp(character, "\ufffc") ? !shows_picture(rig, cell, column, row) :
			    !looks_like(reference, rom, cell, character))
				fail("cell %u,%u is %02x %s, but reads as \"%s\"", column, row,
				     cell->code, glass_dots(glass, column, row), character);
		}
		if (row < info.rows)
			expect_equal(*next++, '\n');
	}
}

TEST_EACH(TIMED, the_glass_is_what_read_returns, 4)
{
	static const struct wiring wirings[] = {
		{ .columns = 16, .rows = 2, .reads = true },
		{ .columns = 20, .rows = 4, .properties = "internal-buffer-width = <20>;" },
		{ .columns = 40, .rows = 4, .two_enables = true, .wide = true },
		{ .columns = 16, .rows = 2, .i2c_hz = 400000 },
	};
	const struct rig *rig = rig_up(wirings[variant]), *reference = RIG(.panel = 1);
	const int files[] = { rig->lcd, open_lcd(rig), open("/dev/lcd", O_RDWR) };

	random_seed(variant);
	for (unsigned int round = 0; round < 150; round++) {
		context("round %u", round);
		for (unsigned int actions = 1 + random_below(5); actions; actions--) {
			const unsigned int kind = random_below(4);

			if (kind == 0)
				random_attribute(rig);
			else if (kind == 1)
				random_ioctl(random_from(files));
			else
				random_write(random_from(files));
		}

		/* A repair sets the lines wrong for a moment, and the glass must hold still. */
		set_attribute(rig, "heal_ms", "0");
		sleep_ms(200);
		expect_glass_as_read(rig, reference);
	}
}
