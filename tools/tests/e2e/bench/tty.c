// SPDX-License-Identifier: GPL-2.0
/* make bench: writing to the tty, beside writing to /dev/lcdN, in virtual time. */

#include "harness/glass.h"
#include "harness/load.h"
#include "harness/tty.h"

/* Mean time in write() for a page of 20x4, with the glass at rest before each. */
static double write_us(int file, const char *line_end)
{
	const unsigned int frames = 20;
	uint64_t total = 0;

	for (unsigned int frame = 0; frame < frames; frame++) {
		const char *row = repeat(format("%c", 'A' + frame), 20);
		const char *line = format("%s%s", row, line_end);
		const char *page = format("\e[H%s%s", repeat(line, 3), row);
		const uint64_t start = now_ns();

		put(file, page);
		total += now_ns() - start;
		sleep_ms(40);
	}
	return total / 1e3 / frames;
}

static double mebibyte_ms(const struct rig *rig, int file)
{
	const char *text = repeat("0123456789abcd\r\n", 1 << 16);
	const uint64_t start = now_ns();

	put(file, text);
	expect_glass(rig, repeat("|0123456789abcd", 4) + 1);
	return (now_ns() - start) / 1e6;
}

TEST_IN(BENCH, write_speed)
{
	static const char *const names[] = { "/dev/lcd0", "/dev/ttyLCD0", "/dev/ttyLCD0, raw" };
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	const int tty = open_tty(rig);
	double page[3], bulk[3];

	set_attribute(rig, "heal_ms", "0");
	printf("\n%-32s %20s %20s\n", "the tty (target 2x)", "a page in write()",
	       "1 MiB to the glass");
	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++) {
		if (i == 2)
			make_raw(tty);
		page[i] = write_us(i ? tty : rig->lcd, i == 2 ? "\r\n" : "\n");
		expect_glass(rig, repeat("|TTTTTTTTTTTTTTTTTTTT", 4) + 1);
		bulk[i] = mebibyte_ms(rig, i ? tty : rig->lcd);
		printf("  %-30s %10.1f us %5.2fx %10.0f ms %5.2fx%s\n", names[i], page[i],
		       page[i] / page[0], bulk[i], bulk[i] / bulk[0],
		       verdict(page[i] <= 2 * page[0] && bulk[i] <= 2 * bulk[0]));
	}
}

static void write_for_ever(int tty, unsigned int pages, bool wait)
{
	const char *inputs[2] = {
		repeat(format("\e[H%s", repeat("ab", 40)), pages),
		repeat(format("\e[H%s", repeat("ba", 40)), pages),
	};

	for (unsigned int i = 0;; i++) {
		put(tty, inputs[i % 2]);
		if (wait)
			expect_ok(tcdrain(tty));
	}
}

TEST_IN(SLOW_BENCH, share_of_the_cpu)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	const double alone = laps_in_a_second();
	const int tty = open_tty(rig);

	printf("\nCPU left beside a writer that never pauses on the tty\n");
	for (unsigned int i = 0; i < 8; i++) {
		const bool wait = i & 1, large = i & 2, raw = i & 4;
		double percent;
		pid_t writer;

		if (raw)
			make_raw(tty);
		writer = SPAWN(write_for_ever(tty, large ? 48 : 1, wait));
		percent = 100 * laps_in_a_second() / alone;
		end_child(writer);
		printf("  %-6s %-6s %-17s %5.1f%%\n", raw ? "raw" : "cooked",
		       large ? "4 KiB" : "a page", wait ? "with tcdrain()" : "without tcdrain()",
		       percent);
		sleep_ms(300);
	}
}
