// SPDX-License-Identifier: GPL-2.0
/* Kernel messages. The guest has console=ttyLCD2, which only a third display answers to. */

#include "harness/glass.h"

#define LEVEL	"/proc/sys/kernel/printk"
#define STAMPS	"/sys/module/printk/parameters/time"

static const struct rig *others[2];

static void be_quiet(void)
{
	write_file(LEVEL, "1");
	write_file(STAMPS, "0");
}

/*
 * Only errors go to the console, since a busy host causes warnings. guest.sh hides lines with
 * time stamps.
 */
static void be_loud(void)
{
	atexit(be_quiet);
	expect_ok(write_file("/proc/sys/kernel/printk_devkmsg", "on\n"));
	expect_ok(write_file(STAMPS, "1"));
	expect_ok(write_file(LEVEL, "4"));
}

static struct rig *console_rig(unsigned int i2c_hz)
{
	struct rig *rig;

	for (unsigned int i = 0; i < ARRAY_SIZE(others); i++)
		others[i] = RIG(.panel = i, .columns = 8, .rows = 1);
	rig = RIG(.panel = 2, .i2c_hz = i2c_hz);
	set_attribute(rig, "heal_ms", "0");
	be_loud();
	return rig;
}

static void say(const char *text)
{
	expect_ok(write_file("/dev/kmsg", format("<3>%s\n", text)));
}

/* Nothing tells a program when a message has been shown, so this polls the glass. */
static void await_glass(const struct rig *rig, const char *text)
{
	for (unsigned int i = 0; i < 1000 && strcmp(glass_text(glass_now(rig)), text); i++)
		sleep_ms(20);
	expect_text(glass_text(glass_now(rig)), text);
}

TEST_IN(TIMED | CHECKED, messages_show_without_their_stamps)
{
	const struct rig *rig = console_rig(0);

	put(rig->lcd, "Ready");
	say("disk is full");
	await_glass(rig, "Ready|disk is full");
	say("[12] one\ntwo\ec\1");
	await_glass(rig, "[12] one|two c");
	expect_glass(others[0], "");
	expect_glass(others[1], "");
}

TEST_IN(TIMED, earlier_messages_show_when_the_display_comes)
{
	struct rig *rig = console_rig(0);

	rig_close(rig);
	rig_unbind(rig);
	say("first");
	say("second");
	expect_ok(rig_bind(rig));
	await_glass(rig, "first|second");
}

TEST_IN(TIMED | CHECKED, it_is_dev_console_too)
{
	struct rig *rig = console_rig(0);
	const int console = open("/dev/console", O_WRONLY | O_NOCTTY);

	put(console, "from init\n");
	expect_glass(rig, "from init");

	/* The tty layer does not hang up /dev/console as it does other files. */
	rig_unbind(rig);
	expect_errno(write(console, "x", 1), EIO);
}

static uint64_t time_messages(unsigned int count)
{
	const uint64_t start = now_ns();

	for (unsigned int i = 0; i < count; i++)
		say(format("message %u", i));
	return now_ns() - start;
}

/* On this bus one letter takes 0.4 ms. */
TEST_IN(TIMED, a_flood_waits_for_nothing_and_ends_with_its_last_lines)
{
	const struct rig *rig = console_rig(100000);

	time_messages(500);
	expect(meters(rig).data_writes < 500);
	await_glass(rig, "message 498|message 499");
}

TEST_IN(TIMED, a_steady_stream_loses_no_last_line)
{
	const struct rig *rig = console_rig(100000);

	for (unsigned int gap_ms = 5; gap_ms < 200; gap_ms += 12) {
		context("every %u ms", gap_ms);
		for (unsigned int i = 0; i < 8; i++) {
			say(format("%u of %u", i, gap_ms));
			sleep_ms(gap_ms);
		}
		await_glass(rig, format("6 of %u|7 of %u", gap_ms, gap_ms));
	}
}

/* Stands for an I2C adapter that complains of every transfer. */
static void complain_of_traffic(const struct rig *rig)
{
	for (unsigned int seen = meters(rig).data_writes;; sleep_ms(5)) {
		if (meters(rig).data_writes == seen)
			continue;
		seen = meters(rig).data_writes;
		say(format("bus: slow %u", seen));
	}
}

TEST_IN(TIMED, messages_that_painting_causes_die_out)
{
	const struct rig *rig = console_rig(100000);
	const pid_t adapter = SPAWN(complain_of_traffic(rig));
	unsigned int writes;

	sleep_ms(10);
	say("first");
	sleep_ms(2000);
	writes = meters(rig).data_writes;
	sleep_ms(3000);
	end_child(adapter);
	expect_equal(meters(rig).data_writes, writes);
	expect(strstr(glass_text(glass_now(rig)), "bus: slow"));

	say("one");
	say("two");
	await_glass(rig, "one|two");
}

TEST_IN(TIMED, the_drivers_own_complaint_does_not_loop)
{
	const struct rig *rig = console_rig(100000);

	inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
	say("is it plugged in?");
	sleep_ms(10000);
	expect_warning("no answer on the bus");

	/* The retries, twice a second. */
	expect_within(get_number(rig, "bus_errors"), 1, 25);
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
	expect(strstr(glass_text(glass_settled(rig)), "one"));
	forgive(rig);
}

static void say_for_ever(void)
{
	for (;; sleep_ms(2))
		say("still here");
}

TEST_IN(CHECKED | SOAK, messages_race_unbind)
{
	struct rig *rig = console_rig(0);
	const pid_t talker = SPAWN(say_for_ever());

	for (unsigned int round = 0; round < 4; round++) {
		sleep_ms(15 * round);
		rig_unbind(rig);
		expect_ok(rig_bind(rig));
	}
	end_child(talker);
	say("one");
	say("two");
	await_glass(rig, "one|two");
}
