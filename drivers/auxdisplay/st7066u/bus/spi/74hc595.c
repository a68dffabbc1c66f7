// SPDX-License-Identifier: GPL-2.0
/* The 74HC595: a shift register with eight outputs, and nothing to set up or to read. */

#include "bus/spi/74hc595.h"

/* Clear, the slowest instruction, on a clone that runs at 100 kHz. */
#define STRAY_INSTRUCTION_NS	(4200 * NSEC_PER_USEC)

/* The chip has no reset, so E may be high. Its fall then gives the controller some instruction. */
static void hc595_reset(struct st7066u_bus *bus)
{
	struct st7066u_port *port = to_st7066u_port(bus);

	st7066u_port_forget(port);
	st7066u_port_drop_enable(port, 0, STRAY_INSTRUCTION_NS);
	st7066u_port_flush(bus);
}

static const struct st7066u_bus_ops hc595_ops = {
	.reset = hc595_reset,
	.write = st7066u_port_write,
	.flush = st7066u_port_flush,
};

struct st7066u_port *devm_st7066u_74hc595_new(struct st7066u_link *link,
					      const struct st7066u_pinmap *map)
{
	return devm_st7066u_port_new(&hc595_ops, link, map);
}
