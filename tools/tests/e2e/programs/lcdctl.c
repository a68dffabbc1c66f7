// SPDX-License-Identifier: GPL-2.0
/* lcdctl, run as a user would, and judged by the glass. */

#include <sys/stat.h>

#include "harness/glass.h"
#include "harness/node.h"
#include "harness/script.h"

#define HEART	"000a1f1f0e040000"

TEST_IN(TIMED, info_and_show)
{
	const struct rig *rig = RIG(.columns = 8, .properties = "sitronix,rom = \"a02\";");

	put(rig->lcd, "\e[LG30e11000000000001;21°C\n\3\4!");
	expect_words(0, "lcdctl info", "columns: 8\nrows: 2\nrom: a02\n");
	expect_text(run_for(0, "lcdctl info glyphs_defined; lcdctl info heal_ms"), "3\n2000");
	expect_text(run_for(0, "lcdctl show"),
		    "┌────────┐\n│21°C    │\n│③ !     │\n└────────┘\n"
		    "③\n.###.\n#...#\n.....\n.....\n.....\n.....\n.....\n....#");
	set_attribute(rig, "display", "0");
	expect_words(0, "lcdctl show", "switched off");
}

TEST_IN(TIMED, show_draws_pictures)
{
	const struct rig *rig = RIG(.columns = 8, .rows = 1);

	put(rig->lcd, "é\e[LP110a04;\e[LP0001;\e[LP110a04;");
	run("lcdctl bar -x 6 30");
	expect_text(run_for(0, "lcdctl show | head -7"),
		    "┌────────┐\n│éⒶⒷⒶ  ▋ │\n└────────┘\nⒶ      Ⓑ      ▋\n"
		    "#...#  .....  ###..\n.#.#.  ....#  ###..\n..#..  .....  ###..");
}

TEST_IN(TIMED, show_follows_each_change)
{
	struct rig *rig = RIG(.columns = 4, .rows = 1);
	static const char *const texts[] = { "one", "\fone", "\ftwo" };
	const pid_t show = start("lcdctl show --follow");

	for (unsigned int i = 0; i < ARRAY_SIZE(texts); i++) {
		sleep_ms(500);
		put(rig->lcd, texts[i]);
	}
	sleep_ms(500);
	set_attribute(rig, "geometry", "2x1");
	sleep_ms(500);
	rig_rebind(rig, 3000);
	sleep_ms(1500);
	expect_text(stop(show),
		    "┌────┐\n│    │\n└────┘\n┌────┐\n│one │\n└────┘\n┌────┐\n│two │\n└────┘\n"
		    "┌──┐\n│tw│\n└──┘\n"
		    "lcdctl: /dev/lcd0 has been removed; the text will show when it is back\n"
		    "┌────┐\n│    │\n└────┘");
}

TEST_IN(TIMED, a_bar_comes_before_accents)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "ЖЩЮЯБГДЛ");
	run("lcdctl bar -y 1 -W 2 20");
	expect_dots(rig, 0, 1, "1818181818181818");
}

/* U+F000 would be glyph 0, and U+F041 the letter A. */
TEST_IN(TIMED, only_print_and_pages_take_rom_codes)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "\e[LG0" HEART ";");
	run("lcdctl print -y 0 -a right \uf000\uf041");
	run("lcdctl marquee -y 1 --if-needed \uf000\uf041");
	expect_glass(rig, "              @A|??");
	run("echo \uf000\uf041 > title; echo '\uf042{file:/tmp/title}' > file");
	start("lcdctl status file");
	sleep_ms(1500);
	expect_glass(rig, "B??");
}

TEST_IN(TIMED, clear_and_cursor)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "abcdef\nghijkl\n");
	run("lcdctl clear -x 1 -W 2; lcdctl cursor blink");
	expect_glass(rig, "a  def|g  jkl");

	/* The scroll was still due. */
	put(rig->lcd, "mn");
	expect_glass(rig, "g  jkl|mn");
	expect_cursor(rig, "2,1#");
	run("lcdctl cursor --column 15 both");
	expect_cursor(rig, "15,1_#");
	expect_text(run_for(0, "lcdctl cursor -y0; lcdctl cursor"), "15 0 both");
	run("lcdctl clear; lcdctl cursor underline");
	expect_glass(rig, "");
	expect_cursor(rig, "0,0_");
}

TEST_IN(TIMED, reset_is_as_the_driver_starts)
{
	const struct rig *rig = RIG(.board = PANEL_AIP31068, .properties =
				    "sitronix,startup-message = \"Booting\"; sitronix,cursor = \"blink\";");
	const char *const settings = "lcdctl info | grep -v oscillator; lcdctl cursor";
	const struct panel_glass at_start = glass_settled(rig);
	const char *const as_set = run_for(0, settings);
	struct panel_glass glass;

	put(rig->lcd, "\e[LG0" HEART ";text\e[LL\e[Ld\e[?2026h");
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_ENTRY_MODE, ST7066U_ENTRY_RIGHT_TO_LEFT));
	run("lcdctl cursor off; lcdctl backlight red; lcdctl backlight --timeout 50 10%");
	set_attribute(rig, "wrap", "0");
	set_attribute(rig, "encoding", "raw");
	run("lcdctl reset");
	glass = glass_settled(rig);
	expect(same_glass(&glass, &at_start));
	expect_text(run_for(0, settings), as_set);
	put(rig->lcd, "Hi");
	expect_glass(rig, "Hi");
}

TEST_IN(TIMED, escapes_for_glyphs)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "\e[LG1" HEART ";\e[LG01f;");
	run("lcdctl print -e '\\001\\x01\\121\\01\\008\\0011\\0'");
	expect_glass(rig, "@@@21@1@08@1@");
	for (unsigned int column = 0; column < 3; column++)
		expect_dots(rig, column, 0, HEART);
	expect_dots(rig, 5, 0, "1f00000000000000");
	expect_dots(rig, 10, 0, HEART);
}

TEST_IN(TIMED, print_at_the_cursor)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	run("lcdctl print -n -5 -- --row; printf ' x' | lcdctl print; lcdctl print '';"
	    "lcdctl print < /dev/null; lcdctl print a line that is too long");

	/* This does not wait for the glass, since lcdctl must have done so. */
	expect_text(glass_text(glass_now(rig)), "-5 --row x||a line that is too l|ong");
	run("seq 3000 | lcdctl print");
	expect_glass(rig, "2997|2998|2999|3000");
}

TEST_IN(TIMED, print_in_an_area)
{
	static const char *const cases[][2] = {
		{ "lcdctl print -y 1 Hi", "abcdefgh|Hi" },
		{ "lcdctl print -x 2 -W 4 Hi", "abHi  gh|ijklmnop" },
		{ "lcdctl print -x 2 -W 4 -H 2 -a right Hi", "ab  High|ij    op" },
		{ "lcdctl print -x 2 -W 4 -a right too long", "abtoo gh|ijklmnop" },
		{ "lcdctl print -y 0 ''", "|ijklmnop" },
		{ "lcdctl print --align=center -e 'Küche\\n21°C'", " K\365che|  21\337C" },
		{ "lcdctl print -a right 'u\u0308\u200b!'", "      \xf5!|ijklmnop" },
		{ "lcdctl print -a right '\e]0;title\a\e[1;32mOK\e(B\e[m'", "      OK|ijklmnop" },
		{ "lcdctl print -y 0 'a\f\bb'", "ab|ijklmnop" },
		{ "seq 9 | lcdctl print -x 6", "abcdef8|ijklmn9" },
		{ "yes | head -c 9999 | tr '\\n' y | lcdctl print -y 1", "abcdefgh|yyyyyyyy" },
	};
	const struct rig *rig = RIG(.columns = 8, .rows = 2);

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		put(rig->lcd, "\fabcdefghijklmnop\e[1;4H\e[?25h");
		run(cases[i][0]);
		expect_glass(rig, cases[i][1]);
		expect_cursor(rig, "3,0_");
	}
}

TEST_IN(TIMED, print_follows_a_pipe_without_flicker)
{
	const struct rig *rig = RIG();
	FILE *pipe = popen("lcdctl print --row 1 --height 1", "w");

	put(fileno(pipe), "RPM\t1200\r\n");
	sleep_ms(500);
	expect_glass(rig, "|RPM     1200");
	restart_meters(rig);
	put(fileno(pipe), "RPM\t1201\r\n");
	sleep_ms(500);
	expect_glass(rig, "|RPM     1201");
	expect_equal(pclose(pipe), 0);
	expect_equal(meters(rig).cell_changes, 1);
}

TEST_IN(TIMED, print_reads_files_as_people_save_them)
{
	static const struct file files[] = {
		FILE_OF("5°\nü€\n", ""),
		FILE_OF("\ufeff5°\r\nü€", ""),
		FILE_OF("5°\rü€\r\x1a", ""),
		FILE_OF("5\xb0\r\n\xfc\x80\r\n", "line 1: not UTF-8, so read as Windows-1252"),
		FILE_OF("\377\3765\0\xb0\0\r\0\n\0\xfc\0\xac\x20", ""),
		FILE_OF("\376\377\0005\0\xb0\0\n\0\xfc\x20\xac\xd8\x3c\xdf\xfb\0\n", ""),
		FILE_OF("\377\376\0\0005\0\0\0\xb0\0\0\0\n\0\0\0\xfc\0\0\0\xac\x20\0\0",
			""),
		FILE_OF("5\0\xb0\0\n\0\xfc\0\xac\x20", ""),
		FILE_OF("\0005\0\xb0\0\n\0\xfc\x20\xac", ""),
	};
	const struct rig *rig = RIG(.columns = 8, .rows = 2);

	for (unsigned int i = 0; i < ARRAY_SIZE(files); i++) {
		save(&files[i]);
		put(rig->lcd, "\f");
		expect_words(0, "lcdctl print -f file", files[i].outcome);
		expect_text(read_screen(rig), format("5°%6s\nü€%6s\n", "", ""));
		expect_equal(!*run_for(0, "cat file | lcdctl print -a right"), !*files[i].outcome);
		expect_glass(rig, "      5\xdf|      \xf5@");
	}

	run("printf 'a\\r\\n\\r\\nb\\r\\n\\r\\n\\n' > file; lcdctl print -y 0 < file");
	expect_glass(rig, "|b");

	/* A pipe may part the two halves of the byte-order mark. */
	run("for s in '\\377' '\\376A' '\\0'; do printf $s; sleep 1; done | lcdctl print -H 2");
	expect_glass(rig, "A");
	run("printf '\\303\\274' | lcdctl print -y 0 --encoding Windows-1252");
	expect(strstr(read_screen(rig), "Ã¼"));
	expect_words(1, "printf 'a\\nb\\374' | lcdctl print --encoding utf-8", "line 2: not valid");
	expect_words(1, "printf '\\377\\376a\\0b' | lcdctl print", "cut short");
	expect_words(1, "printf '\\377\\376=\\330a\\0' | lcdctl print", "not valid utf-16le");
}

TEST_IN(TIMED, glyph_from_drawings_and_images)
{
	static const struct file files[] = {
		FILE_OF(".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n", HEART),
		FILE_OF("\ufeff\r\n  _ X _ _ _ \r\n\r\n\t11110", "081e000000000000"),
		FILE_OF("\xff\xfe#\0.\0.\0.\0#\0\r\0\n\0", "1100000000000000"),
		FILE_OF("P1\r\n# caf\xe9\r\n3 2\r\n1 0 1\r\n011\r\n", "140c000000000000"),
		FILE_OF("P4\n# a comment\n5 4\n\x0a\x23\x0d\xff", "0104011f00000000"),
		FILE_OF("B00000,\r\nB01010,\r\nB11111,\r\nB11111,\r\nB01110,\r\nB00100,\r\n"
			"B00000,\r\nB00000\r\n", HEART),
		FILE_OF("#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);\n"
			"byte heart_1[8] = { 0x00, 0x0A, /* 1, 2 */ 0x1f, 0X1F, // 3\n 14, 4, 0, 0 };\n"
			"void setup() { lcd.begin(16, 2); lcd.createChar(0, heart_1); }", HEART),
		FILE_OF("heart = (  # 5x8\n0b00000, 0b01010, 0b11111, 0b11111,\n"
			"0b1110, 0b100, 0, 0,)", HEART),
		FILE_OF("PROGMEM x = b'\\x00\\x0a\\x1f\\x1f\\x0e\\x04\\x00\\x00'", HEART),
		FILE_OF("0\n10\n31\n31\n14\n4\n0\n0\n", HEART),
		FILE_OF("0 10 11 0 0 0 0 1", "000a0b0000000001"),
		FILE_OF("00000,01010,11111,11111,01110,00100,00000,00000", HEART),
		FILE_OF("0 1 0 1 0\n1 1 1 1 1", "0a1f000000000000"),
	};
	static const struct file faulty[] = {
		FILE_OF("\n", "is empty"),
		FILE_OF("#####\n # #\n", "line 2: a row needs five"),
		FILE_OF("#####\r\n\r\n#o#o#\r\n", "line 3: use # for a dot"),
		FILE_OF("P1 5 9 ", "is 5x9"),
		FILE_OF("P4 8 8 ", "at most 5x8"),
		FILE_OF("P1 5", "a width and a height"),
		FILE_OF("P1 2 1 101", "do not match"),
		FILE_OF("P4 5 2 \xff", "do not match"),
		FILE_OF("P5 5 8 255 ", "P1 or P4"),
		FILE_OF("1, 2, 3, 4, 5, 6, 7", "no list of eight"),
		FILE_OF("B0102, 2, 3, 4, 5, 6, 7, 8", "no list of eight"),
		FILE_OF("-1, 2, 3, 4, 5, 6, 7, 8", "no list of eight"),
		FILE_OF("1, 2, 3, 4, 5, 6, 7, 0x20", "0 to 31, not 32"),
		FILE_OF("{ 1,2,3,4,5,6,7,8 }, { 1,2,3,4,5,6,7,9 }", "several glyphs"),
	};
	const struct rig *rig = RIG();

	run("lcdctl print -ne 'I\\0'");
	for (unsigned int i = 0; i < ARRAY_SIZE(files); i++) {
		save(&files[i]);
		run("lcdctl glyph 0 file");
		expect_dots(rig, 1, 0, files[i].outcome);
	}

	save(&files[0]);
	run("lcdctl glyph 7 file; lcdctl glyph 7 | lcdctl glyph 0 -; lcdctl glyph --release 7");
	expect_words(1, "lcdctl glyph 7", "not defined");
	for (unsigned int i = 0; i < ARRAY_SIZE(faulty); i++) {
		save(&faulty[i]);
		expect_words(1, "lcdctl glyph 0 file", faulty[i].outcome);
	}
	expect_words(1, "yes '#####' | lcdctl glyph 0 -", "line 9");
	put(rig->lcd, "U");
	expect_glass(rig, "I@U");
	expect_dots(rig, 1, 0, HEART);
}

TEST_IN(TIMED, bars_are_right_to_the_dot)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	run("lcdctl bar 1 7 13 19");
	expect_glass(rig, "@|\xff@|\xff\xff@|\xff\xff\xff@");
	for (unsigned int row = 0; row < 4; row++)
		expect_dots(rig, row, row, repeat(format("%02x", 0x1f & ~(0x0f >> row)), 8));

	run("lcdctl bar -W 2 -H 4 --min -10 --max -5 -20 -7.5 99");
	expect_glass(rig, "|\xff|\xff\xff@|  \xff@");

	run("lcdctl clear; lcdctl bar --vertical -y 1 -H 2 --max 16 0 1 2 3 4 5 6 7 8 11");
	expect_glass(rig, "|         @| @@@@@@@\xff\xff");
	for (unsigned int dots = 1; dots < 8; dots++)
		expect_dots(rig, dots, 2,
			    format("%s%s", repeat("00", 8 - dots), repeat("1f", dots)));
	expect_dots(rig, 9, 1, "00000000001f1f1f");
}

TEST_IN(TIMED, percentages_and_empty_ranges)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	run("lcdctl bar 100 100 100 100; lcdctl bar --max 0 12; lcdctl bar -y 1 --max -1 12;"
	    "lcdctl bar -y 2 --min 5 --max 5 9 45%");
	expect_glass(rig, format("|||%s", repeat("\xff", 9)));
}

/* Full cells as #, their halves as [ and ], and a bar above, below or both as ^, _ and =. */
static char *big_text(const struct rig *rig)
{
	struct panel_glass glass = glass_settled(rig);

	for (unsigned int row = 0; row < glass.rows; row++) {
		for (unsigned int column = 0; column < glass.columns; column++) {
			struct panel_cell *cell = &glass.cell[row][column];

			if (cell->flags & PANEL_CELL_CGRAM && cell->dots[3])
				cell->code = cell->dots[3] & 1 ? '[' : ']';
			else if (cell->flags & PANEL_CELL_CGRAM)
				cell->code = "?^_="[!!cell->dots[0] + 2 * !!cell->dots[7]];
			else if (cell->code == 0xff)
				cell->code = '#';
			cell->flags = 0;
		}
	}
	return glass_text(glass);
}

TEST_IN(TIMED, big_digits)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	put(rig->lcd, "\e[LG7" HEART ";");
	run("lcdctl big -H 2 01234; lcdctl big -y 2 56789");
	expect_text(big_text(rig),
		    "#^#   # ==# ==# #_#|#_#   # #__ __#   #|#== #== ^^# #=# #=#|__# #_#   # #_# __#");
	run("lcdctl clear; lcdctl big -H 3 -a right -1.5°C");
	expect_text(big_text(rig), "       ___   # #==\337C|             #.__#");
	run("lcdctl big 2:4");
	expect_text(big_text(rig), "^^# # #|__#\xa5#_#|#  \xa5  #|#__   #");
	expect_text(run_for(0, "lcdctl info glyphs_defined"), "7");

	/* What is read can be written back. */
	run("cat /dev/lcd0 > file; lcdctl clear; cat file > /dev/lcd0");
	expect_text(big_text(rig), "^^# # #|__#\xa5#_#|#  \xa5  #|#__   #");

	/* Slots that others have defined, but do not show, are borrowed and come back. */
	for (unsigned int slot = 0; slot < ST7066U_GLYPH_SLOTS; slot++)
		put(rig->lcd, format("\f\e[LG%u" HEART ";", slot));
	run("lcdctl big -H 2 5");
	expect_text(big_text(rig), "#==|__#");
	put_bytes(rig->lcd, "\f\0\1\2\3\4\5\6\7");
	for (unsigned int slot = 0; slot < ST7066U_GLYPH_SLOTS; slot++)
		expect_dots(rig, slot, 0, HEART);
}

TEST_IN(TIMED, a_big_clock_has_seconds_and_a_colon_that_can_blink)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	char *with_colons;

	run("lcdctl big 12:34:56");
	with_colons = big_text(rig);
	expect_text(with_colons,
		    format("%s|%s|%s|%s", "  ] ^]  ^][ ] [^ [^", "  ] _]\xa5 _][_]\xa5[_ [_",
			   "  ][  \xa5  ]  ]\xa5  ][ ]", "  ][_   _]  ]  _][_]"));
	run("lcdctl big '12 34 56'");
	while (strchr(with_colons, 0xa5))
		*strchr(with_colons, 0xa5) = ' ';
	expect_text(big_text(rig), with_colons);

	set_attribute(rig, "geometry", "16x2");
	run("lcdctl big ' 2 34'");
	expect_text(big_text(rig), "    ==# ==# #_#|    #__ __#   #");
}

TEST_IN(TIMED, marquee_goes_round_in_its_area)
{
	static const char *const frames[] = {
		"K\365ch", "\365che", "che ", "he 2", "e 21", " 21 ", "21  ", "1   ", "   K",
		"  K\365", " K\365c",
	};
	const struct rig *rig = RIG(.columns = 8, .rows = 2);
	FILE *marquee;

	put(rig->lcd, "top\n<    >");
	marquee = popen("printf 'Küche\\r\\n21' | lcdctl marquee -x1 -y1 -W4 -c2 -i1000", "w");
	sleep_ms(500);
	for (unsigned int step = 0; step <= 2 * ARRAY_SIZE(frames); step++) {
		expect_glass(rig, format("top|<%s>", frames[step % ARRAY_SIZE(frames)]));
		sleep_ms(1000);
	}
	expect_equal(pclose(marquee), 0);
	expect_glass(rig, format("top|<%s>", frames[0]));
	expect_words(1, "yes | lcdctl marquee", "too long");
}

TEST_IN(TIMED, marquee_only_if_needed)
{
	const struct rig *rig = RIG(.columns = 8, .rows = 2);
	const pid_t marquee = start("lcdctl marquee --if-needed -i 1000 -y 1 nine long");

	put(rig->lcd, "old text");
	run("lcdctl marquee --if-needed Hi");
	sleep_ms(1500);
	expect_glass(rig, "Hi|ine long");
	expect_text(stop(marquee), "");
	run("echo 'just fit  ' | lcdctl marquee --if-needed");
	run("lcdctl marquee --if-needed -y1 でんげんON");
	expect_glass(rig, "just fit|\xc3\xde\xdd\xb9\xde\xddON");
}

TEST_IN(TIMED, test_pattern_reveals_swapped_data_lines)
{
	struct rig *rig = rig_build((struct wiring){ .columns = 8, .rows = 1, .wide = true });
	struct panel_build build = panel_for(&rig->wiring);
	const uint8_t db2 = build.line[PANEL_DB0 + 2];

	build.line[PANEL_DB0 + 2] = build.line[PANEL_DB0 + 3];
	build.line[PANEL_DB0 + 3] = db2;
	expect_ok(ioctl(rig->panel, PANEL_BUILD, &build));
	rig_describe(rig);
	expect(rig_open(rig));

	expect_words(0, "lcdctl test data", "│1248 0Pp│");
	expect_glass(rig, "1284 0Pp");
	forgive(rig);
}

TEST_IN(TIMED, test_pattern_reveals_the_rom_and_the_geometry)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	/* The codes must not follow the setting that they are there to check. */
	set_attribute(rig, "rom", "cyrillic");
	expect_words(0, "lcdctl test rom", "│ROM ДЩф ");
	expect_glass(rig, "ROM \xe0\xe2\xe4");
	expect_words(0, "lcdctl test", "αβµ  rom=a00\n  àâä  rom=a02\n  βδζ  rom=0b\n");
	expect_glass(rig,
		     "A123456789012345678A|B123456789012345678B|C123456789012345678C|D123456789012345678D");

	set_attribute(rig, "columns", "16");
	expect_words(0, "lcdctl test geometry", "│C12345678901234C│");
	expect_glass(rig, "A12345678901234AC123|B12345678901234BD123|45678901234C|45678901234D");
}

TEST_IN(TIMED, mistakes_are_named_and_change_nothing)
{
	static const char *const mistakes[][2] = {
		{ "print --row 2 x", "from 0 to 1" },
		{ "print -x 10 -W 7 x", "from 1 to 6" },
		{ "print -H 2 -a middle x", "left, center or right" },
		{ "print -f file x", "not both" },
		{ "print -n -y 0 x", "--width" },
		{ "print --vertical x", "does not take --vertical" },
		{ "print -warm", "put -- before" },
		{ "clear all", "usage: lcdctl clear" },
		{ "cursor -x 1 on", "underline" },
		{ "glyph 8 file", "from 0 to 7" },
		{ "bar -H 2 50 21,5", "not '21,5'" },
		{ "bar nan", "not 'nan'" },
		{ "bar --min 101 5", "above --max" },
		{ "bar", "--follow" },
		{ "bar --follow 5", "--follow" },
		{ "marquee --follow x", "--follow" },
		{ "notice --time 0 x", "from 1 to" },
		{ "bar 1 2 3", "room for 2" },
		{ "big 123456", "needs 18 columns" },
		{ "big -y 1 1", "two rows" },
		{ "print --interval 5 x", "needs --page" },
		{ "print --encoding klingon x", "iconv -l" },
		{ "backlight '#12345'", "'#rrggbb' or one of: red" },
		{ "backlight red", "only one colour" },
		{ "backlight --timeout -1", "from 0 to" },
		{ "menu --select 2 a b", "from 0 to 1" },
		{ "number --step 0", "above 0" },
		{ "number --step 1e-3", "like 5 or 0.25" },
		{ "number --min 0.2 --max 0.8", "between --min and --max" },
		{ "number 21,5", "not '21,5'" },
		{ "status --row 2", "from 0 to 1" },
		{ "info size", "lists the names" },
	};
	const struct rig *rig = RIG();

	put(rig->lcd, "as it\nwas");
	for (unsigned int i = 0; i < ARRAY_SIZE(mistakes); i++)
		expect_words(2, format("lcdctl %s", mistakes[i][0]), mistakes[i][1]);
	expect_words(1, "lcdctl print -H 2 -f absent", "absent: No such file");
	expect_words(1, "lcdctl print -H 2 -e 'C:\\tmp'", "the escapes are");
	expect_words(1, "lcdctl contrast 5", "trimmer");
	expect_words(1, "lcdctl info > /dev/full", "No space");
	set_attribute(rig, "encoding", "raw");
	expect_words(1, "lcdctl bar 50", "echo utf-8 >");
	expect_glass(rig, "as it|was");
	expect_text(run_for(0, "lcdctl info glyphs_defined; lcdctl cursor"), "none\n3 1 off");
}

TEST_IN(TIMED, errors_name_the_cure)
{
	const struct rig *rig;

	expect_words(1, "lcdctl clear", "sudo st7066u-config check");
	expect_words(0, "echo Hello > /dev/lcd0; ! lcdctl clear; rm /dev/lcd0", "an ordinary file");
	rig = RIG();
	expect_words(1, "lcdctl -d /dev/lcd1 clear", "--device /dev/lcd0");
	expect_words(1, "lcdctl -d /dev/lcd clear", "use /dev/lcd0");
	expect_words(1, "echo kept > file; lcdctl -d file print x", "not a display");
	expect_text(read_file("/tmp/file"), "kept");

	/* As someone outside the device's group. */
	expect_ok(chmod(rig->path, 0660));
	expect_ok(chmod("/tmp/output", 0666));
	expect_ok(setgid(NOBODY));
	expect_ok(setuid(NOBODY));
	expect_words(1, "lcdctl print x", "usermod -aG lcd");
}

TEST_IN(TIMED, a_bus_error_is_a_failure)
{
	const struct rig *rig = RIG(.i2c_hz = 400000);

	inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
	expect_words(1, "echo Hello | lcdctl print", "does not answer");
	expect_words(1, "lcdctl show", "│Hello ");
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
	sleep_ms(5000);
	expect_words(0, "lcdctl show", "│Hello ");
	expect_glass(rig, "Hello");
	take_complaints();
	forgive(rig);
}
