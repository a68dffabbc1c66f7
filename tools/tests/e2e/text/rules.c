// SPDX-License-Identifier: GPL-2.0
/* The text rules of /dev/lcdN, on a 16x2 with ROM A00 unless a test says otherwise. */

#include <sys/mman.h>

#include "harness/glass.h"

struct example {
	const char *input;
	const char *glass;
};

/* Each is written whole, and then a byte at a time. */
static void expect_examples(const struct rig *rig, const struct example *examples, size_t count)
{
	for (; count--; examples++) {
		context("%s", examples->input);
		put(rig->lcd, format("\ec%s", examples->input));
		expect_glass(rig, examples->glass);

		put(rig->lcd, "\ec");
		for (const char *byte = examples->input; *byte; byte++)
			expect_equal(write(rig->lcd, byte, 1), 1);
		expect_glass(rig, examples->glass);
	}
}

#define EXAMPLES(rig, ...) do {						\
	static const struct example examples[] = { __VA_ARGS__ };	\
	expect_examples(rig, examples, ARRAY_SIZE(examples));		\
} while (0)

TEST(wrapping_and_scrolling)
{
	EXAMPLES(RIG(),
		 { "0123456789abcdef\nnext\n", "0123456789abcdef|next" },
		 { "0123456789abcdefg", "0123456789abcdef|g" },
		 { "0123456789abcdef0123456789ABCDEF", "0123456789abcdef|0123456789ABCDEF" },
		 { "0123456789abcdef0123456789ABCDEF!", "0123456789ABCDEF|!" },
		 { "one\ntwo\n", "one|two" },
		 { "one\ntwo\nthree\n", "two|three" },
		 { "one\ntwo\n\n", "two" },
		 { "\n\n\nx", "|x" });
}

TEST(control_codes)
{
	EXAMPLES(RIG(),
		 { "Hello\r\nWorld\r\n", "Hello|World" },
		 { "0123456789abcdef\r\nnext\r\n", "0123456789abcdef|next" },
		 { "Hello\rJ", "Jello" },
		 { "\e[HTemp 100.5\n\e[HTemp 9\n", "Temp 9" },
		 { "\e[HTemp 100.5\r\n\e[HTemp 9\r\n", "Temp 9" },
		 { "one\ntwo\fx", "x" },
		 { "abc\b\bX", "aXc" },
		 { "\b\ba", "a" },
		 { "a\tb", "a       b" },
		 { "0123456789\r\tX", "01234567X9" },
		 { "a\v\x0e\x0f\x10\x1f\177b", "ab" });
}

TEST(one_row_keeps_the_last_line)
{
	const struct rig *rig = RIG(.columns = 8, .rows = 1);

	expect_equal(shell("echo Hello > /dev/lcd0"), 0);
	expect_glass(rig, "Hello");
	expect_equal(shell("echo Bye > /dev/lcd0"), 0);
	expect_glass(rig, "Bye");
}

TEST(the_cursor_outlives_close)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	expect_equal(shell("for word in a b c d e; do echo $word >> /dev/lcd0; done"), 0);
	expect_glass(rig, "b|c|d|e");
}

TEST(unicode)
{
	needs_option("FONT");
	EXAMPLES(RIG(),
		 { "21°C Küche", "21\337C K\365che" },
		 { "21\337C", "21\337C" },
		 { "Ku\u0308che", "K\365che" },
		 { "\ufeffa\u200bb\u00adc\ufe0f", "abc" },
		 { "a\u00a0b\u202fc", "a b c" },
		 { "“it’s” – a—b", "\"it's\" - a-b" },
		 { "¥ → ← µ Ω ｱ", "\x5c \x7e \x7f \xe4 \xf4 \xb1" },
		 { "a😀b中c", "a?b?c" },
		 { "\xe4\xf4!\xc0\xaf\xff", "\xe4\xf4!\xc0\xaf\xff" },
		 { "\xe2\x82\nx", "\xe2\x82|x" },
		 { "0123456789abcdeu\u0308x", "0123456789abcde\xf5|x" });
}

TEST(kana_keep_their_voicing)
{
	const struct rig *rig = RIG();

	needs_option("FONT");
	for (unsigned int i = 0; i < 2; i++) {
		set_attribute(rig, "rom", i ? "st7032" : "a00");
		EXAMPLES(rig,
			 { "でんげん", "\xc3\xde\xdd\xb9\xde\xdd" },
			 { "デﾃﾞて\u3099テ゛", "\xc3\xde\xc3\xde\xc3\xde\xc3\xde" },
			 { "ぱパﾊﾟハ\u309aヴ", "\xca\xdf\xca\xdf\xca\xdf\xca\xdf\xb3\xde" },
			 { "0123456789abcdで\nx", "0123456789abcd\xc3\xde|x" },
			 { "0123456789abcdeでx", "0123456789abcde|\xc3\xdex" },
			 { "\n0123456789abcdeハ\u309a", "0123456789abcde|\xca\xdf" },
			 { "0123456789abcdeﾃﾞ", "0123456789abcde\xc3|\xde" });
	}
	put(rig->lcd, "\fでんき");
	expect_text(strtok(read_screen(rig), " "), "ﾃﾞﾝｷ");

	set_attribute(rig, "wrap", "0");
	put(rig->lcd, "\f0123456789abcdeで");
	expect_glass(rig, "0123456789abcde");
	set_attribute(rig, "rom", "a02");
	EXAMPLES(rig, { "でて\u3099x", "?\?x" });
}

TEST(one_picture_takes_one_cell)
{
	needs_option("FONT");
	EXAMPLES(RIG(),
		 { "a👍🏽b", "a?b" },
		 { "a👨\u200d👩\u200d👧\u200d👦b", "a?b" },
		 { "a👩🏿\u200d⚕\ufe0fb", "a?b" },
		 { "a❤\ufe0f\u200d🔥b", "a@b" },
		 { "a1\ufe0f\u20e3b", "a1b" },
		 { "a🏳\ufe0f\u200d🌈b", "a?b" },
		 { "a🏴\U000e0067\U000e0062\U000e007fb", "a?b" },
		 { "a🇩🇪🇫🇷b", "aDEFRb" },
		 { "0123456789abcde👨\u200d👩x", "0123456789abcde?|x" },
		 { "👨\u200d\n👩\u200da👩", "?|?a?" });
}

TEST(a_last_stray_byte_shows_at_fsync_and_close)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "21\xdf");
	expect_glass(rig, "21");
	expect_ok(fsync(rig->lcd));
	expect_text(glass_text(glass_now(rig)), "21\xdf");
	expect_equal(shell("printf ' 22\\337' > /dev/lcd0"), 0);
	expect_glass(rig, "21\xdf 22\xdf");
}

TEST(encodings)
{
	const struct rig *rig = RIG();

	set_attribute(rig, "encoding", "latin1");
	EXAMPLES(rig, { "21\xb0 K\374che", "21\xdf K\365che" });
	if (has_option("FONT"))
		EXAMPLES(rig, { "\x93x\x94\x80", "\"x\"@" });
	set_attribute(rig, "encoding", "raw");
	EXAMPLES(rig, { "\\~\x7f\xc3\xbc\n\e[1mx", "\\~\x7f\xc3\xbc|x" });
}

TEST(roms)
{
	const struct rig *rig = RIG(.properties = "sitronix,rom = \"cyrillic\";");

	needs_option("FONT");
	put(rig->lcd, "Привет");
	expect_glass(rig, "\xa8p\xb8\263e\xbf");

	/* What is on the screen is looked up again. */
	set_attribute(rig, "rom", "a00");
	expect_glass(rig, "@p@@e@");
	put(rig->lcd, "\fé\\~ü");
	set_attribute(rig, "rom", "a02");
	expect_glass(rig, "\xe9\\~\xfc");
	set_attribute(rig, "rom", "0b");
	expect_glass(rig, "\x82\\~\x81");
}

TEST(ansi_escapes)
{
	EXAMPLES(RIG(),
		 { "\e[2;3Ha\e[1;2fb\e[Hc", "cb|  a" },
		 { "\e[99;99Hz\e[0;0Ha", "a|               z" },
		 { "\e[Ba\e[2Cb\e[Ac\e[3Dd", "  d c|a  b" },
		 { "\e[5Ga\e[2db", "    a|     b" },
		 { "abcdef\e[3G\e[K", "ab" },
		 { "abcdef\e[3G\e[1K", "   def" },
		 { "abcdef\e[3G\e[2Kx", "  x" },
		 { "abcdef\nghi\e[1;3H\e[J", "ab" },
		 { "abcdef\nghi\e[2;2H\e[1J", "|  i" },
		 { "abcdef\nghi\e[2Jx", "|   x" },
		 { "a\e[s\nb\e[uc", "ac|b" },
		 { "a\0337\nb\0338c", "ac|b" });
}

TEST(other_escapes_are_swallowed_whole)
{
	EXAMPLES(RIG(),
		 { "\e[1;32mOK\e[0m done", "OK done" },
		 { "\e[38;2;255;0;0ma\e[4:3mb\e[m", "ab" },
		 { "\e]0;a tïtle\aa\e]8;;file:///x\e\\b\e]8;;\e\\", "ab" },
		 { "\e(Ba\e=b\e[?1049hc\e[>4;2md\e[2 qe\e[!pf", "abcdef" },
		 { "\eP1$r0m\e\\a\e_x\e\\b", "ab" },
		 { "a\e[3J\e[12\030b", "ab" });
}

TEST(an_endless_escape_is_dropped_at_1024_bytes)
{
	const struct rig *rig = RIG();

	put(rig->lcd, format("\e]%sshown", repeat("x", 1024 - 2)));
	expect_glass(rig, "shown");
	put(rig->lcd, format("\f\e[%sshown", repeat("1", 1024 - 2)));
	expect_glass(rig, "shown");
}

TEST(reset_undoes_what_bytes_can_set)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "ab\e[s\e[LG11f1f1f1f1f1f1f1f;\e[LB\e[LL\e[L-\e[Ln\e[Ld\ec");
	expect_cursor(rig, "");
	put(rig->lcd, "\e[uone\1\ntwo");
	expect_glass(rig, "one|two");
	expect_light(rig, 255);
}

TEST_IN(TIMED, real_programs_print_cleanly)
{
	const struct rig *rig = RIG();

	expect_equal(shell("mkdir -p /tmp/ls/dir && ls --color=always /tmp/ls > /dev/lcd0"), 0);
	expect_equal(shell("echo a needle b | grep --color=always needle > /dev/lcd0"), 0);
	expect_glass(rig, "dir|a needle b");
	setenv("TERM", "xterm-256color", true);
	expect_equal(shell("{ /usr/bin/clear; tput setaf 200; tput cup 1 2; } > /dev/lcd0"), 0);
	expect_equal(shell("{ tput bold; printf x; tput sgr0; } > /dev/lcd0"), 0);
	expect_glass(rig, "|  x");
	setenv("TERM", "linux", true);
	expect_equal(shell("{ /usr/bin/clear; tput oc; tput cnorm; printf y; } > /dev/lcd0"), 0);
	expect_glass(rig, "y");
	expect_cursor(rig, "1,0_");
}

TEST(clear_and_redraw_changes_only_what_differs)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "\fRPM 1200");
	expect_glass(rig, "RPM 1200");
	restart_meters(rig);
	put(rig->lcd, "\fRPM 1201");
	expect_glass(rig, "RPM 1201");
	expect_equal(meters(rig).cell_changes, 1);
	expect_equal(meters(rig).instructions + meters(rig).data_writes, 2);
}

TEST(a_full_20x4_needs_no_address)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	expect_full_page(rig, 0);
	restart_meters(rig);
	expect_full_page(rig, 1);
	expect_equal(meters(rig).instructions, 0);
	expect_equal(meters(rig).data_writes, 80);
}

TEST(read_gives_the_screen_and_then_end_of_file)
{
	const char *euro = has_option("FONT") ? "€" : "?";
	const char *screen = format("21°C %s%2s\nü?%6s\n", euro, "", "");
	const struct rig *rig = RIG(.columns = 8);
	char text[64] = "";

	put(rig->lcd, "21°C €\n\xf5😀");
	expect_text(read_screen(rig), screen);

	/* Small reads fit together even if the screen changes between them. */
	expect_equal(read(rig->lcd, text, 3), 3);
	put(rig->lcd, "\fother");
	expect_equal(read(rig->lcd, text + 3, sizeof(text) - 3), strlen(screen) - 3);
	expect_text(text, screen);
	expect_equal(read(rig->lcd, text, sizeof(text)), 0);
	expect_equal(shell("test \"$(cat /dev/lcd0)\" = \"$(printf '%-8s\\n' other '')\""), 0);
}

TEST(o_sync_waits_for_the_glass)
{
	const struct rig *rig = RIG();

	put(open(rig->path, O_WRONLY | O_SYNC), "0123456789abcdef");
	expect_text(glass_text(glass_now(rig)), "0123456789abcdef");
}

TEST(a_bad_buffer_changes_nothing)
{
	const struct rig *rig = RIG();
	void *nowhere = mmap(NULL, 10, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	put(rig->lcd, "kept");
	expect_errno(write(rig->lcd, nowhere, 10), EFAULT);
	expect_errno(read(rig->lcd, nowhere, 10), EFAULT);
	expect_equal(write(rig->lcd, "", 0), 0);
	expect_glass(rig, "kept");
}
