// SPDX-License-Identifier: GPL-2.0
/* The PCF8574: a port with no registers, whose high pins are only pulled up. */

#include "bus/pcf8574.h"

static u8 read_port(struct st7066u_port *port)
{
	st7066u_port_send(port);
	return st7066u_link_receive(port->link, &port->bus, ST7066U_NO_REGISTER);
}

static u8 read_nibble(struct st7066u_port *port, unsigned int unit, bool data, u32 busy_ns)
{
	u8 levels, nibble = 0;
	unsigned int i;

	st7066u_port_raise_enable(port, unit, port->map.rw | (data ? port->map.rs : 0), 0xf);
	levels = read_port(port);
	st7066u_port_drop_enable(port, unit, busy_ns);

	for (i = 0; i < ARRAY_SIZE(port->map.data); i++)
		if (levels & port->map.data[i])
			nibble |= BIT(i);
	return nibble;
}

static u8 pcf8574_read(struct st7066u_bus *bus, unsigned int unit, bool data, u32 busy_ns)
{
	struct st7066u_port *port = to_st7066u_port(bus);
	const u8 high = read_nibble(port, unit, data, 0);

	return high << 4 | read_nibble(port, unit, data, busy_ns);
}

/* After any loss of power all pins are high. E must then fall before RS and R/W do. */
static void pcf8574_reset(struct st7066u_bus *bus)
{
	struct st7066u_port *port = to_st7066u_port(bus);
	const u16 enables = st7066u_port_enables(port);
	u8 levels;

	st7066u_port_forget(port);
	levels = read_port(port);
	if (levels & enables)
		st7066u_port_set(port, ~port->map.backlight,
				 (levels | st7066u_port_spread(port, 0xf)) & ~enables);
	st7066u_port_set(port, ~port->map.backlight, 0);
	st7066u_port_flush(bus);
}

static const struct st7066u_bus_ops pcf8574_ops = {
	.reset = pcf8574_reset,
	.write = st7066u_port_write,
	.read = pcf8574_read,
	.flush = st7066u_port_flush,
};

struct st7066u_port *devm_st7066u_pcf8574_new(struct st7066u_link *link,
					      const struct st7066u_pinmap *map)
{
	return devm_st7066u_port_new(&pcf8574_ops, link, map);
}
