// SPDX-License-Identifier: GPL-2.0
/* st7066u.rplcd. `make test-rplcd` holds the expected values against RPLCD itself, too. */

#include "harness/python.h"

#define HEART		"000a1f1f0e040000"
#define HEART_ROWS	"(0, 10, 31, 31, 14, 4, 0, 0)"
#define BACKPACK	.board = PANEL_PCF8574, .hz = 270000

struct step {
	const char *source;
	const char *glass;
	const char *cursor;
	const char *answer;	/* of an error, only the name */
};

/* On a 16x4, each after the one before. */
static const struct step steps[] = {
	{ "lcd.cursor_mode = 'line'; lcd.write_string('Hi\\nyou\\rA')", "Hi|A you", "1,1_" },
	{ "lcd.cursor_pos, lcd.cursor_mode, lcd.lcd.cols", .answer = "((1, 1), 'line', 16)" },
	{ "lcd.clear(); lcd.write_string('0123456789abcdef\\r\\nnext')",
	  "0123456789abcdef|next", "4,1_" },
	{ "lcd.cursor_pos = (3, 14); lcd.write_string('xyz')",
	  "z123456789abcdef|next||              xy", "1,0_" },
	{ "lcd.clear(); lcd.lf(); lcd.crlf(); lcd.write(0xdf)\n"
	  "lcd.write_string('°\\tü'); lcd.cr()",
	  "||\337\337 \365", "0,2_" },
	{ "lcd.cursor_pos = (4, 0)", .answer = "ValueError" },
	{ "lcd.cursor_pos = (0, 16)", .answer = "ValueError" },
	{ "lcd.cursor_pos = 3", .answer = "ValueError" },
	{ "lcd.cursor_mode = 'both'", .answer = "ValueError" },
	{ "lcd.text_align_mode = 'center'", .answer = "ValueError" },
	{ "lcd.write_shift_mode = None", .answer = "ValueError" },
	{ "lcd.create_char(8, " HEART_ROWS ")", .answer = "AssertionError" },
	{ "lcd.create_char(0, (1, 2))", .answer = "AssertionError" },
	{ "lcd.clear(); lcd.write(65); lcd.create_char(3, " HEART_ROWS "); lcd.write_string('\\3')",
	  "A@", "2,0_" },
	{ "lcd.cursor_mode = 'blink'; lcd.shift_display(2)", "  A@", "4,0#" },
	{ "lcd.shift_display(-3)", "@", "1,0#" },
	{ "lcd.home()", "A@", "0,0#" },
	{ "lcd.display_enabled = False; lcd.display_enabled", "", "", "False" },
	{ "lcd.display_enabled = True; lcd.text_align_mode = 'right'; lcd.cursor_pos = (1, 1)\n"
	  "lcd.write_string('abc')", "A@|ba|               c", "14,2#" },
	{ "lcd.text_align_mode = 'left'; lcd.clear(); lcd.auto_linebreaks = False\n"
	  "lcd.write_string('0123456789abcdefgh'); lcd.cursor_pos",
	  "0123456789abcdef||gh", "2,2#", "(0, 18)" },
	{ "lcd.cursor_pos = (1, 35); lcd.write_string('far')", "0123456789abcdef||gh", "" },
	{ "lcd.shift_display(5)", "     0123456789a|far|bcdefgh", "3,1#" },
	{ "lcd.clear(); lcd.cursor_pos = (0, 15); lcd.write_shift_mode = 'display'\n"
	  "lcd.write_string('abc')", "            abc", "15,0#" },
	{ "lcd.write_shift_mode = 'cursor'; lcd.clear(); lcd.command(0xc2); lcd.write(66)\n"
	  "lcd.command(0x14); lcd.command(0x0e); lcd.command(0x1c)", "|   B", "5,1_" },
	{ "lcd.close(clear=True); lcd.write_string('on')", "on", "2,0_" },
};

static char *without_message(char *answer)
{
	return strsep(&answer, ":");
}

static void take_steps(const struct rig *rig)
{
	open_rplcd(rig, "cols=16, rows=4");
	for (const struct step *step = steps; step < steps + ARRAY_SIZE(steps); step++) {
		expect_text(without_message(python(step->source)), step->answer ?: "");
		if (!step->glass)
			continue;
		expect_text(glass_text(glass_after_script(rig)), step->glass);
		expect_text(glass_cursor(glass_after_script(rig)), step->cursor);
	}
	py("lcd.write(3); lcd.backlight_enabled = False");
	expect_text(glass_dots(glass_after_script(rig), 2, 0), HEART);
	expect_equal(glass_after_script(rig).light, 0);
	expect_text(python("warned"), "[]");
	python_exit();
}

#define NO_REPAIR	.properties = "sitronix,heal-ms = <0>;"

TEST_IN(TIMED | RPLCD, ours_gives_the_expected_values)
{
	take_steps(RIG(BACKPACK, .columns = 16, .rows = 4, NO_REPAIR));
}

TEST_IN(RPLCD, rplcd_gives_the_expected_values)
{
	take_steps(rig_unclaimed((struct wiring){ BACKPACK, .columns = 16, .rows = 4 }));
}

TEST_IN(TIMED, it_takes_either_list_of_arguments_and_starts_afresh)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "left over\e[LL\e[LB\e[Ld\e[Ln\e[L-");
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_ENTRY_MODE, ST7066U_ENTRY_RIGHT_TO_LEFT));
	py("from st7066u.rplcd import *\n"
	   "lcd = CharLCD('MCP23008', 0x20, None, 1, 16, 2); lcd.write_string('one\\r\\ntwo')");
	expect_text(glass_text(glass_after_script(rig)), "one|two");
	expect_cursor(rig, "");
	expect_light(rig, 255);
	py("lcd = CharLCD(10, 15, 18, 16, [21, 22, 23, 24], None, 'active_low', False, 16, 2)\n"
	   "with cleared(lcd), cursor(lcd, 1, 1): lcd.write_string('Ж€e\\u0301')");
	expect_text(glass_text(glass_after_script(rig)), "| @@@");
	expect_light(rig, 0);
	expect_answer("CharLCD(colums=16)", "TypeError");
	expect_answer("CharLCD(dotsize=9)", "AssertionError");
	expect_answer("CharLCD(pin_rs=1, device='/dev/lcd7')", "there is no /dev/lcd7");
	expect_text(python("warned"), "[]");
}

TEST_IN(TIMED, a_wrong_size_is_said_once_and_shows_what_it_did)
{
	const struct rig *rig = RIG();

	open_rplcd(rig, "");
	py("lcd.write_string('0123456789abcdefghijklm'); lcd.cursor_pos = (3, 0); lcd.write(65)");
	expect_text(glass_text(glass_after_script(rig)), "0123456789abcdef|klm");
	expect_text(python("len(warned)"), "1");
	expect_answer("warned[0]", "cols=16, rows=2");
}

/* RPLCD itself gets each of these wrong. */
TEST_IN(TIMED, the_differences_that_are_meant)
{
	const struct rig *rig = RIG();

	open_rplcd(rig, "cols=16, rows=2");
	py("lcd.write_string('same'); lcd.command(1); lcd.home(); lcd.write_string('same')");
	expect_text(glass_text(glass_after_script(rig)), "same");
	py("lcd.text_align_mode = 'right'; lcd.clear(); lcd.create_char(1, " HEART_ROWS ")\n"
	   "lcd.cursor_pos = (0, 3); lcd.write_string('ab\\1')");
	expect_text(glass_text(glass_after_script(rig)), " @ba");
	expect_dots(rig, 1, 0, HEART);
}

TEST_IN(TIMED, a_page_that_is_cleared_and_written_again_does_not_blink)
{
	const struct rig *rig = RIG(BACKPACK);

	open_rplcd(rig, "cols=16, rows=2");
	py("import time\n"
	   "def page(number):\n"
	   "    lcd.clear(); lcd.write_string('Steady'); time.sleep(0.005)\n"
	   "    lcd.crlf(); lcd.write_string(number)");
	py("page('10')");
	glass_after_script(rig);
	restart_meters(rig);
	py("for _ in range(100): page('10')");
	py("page('9')");
	expect_text(glass_text(glass_after_script(rig)), "Steady|9");
	expect_equal(meters(rig).cell_changes, 2);

	/* A script that never pauses, and then one whose first pause would end just after 0.1 s. */
	py("lcd.clear()\nfor _ in range(30): lcd.home(); lcd.write(65); time.sleep(0.01)");
	expect_glass(rig, "A");
	py("lcd.clear()\nfor _ in range(4): time.sleep(0.023); lcd.home()\ntime.sleep(0.012)");
	expect_glass(rig, "");
	py("lcd.write(65)");
	expect_glass(rig, "A");
	py("lcd.clear()");
	expect_text(glass_text(glass_after_script(rig)), "");
}

TEST_IN(TIMED, other_programs_keep_the_cells_that_a_script_leaves_alone)
{
	const struct rig *rig = RIG();

	open_rplcd(rig, "cols=16, rows=2");
	py("lcd.write_string('mine')");
	glass_after_script(rig);
	put(rig->lcd, "\f\ntheirs");
	py("lcd.home(); lcd.write_string('mine')");
	expect_text(glass_text(glass_after_script(rig)), "mine|theirs");
}

TEST_IN(TIMED, a_clear_is_carried_out_however_the_script_ends)
{
	static const char *const endings[] = {
		"lcd.clear()", "lcd.clear(); del lcd", "_ = atexit.register(lcd.clear)",
		"late = lcd",
	};
	const struct rig *rig = RIG();

	for (unsigned int i = 0; i < ARRAY_SIZE(endings); i++) {
		py("import atexit; late = None\n"
		   "_ = atexit.register(lambda: late and late.clear())");
		open_rplcd(rig, "cols=16, rows=2");
		py("lcd.write_string('text')");
		expect_text(glass_text(glass_after_script(rig)), "text");
		py(endings[i]);
		python_exit();
		expect_glass(rig, "");
	}
}

static const struct size {
	struct wiring wiring;
	unsigned int columns;	/* as the script gives them */
	unsigned int rows;
} sizes[] = {
	{ { BACKPACK, .columns = 20, .rows = 4 }, 20, 4 },
	{ { BACKPACK, .columns = 16, .rows = 2 }, 16, 2 },
	{ { BACKPACK, .columns = 16, .rows = 4 }, 16, 4 },
	{ { BACKPACK, .columns = 40, .rows = 2 }, 40, 2 },
	{ { BACKPACK, .columns = 8, .rows = 1 }, 8, 1 },
	{ { BACKPACK, .columns = 16, .rows = 1, .flags = PANEL_SPLIT_ROW }, 8, 2 },
	{ { BACKPACK, .columns = 16, .rows = 2 }, 20, 4 },
	{ { BACKPACK, .columns = 20, .rows = 4 }, 16, 2 },
};

static char *random_text(unsigned int most)
{
	static const char *const pieces[] = {
		"a", "B", "7", " ", "?", "°", "ü", "π", "ｱ", "\\0 ", "\\3 ", "\\7 ",
		"\\t", "Word", "\\r\\n", "\\r", "\\n", "\\n\\r",
	};
	char *text = "";

	for (unsigned int count = 1 + random_below(most); count; count--)
		text = format("%s%s", text, random_from(pieces));
	return text;
}

static char *random_glyph(unsigned int slot)
{
	return format("lcd.create_char(%u, bytes.fromhex('%08x%08x'))", slot,
		      random_below(UINT32_MAX), random_below(UINT32_MAX));
}

/* After these, RPLCD's own copy of the text is wrong, and it would skip some characters. */
static char *random_raw_call(const struct size *size)
{
	const unsigned int row = random_below(size->rows), column = random_below(size->columns);

	switch (random_below(6)) {
	case 0:
		return format("lcd.write_shift_mode = '%s'",
			      random_below(3) ? "cursor" : "display");
	case 1:
		return format("lcd.command(%#x)",
			      0x80 | random_below(40) | (size->rows > 1) * random_below(2) << 6);
	case 2:
		return format("lcd.command(%#x); import time; time.sleep(0.002)",
			      1 + random_below(31));
	case 3:
		return format("lcd.command(%#x); lcd.write(%u); lcd.cursor_pos = (%u, %u)",
			      0x40 + random_below(64), random_below(32), row, column);
	case 4:
		return format("lcd.shift_display(%d)", (int)random_below(100) - 50);
	default:
		return format("lcd.cursor_pos = (%u, %u); lcd.auto_linebreaks = False\n"
			      "lcd.write_string('%.*s\\r'); lcd.auto_linebreaks = True",
			      row, column, random_below(13), "past the edge");
	}
}

/* It keeps off the differences that are meant: clear() and create_char() from right to left. */
static char *random_call(const struct size *size)
{
	static const char *const calls[] = {
		"lcd.clear(); lcd.text_align_mode = lcd.text_align_mode", "lcd.home()", "lcd.cr()",
		"lcd.lf()", "lcd.crlf()", "lcd.cursor_mode = 'line'", "lcd.cursor_mode = 'blink'",
		"lcd.cursor_mode = 'hide'", "lcd.cursor_mode = 1", "lcd.text_align_mode = 'left'",
		"lcd.text_align_mode = 'right'", "lcd.display_enabled = True", "lcd.close()",
		"lcd.display_enabled ^= True", "lcd.backlight_enabled ^= True",
	};

	switch (random_below(12)) {
	case 0 ... 3:
		return format("lcd.write_string('%s')", random_text(6));
	case 4 ... 5:
		return format("lcd.cursor_pos = (%u, %u)", random_below(size->rows + 1),
			      size->columns - random_below(size->columns + 1));
	case 6:
		return format("lcd.write(%u)", random_below(256));
	case 7:
		return random_below(2) ? format("lcd.shift_display(%d)", (int)random_below(7) - 3) :
			format("lcd.text_align_mode = 'left'; %s", random_glyph(random_below(9)));
	default:
		return format("%s", random_from(calls));
	}
}

#define SEEDS		12
#define CALLS		80
#define STATE		"lcd.cursor_pos, lcd.cursor_mode, lcd.text_align_mode, " \
			"lcd.write_shift_mode, lcd.display_enabled, lcd.backlight_enabled"
#define FORGET_TEXT	"class Row(list): __setitem__ = lambda *_: None\n" \
			"lcd._content = [Row([None] * lcd.lcd.cols)] * lcd.lcd.rows"

struct outcome {
	const char *answer;
	struct panel_glass glass;
};

/* With an odd seed there are raw calls too, and RPLCD is kept from remembering its text. */
static struct outcome *run_program(const struct rig *rig, const struct size *size,
				   unsigned int seed, const struct outcome *wanted)
{
	struct outcome *outcomes = calloc(CALLS, sizeof(*outcomes));

	random_seed(seed);
	open_rplcd(rig, format("cols=%u, rows=%u", size->columns, size->rows));
	for (unsigned int slot = 0; slot < ST7066U_GLYPH_SLOTS; slot++)
		py(random_glyph(slot));

	for (unsigned int i = 0; i < CALLS; i++) {
		const char *call = seed % 2 && !random_below(3) ? random_raw_call(size) :
								  random_call(size);
		struct outcome *got = &outcomes[i];

		if (seed % 2 && !wanted)
			py(FORGET_TEXT);
		got->answer = without_message(python(format("%s\n" STATE, call)));
		got->glass = glass_after_script(rig);
		if (!wanted)
			continue;
		context("seed %u, call %u: %s", seed, i, call);
		expect_text(got->answer, wanted[i].answer);
		expect_text(glass_text(got->glass), glass_text(wanted[i].glass));
		expect_text(glass_cursor(got->glass), glass_cursor(wanted[i].glass));
		expect(same_glass(&got->glass, &wanted[i].glass));
	}
	return outcomes;
}

TEST_EACH(RPLCD, random_programs_leave_the_same_glass, ARRAY_SIZE(sizes))
{
	const struct size *size = &sizes[variant];
	struct wiring wiring = size->wiring;
	struct rig *rig = (struct rig *)rig_unclaimed(wiring);
	const struct outcome *theirs[SEEDS];

	for (unsigned int i = 0; i < SEEDS; i++)
		theirs[i] = run_program(rig, size, SEEDS * variant + i, NULL);
	python_exit();
	rig_down(rig);

	rig = rig_up(wiring);
	set_attribute(rig, "heal_ms", "0");
	for (unsigned int i = 0; i < SEEDS; i++)
		run_program(rig, size, SEEDS * variant + i, theirs[i]);
}
