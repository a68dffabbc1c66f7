// SPDX-License-Identifier: GPL-2.0
/* st7066u.i2c_lcd, called as the tutorials for the modules that it replaces call those. */

#include "harness/python.h"

#define HEART	"000a1f1f0e040000"
#define OPEN	"import st7066u.i2c_lcd as drivers; lcd = drivers.lcd()"

#define expect_shown(rig, text)	expect_text(glass_text(glass_after_script(rig)), text)

TEST_IN(TIMED, lines_count_from_one_and_characters_are_codes)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	put(rig->lcd, "left over");
	py(OPEN "\nlcd.lcd_display_string('one'); lcd.lcd_display_string(f'21{223:c}\\\\', 2, 3)\n"
	   "lcd.lcd_display_string_pos('€e\\u0301', 3, 1); lcd.lcd_display_string('four', line=4)");
	expect_shown(rig, "one|   21\337\\| @@|four");

	/* As on the chip, the first line runs on into the third. */
	py("lcd.lcd_clear(); lcd.lcd_display_extended_string('{0xFF}{0X41}{0x4}' + 15 * '.', 1)");
	expect_shown(rig, "\377A{0x4}.............||..");
	py("lcd.backlight(0); lcd.lcd_clear()");
	expect_shown(rig, "");
	expect_light(rig, 0);
	py("lcd.lcd_backlight(1)");
	expect_light(rig, 255);
}

TEST_IN(TIMED, glyphs_and_raw_instructions)
{
	const struct rig *rig = RIG();

	py(OPEN "\nlcd.lcd_load_custom_chars([[1] * 8, [0, 10, 31, 31, 14, 4, 0, 0]])\n"
	   "lcd.lcd_write(0xc0); lcd.lcd_write_char(1); lcd.lcd_write(65, drivers.Rs)");
	expect_shown(rig, "|@A");
	expect_dots(rig, 0, 1, HEART);

	py("lcd = drivers.Lcd(addr=0x3f); glyphs = drivers.CustomCharacters(lcd)\n"
	   "glyphs.char_8_data = '00000 01010 11111 11111 01110 00100 00000 00000'.split()\n"
	   "glyphs.load_custom_characters_data()\n"
	   "lcd.lcd_display_extended_string('{0x07}{0x00}', 1)");
	expect_shown(rig, "@@");
	expect_dots(rig, 0, 0, HEART);
	expect_dots(rig, 1, 0, "1f1111111111111f");

	/* What is beyond the glass comes in with a shift. */
	py("lcd.lcd_display_string('A line that is too long', 1)\n"
	   "lcd.lcd_display_string('x', 3, 4)\n"
	   "for _ in range(9): lcd.lcd_write(drivers.LCD_CURSORSHIFT | drivers.LCD_DISPLAYMOVE)");
	expect_shown(rig, "at is too long x");
	py("lcd.lcd_write(drivers.LCD_RETURNHOME); lcd.lcd_write(0x28); lcd.lcd_write(0x0f)");
	expect_shown(rig, "A line that is t");
	expect_cursor(rig, "0,0_#");
}

TEST_IN(TIMED, every_line_starts_at_the_edge_whatever_the_size)
{
	static const struct wiring wirings[] = {
		{ .columns = 16, .rows = 4 }, { .columns = 40, .rows = 4, .two_enables = true },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_up(wirings[i]);

		py(OPEN "\nfor line in range(1, 5): lcd.lcd_display_string(str(line), line)");
		expect_shown(rig, "1|2|3|4");
		rig_down(rig);
	}
}
