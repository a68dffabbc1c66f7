// SPDX-License-Identifier: GPL-2.0
/* make bench: how displays, their writers and other programs share a slow CPU. */

#include <sys/param.h>

#include "harness/glass.h"
#include "harness/load.h"
#include "harness/node.h"
#include "harness/tty.h"

/* As a shell script does, with a new process each time. */
static noreturn void write_a_row_each_second(const struct rig *rig)
{
	for (;;) {
		shell(format("printf '\\033[4Ha row from a script' > %s", rig->path));
		sleep_ms(1000);
	}
}

TEST_IN(SLOW_BENCH, awaited_frames_beside_a_second_writer)
{
	static const unsigned int pauses_ms[] = { 0, 10, 40 };
	const struct rig *rig = rig_for_frames((struct wiring){}, false);
	const pid_t script = SPAWN(write_a_row_each_second(rig));
	pid_t loops[BUSY_LOOPS];

	printf("\nworst awaited frame, beside busy loops and a second writer (target 90 ms)\n");
	load_the_cpu(loops);
	for (unsigned int i = 0; i < ARRAY_SIZE(pauses_ms); i++) {
		double worst_ms = 0;

		for (unsigned int number = 0; number < 200; number++) {
			const char *input = full_frame(number).input;
			const uint64_t start = now_ns();

			put(rig->lcd, input);
			expect_ok(fsync(rig->lcd));
			worst_ms = MAX(worst_ms, ms_since(start));
			if (pauses_ms[i])
				sleep_ms(pauses_ms[i]);
		}
		printf("  with %2u ms between frames %8.1f ms%s\n", pauses_ms[i], worst_ms,
		       verdict(worst_ms <= 90));
	}
	end_all(loops, BUSY_LOOPS);
	end_child(script);
	expect_full_page(rig, 0);
}

static noreturn void animate(const struct rig *rig, unsigned int period_ms)
{
	for (unsigned int number = 0;; number++) {
		put(rig->lcd, full_frame(number % 2).input);
		sleep_ms(period_ms);
	}
}

/* Spins for three seconds. Returns how often a loop came round, and gives its longest wait. */
static double spin(double *longest_ms)
{
	const uint64_t end = now_ns() + 3000000000;
	unsigned int laps = 0;

	*longest_ms = 0;
	for (uint64_t last = now_ns(), now; last < end; last = now, laps++) {
		for (unsigned int i = 0; i < 1000; i++)
			asm volatile("");
		now = now_ns();
		*longest_ms = MAX(*longest_ms, (now - last) / 1e6);
	}
	return laps;
}

static const struct {
	const char *name;
	struct wiring wiring;
} restless[] = {
	{ "GPIO" },
	{ "spinning I2C", { SPINNING_ADAPTER } },
	{ "SPI that polls", { .board = PANEL_74HC595, .adapter = "polls;" } },
	{ "spi-gpio", { .board = PANEL_ST7036_SPI, .spi_gpio = true } },
};

TEST_EACH(SLOW_BENCH, displays_that_never_rest, ARRAY_SIZE(restless))
{
	const struct wiring wiring = restless[variant].wiring;
	double longest_ms, alone = spin(&longest_ms);
	const struct rig *rigs[PANELS];
	pid_t writers[PANELS];

	printf("\nleft to one program by displays on %s at 37 frames a second%s\n",
	       restless[variant].name, " (targets 17% and 120 ms)");
	for (unsigned int i = 0; i < PANELS; i++) {
		struct wiring next = wiring;

		next.panel = i;
		rigs[i] = rig_for_frames(next, false);
	}
	for (unsigned int count = 1; count <= PANELS; count++) {
		double percent;

		for (unsigned int i = 0; i < count; i++)
			writers[i] = SPAWN(animate(rigs[i], 27));
		percent = 100 * spin(&longest_ms) / alone;
		end_all(writers, count);
		printf("  %u: %5.1f%%, and a longest wait of %5.1f ms%s\n", count, percent,
		       longest_ms, verdict(percent >= 17 && longest_ms <= 120));
		sleep_ms(1000);
	}
	for (unsigned int i = 0; i < PANELS; i++)
		expect_full_page(rigs[i], i);
}

static noreturn void write_in_real_time(const struct rig *rig)
{
	set_real_time(50);
	for (;;) {
		put(rig->lcd, "\e[Hreal time");
		sleep_ms(20);
	}
}

/* Whoever waits for the screen at a real-time priority lends that to the writer that has it. */
TEST_EACH(SLOW_BENCH, a_writer_gains_little_from_a_lent_priority, 2)
{
	const struct rig *rig = rig_for_frames((struct wiring){}, false);
	const char *const texts[] = { filled("", "\n"), chinese() };
	const int raw = open_tty(rig);
	const struct {
		const char *name;
		int file;
		int nice;
	} writers[] = {
		{ "at nice 19", rig->lcd, 19 },
		{ "at nice 0", rig->lcd },
		{ "on the raw tty", raw },
	};
	double longest_ms, alone = spin(&longest_ms);
	const pid_t real_time = variant ? SPAWN(write_in_real_time(rig)) : 0;

	make_raw(raw);
	printf("\nleft to one program by a writer that never pauses%s (target 17%%)\n",
	       variant ? ", and a real-time one" : "");
	for (unsigned int i = 0; i < ARRAY_SIZE(writers) * ARRAY_SIZE(texts); i++) {
		const pid_t writer = SPAWN(flood(writers[i / 2].file, texts[i % 2],
						 writers[i / 2].nice));
		double percent;

		sleep_ms(100);
		percent = 100 * spin(&longest_ms) / alone;
		end_child(writer);
		printf("  4 KiB of %-9s %-14s %5.1f%%%s, and a longest wait of %5.1f ms\n",
		       i % 2 ? "Chinese" : "newlines", writers[i / 2].name, percent,
		       verdict(percent >= 17), longest_ms);
	}
	end_all(&real_time, variant);
}

static noreturn void insist(const struct rig *rig)
{
	for (unsigned int number = 0;; number++) {
		put(rig->lcd, full_frame(number % 2).input);
		fsync(rig->lcd);
		sleep_ms(100);
	}
}

static noreturn void blink(const struct rig *rig)
{
	for (unsigned int number = 0;; number++) {
		put(rig->lcd, number % 2 ? "\e[L+" : "\e[L-");
		sleep_ms(500);
	}
}

static const struct stuck_case {
	const char *name;
	enum panel_board boards[2];
	void (*use)(const struct rig *rig);
	const char *properties;
	bool sleeps;
	unsigned int back_within_s;
} stuck_cases[] = {
	/* A try spins for 0.8 s on i2c-gpio, so 6% allows one in 14 s at best. */
	{ "one backpack", { PANEL_PCF8574 }, .back_within_s = 23 },
	{ "two backpacks", { PANEL_PCF8574, PANEL_MCP23008 }, .back_within_s = 45 },
	{ "two, with programs that call fsync()", { PANEL_PCF8574, PANEL_MCP23008 }, insist,
	  .back_within_s = 45 },
	{ "a plate's keys, with repair off", { PANEL_PLATE }, .back_within_s = 23,
	  .properties = "sitronix,heal-ms = <0>; sitronix,backlight-timeout-ms = <999000>;" },
	{ "an LED chip that blinks, with repair off", { PANEL_AIP31068 }, blink,
	  "sitronix,heal-ms = <0>;", .back_within_s = 23 },
	{ "a backpack on an adapter that sleeps", { PANEL_PCF8574 }, .sleeps = true,
	  .back_within_s = 3 },
};

static unsigned int add_boards(const struct stuck_case *stuck, struct rig *rigs[2])
{
	const char *nodes = "";
	unsigned int count;

	for (count = 0; count < 2 && stuck->boards[count]; count++) {
		rigs[count] = rig_build((struct wiring){
			.panel = count, .board = stuck->boards[count], .columns = COLUMNS,
			.rows = ROWS, .properties = stuck->properties,
			.device = format("/sys/devices/platform/wire-0/i2c-*/*-%04x",
					 boards[stuck->boards[count]].address) });
		nodes = format("%s %s", nodes, board_node(&rigs[count]->wiring));
	}
	rigs[0]->overlay = apply_overlay(stuck->sleeps ? adapter_node(&rigs[0]->wiring, nodes) :
		i2c_gpio_nodes(&rigs[0]->wiring, count > 1 ? "panels = <3>;" : "", nodes));
	for (unsigned int i = 0; i < count; i++) {
		expect(rig_open(rigs[i]));
		expect_full_page(rigs[i], i);
	}
	return count;
}

static bool is_back(const struct rig *rig)
{
	const struct panel_glass glass = glass_now(rig);

	return glass.light && !strcmp(glass_text(glass), "back");
}

TEST_EACH(SLOW_BENCH, a_stuck_bus, ARRAY_SIZE(stuck_cases))
{
	const struct stuck_case *stuck = &stuck_cases[variant];
	struct rig *rigs[2];
	const unsigned int count = add_boards(stuck, rigs);
	double percent, back_s;
	pid_t users[2] = {};
	uint64_t start;

	inject(rigs[0], PANEL_STUCK_BUS, 0, true);
	for (unsigned int i = 0; i < count && stuck->use; i++)
		users[i] = SPAWN(stuck->use(rigs[i]));
	percent = cpu_percent(rigs[0], 120000);
	end_all(users, stuck->use ? count : 0);

	inject(rigs[0], PANEL_STUCK_BUS, 0, false);
	start = now_ns();
	for (unsigned int i = 0; i < count; i++)
		put(rigs[i]->lcd, "\f\e[L+back");
	for (unsigned int i = 0; i < count; i++) {
		while (!is_back(rigs[i]) && ms_since(start) < 100000)
			sleep_ms(100);
		forgive(rigs[i]);
	}
	back_s = ms_since(start) / 1000;
	printf("stuck bus, %-42s %5.1f%% (target 6%%%s), back in %4.1f s (target %u%s)\n",
	       stuck->name, percent, verdict(percent <= 6), back_s, stuck->back_within_s,
	       verdict(back_s <= stuck->back_within_s));
	take_complaints();
}
