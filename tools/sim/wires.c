// SPDX-License-Identifier: GPL-2.0
/* The wires from the lines of a GPIO chip or an expander to the panel's pins. */

#include <linux/string.h>

#include "sim.h"

/* Whatever lays wires to a panel finds it here. */
struct sim *sims[PANELS];

void wires_lay(struct sim *sim)
{
	unsigned int pin;

	memset(sim->pins_on, 0, sizeof(sim->pins_on));
	sim->wired_data = 0;
	for (pin = 0; pin < PANEL_PINS; pin++) {
		if (sim->build.line[pin] == PANEL_UNWIRED)
			continue;
		sim->pins_on[sim->build.line[pin]] |= BIT(pin);
		sim->wired_data |= BIT(pin) & SIM_DATA_PINS;
	}
}

/* @levels is what the lines would read with nothing attached. */
u64 wires_read(struct sim *sim, u64 levels, s64 now)
{
	const int data = sim->built ? pins_sample(sim, now) : -1;
	unsigned int pin;

	for (pin = 0; pin <= PANEL_DB7 && data >= 0; pin++)
		if (sim->wired_data & ~data & BIT(pin))
			levels &= ~BIT_ULL(sim->build.line[pin]);
	return levels;
}
