// SPDX-License-Identifier: GPL-2.0
/* make bench: both drivers on every bus, under every load and at every pace. */

#include "harness/glass.h"
#include "harness/load.h"

#define STOCK_OVERLAY	.on_expander = true, .compatible = "hit,hd44780"

/* The bits of a cell's number. */
enum { BUSY = 1, BACK_TO_BACK = 2, CELLS_FOR_A_BUS = 4 };

/* @released_ms has the means of release 1.4.0 in the idle and the paused cells, on each CPU. */
static const struct bus {
	const char *name;
	struct wiring wiring;
	double released_ms[2][CELLS_FOR_A_BUS];
	double fast_target_ms[CELLS_FOR_A_BUS];
	double slow_target_ms[CELLS_FOR_A_BUS];
} buses[] = {
	{ "GPIO", {}, { { 4.72, 4.74, 4.67 }, { 7.38, 7.40, 7.35 } },
	  .slow_target_ms = { 8.4, [BUSY] = 8.4, [BACK_TO_BACK] = 7.5 } },
	{ "posted GPIO", { .link_wake_ns = 9000 }, { { 5.46, 5.43, 5.37 }, { 8.00, 8.05, 7.97 } } },
	{ "sleeping I2C", { .i2c_hz = 100000 },
	  { { 30.13, 33.92, 30.11 }, { 31.48, 33.63, 31.67 } } },
	{ "spinning I2C", { SPINNING_ADAPTER },
	  { { 30.10, 32.82, 30.07 }, { 31.24, 32.17, 31.28 } },
	  .fast_target_ms[BACK_TO_BACK] = 31 },
	{ "stock overlay, spinning I2C", { SPINNING_ADAPTER, STOCK_OVERLAY },
	  { { 68.88, 211.78, 70.48 }, { 73.21, 214.82, 74.42 } },
	  .fast_target_ms[BACK_TO_BACK] = 72 },
};

struct times {
	double mean_ms;
	double worst_ms;
};

/* The time until the last cell has changed, for a program that does not wait for the glass. */
static uint64_t time_after_a_pause(const struct rig *rig, struct frame frame, unsigned int number)
{
	unsigned int changes;
	uint64_t start;

	sleep_ms(5 + number % 7);
	changes = meters(rig).cell_changes;
	start = now_ns();
	put(rig->lcd, frame.input);
	do
		sleep_ms(rig->wiring.i2c_hz ? 100 : 35);
	while (meters(rig).cell_changes < changes + CELLS);
	return meters(rig).changed_ns - start;
}

/*
 * The time until the program can send the next frame. The kernel's driver makes it wait in
 * write().
 */
static uint64_t time_awaited(const struct rig *rig, struct frame frame)
{
	const uint64_t start = now_ns();

	put(rig->lcd, frame.input);
	if (!rig->wiring.kernel_driver)
		expect_ok(fsync(rig->lcd));
	return now_ns() - start;
}

/*
 * Our runs are long enough to spend the worker's budget and to meet passes of repair.
 * The kernel's driver has neither, and is slow to simulate.
 */
static unsigned int frames_for(const struct wiring *wiring)
{
	if (wiring->kernel_driver)
		return wiring->i2c_hz ? 4 : 8;
	return wiring->i2c_hz ? 40 : 150;
}

static struct times measure(const struct bus *bus, unsigned int cell, bool kernel_driver)
{
	struct rig *rig = rig_for_frames(bus->wiring, kernel_driver);
	const unsigned int count = frames_for(&rig->wiring), loops = cell & BUSY ? BUSY_LOOPS : 0;
	struct frame frames[count + 1];
	struct times times = {};
	pid_t children[BUSY_LOOPS];

	for (unsigned int i = 0; i <= count; i++)
		frames[i] = full_frame(i);
	time_awaited(rig, frames[0]);
	restart_meters(rig);
	for (unsigned int i = 0; i < loops; i++)
		children[i] = SPAWN(busy_loop());

	for (unsigned int i = 1; i <= count; i++) {
		const double ms = (cell & BACK_TO_BACK ? time_awaited(rig, frames[i]) :
				   time_after_a_pause(rig, frames[i], i)) / 1e6;

		times.mean_ms += ms / count;
		if (ms > times.worst_ms)
			times.worst_ms = ms;
	}

	for (unsigned int i = 0; i < loops; i++)
		end_child(children[i]);
	expect_glass(rig, frames[count].glass);
	expect_equal(meters(rig).cell_changes, count * CELLS);
	rig_down(rig);
	return times;
}

static char *title(const struct bus *bus)
{
	return format("%s, %s CPU", bus->name, current_group == SLOW_BENCH ? "slow" : "fast");
}

static void compare(const struct bus *bus)
{
	const bool slow = current_group == SLOW_BENCH;
	bool ahead = true;

	printf("\n%-38s %17s %17s\n", title(bus), "hd44780, worst", "st7066u, worst");
	for (unsigned int cell = 0; cell < CELLS_FOR_A_BUS; cell++) {
		const struct times theirs = measure(bus, cell, true);
		const struct times ours = measure(bus, cell, false);
		const double target_ms = (slow ? bus->slow_target_ms : bus->fast_target_ms)[cell];
		const double released_ms = bus->released_ms[slow][cell];
		const bool keeps_worst = cell & BACK_TO_BACK || ours.worst_ms <= 17;

		printf("  %-13s %-22s %7.2f %6.1f ms %7.2f %6.1f ms %6.2fx",
		       cell & BACK_TO_BACK ? "back to back," : "paused,",
		       cell & BUSY ? "busy" : "idle", theirs.mean_ms, theirs.worst_ms,
		       ours.mean_ms, ours.worst_ms, theirs.mean_ms / ours.mean_ms);
		if (released_ms)
			printf(" (%+.1f%% on 1.4.0%s)", 100 * (ours.mean_ms / released_ms - 1),
			       verdict(ours.mean_ms <= 1.05 * released_ms));
		if (target_ms)
			printf(" (target %g ms%s%s)", target_ms,
			       cell & BACK_TO_BACK ? "" : ", worst 17",
			       verdict(ours.mean_ms <= target_ms && keeps_worst));
		printf("\n");
		ahead &= ours.mean_ms < theirs.mean_ms;
	}
	expect(ahead);
}

TEST_EACH(GRID | SLOW_BENCH, grid, ARRAY_SIZE(buses))
{
	compare(&buses[variant]);
}

/* i2c-gpio's delays take long to simulate, so it is measured only on the slow CPU. */
TEST_IN(SLOW_BENCH, i2c_gpio)
{
	static const struct bus bus = {
		"i2c-gpio", { .i2c_hz = 100000, .i2c_gpio = true },
		.released_ms[1] = { 58.17, 144.27, 59.50 },
	};

	compare(&bus);
}

static void print_shares(const struct bus *bus, double alone)
{
	struct rig *rig = rig_for_frames(bus->wiring, false);

	printf("\n%s: left beside a writer that never pauses\n", title(bus));
	for (unsigned int i = 0; i < 4; i++) {
		const pid_t writer = SPAWN(stream_frames(rig, i / 2 ? 48 : 1, i % 2));
		const unsigned int before = meters(rig).cell_changes;
		const double percent = 100 * laps_in_a_second() / alone;

		end_child(writer);
		printf("  %-10s %-16s %5.1f%%, at %u frames a second\n",
		       i / 2 ? "4 KiB" : "a page", i % 2 ? "with fsync()" : "without fsync()",
		       percent, (meters(rig).cell_changes - before) / CELLS);
		sleep_ms(300);
	}
	rig_down(rig);
}

/* A busy second is slow to simulate on the fast CPU, which therefore gets only the first bus. */
TEST_IN(GRID | SLOW_BENCH, share_of_the_cpu)
{
	const double alone = laps_in_a_second();

	for (unsigned int i = 0; i < (current_group == GRID ? 1 : ARRAY_SIZE(buses)); i++)
		print_shares(&buses[i], alone);
}
