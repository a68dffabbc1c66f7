// SPDX-License-Identifier: GPL-2.0
/* What every board beyond the PCF8574 has to do. harness/boards.c runs other tests on them. */

#include "harness/glass.h"

#define BOARDS		(PANEL_BOARDS - PANEL_MCP23008)
/* They come first. */
#define I2C_BOARDS	(PANEL_FIRST_ON_SPI - PANEL_MCP23008)
#define SCENE		"\e[LG50e1f150e001b1b00;Top line\nC:\\tmp \5 ЖЯ\e[LC\e[LB"
#define SCENE_TEXT	"Top line|C:@tmp @ @@"

/* Each board at 100 kHz on I2C or 1 MHz on SPI, and then each at 400 kHz or 10 MHz. */
static struct wiring board_for(unsigned int variant)
{
	struct wiring wiring = { .board = PANEL_MCP23008 + variant % BOARDS };

	if (is_on_spi(wiring.board))
		wiring.spi_hz = variant < BOARDS ? 1000000 : 10000000;
	else
		wiring.i2c_hz = variant < BOARDS ? 100000 : 400000;
	context("%s", boards[wiring.board].name);
	return wiring;
}

static bool has_expander(const struct rig *rig)
{
	return !is_native(rig->wiring.board);
}

static struct panel_glass set_the_scene(const struct rig *rig)
{
	put(rig->lcd, SCENE);
	if (is_st703x(rig->wiring.board))
		set_attribute(rig, "contrast", "21");
	if (rig->wiring.board == PANEL_PLATE)
		expect_ok(write_file("/sys/class/leds/lcd0::backlight/multi_intensity", "1 0 1"));
	expect_glass(rig, SCENE_TEXT);
	expect_cursor(rig, "11,1_#");
	expect_light(rig, 255);
	return glass_settled(rig);
}

/*
 * After the old text is back, new text must land in the right place, which shows that the
 * modes are right.
 */
static void expect_working_again(const struct rig *rig, const struct panel_glass *scene)
{
	expect_repaired(rig, scene);
	forgive(rig);
	put(rig->lcd, "\e7\e[HÞOP\e8");
	expect_glass(rig, "@OP line|C:@tmp @ @@");
	put(rig->lcd, "\e7\e[HTop\e8");
	expect_glass(rig, SCENE_TEXT);
	expect_equal(meters(rig).cell_changes, 6);
	expect_no_rule_broken(rig);
}

TEST_EACH(TIMED | SOAK, text_glyphs_windows_and_dev_lcd, 2 * BOARDS)
{
	const struct st7066u_window corner = { .column = 17, .row = 3, .columns = 3, .rows = 1 };
	struct wiring wiring = board_for(variant);
	const struct rig *rig;
	int window;

	wiring.columns = 20;
	wiring.rows = 4;
	rig = rig_up(wiring);
	expect_glass(rig, "");
	expect_colour(rig, 0xffffff);
	expect_full_page(rig, 0);
	expect_full_page(rig, 1);

	put(rig->lcd, "\fü\\");
	expect_glass(rig, has_tables(wiring.board) ? "\x81@" : "\xf5@");
	expect_dots(rig, 1, 0, "0010080402010000");
	put(open("/dev/lcd", O_WRONLY), "\e[LG3001f001f001f001f;\e[Lx2y2;\3");
	expect_dots(rig, 2, 2, "001f001f001f001f");

	window = open_lcd(rig);
	expect_ok(ioctl(window, ST7066U_IOC_SET_WINDOW, &corner));
	put(window, "end");
	expect_text(strchr(glass_text(glass_settled(rig)), '|'), "||  @|                 end");
}

/* At the slowest clock of the controller. */
TEST_EACH(TIMED, any_adapter, I2C_BOARDS)
{
	static const char *const adapters[] = {
		"clock-frequency = <1000000>;",
		"unlisted-frequency = <400000>;",
		"clock-frequency = <400000>; unlisted-frequency = <420000>;",
		"clock-frequency = <400000>; smbus-level = <2>;",
		"clock-frequency = <400000>; smbus-level = <3>;",
		"clock-frequency = <100000>; longest-write = <7>;",
		"clock-frequency = <400000>; longest-write = <2>;",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(adapters); i++) {
		struct wiring wiring = board_for(variant);
		struct rig *rig;

		wiring.adapter = adapters[i];
		context("%s, %s", boards[wiring.board].name, adapters[i]);
		rig = rig_up(wiring);
		expect_full_page(rig, 0);
		sleep_ms(3000);
		expect_full_page(rig, 1);
		rig_down(rig);
	}
}

TEST_EACH(TIMED, repair_blinks_nothing, 2 * BOARDS)
{
	const struct rig *rig = rig_up(board_for(variant));
	struct panel_meters seen;

	set_the_scene(rig);
	restart_meters(rig);
	sleep_ms(9000);
	seen = meters(rig);
	expect(get_number(rig, "heal_passes") >= 3);
	expect_equal(seen.cell_changes + seen.clears, 0);
	expect_equal(seen.light_changes + seen.contrast_changes, 0);
	expect_equal(seen.key_reads, 0);

	/* Only a bus of nibbles needs the function sets that get it in step. */
	expect_within(seen.wrong_lines_ns, 0, has_expander(rig) ? 7000000 : 0);
}

TEST_EACH(TIMED, a_brown_out_is_repaired, BOARDS)
{
	const struct rig *rig = rig_up(board_for(variant));
	const struct panel_glass scene = set_the_scene(rig);

	/* At all stages of a pass too. */
	for (unsigned int delay_ms = 1; delay_ms < 300; delay_ms += 1 + delay_ms / 2) {
		const bool whole = !has_expander(rig) || delay_ms % 3;

		/* A pass that is overdue starts at once. */
		set_attribute(rig, "heal_ms", "0");
		sleep_ms(3000);
		restart_meters(rig);
		set_attribute(rig, "heal_ms", "2000");
		sleep_ms(delay_ms);
		expect(meters(rig).transfers);
		context("%s after %u ms", whole ? "brown-out" : "reset", delay_ms);
		inject(rig, whole ? PANEL_BROWN_OUT : PANEL_RESET_BOARD, 0, 0);
		expect_working_again(rig, &scene);
	}

	/* These are not heard from during a reset, and the driver says so. */
	if (rig->wiring.board == PANEL_US2066 || rig->wiring.board == PANEL_PIFACE)
		take_complaints();
}

/* One of each kind, and each in table 1 as well if the chip has one. */
TEST_EACH(TIMED, a_stray_instruction_is_repaired, BOARDS)
{
	static const uint8_t strays[] = {
		0x01, 0x05, 0x08, 0x18, 0x1d, 0x20, 0x34, 0x3a, 0x3f, 0x43, 0x50, 0x60, 0x6f, 0x7f,
	};
	const struct rig *rig = rig_up(board_for(variant));
	const struct panel_glass scene = set_the_scene(rig);

	for (unsigned int table = 0; table <= has_tables(rig->wiring.board); table++) {
		for (unsigned int i = 0; i < ARRAY_SIZE(strays); i++) {
			context("%02x in table %u", strays[i], table);
			if (table)
				inject(rig, PANEL_STRAY_INSTRUCTION, 0, 0x39);
			inject(rig, PANEL_STRAY_INSTRUCTION, 0, strays[i]);
			expect_working_again(rig, &scene);
		}
	}
}

/* As a glitch on the wire might leave it, or another program. */
static void scramble(const struct rig *rig)
{
	for (unsigned int i = 0; i < 12; i++) {
		uint8_t bytes[] = { random_below(0x1b), random_below(256) };

		if (has_expander(rig) && rig->wiring.spi_hz)
			inject(rig, i % 4 ? PANEL_STRAY_PULSE : PANEL_RESET_BOARD, i & 1, bytes[1]);
		else if (has_expander(rig))
			poke_bytes(rig, bytes, sizeof(bytes));
		else
			inject(rig, PANEL_STRAY_INSTRUCTION, 0,
			       i % 3 ? bytes[1] : 0x30 | bytes[1] % 16);
	}

	/* Half of the MCP23017s end in their other bank. */
	if (has_two_ports(rig->wiring.board) && rig->wiring.i2c_hz && random_below(2))
		poke(rig, "\x0b\x80");
}

TEST_EACH(TIMED, scrambled_settings_are_repaired, BOARDS)
{
	const struct rig *rig = rig_up(board_for(BOARDS + variant));
	const struct panel_glass scene = set_the_scene(rig);

	for (unsigned int seed = 0; seed < 12; seed++) {
		context("seed %u", seed);
		random_seed(seed);
		scramble(rig);
		expect_working_again(rig, &scene);
	}
}

TEST_EACH(TIMED, any_left_over_state_starts_right, BOARDS)
{
	struct rig *rig = rig_up(board_for(BOARDS + variant));
	const struct panel_glass scene = set_the_scene(rig);
	struct panel_glass glass;

	for (unsigned int seed = 100; seed < 112; seed++) {
		context("seed %u", seed);
		random_seed(seed);
		rig_close(rig);
		rig_unbind(rig);
		scramble(rig);
		expect_ok(rig_bind(rig));
		expect(rig_open(rig));
		expect_glass(rig, "");
		expect_colour(rig, 0xffffff);
		forgive(rig);
		glass = set_the_scene(rig);
		expect(same_glass(&glass, &scene));
		expect_no_rule_broken(rig);
	}
}

TEST_EACH(TIMED, lost_arbitration_is_repaired, I2C_BOARDS)
{
	const struct rig *rig = rig_up(board_for(variant));
	const struct panel_glass scene = set_the_scene(rig);

	for (unsigned int bytes = 1; bytes <= 6; bytes++) {
		context("after %u bytes", bytes);
		inject(rig, PANEL_LOSE_ARBITRATION, bytes, 1 + bytes % 2);
		put(rig->lcd, "\e7\e[H12345678\e8");
		expect_ok(fsync(rig->lcd));
		expect_equal(meters(rig).losses_left, 0);
		put(rig->lcd, "\e7\e[HTop line\e8");
		expect_working_again(rig, &scene);
	}
}

TEST_EACH(TIMED, unplugging_and_plugging_in, I2C_BOARDS)
{
	const struct rig *rig = rig_up(board_for(variant));
	const struct panel_glass scene = set_the_scene(rig);

	put(rig->lcd, "\e7\e[Hoff\e8");
	expect_ok(fsync(rig->lcd));
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
	put(rig->lcd, "\e7\e[HTop\e8");
	expect_errno(fsync(rig->lcd), EIO);
	sleep_ms(10000);
	expect_warning("no answer");

	inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
	expect_working_again(rig, &scene);

	context("between two transfers, so that no error gives it away");
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
	expect_working_again(rig, &scene);
}

/* This includes the PCF8574. */
TEST_EACH(TIMED, absent_at_first, I2C_BOARDS + 1)
{
	struct rig *rig = rig_build((struct wiring){ .board = PANEL_PCF8574 + variant });

	inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
	rig_describe(rig);
	expect(rig_open(rig));
	put(rig->lcd, "waiting");
	expect_errno(fsync(rig->lcd), EIO);
	sleep_ms(5000);
	expect_warning("no answer");

	inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
	sleep_ms(3000);
	expect_text(glass_text(glass_now(rig)), "waiting");
	expect_equal(glass_now(rig).light, 255);
	forgive(rig);
}

TEST_EACH(TIMED | SOAK, resume_restores_everything, BOARDS)
{
	const struct rig *rig = rig_up(board_for(variant));
	struct panel_glass before, after;

	set_attribute(rig, "heal_ms", "0");
	before = set_the_scene(rig);
	restart_meters(rig);
	sleep_and_wake();
	after = glass_settled(rig);
	expect(same_glass(&before, &after));
	expect(meters(rig).cell_changes);
	expect_equal(!meters(rig).light_changes, is_st703x(rig->wiring.board));
}

TEST_EACH(TIMED | CHECKED | SOAK, unbinding_leaves_the_glass, BOARDS)
{
	struct rig *rig = rig_up(board_for(variant));
	struct panel_glass before = set_the_scene(rig), after;

	rig_unbind(rig);
	after = glass_now(rig);
	expect(same_glass(&before, &after));

	/* Other people's code takes an expander to be as it was at power-on. */
	if (has_two_ports(rig->wiring.board) && rig->wiring.i2c_hz) {
		expect_equal(peek(rig, 0x05), 0);
		expect_equal(peek(rig, 0x0a), 0);
	}
}

/* RS, R/W, E, E2, the light and DB4 to DB7 on random pins. Where they fit, there are two Es. */
static const unsigned char *random_port(unsigned int pins, bool two_enables)
{
	static unsigned char port[16];

	for (unsigned int pin = 0; pin < pins; pin++) {
		const unsigned int other = random_below(pin + 1);

		port[pin] = port[other];
		port[other] = pin;
	}
	if (pins == 8) {
		port[8] = port[two_enables ? 1 : 3];
		port[1] = two_enables ? PANEL_UNWIRED : port[1];
	}
	port[3] = two_enables ? port[3] : PANEL_UNWIRED;
	return port;
}

TEST_EACH(TIMED, a_backpack_takes_any_pin_map, 3)
{
	static const enum panel_board backpacks[] = {
		PANEL_MCP23008, PANEL_MCP23017, PANEL_74HC595,
	};

	for (unsigned int seed = 0; seed < 12; seed++) {
		struct wiring wiring = board_for(backpacks[variant] - PANEL_MCP23008 +
						 seed % 2 * BOARDS);
		struct panel_glass scene;
		struct rig *rig;

		context("%s, seed %u", boards[wiring.board].name, seed);
		random_seed(seed);
		wiring.two_enables = seed % 3 == 2;
		wiring.columns = wiring.two_enables ? 40 : 20;
		wiring.rows = 4;
		wiring.flags = seed % 4 < 2 ? PANEL_LED_ACTIVE_LOW : 0;
		wiring.port = random_port(has_two_ports(wiring.board) ? 16 : 8, wiring.two_enables);
		rig = rig_up(wiring);
		expect_full_page(rig, 0);
		expect_light(rig, 255);
		put(rig->lcd, "\e[L-");
		expect_full_page(rig, 1);
		expect_light(rig, 0);
		sleep_ms(2500);
		scene = glass_settled(rig);
		expect_no_rule_broken(rig);

		inject(rig, PANEL_BROWN_OUT, 0, 0);
		expect_repaired(rig, &scene);
		forgive(rig);
		rig_down(rig);
	}
}

TEST_EACH(TIMED, an_st7036_drives_three_rows, 2)
{
	const struct rig *rig = RIG(.board = variant ? PANEL_ST7036_SPI : PANEL_ST7036, .rows = 3);
	struct panel_glass scene;

	expect_full_page(rig, 0);
	expect_full_page(rig, 1);
	put(rig->lcd, "\fone\ntwo\nthree\nfour\e[LC");
	expect_glass(rig, "two|three|four");
	expect_cursor(rig, "4,2_");
	scene = glass_settled(rig);
	inject(rig, PANEL_BROWN_OUT, 0, 0);
	expect_repaired(rig, &scene);
	forgive(rig);
}
