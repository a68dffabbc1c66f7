// SPDX-License-Identifier: GPL-2.0
/* Every module, size and chip shows the right text and breaks no rule. */

#include "../../../sim/modules.h"
#include "harness/glass.h"

TEST_EACH(TIMED, newhaven, NEWHAVEN_MODULES * 4)
{
	const struct module *module = &modules[variant / 4];
	const struct rig *rig = RIG(.chip = module->chip, .columns = module->columns,
				    .rows = module->rows, .wide = variant & 1,
				    .hz = variant & 2 ? 350000 : 190000);

	context("%s", module->name);
	expect_glass(rig, "");
	expect_cursor(rig, "");
	expect_light(rig, 255);
	expect_equal(meters(rig).two_lines, module->rows > 1);

	expect_equal(shell("echo Hello > /dev/lcd0"), 0);
	expect_glass(rig, "Hello");
	expect_full_page(rig, 0);
	put(rig->lcd, "\f\e[LG0001f001f001f001f;\e[?25h\\");
	put_bytes(rig->lcd, "\0");
	expect_glass(rig, has_option("FONT") ? "@@" : "?@");
	expect_dots(rig, 1, 0, "001f001f001f001f");
	expect_cursor(rig, "2,0_");

	/* Through a pass of repair. */
	sleep_ms(2500);
	expect_glass(rig, has_option("FONT") ? "@@" : "?@");
}

TEST(other_sizes)
{
	static const struct wiring sizes[] = {
		{ .columns = 16, .rows = 2 },
		{ .columns = 16, .rows = 4 },
		{ .columns = 20, .rows = 4 },
		{ .columns = 12, .rows = 3 },
		{ .columns = 24, .rows = 2 },
		{ .columns = 16, .rows = 1 },
		{ .columns = 80, .rows = 1 },
		{ .columns = 16, .rows = 1, .flags = PANEL_SPLIT_ROW },
		{ .columns = 40, .rows = 4, .two_enables = true },
		{ .columns = 27, .rows = 4, .two_enables = true },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(sizes); i++) {
		struct rig *rig = rig_up(sizes[i]);

		context("%ux%u", sizes[i].columns, sizes[i].rows);
		expect_full_page(rig, 0);
		expect_full_page(rig, 1);
		rig_down(rig);
	}
}

TEST(two_controllers_show_one_cursor)
{
	const struct rig *rig = RIG(.columns = 40, .rows = 4, .two_enables = true);

	needs_option("FONT");
	put(rig->lcd, "\e[?25hone\\\ntwo");
	expect_cursor(rig, "3,1_");
	put(rig->lcd, "\nthree\nfour\\");
	expect_glass(rig, "one@|two|three|four@");
	expect_cursor(rig, "5,3_");
	expect_dots(rig, 4, 3, glass_dots(glass_now(rig), 3, 0));
	put(rig->lcd, "\e[H");
	expect_cursor(rig, "0,0_");
}

/* Each at the slowest clock that its compatible promises to be safe for. */
TEST_EACH(TIMED, chips, 5 * 2)
{
	static const struct wiring chips[] = {
		{ .compatible = "sitronix,st7066u" },
		{ .compatible = "sunplus,splc780d", .chip = PANEL_KS0066U },
		{ .compatible = "samsung,ks0066u", .chip = PANEL_KS0066U },
		{ .compatible = "winstar,ws0010", .chip = PANEL_WS0010 },
		{ .compatible = "hit,hd44780", .chip = PANEL_KS0066U, .hz = 100000 },
	};
	struct wiring wiring = chips[variant / 2];
	const struct rig *rig;

	wiring.wide = variant & 1;
	wiring.rw = true;
	rig = rig_up(wiring);
	expect_equal(get_number(rig, "oscillator_hz"), rig->wiring.hz);
	expect_full_page(rig, 0);
	sleep_ms(2500);
	expect_full_page(rig, 1);

	/* A 5 V panel could harm the host. */
	expect_equal(meters(rig).reads, 0);
}

TEST_IN(TIMED, internal_buffer_width_places_the_lower_rows)
{
	const char *properties = "display-width-chars = <16>; internal-buffer-width = <20>;";
	const struct rig *rig = RIG(.columns = 20, .rows = 4, .properties = properties);

	put(rig->lcd, "one\ntwo\nthree\nfour\n");
	expect_glass(rig, "one|two|three|four");
}

TEST_IN(TIMED | SOAK, several_displays_at_once)
{
	const struct rig *first = RIG(.panel = 1, .columns = 8, .rows = 1);
	const struct rig *second = RIG(.panel = 0, .columns = 20, .rows = 4, .wide = true);
	const struct rig *third = RIG(.panel = 2, .i2c_hz = 100000);

	expect_text(first->name, "lcd0");
	expect_text(second->name, "lcd1");
	expect_text(third->name, "lcd2");
	expect_equal(shell("for n in 0 1 2; do echo lcd$n > /dev/lcd$n; done"), 0);
	expect_equal(shell("printf '\\e[Lx5y0;!' > /dev/lcd"), 0);
	expect_glass(first, "lcd0 !");
	expect_glass(second, "lcd1");
	expect_glass(third, "lcd2");
}

/* As the stock hd44780-i2c-lcd overlay describes a backpack. */
TEST_IN(TIMED | SOAK, gpios_that_sleep)
{
	const struct rig *rig = RIG(.on_expander = true, .compatible = "hit,hd44780");

	expect_full_page(rig, 0);
	put(rig->lcd, "\e[L-");
	expect_light(rig, 0);
}
