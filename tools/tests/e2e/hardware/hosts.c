// SPDX-License-Identifier: GPL-2.0
/* Hosts that are not ideal: posted writes, a slow expander, a bus that others use too. */

#include <linux/i2c-dev.h>
#include <sched.h>
#include <sys/param.h>
#include <sys/resource.h>

#include "harness/glass.h"
#include "harness/load.h"
#include "harness/script.h"

/* Every rule is checked at the pins, through start-up, frames, reads and repair. */
TEST_EACH(TIMED, posted_writes_break_no_rule, 5)
{
	for (unsigned int wake_ns = 2000; wake_ns <= 9000; wake_ns += 7000) {
		struct rig *rig = RIG(.link_wake_ns = wake_ns, .wide = variant % 2,
				      .reads = variant >= 2, .two_enables = variant == 4,
				      .columns = variant == 4 ? 40 : 20, .rows = 4, .hz = 270000);

		context("%u ns to wake", wake_ns);
		expect_full_page(rig, 0);
		put(rig->lcd, "\f\e[LG10010080402010000;\1\e[LC");
		sleep_ms(2500);
		expect_dots(rig, 0, 0, "0010080402010000");
		expect_full_page(rig, 1);
		expect_equal(get_number(rig, "heal_passes"), 1);
		expect_equal(get_number(rig, "repairs"), 0);
		rig_down(rig);
	}
}

/* Part of a transfer counts towards the controller's wait, which must never come out short. */
TEST_EACH(TIMED, an_expander_of_any_speed_is_waited_for, 3)
{
	static const unsigned int speeds[] = { 100000, 400000, 3400000 };
	const struct rig *rig = RIG(.on_expander = true, .i2c_hz = speeds[variant], .hz = 100000,
				    .chip = PANEL_KS0066U, .compatible = "hit,hd44780");

	expect_full_page(rig, 0);

	/*
	 * Four transfers a character, and four or five for each address and change of RS.
	 * In Linux 6.1 the expander's driver makes one more for each data line that changes.
	 */
	expect_within(meters(rig).transfers, 4 * 32,
		      4 * 32 + 2 * 6 + (linux_is_at_least(6, 2) ? 0 : 8 * (32 + 2)));
	sleep_ms(2500);
	expect_full_page(rig, 1);
}

/* Linux 6.1, and 6.12 at first, hide an expander's errors. */
TEST_IN(TIMED, an_unplugged_expander_is_noticed)
{
	const struct rig *rig;

	skip_unless(linux_is_at_least(6, 12));
	rig = RIG(.on_expander = true);
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
	put(rig->lcd, "kept");
	expect_errno(fsync(rig->lcd), EIO);
	expect_warning("no answer");
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
	sleep_ms(1000);
	expect_text(glass_text(glass_now(rig)), "kept");

	/* The expander's driver sets all pins at once, from its own record of them. */
	forgive(rig);
}

TEST_IN(TIMED, another_device_gets_the_bus_between_transfers)
{
	const struct rig *rig = RIG(.i2c_hz = 100000, .columns = 20, .rows = 4);
	const char *number = strrchr(rig->device, '/') + 1;
	const int bus = open(format("/dev/i2c-%d", atoi(number)), O_RDWR);
	const pid_t writer = SPAWN(stream_frames(rig, 1, true));

	expect_ok(ioctl(bus, I2C_SLAVE, PANEL_BYSTANDER_ADDRESS));
	for (unsigned int i = 0; i < 20; i++) {
		unsigned int before;

		sleep_ms(7);
		before = meters(rig).transfers;
		put(bus, "x");
		expect_within(meters(rig).transfers - before, 0, 1);
	}
	expect(meters(rig).transfers > 40);
	close(bus);
	end_child(writer);
}

/* Each frame is all CPU time, so these spend the worker's budget several times over. */
TEST_IN(TIMED, the_worker_does_not_rest_while_the_cpu_is_free)
{
	const struct rig *rig = RIG(SPINNING_ADAPTER, .columns = COLUMNS, .rows = ROWS);
	const uint64_t idle_ns = meters(rig).idle_ns;

	for (unsigned int number = 0; number < 20; number++) {
		put(rig->lcd, full_frame(number).input);
		expect_glass(rig, full_frame(number).glass);
	}
	expect_within((meters(rig).idle_ns - idle_ns) / 1000000, 0, 10);
}

static pid_t worker_of(const struct rig *rig)
{
	return atoi(run_for(0, format("pidof st7066u-%s", rig->name)));
}

static int worst_nice_in_a_flood(const struct rig *flooded, pid_t worker, bool wait)
{
	const pid_t writer = SPAWN(stream_frames(flooded, 1, wait));
	int nice = -20;

	for (unsigned int look = 0; look < 10; look++) {
		sleep_ms(50);
		nice = look < 5 ? nice : MAX(nice, getpriority(PRIO_PROCESS, worker));
	}
	end_child(writer);
	return nice;
}

TEST_IN(TIMED, the_worker_outranks_programs_only_within_its_budget)
{
	const struct rig *rig = RIG(SPINNING_ADAPTER, .columns = COLUMNS, .rows = ROWS);
	const pid_t worker = worker_of(rig);

	set_attribute(rig, "heal_ms", "0");
	for (unsigned int flood = 0; flood <= 1; flood++) {
		expect_equal(worst_nice_in_a_flood(rig, worker, !flood), 0);

		/* After a rest, the worker has its high priority again for an occasional frame. */
		sleep_ms(1000);
		expect_equal(getpriority(PRIO_PROCESS, worker), -20);
	}
}

TEST_IN(TIMED, all_displays_have_one_budget)
{
	const struct rig *busy = RIG(SPINNING_ADAPTER, .columns = COLUMNS, .rows = ROWS);
	const struct rig *calm = RIG(.panel = 1, .i2c_hz = 400000);
	const pid_t worker = worker_of(calm);

	set_attribute(calm, "heal_ms", "20");
	expect_equal(worst_nice_in_a_flood(busy, worker, true), 0);
	sleep_ms(1000);
	expect_equal(getpriority(PRIO_PROCESS, worker), -20);
}

TEST_EACH(TIMED, the_worker_keeps_a_priority_that_it_is_given, 4)
{
	static const struct {
		int policy, priority, nice;
	} choices[] = {
		{ SCHED_FIFO, 7, -20 }, { SCHED_IDLE, 0, -20 }, { SCHED_OTHER, 0, 0 },
		{ SCHED_OTHER, 0, 5 },
	};
	const struct rig *rig = RIG(SPINNING_ADAPTER, .columns = COLUMNS, .rows = ROWS);
	struct sched_param parameters = { choices[variant].priority };
	const pid_t worker = worker_of(rig);

	expect_ok(sched_setscheduler(worker, choices[variant].policy, &parameters));
	expect_ok(setpriority(PRIO_PROCESS, worker, choices[variant].nice));
	for (unsigned int number = 0; number < 5; number++) {
		put(rig->lcd, full_frame(number).input);
		expect_glass(rig, full_frame(number).glass);
	}
	sleep_ms(1000);
	expect_equal(sched_getscheduler(worker), choices[variant].policy);
	expect_ok(sched_getparam(worker, &parameters));
	expect_equal(parameters.sched_priority, choices[variant].priority);
	expect_equal(getpriority(PRIO_PROCESS, worker), choices[variant].nice);
}
