// SPDX-License-Identifier: GPL-2.0
/* Pictures, the slots that are lent to them, and ROM codes inside text. */

#include "harness/glass.h"
#include "harness/tty.h"
#include "harness/utf8.h"

#define HEART		"000a1f1f0e040000"
#define STRIPES		"1f001f001f001f00"
#define PICTURE(hex)	"\e[LP" hex ";"

/* Different for each @number, and never blank. */
static char *dots(unsigned int number)
{
	return format("11%02x%02x%02x0000001f", number % 32, number / 32 % 32, number / 1024 % 32);
}

static char *picture(unsigned int number)
{
	return format("\e[LP%s;", dots(number));
}

TEST(a_picture_is_put_as_a_character_is)
{
	const struct rig *rig = RIG(.columns = 8);

	put(rig->lcd, "1234567" PICTURE(HEART) PICTURE("1F") "\e[2b" PICTURE("") "\u0301!");
	expect_glass(rig, "1234567@|@@@ !");
	expect_dots(rig, 7, 0, HEART);
	expect_dots(rig, 2, 1, "1f00000000000000");
	put(rig->lcd, "\e[H\e[P\n" PICTURE(STRIPES) "\u0301\n.");
	expect_glass(rig, "@|.");
	expect_dots(rig, 0, 0, STRIPES);
}

TEST(a_picture_may_be_split_or_broken_off)
{
	const struct rig *rig = RIG();

	for (const char *byte = PICTURE(HEART); *byte; byte++)
		put(rig->lcd, format("%c", *byte));
	put(rig->lcd, "\e[LP1f1f\e[Ca\e[LP1f\nb");
	expect_glass(rig, "@ a|b");
	expect_dots(rig, 0, 0, HEART);
}

TEST(on_the_charlcd_node_a_picture_does_not_wrap)
{
	const struct rig *rig = RIG(.columns = 8);

	put(open("/dev/lcd", O_WRONLY), "1234567" PICTURE(HEART) PICTURE(STRIPES));
	expect_glass(rig, "1234567@");
	expect_dots(rig, 7, 0, HEART);
}

TEST(equal_pictures_share_a_slot_and_the_oldest_win)
{
	const struct rig *rig = RIG();

	for (unsigned int i = 0; i < 9; i++)
		put(rig->lcd, format("%s%s", picture(i), picture(i)));
	expect_glass(rig, "@@@@@@@@@@@@@@@@|??");
	put(rig->lcd, "\e[H  ");
	expect_glass(rig, "  @@@@@@@@@@@@@@|@@");
	for (unsigned int i = 1; i < 9; i++)
		expect_dots(rig, 2 * i % 16, i / 8, dots(i));
}

TEST(a_picture_ranks_as_a_character_with_no_stand_in)
{
	const struct rig *rig = RIG();

	needs_option("FONT");
	put(rig->lcd, "\\áàâéèêí" PICTURE(HEART));
	expect_glass(rig, "@@@@@@@i@");
	for (unsigned int i = 0; i < 7; i++)
		put(rig->lcd, picture(i));
	expect_glass(rig, "@aaaeeei@@@@@@@?");
}

TEST_CHECKED(no_number_of_pictures_uses_anything_up)
{
	const struct rig *rig = RIG();

	put(rig->lcd, PICTURE(HEART));
	for (unsigned int i = 0; i < 3000; i++)
		put(rig->lcd, format("\e[2;%uH%s", i % 7 + 1, picture(i)));
	expect_dots(rig, 0, 0, HEART);
	for (unsigned int i = 2993; i < 3000; i++)
		expect_dots(rig, i % 7, 1, dots(i));
}

TEST(a_slot_that_is_not_seen_is_lent_and_comes_back)
{
	struct st7066u_glyph glyph = { .slot = 7 };
	const struct rig *rig = RIG();

	for (unsigned int slot = 0; slot < 8; slot++)
		put(rig->lcd, format("\e[LG%u%s;", slot, dots(100 + slot)));
	for (unsigned int i = 0; i < 8; i++)
		put(rig->lcd, picture(i));
	for (unsigned int i = 0; i < 8; i++)
		expect_dots(rig, i, 0, dots(i));
	expect_ok(ioctl(rig->lcd, ST7066U_IOC_GET_GLYPH, &glyph));
	expect(!memcmp(glyph.bitmap, "\x11\x0b\x03\0\0\0\0\x1f", 8));

	put(rig->lcd, "\n\7\1");
	expect_glass(rig, "@@@@@@??|@@");
	expect_dots(rig, 0, 1, dots(107));
	expect_dots(rig, 1, 1, dots(101));
	for (unsigned int i = 0; i < 6; i++)
		expect_dots(rig, i, 0, dots(i));

	/* What the display's shift hides is not seen either. */
	put(rig->lcd, "\e[H\e[2@\e[LL\e[LL");
	expect_glass(rig, "@@@@@@@@");
}

/* A model of the rule in the manual: the user's glyphs that are seen, and then the pictures. */
TEST(pictures_and_glyphs_at_random)
{
	const struct rig *rig = RIG(.columns = 8, .rows = 2);
	unsigned int cells[8] = {}, defined[8];

	random_seed(27);
	for (unsigned int slot = 0; slot < 8; slot++) {
		defined[slot] = 100 + slot;
		put(rig->lcd, format("\e[LG%u%s;", slot, dots(defined[slot])));
	}
	put(rig->lcd, "\uf000\e[7b");
	for (unsigned int round = 0; round < 150; round++) {
		const unsigned int at = random_below(8), choice = random_below(20);

		context("round %u", round);
		if (round % 5) {
			cells[at] = choice;
			put(rig->lcd, format("\e[1;%uH%s", at + 1,
					     choice < 8 ? utf8(0xf000 + choice) : picture(choice)));
		} else {
			defined[at] = 200 + round;
			put(rig->lcd, format("\e[LG%u%s;", at, dots(defined[at])));
		}
		for (unsigned int i = 0; i < 8; i++)
			expect_dots(rig, i, 0, dots(cells[i] < 8 ? defined[cells[i]] : cells[i]));
	}
}

TEST(pictures_in_windows_and_covers)
{
	struct st7066u_window area = { .column = 2, .row = 1, .columns = 9, .rows = 1 };
	const struct rig *rig = RIG();
	const int window = open_lcd(rig), cover = open_lcd(rig);

	expect_ok(ioctl(window, ST7066U_IOC_SET_WINDOW, &area));
	for (unsigned int i = 0; i < 8; i++)
		put(window, picture(i));
	expect_ok(ioctl(cover, ST7066U_IOC_SET_COVER, &area));
	expect_dots(rig, 9, 1, dots(7));
	put(cover, PICTURE(HEART));
	expect_dots(rig, 2, 1, HEART);
	expect_dots(rig, 9, 1, dots(7));
	close(cover);
	expect_dots(rig, 2, 1, dots(0));
}

TEST(pictures_on_the_tty_outlast_its_alternate_screen)
{
	const struct rig *rig = RIG();
	int tty;

	needs_option("TTY");
	tty = open_tty(rig);
	put(tty, "\e[=LP" HEART ";\e[?1049h\e[H");
	for (unsigned int i = 0; i < 200; i++)
		put(tty, format("\r\e[=LP%s;", dots(i)));
	expect_dots(rig, 0, 0, dots(199));
	put(tty, "\e[?1049l");
	expect_dots(rig, 0, 0, HEART);
}

TEST(pictures_outlast_a_new_rom_size_and_font)
{
	const struct rig *rig = RIG(.columns = 16, .rows = 1);

	put(rig->lcd, "a" PICTURE(HEART));
	set_attribute(rig, "rom", "a02");
	set_attribute(rig, "geometry", "8x1");
	expect_dots(rig, 1, 0, HEART);
	put(rig->lcd, "\e[LF");
	expect_dots(rig, 1, 0, HEART "000000");
}

/* On both buses, but not in real time, where rigs have their repair switched off. */
DEFINE_TEST(a_picture_is_repaired, TIMED, 1, true)
{
	const struct rig *rig = RIG();
	struct panel_glass scene;

	for (unsigned int slot = 0; slot < 8; slot++)
		put(rig->lcd, format("\e[LG%u" STRIPES ";", slot));
	put(rig->lcd, PICTURE(HEART));
	scene = glass_settled(rig);
	inject(rig, PANEL_FLIP_CGRAM, 8 * scene.cell[0][0].code + 2, 0x15);
	expect(strcmp(glass_dots(glass_now(rig), 0, 0), HEART));
	expect_repaired(rig, &scene);
	forgive(rig);
}

TEST(a_picture_reads_as_one_character)
{
	struct st7066u_picture cell = { .column = 1, .row = 1 };
	const struct rig *rig = RIG(.columns = 4);

	put(rig->lcd, "1234a" PICTURE(HEART) "bc");
	expect_text(read_screen(rig), "1234\na\ufffcbc\n");
	expect_ok(ioctl(rig->lcd, ST7066U_IOC_GET_PICTURE, &cell));
	expect(!memcmp(cell.bitmap, "\x00\x0a\x1f\x1f\x0e\x04\x00\x00", 8));
	cell.column = 0;
	expect_errno(ioctl(rig->lcd, ST7066U_IOC_GET_PICTURE, &cell), ENODATA);
	cell.column = 4;
	expect_errno(ioctl(rig->lcd, ST7066U_IOC_GET_PICTURE, &cell), EINVAL);
	cell = (struct st7066u_picture){ .row = 2 };
	expect_errno(ioctl(rig->lcd, ST7066U_IOC_GET_PICTURE, &cell), EINVAL);
	cell = (struct st7066u_picture){ .reserved[7] = 1 };
	expect_errno(ioctl(rig->lcd, ST7066U_IOC_GET_PICTURE, &cell), EINVAL);
}

TEST(every_rom_code_can_be_had_in_utf8)
{
	const struct rig *rig = RIG();

	for (unsigned int code = 0x10; code <= 0xff; code++) {
		put(rig->lcd, format("\f%s", utf8(0xf000 + code)));
		expect_equal(glass_settled(rig).cell[0][0].code, code);
	}
	put(rig->lcd, "\e[LG2" HEART ";\f\uf002\uf00a\uefff\uf100");
	expect_glass(rig, "@@??");
	expect_dots(rig, 1, 0, HEART);
}
