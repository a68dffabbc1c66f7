// SPDX-License-Identifier: GPL-2.0
/* make bench: scripts on a 20x4 backpack at 100 kHz, beside RPLCD if there is a copy of it. */

#include "harness/load.h"
#include "harness/python.h"

#define FRAMES			10
#define LONGEST_CLEAR_MS	100

/* Each defines draw(rows) and clear(). */
#define FOR_RPLCD \
	"clear = lcd.clear\n" \
	"def draw(rows):\n" \
	"    for number, row in enumerate(rows):\n" \
	"        lcd.cursor_pos = (number, 0); lcd.write_string(row)"
#define FOR_I2C_LCD \
	"import st7066u.i2c_lcd; lcd = st7066u.i2c_lcd.lcd(); clear = lcd.lcd_clear\n" \
	"def draw(rows):\n" \
	"    for number, row in enumerate(rows, 1): lcd.lcd_display_string(row, number)"

struct result {
	double frame_ms;
	double clock_ms;
	double clear_ms;
	unsigned int blinks;	/* changes of cells that end as they began */
};

/* From the first call until the glass last changes. It must show @rows then. */
static double measure(const struct rig *rig, const char *calls, const char *rows)
{
	uint64_t start;

	py(format("import time; text = '%s'; rows = text.split('|')", rows));
	start = atoll(python(format("start = time.monotonic_ns(); %s; start", calls)));
	sleep_ms(150);
	expect_text(glass_text(glass_now(rig)), rows);
	return (meters(rig).changed_ns - start) / 1e6;
}

static char *clock_page(unsigned int number)
{
	const char *steady = "Uptime 3 days, 4 hrs|Load 0.42 0.40 0.38|eth0 192.168.100.200";

	return format("%s|Time        12:34:%02u", steady, 10 + number);
}

static struct result measure_all(const struct rig *rig)
{
	struct result result = {};

	for (unsigned int i = 0; i < FRAMES; i++)
		result.frame_ms += measure(rig, "draw(rows)", full_frame(i).glass) / FRAMES;

	measure(rig, "clear(); draw(rows)", clock_page(0));
	result.blinks = -meters(rig).cell_changes;
	for (unsigned int i = 1; i <= FRAMES; i++)
		result.clock_ms += measure(rig, "clear(); draw(rows)", clock_page(i)) / FRAMES;
	/* The last digit changes each time, and the one before it once. */
	result.blinks += meters(rig).cell_changes - FRAMES - 1;
	result.clear_ms = measure(rig, "clear()", "");
	return result;
}

static void print_result(const char *name, struct result result, const struct result *theirs)
{
	printf("  %-18s %9.1f ms %9.1f ms %9.1f ms %8u\n", name, result.frame_ms, result.clock_ms,
	       result.clear_ms, result.blinks);
	if (!theirs)
		return;
	printf("    no blink%s, a clear within %u ms%s", verdict(!result.blinks), LONGEST_CLEAR_MS,
	       verdict(result.clear_ms <= LONGEST_CLEAR_MS));
	if (theirs->frame_ms) {
		const double frame = theirs->frame_ms / result.frame_ms;
		const double clock = theirs->clock_ms / result.clock_ms;

		printf("; %.1fx as fast (target 5x%s), and %.0fx (target 10x%s)", frame,
		       verdict(frame >= 5), clock, verdict(clock >= 10));
	}
	putchar('\n');
}

TEST_IN(BENCH | SLOW_BENCH, python_layers)
{
	const struct wiring wiring = { .board = PANEL_PCF8574, .columns = COLUMNS, .rows = ROWS };
	struct result theirs = {};
	struct rig *rig;

	printf("\n%-20s %12s %12s %12s %8s\n",
	       current_group == BENCH ? "Python" : "Python, slow CPU",
	       "full frame", "a clock", "only clear", "blinks");
	if (has_real_rplcd()) {
		rig = (struct rig *)rig_unclaimed(wiring);
		open_rplcd(rig, "");
		py(FOR_RPLCD);
		theirs = measure_all(rig);
		print_result("RPLCD", theirs, NULL);
		python_exit();
		forgive(rig);
		rig_down(rig);
	}

	rig = rig_up(wiring);
	open_rplcd(rig, "");
	py(FOR_RPLCD);
	print_result("st7066u.rplcd", measure_all(rig), &theirs);
	py(FOR_I2C_LCD);
	print_result("st7066u.i2c_lcd", measure_all(rig), &theirs);
}
