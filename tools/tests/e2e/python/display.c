// SPDX-License-Identifier: GPL-2.0
/* Display, Window and picture. host/python.sh has what needs no driver. */

#include "harness/python.h"
#include "harness/script.h"

#define HEART	"000a1f1f0e040000"
#define OPEN	"from st7066u import Display, picture\n" \
		"heart = picture([0, 10, 31, 31, 14, 4, 0, 0]); lcd = Display()"

TEST_IN(TIMED, show_replaces_the_screen_with_plain_text)
{
	const struct rig *rig = RIG(.columns = 8);

	py(OPEN);
	expect_text(python("lcd.columns, lcd.rows"), "(8, 2)");
	py("lcd.show(f'I {heart} Linux', '21.5°C'.rjust(lcd.columns), 'no room')");
	expect_glass(rig, "I @ Linu|  21.5\337C");
	expect_dots(rig, 2, 0, HEART);
	restart_meters(rig);
	py("lcd.show(f'I {heart} Linux', '21.6°C'.rjust(lcd.columns)); lcd.sync()");
	expect_equal(meters(rig).cell_changes, 1);

	expect_text(python("lcd.write('\\33(0\\33[LL\\33]open')"), "13");
	py("lcd.show('a\\33[2Jb\\n\\f\\1\\x9bq\\33[LP1f;\\33', '\\33]0;title\\a\\udcffx')");
	expect_glass(rig, "abq|?x");
	py("lcd.show('u\\u0308\\u200b234567ガ', '👨\\u200d👩\\u200d👧👍🏽ガ56789')");
	expect_glass(rig, "\365234567|??\266\3365678");
	py("lcd.show('Kitchen', 21.5)");
	expect_glass(rig, "Kitchen|21.5");
	py("lcd.show()");
	expect_glass(rig, "");
}

/* If the two disagreed, a row would spill into the next. */
TEST_IN(TIMED, python_and_the_driver_agree_on_what_takes_a_cell)
{
	const struct rig *rig = RIG(.columns = 40);

	py(OPEN "\nfrom st7066u._cells import cells\n"
	   "codes = [*range(0x20, 0x3200), *range(0xfe00, 0x10000), *range(0x1f1e0, 0x1f500),\n"
	   "         *range(0xe0000, 0xe1000, 7)]\n"
	   "def misjudged(rom):\n"
	   "    for at in range(0, len(codes), 12):\n"
	   "        row = cells(''.join(map(chr, codes[at:at + 12])), rom)\n"
	   "        lcd.write('\\f' + row)\n"
	   "        if lcd.cursor != (len(row), 0):\n"
	   "            return hex(codes[at])");
	py("misjudged(0)");
	set_attribute(rig, "rom", "a02");
	py("codes = range(0x3000, 0x3100); misjudged(1)");
}

TEST_IN(TIMED, print_cursor_pages_and_reading)
{
	const struct rig *rig = RIG();

	py(OPEN "\nprint('one', heart, file=lcd, flush=True); print('two', file=lcd)");
	expect_glass(rig, "one @|two");
	expect_text(python("lcd.read() == [f'one {heart}'.ljust(16), 'two'.ljust(16)]"), "True");
	py("lcd.cursor = 5, 1; lcd.cursor_style = 'both'");
	expect_cursor(rig, "5,1_#");
	expect_text(python("lcd.cursor, lcd.cursor_style"), "((5, 1), 'both')");
	expect_answer("lcd.cursor = 16, 0", "ValueError: (column, row) = (16, 0) is not within");
	expect_answer("lcd.cursor = -1, 0", "ValueError");
	expect_answer("lcd.cursor_style = 'big'", "ValueError");

	py("page = lcd.page(); page.__enter__(); lcd.clear(); print('new', file=lcd)");
	expect_glass(rig, "one @|two");
	expect_text(python("page.__exit__(None, None, None)"), "False");
	expect_glass(rig, "new");
	expect_text(python("lcd.enabled = False; lcd.enabled"), "False");
	expect_glass(rig, "");

	expect_text(python("changes = lcd.changes(timeout=1); next(changes)[0].strip()"), "new");
	put(rig->lcd, "\fnewer");
	expect_text(python("[rows[0].strip() for rows in changes]"), "['newer']");
}

TEST_IN(TIMED, windows_and_covers)
{
	const struct rig *rig = RIG();

	py(OPEN "\nlcd.show('Radio', 'On air'); clock = lcd.window(11, 0, rows=1)");
	expect_text(python("clock.show('12:34:56', 'x'); clock.columns, clock.rows"), "(5, 1)");
	expect_glass(rig, "Radio      12:34|On air");
	py("with lcd.cover(row=1) as cover:\n"
	   "    cover.show(heart); lcd.show('Off', 'beneath'); seen = lcd.read()");
	expect_text(python("seen[1].strip() == heart"), "True");
	expect_glass(rig, "Off|beneath");
	expect_answer("lcd.window(8, 0, 9)", "ValueError: the window");
	expect_answer("lcd.cover(row=2)", "ValueError: the window");
	set_attribute(rig, "geometry", "13x2");
	py("clock.show('12:34')");
	expect_glass(rig, "Off        12|beneath");
	set_attribute(rig, "geometry", "8x2");
	expect_answer("clock.show('12:34')", "off the screen");
}

TEST_IN(TIMED, light_colour_and_keys)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);

	expect_text(python(OPEN "\nlcd.colour = 1, 0, 0.4; lcd.colour"), "(1.0, 0.0, 1.0)");
	expect_colour(rig, 0xff00ff);
	expect_text(python("lcd.light = False; lcd.light, lcd.brightness"), "(False, 0.0)");
	expect_light(rig, 0);
	expect_answer("lcd.brightness = 50", "ValueError: brightness is from 0 to 1");
	expect_answer("lcd.colour = 'red'", "TypeError");
	expect_answer("lcd.contrast = 0.5", "not wired");
	expect_answer("lcd.light_timeout = -1", "ValueError");

	expect_text(python("lcd.light = True; lcd.light_timeout = 1.5; lcd.light_timeout"), "1.5");
	sleep_ms(2000);
	py("Display(quiet=True).window().show('quiet')");
	expect_light(rig, 0);
	py("lcd.show('loud')");
	expect_light(rig, 255);
	py("lcd.light_timeout = None; lcd.light_timeout");

	expect_text(python("list(lcd.keys(timeout=0.1))"), "[]");
	for (unsigned int key = PANEL_KEY_SELECT; key <= PANEL_KEY_LEFT; key <<= 1)
		press_keys(rig, key);
	expect_text(python("keys = lcd.keys(); ' '.join(lcd.keys(timeout=0.1))"),
		    "enter right down up left");
	rig_unbind(rig);
	expect_answer("next(keys)", "have been removed");
}

TEST_IN(TIMED, brightness_and_contrast)
{
	const struct rig *rig = RIG(.board = PANEL_ST7032, .flags = PANEL_LED_ON_PWM);

	py(OPEN "\nlcd.contrast = 0.5; lcd.brightness = 0.2");
	expect_contrast(rig, 32);
	expect_light(rig, 51);
	expect_text(python("round(lcd.contrast, 1), lcd.brightness"), "(0.5, 0.2)");
}

TEST_IN(TIMED, errors_say_what_to_do)
{
	const struct rig *rig;

	expect_answer(OPEN, "FileNotFoundError: [Errno 2] there is no /dev/lcd0. The st7066u");
	rig = RIG(.board = PANEL_PCF8574);
	expect_answer("Display('/dev/lcd1')", "There is a display at /dev/lcd0");
	expect_answer("Display('/dev/lcd')", "Use /dev/lcd0");
	py("import os; os.seteuid(65534)");
	expect_answer("Display()", "PermissionError: [Errno 13] /dev/lcd0 is for the group lcd");
	py("os.seteuid(0); lcd = Display()");
	expect_answer("lcd.keys()", "has no keys");

	set_attribute(rig, "encoding", "raw");
	expect_answer("lcd.show('°')", "echo utf-8 >");
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, 1);
	expect_answer("lcd.show('lost'); lcd.sync()", "Check its power and wiring");
	take_complaints();
	rig_unbind(rig);
	expect_answer("lcd.show('gone')", "OSError: [Errno 19] /dev/lcd0 has been removed");
	expect_answer("lcd.write('gone')", "has been removed");
	expect_answer("lcd.close(); lcd.close(); lcd.rows", "ValueError: /dev/lcd0 has been");
	take_complaints();
	forgive(rig);
}

TEST_IN(TIMED, threads_never_mix_their_pages)
{
	const struct rig *rig = RIG();

	py(OPEN "\nimport sys, threading; sys.setswitchinterval(1e-5); faults = []\n"
	   "def work(number):\n"
	   "    try:\n"
	   "        for turn in range(40):\n"
	   "            lcd.show(*[picture([number, turn % 32]) + str(number) * 15] * 2)\n"
	   "            top, bottom = lcd.read()\n"
	   "            assert top[1:] == bottom[1:] == top[1] * 15, (top, bottom)\n"
	   "            lcd.sync()\n"
	   "    except Exception as fault:\n"
	   "        faults.append(fault)\n"
	   "threads = [threading.Thread(target=work, args=(n,)) for n in range(1, 5)]\n"
	   "for thread in threads: thread.start()\n"
	   "for thread in threads: thread.join()");
	expect_text(python("faults"), "[]");
	expect_dots(rig, 0, 1, format("0%c07000000000000", glass_settled(rig).cell[0][1].code));
}

TEST_IN(TIMED, the_thermometer_keeps_to_the_last_row)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "Outside\nsome old text");
	run("python3 /usr/local/examples/thermometer.py -3.26");
	expect_glass(rig, "Outside|@ -3.3\337C");
	expect_dots(rig, 0, 1, "040a0a0e0e1f1f0e");
}
