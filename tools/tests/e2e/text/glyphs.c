// SPDX-License-Identifier: GPL-2.0
/* The user's glyphs, and those that are drawn for characters which the ROM lacks. */

#include "harness/glass.h"
#include "harness/utf8.h"

/* What ncurses draws with, less the straight lines. */
#define VT100_SET	"◆▒␉␌␍␊°±␤␋┘┐┌└┼⎻⎼├┤┴┬≤≥π≠£·"
#define STRIPES		"1f001f001f001f00"

/* Eight letters that ROM A00 lacks, and eight more. */
static const char *const missing[] = {
	"á", "à", "â", "é", "è", "ê", "í", "ì",
	"î", "ó", "ò", "ô", "ú", "ù", "û", "ç",
};

TEST(backslash_and_tilde)
{
	const struct rig *rig = RIG();

	needs_option("FONT");
	put(rig->lcd, "C:\\tmp ~");
	expect_glass(rig, "C:@tmp @");
	expect_dots(rig, 2, 0, "0010080402010000");
	expect_dots(rig, 7, 0, "0000081502000000");
}

TEST(bar_graph_blocks)
{
	const struct rig *rig = RIG();

	needs_option("FONT");
	put(rig->lcd, "▁▄▇█");
	expect_glass(rig, "@@@\xff");
	expect_dots(rig, 0, 0, "000000000000001f");
	expect_dots(rig, 1, 0, "000000001f1f1f1f");
	expect_dots(rig, 2, 0, "001f1f1f1f1f1f1f");
}

TEST(every_promised_character_has_a_picture)
{
	static const unsigned int ranges[][2] = {
		{ 0xa1, 0xac }, { 0xae, 0x17f }, { 0x391, 0x3a1 }, { 0x3a3, 0x3ce },
		{ 0x400, 0x45f }, { 0x20ac, 0x20ac }, { 0x2190, 0x2193 }, { 0x2580, 0x2590 },
		{ 0x1a0, 0x1a1 }, { 0x1af, 0x1b0 }, { 0x1ea0, 0x1ef9 },
	};
	const struct rig *rig = RIG();

	needs_option("FONT");
	for (unsigned int i = 0; i < ARRAY_SIZE(ranges); i++) {
		for (unsigned int code = ranges[i][0]; code <= ranges[i][1]; code++) {
			const char *text = utf8(code);
			struct panel_glass glass;

			context("U+%04X", code);
			put(rig->lcd, format("\f%s", text));
			glass = glass_settled(rig);
			expect(glass.cell[0][0].code != '?' && glass.cell[0][0].code != ' ');
			expect(strcmp(glass_dots(glass, 0, 0), "0000000000000000"));

			/* A stand-in would read back as the plain letter. */
			expect_text(strndup(read_screen(rig), strlen(text)), text);
		}
	}
}

TEST(a_stand_in_may_come_from_the_font)
{
	const struct rig *rig = RIG();
	struct panel_glass glass;

	needs_option("FONT");
	put(rig->lcd, "✅❌⬆⏵🌟💚╔╭┏\n✓✗↑▶★♥┌┌┌");
	expect_glass(rig, "@@@@@@@@@|@@@@@@@@@");
	glass = glass_settled(rig);
	for (unsigned int column = 0; column < 9; column++)
		expect(same_look(&glass.cell[0][column], &glass.cell[1][column]));

	/* With one slot left, three letters share the picture of what they have in common. */
	put(rig->lcd, "\fбгджилфếệề");
	expect_glass(rig, "@@@@@@@@@@");
	for (unsigned int column = 7; column < 10; column++)
		expect_dots(rig, column, 0, "040a0e111f100e00");
}

TEST_IN(TIMED, signs_are_drawn_on_every_rom)
{
	static const char *const roms[] = { "a00", "a02", "0b", "cyrillic", "st7032" };
	const char *signs = format("%s%s%s", "♠♣♥♦★☀☁☂❄⚡⚠⏩⏪⏭⏮⏯⏸",
				   "🌡💧🔋🪫🔌🔒🔔📶⏏←↑→↓█☃",
				   VT100_SET);
	const struct rig *rig = RIG(.wide = true);

	needs_option("FONT");
	for (unsigned int i = 0; i < ARRAY_SIZE(roms); i++) {
		set_attribute(rig, "rom", roms[i]);
		for (const char *next = signs; *next;) {
			const char *sign = utf8(next_character(&next));
			struct panel_cell cell;

			context("%s on %s", sign, roms[i]);
			put(rig->lcd, format("\f%s", sign));
			cell = glass_settled(rig).cell[0][0];
			expect(cell.flags & PANEL_CELL_CGRAM || cell.code < ' ' || cell.code > '}');
			expect_text(strtok(read_screen(rig), " "), sign);
		}
	}
}

TEST(a_box_joins_the_lines_of_the_rom)
{
	static const char *const boxes[] = {
		"┌─┐│\n└─┘", "┏━┓┃\n┗━┛",
		"╔═╗║\n╚═╝", "╭─╮│\n╰─╯",
	};
	const struct rig *rig = RIG();

	needs_option("FONT");
	for (unsigned int i = 0; i < ARRAY_SIZE(boxes); i++) {
		put(rig->lcd, format("\f%s", boxes[i]));
		expect_glass(rig, "@-@||@-@");
		expect_dots(rig, 0, 0, "0000000704040404");
		expect_dots(rig, 2, 0, "0000001c04040404");
		expect_dots(rig, 0, 1, "0404040700000000");
		expect_dots(rig, 2, 1, "0404041c00000000");
	}
}

TEST(a_plain_letter_stands_in_until_a_slot_is_free)
{
	const struct rig *rig = RIG();

	needs_option("FONT");
	put(rig->lcd, "áàâéèêíìîóá");
	expect_glass(rig, "@@@@@@@@io@");
	put(rig->lcd, "\e[1;2Hx");
	expect_glass(rig, "@x@@@@@@@o@");
	expect_text(strtok(read_screen(rig), " "), "áxâéèêíìîoá");
}

TEST(a_slot_that_the_user_shows_is_never_taken)
{
	const struct rig *rig = RIG();

	needs_option("FONT");
	put(rig->lcd, "\e[LG3" STRIPES ";áàâéèêíì");
	expect_glass(rig, "@@@@@@@@");
	put(rig->lcd, "\n\3");
	expect_glass(rig, "@@@@@@@i|@");
	expect_dots(rig, 0, 1, STRIPES);

	/* Instead, a user's glyph takes its slot from a drawn character. */
	put(rig->lcd, "\e[LG1" STRIPES ";\1");
	expect_glass(rig, "@@@@@@ii|@@");
	expect_dots(rig, 1, 1, STRIPES);
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_RELEASE_GLYPH, 3));
	expect_glass(rig, "@@@@@@@i| @");
}

TEST(redefining_a_glyph_animates_it_in_place)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "\e[LG1" STRIPES ";\1\1");
	expect_glass(rig, "@@");
	restart_meters(rig);
	put(rig->lcd, "\e[LG11f001f0e1f001f00;");
	expect_dots(rig, 1, 0, "1f001f0e1f001f00");
	expect_equal(meters(rig).data_writes, 1);
}

/* On the way from one screen to the next, a cell shows its old glyph, its new one, or a letter. */
TEST(no_wrong_glyph_is_ever_visible)
{
	const struct rig *rig = RIG();
	struct panel_glass before = glass_settled(rig), after;
	unsigned int glyphs_seen = 0;

	needs_option("FONT");
	random_seed(1);
	for (unsigned int round = 0; round < 40; round++, before = after) {
		const unsigned int first = random_below(ARRAY_SIZE(missing));
		const struct panel_log *log;
		char *text = "\f";

		for (unsigned int cell = 0; cell < 32; cell++) {
			const unsigned int letter = (first + random_below(9)) % ARRAY_SIZE(missing);

			text = format("%s%s", text, random_below(4) ? missing[letter] : "x");
		}
		context("round %u", round);
		restart_meters(rig);
		put(rig->lcd, text);
		after = glass_settled(rig);

		log = panel_log(rig);
		for (const struct panel_change *at = log->change; at < log->change + log->changes;
		     at++) {
			if (!(at->cell.flags & PANEL_CELL_CGRAM))
				continue;
			expect(same_look(&at->cell, &before.cell[at->row][at->column]) ||
			       same_look(&at->cell, &after.cell[at->row][at->column]));
			glyphs_seen++;
		}
	}
	expect(glyphs_seen > 400);
}
