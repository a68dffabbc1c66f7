// SPDX-License-Identifier: GPL-2.0
/* make bench: how long a real-time program waits for a display that others use, on a slow CPU. */

#include <sys/param.h>

#include "harness/glass.h"
#include "harness/load.h"
#include "harness/tty.h"

#define LIMIT_MS	10
#define GLASS_LIMIT_MS	500
#define RUSSIAN		"Съешь же ещё этих мягких булок. "
#define GROUPS		(SLOW_BENCH | VOLUNTARY_BENCH)

/* The shortest that all differ. */
static char *pictures(void)
{
	char *text = "";

	for (unsigned int i = 1; i <= ATOMIC_WRITE / 9; i++)
		text = format("%s\e[LP%02x%02x;", text, i / 32, i % 32);
	return text;
}

/* A screenful of letters that all differ, and that all want a glyph slot. */
static char *accented_letters(void)
{
	char *text = "\f";

	for (unsigned int letter = 0x100; letter < 0x180; letter++)
		text = format("%s%c%c", text, 0xc0 | letter >> 6, 0x80 | (letter & 0x3f));
	return format("%sабвгдеёжзийклмнопрстуфхцчшщъыьэю", text);
}

/* The largest display makes escapes cost most. */
static const struct rig *largest_rig(void)
{
	return RIG(.columns = 40, .rows = 4, .two_enables = true);
}

/*
 * The time runs from when the program should wake, since a kernel that does not preempt would
 * keep it from even calling write(). This ends @other, the process of the other writer.
 */
static void time_writes(const char *name, int own, const char *text, pid_t other)
{
	pid_t loops[BUSY_LOOPS];
	double worst_ms = 0;

	/* That writer gets little time once the CPU is busy, so it is given a start. */
	set_real_time(50);
	sleep_ms(100);
	load_the_cpu(loops);
	for (unsigned int i = 0; i < 150; i++) {
		const char *row = format("\e[H%s %u", text, i);
		const uint64_t due = now_ns() + 20000000;

		sleep_ms(20);
		put(own, row);
		worst_ms = MAX(worst_ms, ms_since(due));
	}
	end_all(loops, BUSY_LOOPS);
	end_child(other);
	set_real_time(0);
	printf("    %-32s %7.2f ms%s\n", name, worst_ms, verdict(worst_ms <= LIMIT_MS));
}

TEST_IN(GROUPS, a_real_time_writer_beside_any_other)
{
	const struct {
		const char *name;
		const char *text;
		bool on_tty;
	} others[] = {
		{ "a page", full_frame(0).input },
		{ "a page of Russian", repeat(RUSSIAN, 5) },
		{ "a page of accented letters", accented_letters() },
		{ "4 KiB of pages", filled("", full_frame(0).input) },
		{ "the same on the tty", filled("", full_frame(0).input), true },
		{ "4 KiB of holds", filled("", "\e[?2026h\e[?2026l") },
		{ "4 KiB of Russian", filled("", RUSSIAN) },
		{ "4 KiB of form feeds", filled("", "\f") },
		{ "4 KiB of newlines", filled("", "\n") },
		{ "zhe, then ESC[159b", filled("ж", "\e[159b") },
		{ "the same, inserting, on the tty", filled("\e[4hж", "\e[159b"), true },
		{ "the same, not wrapping", filled("\e[?7lж", "\e[159b") },
		{ "4 KiB of combining marks", filled("e", "\u0331") },
		{ "4 KiB of Chinese", chinese() },
		{ "4 KiB of pictures", pictures() },
		{ "flips of the alternate screen",
		  filled(format("%.480s", chinese()), "\e[?47h\e[?47l"), true },
	};
	const struct rig *rig = largest_rig();

	printf("\nworst write() of a real-time program (limit %u ms)\n", LIMIT_MS);
	for (unsigned int i = 0; i < ARRAY_SIZE(others); i++) {
		const int other = others[i].on_tty ? open_tty(rig) : open_lcd(rig);
		const char *text = others[i].text;
		const uint64_t start = now_ns();

		put(other, text);
		printf("  beside %s, which takes %.2f ms\n", others[i].name, ms_since(start));
		time_writes("on /dev/lcdN", rig->lcd, "real time", SPAWN(flood(other, text, 19)));
		if (!others[i].on_tty) {
			const int tty = open_tty(rig);

			make_raw(tty);
			time_writes("on the raw tty", tty, "real time",
				    SPAWN(flood(other, text, 19)));
			close(tty);
		}
		close(other);
		expect_full_page(rig, i);
	}
}

enum rival { BURSTS, REAL_TIME_BURSTS, FLOOD, TTY_FLOOD, READER };

/* Between bursts the display is free, but full of what has been written. */
static noreturn void act_as(enum rival rival, const struct rig *rig, int file)
{
	const char *const text = chinese();

	if (rival == TTY_FLOOD) {
		file = open_tty(rig);
		make_raw(file);
	}
	set_real_time(rival == REAL_TIME_BURSTS ? 10 : 0);
	for (;;) {
		if (rival == READER)
			read_screen(rig);
		else
			put(file, text);
		if (rival == BURSTS || rival == REAL_TIME_BURSTS)
			sleep_ms(150);
	}
}

TEST_IN(GROUPS, any_real_time_writer_beside_the_costliest)
{
	const struct rig *rig = largest_rig();
	const int other = open_lcd(rig), quiet = open_lcd(rig);
	const struct {
		const char *name;
		int file;
		const char *text;
		enum rival rival;
	} cases[] = {
		{ "a page", rig->lcd, repeat("real time ", 15) },
		{ "a page of Russian", rig->lcd, repeat(RUSSIAN, 4) },
		{ "a hold", rig->lcd, "\e[?2026l\e[?2026h" },
		{ "a quiet program", quiet, "\e[?2026l" },
		{ "on /dev/lcd", open("/dev/lcd", O_WRONLY), "real time" },
		{ "the other is real-time too", rig->lcd, "real time", REAL_TIME_BURSTS },
		{ "the other never pauses", rig->lcd, "real time", FLOOD },
		{ "the same on the raw tty", rig->lcd, "real time", TTY_FLOOD },
		{ "the other only reads", rig->lcd, "real time", READER },
	};

	expect_ok(ioctl_value(quiet, ST7066U_IOC_SET_QUIET, 1));
	for (unsigned int covered = 0; covered < 2; covered++) {
		printf("  beside bursts of 4 KiB of Chinese at nice 0%s\n",
		       covered ? ", on a cover" : "");
		if (covered)
			expect_ok(ioctl(other, ST7066U_IOC_SET_COVER,
					&(struct st7066u_window){ .columns = 40, .rows = 4 }));
		for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
			time_writes(cases[i].name, cases[i].file, cases[i].text,
				    SPAWN(act_as(cases[i].rival, rig, other)));
			put(rig->lcd, "\e[?2026l");
		}
	}
	close(other);
	expect_full_page(rig, 0);
}

/* A write() that returns at once must not leave its text waiting for the other writer's turn. */
TEST_EACH(GROUPS, real_time_text_reaches_the_glass, 4)
{
	const struct wiring wiring = { .i2c_hz = variant % 2 * 100000 };
	const struct st7066u_window lower_rows = { .row = 1, .columns = COLUMNS, .rows = ROWS - 1 };
	const struct rig *rig = rig_for_frames(wiring, false);
	const int other = open_lcd(rig), nice = variant / 2 * 19;
	pid_t loops[BUSY_LOOPS], writer;
	double worst_ms = 0;

	expect_ok(ioctl(other, ST7066U_IOC_SET_WINDOW, &lower_rows));
	writer = SPAWN(flood(other, chinese(), nice));
	set_real_time(50);
	load_the_cpu(loops);
	for (unsigned int i = 0; i < 100; i++) {
		const char *row = format("%03u", i);
		uint64_t start;

		sleep_ms(100);
		start = now_ns();
		put(rig->lcd, format("\e[H%s", row));
		while (strncmp(glass_text(glass_now(rig)), row, strlen(row)))
			sleep_ms(5);
		worst_ms = MAX(worst_ms, ms_since(start));
	}
	end_all(loops, BUSY_LOOPS);
	end_child(writer);
	printf("real-time text is on the glass on %-4s beside Chinese at nice %2d in %4.0f ms%s\n",
	       wiring.i2c_hz ? "I2C" : "GPIO", nice, worst_ms, verdict(worst_ms <= GLASS_LIMIT_MS));
}
