// SPDX-License-Identifier: GPL-2.0
/* make bench: the kernel's hd44780 driver and ours on the same 20x4 panel, in virtual time. */

#include "harness/glass.h"
#include "harness/load.h"

#define FRAMES	10

/* A page that is cleared and sent whole. Only its clock ticks, with a carry every ten frames. */
static struct frame status_frame(unsigned int number)
{
	char rows[ROWS][COLUMNS + 1] = { "Uptime 3 days", "Load 0.42 0.40 0.38", "eth0 is up" };

	sprintf(rows[3], "Time 12:34:%02u", 10 + number % 50);
	return frame_of("\f", rows);
}

struct result {
	double glass_us;
	double cpu_us;
	double write_us;
	double bytes;
};

struct bench {
	const char *name;
	struct wiring wiring;
	double target;		/* times as fast as the kernel's driver */
	bool status_page;
};

static const struct bench benches[] = {
	{ "80 cells, 8-bit", { .wide = true }, 2 },
	{ "80 cells, 4-bit", { .wide = false }, 3 },
	{ "80 cells, 4-bit, reads, 270 kHz", { .reads = true, .hz = 270000 }, 4 },
	{ "80 cells, 4-bit, posted writes", { .link_wake_ns = 9000 } },
	{ "status page, a clock ticks", { .wide = false }, 100, .status_page = true },
	{ "80 cells, backpack at 100 kHz", { .i2c_hz = 100000 }, 4 },
	{ "80 cells, stock backpack overlay",
	  { .i2c_hz = 100000, .on_expander = true, .compatible = "hit,hd44780" }, 1.7 },
};

/* The kernel has no driver for these. */
static const struct board_bench {
	const char *name;
	enum panel_board board;
	double target_ms[2];	/* at 100 and 400 kHz */
} board_benches[] = {
	{ "MCP23008 backpack", PANEL_MCP23008, { 36, 13 } },
	{ "MCP23017 backpack", PANEL_MCP23017, { 36, 13 } },
	{ "MCP23017 plate", PANEL_PLATE, { 36, 13 } },
	{ "AiP31068", PANEL_AIP31068, { 10, 8 } },
	{ "ST7032i", PANEL_ST7032, { 10, 8 } },
	{ "ST7036i", PANEL_ST7036, { 10, 8 } },
	{ "US2066", PANEL_US2066, { 10, 8 } },
};

/* Sleeps, and does not call fsync(): a program that does not wait must get the same speed. */
static void measure_frame(const struct bench *bench, const struct rig *rig, unsigned int number,
			  struct result *sum)
{
	const struct frame frame = bench->status_page ? status_frame(number) : full_frame(number);
	struct panel_meters before, after;
	uint64_t start, written;

	sleep_ms(5 + number % 7);
	before = meters(rig);
	start = now_ns();
	put(rig->lcd, frame.input);
	written = now_ns();

	sleep_ms(rig->wiring.on_expander ? 100 : 35);
	after = meters(rig);

	/*
	 * The glass is checked only now, since an earlier look could fall in a repair. It must
	 * not need another write.
	 */
	expect_glass(rig, frame.glass);
	expect_equal(meters(rig).cell_changes, after.cell_changes);

	sum->glass_us += (after.settled_ns - start) / 1e3 / FRAMES;
	sum->write_us += (written - start) / 1e3 / FRAMES;
	sum->cpu_us +=
		(after.now_ns - before.now_ns - (after.idle_ns - before.idle_ns)) / 1e3 / FRAMES;
	sum->bytes += (after.data_writes + after.instructions - before.data_writes -
		       before.instructions) / (double)FRAMES;
}

static struct result measure(const struct bench *bench, bool kernel_driver)
{
	struct rig *rig = rig_for_frames(bench->wiring, kernel_driver);
	struct result result = {}, warm_up = {};

	measure_frame(bench, rig, 0, &warm_up);
	for (unsigned int number = 1; number <= FRAMES; number++)
		measure_frame(bench, rig, number, &result);
	rig_down(rig);
	return result;
}

/* Ten oscillator cycles a byte, or on I2C four bytes of nine bits. */
static double floor_us(const struct bench *bench, double bytes)
{
	const struct wiring *wiring = &bench->wiring;

	return bytes * (wiring->i2c_hz ? 36e6 / wiring->i2c_hz : 10e6 / (wiring->hz ?: 190000));
}

static void print_result(const char *driver, struct result result)
{
	printf("  %-24s %10.1f us %9.1f us %9.1f us %6.1f\n", driver, result.glass_us,
	       result.cpu_us, result.write_us, result.bytes);
}

static void compare(const struct bench *bench)
{
	const struct result theirs = measure(bench, true), ours = measure(bench, false);
	const double floor = floor_us(bench, bench->status_page ? ours.bytes : CELLS);
	const double speed_up = theirs.glass_us / ours.glass_us;

	printf("\n%-32s %7s %12s %12s %6s\n", bench->name, "mean", "CPU", "in write()", "bytes");
	print_result("hd44780", theirs);
	print_result("st7066u", ours);
	printf("  %.2fx as fast", speed_up);
	if (bench->target)
		printf(" (target %gx%s)", bench->target, verdict(speed_up >= bench->target));
	printf(", %.1f%% of the CPU time", 100 * ours.cpu_us / theirs.cpu_us);
	printf(", %.0f%% above the floor of %.0f us\n", 100 * (ours.glass_us / floor - 1), floor);
}

TEST_EACH(BENCH, speed, ARRAY_SIZE(benches))
{
	compare(&benches[variant]);
}

static double frame_us(struct wiring wiring, bool kernel_driver)
{
	return measure(&(const struct bench){ .wiring = wiring }, kernel_driver).glass_us;
}

TEST_IN(BENCH, ready_made_boards)
{
	printf("\n%-32s %s\n", "80 cells", "at 100 kHz; at 400 kHz");
	for (unsigned int i = 0; i < ARRAY_SIZE(board_benches); i++) {
		printf("  %-30s", board_benches[i].name);
		for (unsigned int fast = 0; fast <= 1; fast++) {
			const double target_ms = board_benches[i].target_ms[fast];
			const struct wiring wiring = { .board = board_benches[i].board,
						       .i2c_hz = fast ? 400000 : 100000 };
			const double ms = frame_us(wiring, false) / 1000;

			printf(" %5.2f ms (target %g%s)", ms, target_ms, verdict(ms <= target_ms));
		}
		printf("\n");
	}
}

/*
 * The floor is an ST7066U's ten cycles a character. An expander may have any chip behind it, and
 * so waits for the KS0066U's 11.61. Three bytes on the wire come on top, from the first rise of E
 * to its last fall. At 1 MHz that least time is over the target already, so an expander fails
 * only above a ceiling, which guards against getting slower.
 */
TEST_EACH(BENCH, boards_on_spi, PANEL_BOARDS - PANEL_FIRST_ON_SPI)
{
	static const unsigned int speeds_khz[] = { 500, 1000, 2000, 4000, 10000 };
	const enum panel_board board = PANEL_FIRST_ON_SPI + variant;
	const double floor = CELLS * 10e6 / 190000;

	printf("\n80 cells, %s: the mean, and that in floors (target 1.5 from 1 MHz on)\n",
	       boards[board].name);
	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(speeds_khz); i++) {
		const unsigned int khz = speeds_khz[i / 2];
		const struct wiring wiring = { .board = board, .spi_hz = 1000 * khz,
					       .adapter = i % 2 ? "polls;" : "" };
		const double us = frame_us(wiring, false);
		const double least = 1.161 * floor + CELLS * 3 * 8e3 / khz;
		const bool met = khz < 1000 || us <= 1.5 * floor;

		printf("  %5u kHz, a controller that %s %7.0f us %5.2f", khz,
		       i % 2 ? "polls " : "sleeps", us, us / floor);
		if (is_native(board))
			printf("%s\n", verdict(met));
		else
			printf("%s (least %.2f, ceiling %.2f%s)\n", met ? "" : ", over the target",
			       least / floor, 1.5 * least / floor, verdict(us <= 1.5 * least));
	}
}

TEST_IN(BENCH, a_74hc595_beside_gpio_74x164)
{
	static const struct {
		const char *name;
		struct wiring wiring;
	} cases[] = {
		{ "1 MHz, sleeping", { .spi_hz = 1000000 } },
		{ "1 MHz, polling", { .spi_hz = 1000000, .adapter = "polls;" } },
		{ "10 MHz, polling", { .spi_hz = 10000000, .adapter = "polls;" } },
		{ "spi-gpio", { .spi_hz = 1000000, .spi_gpio = true } },
	};

	printf("\n%-32s %12s %12s\n", "80 cells, 74HC595", "hd44780", "st7066u");
	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct wiring wiring = cases[i].wiring;
		double theirs, ours;

		wiring.board = PANEL_74HC595;
		theirs = frame_us(wiring, true);
		ours = frame_us(wiring, false);
		printf("  %-30s %9.0f us %9.0f us: %.2fx as fast%s\n", cases[i].name, theirs, ours,
		       theirs / ours, verdict(ours < theirs));
	}
}

static void measure_repair(bool large, const char *name, const char *text, const char *glass)
{
	printf("  %s, %-24s", large ? "40x4" : "20x4", name);
	for (unsigned int reads = 0; reads <= 1; reads++) {
		struct rig *rig = RIG(.columns = large ? 40 : COLUMNS, .rows = ROWS,
				      .two_enables = large, .reads = reads);

		put(rig->lcd, text);
		expect_ok(fsync(rig->lcd));
		printf(" %11.3f%%", cpu_percent(rig, 60000));
		expect_glass(rig, glass);
		rig_down(rig);
	}
	printf("\n");
}

/* The whole guest's CPU time counts. */
TEST_IN(BENCH, repair)
{
	printf("\n%-32s %12s %12s\n", "CPU for repair", "rewriting", "reading back");
	for (unsigned int large = 0; large <= 1; large++) {
		measure_repair(large, "no glyphs", "text", "text");
		measure_repair(large, "eight glyphs", "БГДЖЗИЙЛ", "@@@@@@@@");
	}
	measure_repair(true, "eight in each half", repeat("БГДЖЗИЙЛ\n\n", 2),
		       "@@@@@@@@||@@@@@@@@");
}

TEST_IN(BENCH, repair_on_the_wire)
{
	printf("\n%-32s %12s %12s\n", "repair at 100 kHz", "wire in use", "cursor away");
	for (unsigned int i = 0; i < 6; i++) {
		static const char *const names[] = { "backpack", "reading back", "stock overlay" };
		struct rig *rig =
			RIG(.columns = i % 2 ? COLUMNS : 16, .rows = i % 2 ? ROWS : 2,
			    .i2c_hz = 100000, .reads = i / 2 == 1, .on_expander = i / 2 == 2);
		struct panel_meters seen;

		put(rig->lcd, "text\e[LC");
		expect_glass(rig, "text");
		restart_meters(rig);
		sleep_ms(60000);
		seen = meters(rig);
		printf("  %s, %-24s %11.2f%% %9.1f ms\n", i % 2 ? "20x4" : "16x2", names[i / 2],
		       seen.wire_ns / 60e7, seen.cursor_away_ns / 1e6);
		rig_down(rig);
	}
}

TEST_IN(BENCH, large_writes)
{
	const struct rig *rig = RIG(.columns = COLUMNS, .rows = ROWS);
	double ms[2];

	for (unsigned int i = 0; i < 2; i++) {
		const char *text = repeat("0123456789abcde\n", (i ? 10 : 1) << 16);
		const uint64_t start = now_ns();

		put(rig->lcd, text);
		ms[i] = (now_ns() - start) / 1e6;
		expect_glass(rig, repeat("|0123456789abcde", ROWS) + 1);
	}
	printf("\none write() of 1 MiB takes %.0f ms, and of 10 MiB %.0f ms: %.1f times as long\n",
	       ms[0], ms[1], ms[1] / ms[0]);
}
