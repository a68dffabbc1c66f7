// SPDX-License-Identifier: GPL-2.0
/* lcdctl print with running text: wrapping, pages, code pages, and what takes a cell. */

#include "harness/glass.h"
#include "harness/script.h"

/* The guest's ordinary lcdctl is linked statically, and cannot load iconv's modules. */
#define WITH_MODULES	"GCONV_PATH=/usr/local/gconv /usr/local/dynamic/"

TEST_IN(TIMED, wrap_breaks_between_words)
{
	static const char *const cases[][2] = {
		{ "The quick brown fox", "The|quick|brown|fox" },
		{ "12345678 a bc  de   ", "12345678|a bc  de" },
		{ "to internationalise it", "to|internat|ionalise|it" },
		{ "a\\n\\n  b c\\n    indented", "a||  b c|indented" },
		{ "at 100\u00a0°C or so", "at|100 \337C|or so" },
		{ "all\u00a0are\u00a0glued", "all are|glued" },
		{ "\e[1mKu\u0308che\e[0m ab cd", "K\365che ab|cd" },
		{ "1234567でん", "1234567|\xc3\xde\xdd" },
		{ "1234567て\u3099ん", "1234567|\xc3\xde\xdd" },
		{ "123456でん", "123456\xc3\xde|\xdd" },
		{ "1\\n2\\n3\\n4 and five", "2|3|4 and|five" },
		{ "", "" },
	};
	const struct rig *rig = RIG(.columns = 10, .rows = 4);

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		put(rig->lcd, "\fold\nold\nold\nold");
		run(format("lcdctl print -e -W 8 --wrap '%s'", cases[i][0]));
		expect_glass(rig, cases[i][1]);
	}
	put(rig->lcd, "\ftop\n<        >\n<        >\nbottom");
	run("lcdctl print --wrap -x 1 -y 1 -W 8 -H 2 -a right Door is   open");
	expect_glass(rig, "top|< Door is>|<    open>|bottom");

	/* One line, longer than any buffer. */
	run("seq 3000 | tr '\\n' ' ' | lcdctl print --wrap");
	expect_glass(rig, "2993 2994|2995 2996|2997 2998|2999 3000");
}

TEST_IN(TIMED, pages_turn_and_the_last_stays)
{
	static const char *const pages[] = { "The door|is open.", "Close|it,", "please." };
	const struct rig *rig = RIG(.columns = 8, .rows = 2);
	FILE *pipe = popen("lcdctl print --page --interval 2000", "w");
	uint64_t began;

	put(fileno(pipe), "The door is open.\n\nClose it, please.\n");
	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(pages); i++) {
		sleep_ms(i % 2 ? 1400 : i ? 600 : 400);
		expect_glass(rig, pages[i / 2]);
	}
	expect_equal(pclose(pipe), 0);
	expect_glass(rig, "please.");

	began = now_ns();
	run("seq 4 | lcdctl print --page");
	expect_within((now_ns() - began) / 1000000, 3000, 3500);
	expect_glass(rig, "3|4");
}

/* Random words in a narrow area: each is on the glass whole, and no row could have taken more. */
TEST_IN(TIMED, wrap_fills_rows_and_loses_nothing)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	random_seed(12);
	for (unsigned int round = 0; round < 20; round++) {
		const unsigned int width = 1 + random_below(20);
		char *text = "", *glass = "";

		for (unsigned int row = 0, used = 0, word = 0;; word++) {
			const unsigned int length = 1 + random_below(width < 7 ? width : 7);
			const char *letters = repeat(format("%c", 'a' + word % 26), length);
			const bool breaks = word && used + 1 + length > width;

			row += breaks;
			if (row == 4)
				break;
			text = format("%s%s ", text, letters);
			glass = format("%s%s%s", glass, breaks ? "|" : word ? " " : "", letters);
			used = (breaks || !word ? 0 : used + 1) + length;
		}
		run(format("lcdctl print --wrap -W %u '%s'", width, text));
		expect_glass(rig, glass);
		put(rig->lcd, "\f");
	}
}

TEST_IN(TIMED, alignment_counts_the_cells_of_the_glass)
{
	static const char *const texts[] = {
		"でんげん", "パン", "は\u309aん", "ｶﾞｽ",
		"😀🏽!", "👨\u200d👩\u200d👧!", "🇩🇪!", "✔\ufe0f!",
		"\u1112\u1161\u11ab!", "𝐉𝐚𝐳𝐳",
	};
	static const char *const roms[] = { "a00", "a02", "st7032" };
	const struct rig *rig = RIG(.columns = 8, .rows = 2);

	/* Moved to the right edge, the driver's own rendering must be lcdctl's. */
	for (unsigned int i = 0; i < ARRAY_SIZE(roms) * ARRAY_SIZE(texts); i++) {
		const char *text = texts[i % ARRAY_SIZE(texts)];
		struct st7066u_cursor end;
		struct panel_glass glass;

		set_attribute(rig, "rom", roms[i / ARRAY_SIZE(texts)]);
		put(rig->lcd, format("\f%s", text));
		expect_ok(ioctl(rig->lcd, ST7066U_IOC_GET_CURSOR, &end));
		run(format("lcdctl print -y 1 -a right '%s'", text));
		glass = glass_settled(rig);
		for (unsigned int column = 0; column < 8; column++)
			expect(same_look(&glass.cell[0][(column + end.column) % 8],
					 &glass.cell[1][column]));
	}

	/* Without its mark, the last kana would be another word. */
	set_attribute(rig, "rom", "a00");
	run("lcdctl clear; lcdctl print -W 4 でんげん");
	expect_glass(rig, "\xc3\xde\xdd");
}

TEST_IN(TIMED, fancy_letters_are_plain_and_a_syllable_is_one_cell)
{
	const struct rig *rig = RIG(.columns = 20);

	put(rig->lcd, "𝐉𝐚𝐳𝐳 𝓙𝓪𝔃𝔃 ");
	put(rig->lcd, "ℍ𝕚𝕥 𝟚𝟰 ᴀʟʟ\n");
	put(rig->lcd, "ⓐ🅱🄲 \u1112\u1161\u11ab\u1100\u1173 \ud55c!");
	expect_glass(rig, "Jazz Jazz Hit 24 ALL|aBC ?? ?!");
}

TEST_EACH(TIMED, an_area_comes_back_as_it_was, 2)
{
	const struct rig *rig = RIG(.columns = 8, .rows = 4);
	int input;

	set_attribute(rig, "scroll", variant ? "1" : "0");
	start_apart("lcdctl print -y 1", "log", &input);
	for (unsigned int line = 0; line < 11; line++) {
		const char *before;

		dprintf(input, "line %u\n", line);
		sleep_ms(100);
		before = glass_text(glass_settled(rig));
		put(rig->lcd, "\f");
		sleep_ms(1100);
		expect_glass(rig, before);
	}
}

TEST_IN(TIMED, any_encoding_of_the_c_library)
{
	static const struct {
		const char *encoding;
		struct file file;
	} files[] = {
		{ "windows-1251", FILE_OF("\xcf\xf0\xe8\xe2\xe5\xf2\r\n", "Привет") },
		{ "KOI8-R//", FILE_OF("\xf0\xd2\xc9\xd7\xc5\xd4", "Привет") },
		{ "shift_jis", FILE_OF("\x82\xc5\x82\xf1\x82\xb0\x82\xf1\r\n", "でんげん") },
		/* iconv holds the last letter back, in case an accent follows. */
		{ "cp1258", FILE_OF("Vi\xea\xf2t", "Việt") },
		{ "utf-7", FILE_OF("21+ALA-C", "21°C") },
	};
	const struct rig *rig = RIG(.columns = 8, .rows = 2);

	for (unsigned int i = 0; i < ARRAY_SIZE(files); i++) {
		struct panel_glass wanted, got;

		put(rig->lcd, format("\f%s\n", files[i].file.outcome));
		wanted = glass_settled(rig);
		put(rig->lcd, "\f");
		save(&files[i].file);
		run(format(WITH_MODULES "lcdctl print -f file --encoding %s", files[i].encoding));
		got = glass_settled(rig);
		expect(same_glass(&got, &wanted));
	}

	run("for s in '\\202' '\\361'; do printf $s; sleep 1; done |"
	    WITH_MODULES "lcdctl print -H 2 --encoding sjis");
	expect_glass(rig, "\xdd");
	expect_words(1, "printf 'a\\n\\202' |" WITH_MODULES "lcdctl print --encoding sjis",
		     "line 2: not valid sjis");
	expect_words(0, "printf '\\317\\360' | lcdctl print", "with --encoding");
	expect_words(2, "lcdctl print --encoding koi8-r x", "no encoding 'koi8-r'");

	/*
	 * UTF-16 and Windows-1252 must work without iconv's modules, even for a surrogate pair
	 * or an unused code.
	 */
	run("printf 'a\\0=\\330\\0\\336b\\0' | lcdctl print -H 2 --encoding UTF-16LE;"
	    "printf '\\201\\374' | lcdctl print -y 1 --encoding windows-1252");
	expect_glass(rig, "a?b|\xf5");
}
