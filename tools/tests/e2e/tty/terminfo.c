// SPDX-License-Identifier: GPL-2.0
/* The terminfo entry, through Debian's tput and ncurses. */

#include "harness/glass.h"

#define MENU	"/usr/local/examples/menu"

static void use_entry(const char *name)
{
	setenv("TERMINFO", "/usr/local/share/terminfo", true);
	setenv("TERM", name, true);
}

static const char *const nodes[] = { "/dev/lcd0", "/dev/ttyLCD0" };

static void run(unsigned int node, const char *script)
{
	context("%s", script);
	expect_equal(shell(format("set -e; { %s; } > %s", script, nodes[node])), 0);
}

TEST_EACH(TIMED, tput_moves_and_erases, ARRAY_SIZE(nodes))
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	use_entry("st7066u");
	run(variant,
	    "echo old; tput clear; tput cup 2 12; printf a; tput sc; tput home; printf b;"
	    "tput rc; printf c; tput cuu1; tput cub 4; printf d; tput cud 2; tput cuf1; printf e;"
	    "tput vpa 0; tput hpa 3; printf f; tput ht; tput cud1; printf g;"
	    "tput cr; tput cuf 2; tput cuu 1; printf h");
	expect_glass(rig, "b hf|        g d|            ac|            e");
	run(variant, "tput cup 0 2; tput el1; tput cup 1 9; tput el; tput cup 2 13; tput ed");
	expect_glass(rig, "   f|        g|            a");
}

/* One tput for all, since each takes time to start. */
static void put_all(unsigned int node, const char *lines)
{
	run(node, format("echo '%s' | tput -S", lines));
}

TEST_EACH(TIMED, tput_inserts_deletes_and_scrolls, ARRAY_SIZE(nodes))
{
	const struct rig *rig = RIG(.columns = 8, .rows = 4);

	use_entry("st7066u");
	put(rig->lcd, "abcdef\nghijkl\nmnopqr\nstuvwx");
	put_all(variant, "cup 0 1\nich 2\nnel\ndch 2\ndch1\nnel\nech 2\nnel\nrep 107 3");
	expect_glass(rig, "a  bcdef|jkl|  opqr|kkkvwx");
	put_all(variant, "cup 1 0\nil1\nrep 107 2\nhome\ndl1");
	expect_glass(rig, "kk|jkl|  opqr");
	put_all(variant, "csr 1 2\ncup 2 0\nind\ncup 1 0\nri\ncsr 0 3\nrin 1");
	expect_glass(rig, "|kk||  opqr");
	put_all(variant, "indn 1\nil 1\ndl 2\nsmacs\nrep 123 2\nrmacs\nrmam\nrep 102 20\nsmam");
	expect_glass(rig, "\367\367ffffff|  opqr");
}

TEST_EACH(TIMED, tput_sets_the_cursor_flashes_and_resets, ARRAY_SIZE(nodes))
{
	const struct rig *rig = RIG();

	use_entry("st7066u");
	run(variant, "printf ab; tput cvvis");
	expect_cursor(rig, "2,0_#");
	run(variant, "tput cnorm");
	expect_cursor(rig, "2,0_");
	run(variant, "tput civis; printf '\\033[=L-'");
	expect_cursor(rig, "");
	expect_light(rig, 0);
	run(variant, "tput flash");
	expect_light(rig, 255);
	sleep_ms(5000);
	expect_light(rig, 0);
	expect_glass(rig, "ab");
	run(variant, "tput rs1");
	expect_glass(rig, "");
	expect_light(rig, 255);
}

static void press(FILE *menu, const char *keys)
{
	context("after %s", keys);
	put(fileno(menu), keys);
	sleep_ms(500);
}

TEST_IN(TIMED, ncurses_scrolls_and_fills_the_last_cell)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	FILE *menu;

	use_entry("st7066u-20x4");
	put(rig->lcd, "old\ntext");
	menu = popen(MENU " Tea Coffee 'Water with some ice' Milk Juice > /tmp/choice", "w");
	press(menu, "");
	expect_glass(rig, "[Tea               ]| Coffee| Water with some ic| Milk");
	press(menu, "jjj");
	expect_glass(rig, " Tea| Coffee| Water with some ic|[Milk              ]");
	press(menu, "j");
	expect_glass(rig, " Coffee| Water with some ic| Milk|[Juice             ]");
	press(menu, "kk\n");
	expect_equal(pclose(menu), 0);
	expect_glass(rig, " Tea| Coffee|[Water with some ic]| Milk");
	expect_text(read_file("/tmp/choice"), "Water with some ice");
}

/* Only the last letter changes, so ncurses steps back from the corner to reach it. */
TEST_IN(TIMED, ncurses_takes_the_size_from_the_environment)
{
	const struct rig *rig = RIG(.columns = 12, .rows = 1);

	use_entry("st7066u");
	setenv("LINES", "1", true);
	setenv("COLUMNS", "12", true);
	expect_equal(shell("echo j | " MENU " 'Volume 100' 'Volume 101' > /dev/null"), 0);
	expect_glass(rig, "[Volume 101]");
}
