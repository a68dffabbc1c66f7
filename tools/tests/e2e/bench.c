// SPDX-License-Identifier: GPL-2.0
/* make bench: the kernel's hd44780 driver and ours on the same 20x4 panel, in virtual time. */

#include "harness/glass.h"

#define FRAMES		10
#define COLUMNS		20
#define ROWS		4
#define CELLS		(COLUMNS * ROWS)

struct result {
	double glass_us;
	double cpu_us;
	double write_us;
	double bytes;
};

static const struct bench {
	const char *name;
	struct wiring wiring;
	bool status_page;
	double target;
} benches[] = {
	{ "80 cells, 8-bit", { .wide = true }, false, 2 },
	{ "80 cells, 4-bit", { .wide = false }, false, 3 },
	{ "80 cells, 4-bit, reads, 270 kHz", { .reads = true, .hz = 270000 }, false, 4 },
	{ "status page, a clock ticks", { .wide = false }, true, 100 },
	{ "80 cells, backpack at 100 kHz", { .i2c_hz = 100000 }, false, 4 },
};

/* Both drivers get the same bytes. The frames of the clock include a carry into the tens. */
static void make_frame(const struct bench *bench, unsigned int frame, char **input, char **glass)
{
	char rows[ROWS][COLUMNS + 1] = { "Uptime 3 days", "Load 0.42 0.40 0.38", "eth0 is up" };

	if (bench->status_page)
		sprintf(rows[3], "Time 12:34:%02u", 10 + frame % 50);
	for (unsigned int cell = 0; cell < CELLS && !bench->status_page; cell++)
		rows[cell / COLUMNS][cell % COLUMNS] = 'A' + (cell + frame) % 26;
	*input = format("%s%s\n%s\n%s\n%s", bench->status_page ? "\f" : "\e[H", rows[0], rows[1],
			rows[2], rows[3]);
	*glass = format("%s|%s|%s|%s", rows[0], rows[1], rows[2], rows[3]);
}

static void measure_frame(const struct bench *bench, const struct rig *rig, unsigned int frame,
			  struct result *sum)
{
	struct panel_meters before, after;
	uint64_t start, written;
	char *input, *glass;

	make_frame(bench, frame, &input, &glass);
	sleep_ms(5);
	before = meters(rig);
	start = now_ns();
	put(rig->lcd, input);
	written = now_ns();

	/* Sleep, not fsync(): a program that does not wait must get the same speed. */
	sleep_ms(40);
	after = meters(rig);
	expect_text(glass_text(glass_now(rig)), glass);

	sum->glass_us += (after.settled_ns - start) / 1e3 / FRAMES;
	sum->write_us += (written - start) / 1e3 / FRAMES;
	sum->cpu_us +=
		(after.now_ns - before.now_ns - (after.idle_ns - before.idle_ns)) / 1e3 / FRAMES;
	sum->bytes += (double)(after.data_writes + after.instructions - before.data_writes -
			       before.instructions) / FRAMES;
}

static struct result measure(const struct bench *bench, bool kernel_driver)
{
	struct wiring wiring = bench->wiring;
	struct result result = {}, warm_up = {};
	struct rig *rig;

	wiring.columns = COLUMNS;
	wiring.rows = ROWS;
	wiring.kernel_driver = kernel_driver;
	wiring.on_expander = kernel_driver && wiring.i2c_hz;
	rig = rig_up(wiring);
	put(rig->lcd, "\e[Lc\e[Lb");

	measure_frame(bench, rig, 0, &warm_up);
	for (unsigned int frame = 1; frame <= FRAMES; frame++)
		measure_frame(bench, rig, frame, &result);
	rig_down(rig);
	return result;
}

/* Ten oscillator cycles a byte, or on I2C four bytes of nine bits. */
static double floor_us(const struct bench *bench, double bytes)
{
	const struct wiring *wiring = &bench->wiring;

	return bytes * (wiring->i2c_hz ? 36e6 / wiring->i2c_hz : 10e6 / (wiring->hz ?: 190000));
}

TEST_EACH(BENCH, speed, ARRAY_SIZE(benches))
{
	const struct bench *bench = &benches[variant];
	const struct result theirs = measure(bench, true), ours = measure(bench, false);
	const double floor = floor_us(bench, bench->status_page ? ours.bytes : CELLS);
	const double speed_up = theirs.glass_us / ours.glass_us;

	printf("\n%-32s %12s %10s %10s %6s\n", bench->name, "on the glass", "CPU", "in write()",
	       "bytes");
	printf("  %-30s %9.1f us %7.1f us %7.1f us %6.1f\n", "hd44780", theirs.glass_us,
	       theirs.cpu_us, theirs.write_us, theirs.bytes);
	printf("  %-30s %9.1f us %7.1f us %7.1f us %6.1f\n", "st7066u", ours.glass_us, ours.cpu_us,
	       ours.write_us, ours.bytes);
	printf("  %.2fx as fast (target %.0fx%s), ", speed_up, bench->target,
	       speed_up < bench->target ? ": MISSED" : "");
	printf("%.1f%% of the CPU time, %.0f%% above the floor of %.0f us\n",
	       100 * ours.cpu_us / theirs.cpu_us, 100 * (ours.glass_us / floor - 1), floor);
}

static double idle_cpu_percent(const struct rig *rig)
{
	const struct panel_meters before = meters(rig);
	struct panel_meters after;

	sleep_ms(60000);
	after = meters(rig);
	return 100 - 100.0 * (after.idle_ns - before.idle_ns) / (after.now_ns - before.now_ns);
}

static void measure_repair(bool large, bool glyphs)
{
	printf("  %s, %-24s", large ? "40x4" : "20x4", glyphs ? "eight glyphs" : "no glyphs");
	for (unsigned int reads = 0; reads <= 1; reads++) {
		struct rig *rig = RIG(.columns = large ? 40 : COLUMNS, .rows = ROWS,
				      .two_enables = large, .reads = reads);

		put(rig->lcd, glyphs ? "БГДЖЗИЙЛ" : "text");
		expect_ok(fsync(rig->lcd));
		printf(" %11.3f%%", idle_cpu_percent(rig));
		expect_glass(rig, glyphs ? "@@@@@@@@" : "text");
		rig_down(rig);
	}
	printf("\n");
}

/* The whole guest's CPU time counts. */
TEST_IN(BENCH, repair)
{
	printf("\n%-32s %12s %12s\n", "CPU for repair (target 0.2%)", "rewriting", "reading back");
	for (unsigned int i = 0; i < 4; i++)
		measure_repair(i / 2, i % 2);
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
