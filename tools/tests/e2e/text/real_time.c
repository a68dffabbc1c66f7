// SPDX-License-Identifier: GPL-2.0
/* A real-time program's writes, which are deferred while the display is busy. */

#include <sys/resource.h>

#include "harness/chaos.h"
#include "harness/glass.h"
#include "harness/load.h"
#include "harness/tty.h"

static long times_asleep(void)
{
	struct rusage usage;

	expect_ok(getrusage(RUSAGE_SELF, &usage));
	return usage.ru_nvcsw;
}

/* The other writer is nearly always inside a write, and the busy loops keep it stopped there. */
TEST_EACH(TIMED, it_neither_waits_for_another_writer_nor_stays_unseen, 2)
{
	const struct rig *rig = RIG();
	const int own = variant ? open("/dev/lcd", O_WRONLY) : rig->lcd, other = open_lcd(rig);
	pid_t loops[BUSY_LOOPS], writer;

	expect_ok(ioctl(other, ST7066U_IOC_SET_WINDOW, &(struct st7066u_window){ 0, 1, 16, 1 }));
	writer = SPAWN(flood(other, format("%.4095s\f", chinese()), 19));
	set_real_time(50);
	for (unsigned int round = 0; round < 5; round++) {
		const char *row = format("round %u", round);
		long before;

		sleep_ms(7);
		load_the_cpu(loops);
		sleep_ms(10);
		before = times_asleep();
		put(own, format("\e[H%s", row));
		expect_equal(times_asleep(), before);
		sleep_ms(200);
		expect_text(glass_text(glass_now(rig)), row);
		end_all(loops, BUSY_LOOPS);
	}
	end_child(writer);
}

/* On I2C the worker has no priority to lend. The writer is stopped in the middle of a write. */
TEST_IN(TIMED, a_stopped_writer_does_not_keep_the_worker_waiting)
{
	const struct rig *rig = RIG(.i2c_hz = 100000);
	const pid_t writer = SPAWN(flood(rig->lcd, format("%.4095s\f", chinese()), 19));
	pid_t loops[BUSY_LOOPS];

	set_real_time(50);
	for (unsigned int round = 0; round < 6; round++) {
		sleep_ms(7);
		load_the_cpu(loops);
		sleep_ms(10);
		expect_ok(write_file("/sys/class/leds/lcd0::backlight/brightness",
				     round % 2 ? "1" : "0"));
		sleep_ms(200);
		expect_equal(glass_now(rig).light, round % 2 * 255);
		end_all(loops, BUSY_LOOPS);
	}
	end_child(writer);
}

TEST(deferred_writes_keep_their_order)
{
	const struct rig *rig = RIG();
	const int tty = defer_writes(rig), other = open_lcd(rig);
	const int charlcd = open("/dev/lcd", O_WRONLY);

	put(tty, "a");
	put(rig->lcd, "b");
	put(tty, "c");
	put(other, "d");
	put(charlcd, "e");
	put(tty, "f");
	put(tty, "g");
	put(rig->lcd, "h");
	put(tty, "i");
	expect_glass(rig, "abcdefghi");
}

TEST(every_request_comes_after_a_deferred_write)
{
	const struct rig *rig = RIG();
	const int tty = defer_writes(rig), other = open_lcd(rig);
	const int synchronous = open(rig->path, O_WRONLY | O_SYNC);

	put(tty, "\r");
	put(rig->lcd, "read");
	expect(!strncmp(read_screen(rig), "read ", 5));

	put(tty, "\r");
	put(rig->lcd, "ioctl");
	expect_ok(ioctl(other, ST7066U_IOC_HOME));
	put(rig->lcd, "I");
	expect_glass(rig, "Ioctl");

	put(tty, "\r");
	put(rig->lcd, "\fsysfs and more");
	set_attribute(rig, "columns", "8");
	set_attribute(rig, "columns", "16");
	expect_glass(rig, "sysfs an");

	put(tty, "\r");
	put(other, "\fclose\xc3");
	close(other);
	expect_glass(rig, "close\xc3");

	put(tty, "\r");
	put(rig->lcd, "\fO_");
	put(synchronous, "SYNC");
	expect_text(glass_text(glass_now(rig)), "O_SYNC");
}

TEST(a_deferred_write_gets_the_usual_errors)
{
	const struct rig *rig = RIG();
	const int tty = defer_writes(rig);

	expect_ok(ioctl(rig->lcd, ST7066U_IOC_SET_WINDOW, &(struct st7066u_window){ 8, 1, 8, 1 }));
	for (unsigned int i = 0; i < 2; i++) {
		set_attribute(rig, "geometry", i ? "16x1" : "8x2");
		put(tty, "\r");
		expect_errno(write(rig->lcd, "x", 1), ENOSPC);
	}
	expect_ok(ioctl(rig->lcd, ST7066U_IOC_LEAVE_WINDOW));
	put(tty, "\r");
	put(rig->lcd, "last");
	rig_unbind(rig);
	expect_text(glass_text(glass_now(rig)), "last");
	expect_errno(write(rig->lcd, "x", 1), ENODEV);
}

static long kernel_kib(void)
{
	return atol(strchr(strstr(read_file("/proc/meminfo"), "SUnreclaim"), ':') + 1);
}

/* Each write shifts the display by one, so a lost one would show. They add up to 4 MiB. */
TEST_IN(TIMED, a_full_backlog_loses_nothing_and_does_not_grow)
{
	const struct rig *rig = RIG();
	const char *const shift = filled("\e[LR", "\r");
	const long before = kernel_kib();

	put(defer_writes(rig), "far");
	for (unsigned int i = 0; i < 25 * 40 + 3; i++)
		put(rig->lcd, shift);
	expect(kernel_kib() - before < 1024);
	expect_glass(rig, "   far");
}

static void play(const struct rig *rig, int tty, unsigned int seed)
{
	const int files[] = { open_lcd(rig), open_lcd(rig), tty, tty };

	random_seed(seed);
	for (unsigned int action = 0; action < 30; action++) {
		if (random_below(10))
			random_write(random_from(files));
		else
			random_ioctl(files[random_below(2)]);
	}
	close(files[0]);
	close(files[1]);
	put(tty, "\e[?2026l");
}

TEST_IN(TIMED, deferring_never_changes_the_result)
{
	const struct rig *plain = RIG(), *deferred = RIG(.panel = 1);
	const int ttys[] = { defer_writes(plain), defer_writes(deferred) };

	for (unsigned int seed = 0; seed < 100; seed++) {
		context("seed %u", seed);
		set_real_time(0);
		play(plain, ttys[0], seed);
		set_real_time(50);
		play(deferred, ttys[1], seed);
		expect_glass(deferred, glass_text(glass_settled(plain)));
		expect_cursor(deferred, glass_cursor(glass_settled(plain)));
	}
}
