// SPDX-License-Identifier: GPL-2.0
/*
 * Waiting for the controller. A wait is counted from the edge of E that began it, so
 * the next byte can be prepared in the meantime.
 */

#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "bus/bus.h"

/* ndelay() can end two ticks of its counter early. A Raspberry Pi's counts at 19.2 MHz. */
#define TICK_MARGIN_NS		105

/* The bounds of &st7066u_bus.wake_ns. */
#define QUICKEST_WAKE_NS	1000
#define SLOWEST_WAKE_NS		100000U
/*
 * Each wait takes 1/512 off that estimate. One that is too high makes every wait a busy loop,
 * and only a sleep can correct it.
 */
#define RETRY_SHIFT		9

void st7066u_bus_delay(u32 ns)
{
	ndelay(ns + TICK_MARGIN_NS);
}

/* Make the next st7066u_bus_wait() last until @ns from now at least. */
void st7066u_bus_mark_busy(struct st7066u_bus *bus, u32 ns)
{
	bus->ready_at = max(bus->ready_at, ktime_add_ns(ktime_get(), ns));
}

u32 st7066u_bus_wake_ns(const struct st7066u_bus *bus)
{
	return max_t(u32, READ_ONCE(bus->wake_ns), QUICKEST_WAKE_NS);
}

/*
 * Set the alarm early by the time that waking takes, and measure that time anew.
 * One very late wake-up can raise the estimate by no more than half.
 */
static void sleep_until_ready(struct st7066u_bus *bus, u32 wake_ns)
{
	ktime_t alarm = ktime_sub_ns(bus->ready_at, wake_ns);
	s64 late_ns;

	set_current_state(TASK_UNINTERRUPTIBLE);
	if (schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS))
		return;
	late_ns = ktime_to_ns(ktime_sub(ktime_get(), alarm));
	wake_ns = (wake_ns + (u32)clamp_t(s64, late_ns, 0, min(2 * wake_ns, SLOWEST_WAKE_NS))) / 2;
	WRITE_ONCE(bus->wake_ns, wake_ns);
}

/* Going to sleep costs about as much as waking up, so a wait shorter than both is a busy loop. */
void st7066u_bus_wait(struct st7066u_bus *bus)
{
	const u32 wake_ns = st7066u_bus_wake_ns(bus);
	s64 left_ns;

	if (bus->error)
		return;
	/* A slow CPU never sleeps in a frame, and some kernels do not preempt. */
	cond_resched();
	WRITE_ONCE(bus->wake_ns, wake_ns - (wake_ns >> RETRY_SHIFT));
	for (;;) {
		bus->last_wait_end = ktime_get();
		left_ns = ktime_to_ns(ktime_sub(bus->ready_at, bus->last_wait_end));
		if (left_ns <= 0)
			return;
		if (left_ns > 2 * wake_ns && !bus->spin)
			sleep_until_ready(bus, wake_ns);
		else
			cpu_relax();
	}
}
