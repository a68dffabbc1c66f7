// SPDX-License-Identifier: GPL-2.0
/* Waiting for the controller. A wait runs from the edge that began it, so other work overlaps it. */

#include <linux/delay.h>
#include <linux/minmax.h>

#include "bus.h"

/* ndelay() can fall two ticks short, and a Raspberry Pi's counter has only 19.2 MHz. */
#define TICK_MARGIN_NS		105
/* Going to sleep and waking up costs more than this. */
#define SHORTEST_SLEEP_NS	5000
#define SLACK_SHIFT		6

void st7066u_bus_delay(u32 ns)
{
	ndelay(ns + TICK_MARGIN_NS);
}

void st7066u_bus_hold(struct st7066u_bus *bus, u32 ns)
{
	bus->ready_at = max(bus->ready_at, ktime_add_ns(ktime_get(), ns));
}

void st7066u_bus_wait(const struct st7066u_bus *bus)
{
	const s64 left_ns = ktime_to_ns(ktime_sub(bus->ready_at, ktime_get()));
	u32 us;

	if (left_ns <= 0 || bus->error)
		return;
	if (left_ns < SHORTEST_SLEEP_NS || bus->spin) {
		st7066u_bus_delay(left_ns);
		return;
	}
	us = DIV_ROUND_UP((u32)left_ns, (u32)NSEC_PER_USEC);
	usleep_range(us, us + (us >> SLACK_SHIFT));
}
