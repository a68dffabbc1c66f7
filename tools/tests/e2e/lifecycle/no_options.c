// SPDX-License-Identifier: GPL-2.0
/* What is different in a driver that was built with all its options off. */

#include "harness/glass.h"

TEST_IN(CORE, what_is_left_out_is_not_there)
{
	const struct rig *rig = RIG();

	expect_errno(access("/sys/bus/i2c/drivers/st7066u-pcf8574", F_OK), ENOENT);
	expect_errno(access("/modules/st7066u-spi.ko", F_OK), ENOENT);
	expect_errno(access("/sys/class/tty/ttyLCD0", F_OK), ENOENT);
	expect_errno(access("/sys/class/misc/lcd0/panic_message", F_OK), ENOENT);
	expect_equal(shell("grep -q 'st7066u_.*\\(panic\\|keys\\|font\\|vt\\)' /proc/kallsyms"), 1);
	expect_equal(shell("grep -q st7066u_screen /proc/kallsyms"), 0);
	expect_full_page(rig, 0);
}

TEST_IN(CORE, the_rom_is_used_and_the_rest_is_a_question_mark)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "21°C Ku\u0308che\né € Ж \e[LG01f;");
	put_bytes(rig->lcd, "\0");
	expect_glass(rig, "21\337C K\365che|? ? ? @");
	expect_dots(rig, 6, 1, "1f00000000000000");
	expect(strstr(read_screen(rig), format("21°C Küche%6s\n? ? ? ", "")));

	set_attribute(rig, "rom", "cyrillic");
	expect_glass(rig, "21\357C K?che|\352 ? \243 @");

	put(rig->lcd, "\fe\u0328 s\u0326 a\u0323");
	expect_glass(rig, "e s a");
}

TEST_EACH(CORE, noise_is_repaired, 2)
{
	const struct rig *rig = RIG(.reads = variant);
	struct panel_glass scene;

	put(rig->lcd, "\e[LG10e1f;21°C \1\nend");
	expect_glass(rig, "21\337C @|end");
	scene = glass_now(rig);

	inject(rig, PANEL_STRAY_PULSE, 0, 0x8f);
	inject(rig, PANEL_FLIP_DDRAM, 0x40, 0x01);
	inject(rig, PANEL_FLIP_CGRAM, 8, 0x10);
	expect_repaired(rig, &scene);
	inject(rig, PANEL_BROWN_OUT, 0, 0);
	expect_repaired(rig, &scene);
	forgive(rig);
}
