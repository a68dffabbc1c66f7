// SPDX-License-Identifier: GPL-2.0
/* The user's glyphs, and those that are drawn for characters which the ROM lacks. */

#include "harness/glass.h"

#define STRIPES	"1f001f001f001f00"

/* Eight letters that ROM A00 lacks, and eight more. */
static const char *const missing[] = {
	"á", "à", "â", "é", "è", "ê", "í", "ì",
	"î", "ó", "ò", "ô", "ú", "ù", "û", "ç",
};

TEST(backslash_and_tilde)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "C:\\tmp ~");
	expect_glass(rig, "C:@tmp @");
	expect_dots(rig, 2, 0, "0010080402010000");
	expect_dots(rig, 7, 0, "0000081502000000");
}

TEST(bar_graph_blocks)
{
	const struct rig *rig = RIG();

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
	};
	const struct rig *rig = RIG();

	for (unsigned int i = 0; i < ARRAY_SIZE(ranges); i++) {
		for (unsigned int code = ranges[i][0]; code <= ranges[i][1]; code++) {
			const char *text = code < 0x800 ?
				format("%c%c", 0xc0 | code >> 6, 0x80 | (code & 0x3f)) :
				format("\xe2%c%c", 0x80 | (code >> 6 & 0x3f), 0x80 | (code & 0x3f));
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

TEST(a_plain_letter_stands_in_until_a_slot_is_free)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "áàâéèêíìîóá");
	expect_glass(rig, "@@@@@@@@io@");
	put(rig->lcd, "\e[1;2Hx");
	expect_glass(rig, "@x@@@@@@@o@");
	expect_text(strtok(read_screen(rig), " "), "áxâéèêíìîoá");
}

TEST(a_slot_of_the_user_is_never_taken)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "\e[LG3" STRIPES ";áàâéèêíì");
	expect_glass(rig, "@@@@@@@i");
	put(rig->lcd, "\n\3");
	expect_dots(rig, 0, 1, STRIPES);

	/* It is the other way round. */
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
