// SPDX-License-Identifier: GPL-2.0
/* Waiting for the controller. A wait runs from the edge that began it, so set-up overlaps it. */

#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "bus/bus.h"

/* ndelay() can fall two ticks short, and a Raspberry Pi's counter has only 19.2 MHz. */
#define TICK_MARGIN_NS		105

/* The bounds of &st7066u_bus.wake_ns. No wait of more than twice the second is spun. */
#define QUICKEST_WAKE_NS	1000
#define SLOWEST_WAKE_NS		100000U
/* Each wait lowers the estimate by this power of two, so that a sleep is tried again. */
#define RETRY_SHIFT		9

void st7066u_bus_delay(u32 ns)
{
	ndelay(ns + TICK_MARGIN_NS);
}

/* For a panic: from now on nothing sleeps or takes a lock. The time is ktime_get_mono_fast_ns(). */
bool st7066u_bus_seize(struct st7066u_bus *bus, u64 deadline_ns)
{
	if (!bus->ops->can_seize || !bus->ops->can_seize(bus))
		return false;
	bus->deadline_ns = deadline_ns;
	bus->error = 0;
	return true;
}

/* The ordinary clock may have been stopped in the middle of an update. */
static void wait_in_panic(struct st7066u_bus *bus, u32 ns)
{
	u32 us = DIV_ROUND_UP(ns, (u32)NSEC_PER_USEC);

	if (ktime_get_mono_fast_ns() + ns > bus->deadline_ns)
		bus->error = -ETIMEDOUT;
	if (bus->error)
		return;
	for (; us > USEC_PER_MSEC; us -= USEC_PER_MSEC)
		mdelay(1);
	udelay(us + 1);
}

void st7066u_bus_hold(struct st7066u_bus *bus, u32 ns)
{
	if (bus->deadline_ns)
		wait_in_panic(bus, ns);
	else
		bus->ready_at = max(bus->ready_at, ktime_add_ns(ktime_get(), ns));
}

u32 st7066u_bus_wake_ns(const struct st7066u_bus *bus)
{
	return max_t(u32, READ_ONCE(bus->wake_ns), QUICKEST_WAKE_NS);
}

/* Wake early by as much as waking takes, and learn how much that is. One delay counts little. */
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

/* Going to sleep costs about as much as waking up. A wait shorter than the two is spun. */
void st7066u_bus_wait(struct st7066u_bus *bus)
{
	const u32 wake_ns = st7066u_bus_wake_ns(bus);
	s64 left_ns;

	if (bus->error || bus->deadline_ns)
		return;
	WRITE_ONCE(bus->wake_ns, wake_ns - (wake_ns >> RETRY_SHIFT));
	while ((left_ns = ktime_to_ns(ktime_sub(bus->ready_at, ktime_get()))) > 0) {
		if (left_ns > 2 * wake_ns && !bus->spin)
			sleep_until_ready(bus, wake_ns);
		else
			cpu_relax();
	}
}
