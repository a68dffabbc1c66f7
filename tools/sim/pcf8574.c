// SPDX-License-Identifier: GPL-2.0
/* A PCF8574: each byte is the port, and a high pin is only pulled up. */

#include "sim.h"

static void port_write(struct sim *sim, unsigned int index, u8 byte, s64 now)
{
	const u16 high = wires_pins(sim, byte);

	sim->port = byte;
	wires_drive(sim, high, high, now);
}

/* A light that a high pin switches on has an NPN transistor, whose base holds the pin at 0.7 V. */
static u8 port_read(struct sim *sim, s64 now)
{
	const u8 light = sim->build.line[PANEL_LED];
	u8 levels = sim->port;

	if (light < BITS_PER_BYTE &&
	    !(sim->build.flags & (PANEL_LED_ACTIVE_LOW | PANEL_LED_PULLED_UP)))
		levels &= ~BIT(light);
	return wires_read(sim, levels, now);
}

static void port_reset(struct sim *sim, s64 now)
{
	port_write(sim, 0, 0xff, now);
}

const struct target pcf8574_target = {
	.reset = port_reset,
	.write = port_write,
	.read = port_read,
};
