// SPDX-License-Identifier: GPL-2.0
/* Which characters get the eight slots, on a 20x4. */

#include "harness/glass.h"
#include "harness/utf8.h"

#define WEATHER	"Температура 21°C\nВлажность 45%\nДавление 750 мм"
#define PANGRAM	"Съешь же ещё этих мягких французских булок "

static const char *const roms[] = { "a00", "a02", "0b", "cyrillic", "st7032" };

/* Every cell looks as the character in @meant does when it is alone. */
static void expect_looks(const struct rig *rig, const char *text, const char *meant)
{
	unsigned int column = 0, row = 0;
	struct panel_glass glass;

	put(rig->lcd, format("\f%s", text));
	glass = glass_settled(rig);
	while (*meant) {
		const char *character = utf8(next_character(&meant));

		if (*character == '\n') {
			column = 0;
			row++;
			continue;
		}
		context("%s at %u,%u", character, column, row);
		put(rig->lcd, format("\f%s", character));
		expect(same_look(&glass.cell[row][column++], &glass_settled(rig).cell[0][0]));
	}
}

TEST_IN(TIMED, capitals_free_slots_for_other_letters)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	needs_option("FONT");
	expect_looks(rig, WEATHER,
		     "Температура 21°C\nВлажностb 45%\nДаBление 750 мм");
	expect_looks(rig, "Звезда по имени Солнце",
		     "Звезда по иMеHи СолH\nце");
}

TEST_IN(TIMED, two_cases_share_a_glyph)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	needs_option("FONT");
	expect_looks(rig, "Для души Людмилы ЖЖ",
		     "для души людMилы ЖЖ");
	put(rig->lcd, "\e[LG01f;\e[LG11f;\e[LG21f;\e[LG31f;\e[LG41f;\e[LG51f;");
	expect_looks(rig, "Λάδι Δήλος\uf000\1\2\3\4\5", "λαδi δHλοσ");
}

TEST_IN(TIMED, a_ticking_screen_keeps_its_slots)
{
	static const char *const redraws[] = { "\f" WEATHER "\n", "\e[H" WEATHER "\n", "\e[4H" };
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	put(rig->lcd, WEATHER "\nВремя 12:00:00");
	for (unsigned int second = 1; second < 10; second++) {
		expect_ok(fsync(rig->lcd));
		restart_meters(rig);
		put(rig->lcd, format("%sВремя 12:00:0%u", redraws[second % 3], second));
		expect_equal(glass_settled(rig).cell[3][13].code, '0' + second);
		expect_equal(meters(rig).data_writes, 1);
	}
}

/* The spinner reads no worse than the letters that wait, so it takes nobody's slot. */
TEST_IN(TIMED, a_spinner_leaves_the_text_alone)
{
	static const char *const spinner[] = {
		"┤", "┘", "┴", "└", "├", "┌", "┬", "┐",
	};
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	needs_option("FONT");
	put(rig->lcd, "+\náàâéèêíìî");
	for (unsigned int i = 0; i < ARRAY_SIZE(spinner); i++) {
		expect_glass(rig, "+|@@@@@@@@i");
		restart_meters(rig);
		put(rig->lcd, format("\e[H%s", spinner[i]));
		expect_ok(fsync(rig->lcd));
		expect_equal(meters(rig).data_writes, 0);
	}
}

TEST_IN(TIMED, a_needier_spinner_borrows_from_one_letter_only)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	needs_option("FONT");
	put(rig->lcd, "\náàâéèêíì");
	for (unsigned int turn = 0; turn < 3; turn++) {
		expect_ok(fsync(rig->lcd));
		restart_meters(rig);
		put(rig->lcd, "\e[H\\");
		expect_glass(rig, "@|@@@@@@@i");
		put(rig->lcd, "\e[H/");
		expect_glass(rig, "/|@@@@@@@@");
		expect_within(meters(rig).data_writes, 4, 2 * (8 + 2));
	}
}

static char *random_text(void)
{
	static const char *const pieces[] = {
		"Давление", "ёжик", "Щ", "йод", "Ώρα", "ήλιος",
		"Việt", "ẤN", "příliš", "\\~", "{|}",
		"でん", "パ", "ﾃﾞ", "か\u3099",
		"✅✔", "╔═╗", "┼", "▍█", "⚠", "🔋",
		"👍🏽", "🇯🇵", "👨\u200d👩",
		"e\u0301", "中", " ", "\n", "\r", "\e[2;9H",
	};
	char *text = "\f";

	for (unsigned int count = 4 + random_below(24); count; count--)
		text = format("%s%s", text, random_from(pieces));
	return text;
}

TEST_EACH(TIMED, split_or_read_and_written_back_the_glass_is_the_same, ARRAY_SIZE(roms))
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4, .wide = true);

	set_attribute(rig, "rom", roms[variant]);
	random_seed(variant);
	for (unsigned int round = 0; round < 10; round++) {
		const char *text = random_text();
		struct panel_glass whole, again;

		context("%s", printable(text, strlen(text)));
		put(rig->lcd, text);
		whole = glass_settled(rig);

		put(rig->lcd, format("\f%s", read_screen(rig)));
		again = glass_settled(rig);
		expect(same_glass(&whole, &again));

		for (; *text; text++) {
			expect_equal(write(rig->lcd, text, 1), 1);
			if (!random_below(32))
				expect_ok(fsync(rig->watcher));
		}
		again = glass_settled(rig);
		expect(same_glass(&whole, &again));
	}
}

static double write_us(const struct rig *rig, const char *text)
{
	uint64_t start;

	put(rig->lcd, "\f");
	expect_ok(fsync(rig->lcd));
	start = now_ns();
	put(rig->lcd, text);
	return (now_ns() - start) / 1e3;
}

TEST_IN(BENCH, cost_of_characters)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	uint64_t start;

	printf("\nwrite() of a 20x4 page takes %.0f us in ASCII, ",
	       write_us(rig, repeat("0123456789abcdefghij", 4)));
	printf("%.0f us in Russian; ", write_us(rig, WEATHER));
	printf("of 4 KiB of Russian, %.0f us\n", write_us(rig, repeat(PANGRAM, 51)));

	expect_ok(fsync(rig->lcd));
	start = now_ns();
	expect(strstr(read_screen(rig), "ра"));
	printf("read() of that screen takes %.0f us\n", (now_ns() - start) / 1e3);
}
