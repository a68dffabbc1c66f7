// SPDX-License-Identifier: GPL-2.0
/* The worker's use of a link, whatever its wire. */

#include <linux/export.h>
#include <linux/minmax.h>

#include "bus/link.h"

/* This waits for the controller first. */
void st7066u_link_send(struct st7066u_link *link, struct st7066u_bus *bus, const u8 *bytes,
		       unsigned int count)
{
	if (bus->error)
		return;
	st7066u_bus_wait(bus);
	bus->error = link->send(link, bytes, count);
}
EXPORT_SYMBOL_GPL(st7066u_link_send);

u8 st7066u_link_receive(struct st7066u_link *link, struct st7066u_bus *bus, int address)
{
	int result;

	if (bus->error)
		return 0;
	result = link->receive(link, address);
	bus->error = min(result, 0);
	return max(result, 0);
}

/*
 * The controller needs @busy_ns from now. The next transfer may begin sooner than that, since it
 * has no effect on the controller before its header and @lead more bytes have passed.
 */
void st7066u_link_mark_busy(const struct st7066u_link *link, struct st7066u_bus *bus, u32 busy_ns,
			    unsigned int lead)
{
	const u32 lead_ns = (link->header + lead) * link->byte_ns;

	if (busy_ns > lead_ns)
		st7066u_bus_mark_busy(bus, busy_ns - lead_ns);
}
EXPORT_SYMBOL_GPL(st7066u_link_mark_busy);
