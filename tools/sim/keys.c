// SPDX-License-Identifier: GPL-2.0
/* The keys on port A of an MCP23017: five on Adafruit's plate, and eight on a PiFace. */

#include <linux/hash.h>

#include "sim.h"

#define PLATE_KEYS	GENMASK(4, 0)
#define CHATTER_SHIFT	17	/* a bouncing contact keeps a state for 131 us */

void keys_hold(struct sim *sim, u8 keys, u32 bounce_us, s64 now)
{
	sim->keys = (struct keys){
		.before = sim->keys.held,
		.held = sim->build.board == PANEL_PLATE ? keys & PLATE_KEYS : keys,
		.moved = now,
		.settled = now + (s64)bounce_us * NSEC_PER_USEC,
	};
	keys_watch(sim);
}

/* The pins of port A that a key ties to ground. */
u8 keys_contacts(struct sim *sim, s64 now)
{
	const struct keys *keys = &sim->keys;

	sim->meters.key_reads++;
	if (now < keys->moved)
		return keys->before;
	if (now >= keys->settled)
		return keys->held;
	return keys->held ^ ((keys->held ^ keys->before) & hash_64(now >> CHATTER_SHIFT, 8));
}

void keys_watch(struct sim *sim)
{
	const u8 *a = sim->mcp.reg[0];

	sim->meters.broken[PANEL_RULE_CONTENTION] +=
		!!(a[MCP_OLAT] & ~a[MCP_IODIR] & sim->keys.held);
}
