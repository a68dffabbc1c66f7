// SPDX-License-Identifier: GPL-2.0
/* The attributes. */

#include "harness/glass.h"

static const char *const defaults[][2] = {
	{ "columns", "16" }, { "rows", "2" }, { "geometry", "16x2" }, { "cursor", "off" },
	{ "display", "1" }, { "wrap", "1" }, { "scroll", "1" }, { "encoding", "utf-8" },
	{ "rom", "a00" }, { "font", "5x8" }, { "oscillator_hz", "190000" }, { "heal_ms", "2000" },
	{ "repairs", "0" }, { "repaired_cells", "0" }, { "bus_errors", "0" },
};

TEST_IN(TIMED, wrong_values_leave_the_defaults)
{
	static const char *const wrong[][2] = {
		{ "columns", "0" }, { "columns", "41" }, { "columns", "272" },
		{ "columns", "4294967312" }, { "rows", "0" }, { "rows", "5" }, { "geometry", "16" },
		{ "geometry", "16x" }, { "geometry", "x2" }, { "geometry", "21x4" },
		{ "geometry", "81x1" }, { "geometry", "8x2x1" }, { "geometry", "8x2 junk" },
		{ "geometry", "4294967304x2" }, { "display", "2" }, { "display", "01x" },
		{ "font", "5x11" }, { "oscillator_hz", "0" }, { "oscillator_hz", "49999" },
		{ "oscillator_hz", "1000001" }, { "heal_ms", "3600001" }, { "rom", "a0" },
	};
	static const char *const never[] = { "nonsense", "-1", "\n", "1 1" };
	const struct rig *rig = RIG();

	put(rig->lcd, "kept");
	for (unsigned int i = 0; i < ARRAY_SIZE(wrong); i++) {
		context("%s = %s", wrong[i][0], wrong[i][1]);
		expect_errno(try_attribute(rig, wrong[i][0], wrong[i][1]), EINVAL);
	}
	for (unsigned int i = 0; i < ARRAY_SIZE(defaults); i++) {
		const bool counter = i >= ARRAY_SIZE(defaults) - 3;

		context("%s", defaults[i][0]);
		for (unsigned int j = 0; j < ARRAY_SIZE(never); j++)
			expect_errno(try_attribute(rig, defaults[i][0], never[j]),
				     counter ? EACCES : EINVAL);
		expect_text(get_attribute(rig, defaults[i][0]), defaults[i][1]);
	}
	expect_glass(rig, "kept");
}

TEST(geometry_keeps_the_text_that_fits)
{
	const char *properties = "display-width-chars = <16>; display-height-chars = <2>;";
	const struct rig *rig = RIG(.columns = 20, .rows = 4, .properties = properties);

	put(rig->lcd, "0123456789abcdef\ntwo\n");
	set_attribute(rig, "geometry", "20x4\n");
	put(rig->lcd, "three\nfour");
	expect_glass(rig, "0123456789abcdef|two|three|four");
	expect_full_page(rig, 0);

	set_attribute(rig, "rows", "2");
	set_attribute(rig, "columns", "4");
	expect_text(get_attribute(rig, "geometry"), "4x2");
	expect_glass(rig, "0123|KLMN");
}

TEST(one_row_means_one_line)
{
	const struct rig *rig = RIG(.columns = 8, .rows = 1,
				    .properties = "display-height-chars = <2>;");

	put(rig->lcd, "one\ntwo");
	set_attribute(rig, "rows", "1");
	expect_glass(rig, "one");
	expect_equal(meters(rig).two_lines, 0);
	set_attribute(rig, "font", "5x11");
	expect_equal(glass_settled(rig).dot_rows, 11);
	expect_glass(rig, "one");
	set_attribute(rig, "rows", "2");
	expect_text(get_attribute(rig, "font"), "5x8");
}

TEST(cursor_and_display)
{
	static const char *const styles[][2] = {
		{ "underline", "2,0_" }, { "blink", "2,0#" }, { "both", "2,0_#" }, { "off", "" },
	};
	const struct rig *rig = RIG();

	put(rig->lcd, "ab");
	for (unsigned int i = 0; i < ARRAY_SIZE(styles); i++) {
		set_attribute(rig, "cursor", styles[i][0]);
		expect_cursor(rig, styles[i][1]);
		expect_text(get_attribute(rig, "cursor"), styles[i][0]);
	}
	set_attribute(rig, "display", "0\n");
	expect_glass(rig, "");
	set_attribute(rig, "display", "1");
	expect_glass(rig, "ab");
}

TEST(wrap_and_scroll)
{
	const struct rig *rig = RIG(.columns = 8);

	set_attribute(rig, "wrap", "0");
	put(rig->lcd, "0123456789\nabcdefghij\n");
	expect_glass(rig, "01234567|abcdefgh");
	set_attribute(rig, "wrap", "1");
	set_attribute(rig, "scroll", "0");
	put(rig->lcd, "\fone\ntwo\nsix\n");
	expect_glass(rig, "six|two");
}

/* Nobody calls fsync() after writing an attribute. */
TEST(a_change_reaches_the_glass_by_itself)
{
	const struct rig *rig = RIG();

	set_attribute(rig, "heal_ms", "0");
	expect_cursor(rig, "");
	set_attribute(rig, "cursor", "blink");
	for (unsigned int ms = 0; !*glass_cursor(glass_now(rig)); ms++) {
		expect(ms < 10000);
		sleep_ms(1);
	}
}
