// SPDX-License-Identifier: GPL-2.0
/*
 * The bus on the pins of an expander.
 *
 * Each byte of a transfer appears on the pins in turn, as their next state, so one transfer can
 * carry many edges. Where a byte takes a known time, repeating a state makes a short wait.
 */

#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "bus/instructions.h"
#include "bus/port.h"

/* A wait of more states than this ends the transfer, so that other devices can use the bus. */
#define LONGEST_PADDING		10

static void send_as_bytes(struct st7066u_port *port)
{
	u8 bytes[ST7066U_LONGEST_TRANSFER];
	unsigned int i;

	for (i = 0; i < port->count; i++)
		bytes[i] = port->queue[i];
	st7066u_link_send(port->link, &port->bus, bytes, port->count);
}

/* The backlight starts lit. An expander that has registers then sets @send and @prefix itself. */
void st7066u_port_init(struct st7066u_port *port, const struct st7066u_bus_ops *ops,
		       struct st7066u_link *link, const struct st7066u_pinmap *map)
{
	port->bus.ops = ops;
	port->bus.sleeps = true;
	port->link = link;
	port->send = send_as_bytes;
	port->map = *map;
	port->levels = map->backlight_active_low ? 0 : map->backlight;
}

/* For an expander that has no state of its own. */
struct st7066u_port *devm_st7066u_port_new(const struct st7066u_bus_ops *ops,
					   struct st7066u_link *link,
					   const struct st7066u_pinmap *map)
{
	struct st7066u_port *port = devm_kzalloc(link->dev, sizeof(*port), GFP_KERNEL);

	if (!port)
		return ERR_PTR(-ENOMEM);
	st7066u_port_init(port, ops, link, map);
	return port;
}
EXPORT_SYMBOL_GPL(devm_st7066u_port_new);

/* Drop what is queued. The next state will have all pins low but the backlight's. */
void st7066u_port_forget(struct st7066u_port *port)
{
	port->count = 0;
	port->levels &= port->map.backlight;
}
EXPORT_SYMBOL_GPL(st7066u_port_forget);

void st7066u_port_send(struct st7066u_port *port)
{
	if (port->count)
		port->send(port);
	port->count = 0;
}

void st7066u_port_set(struct st7066u_port *port, u16 mask, u16 levels)
{
	port->levels = (port->levels & ~mask) | (levels & mask);
	port->owed_ns -= min(port->owed_ns, port->link->byte_ns);
	port->queue[port->count++] = port->levels;
	if (port->prefix + port->count == port->link->capacity)
		st7066u_port_send(port);
}

void st7066u_port_flush(struct st7066u_bus *bus)
{
	struct st7066u_port *port = to_st7066u_port(bus);

	st7066u_port_send(port);
	st7066u_link_mark_busy(port->link, bus, port->owed_ns, port->prefix + 1);
	port->owed_ns = 0;
}
EXPORT_SYMBOL_GPL(st7066u_port_flush);

/* The levels of the port that put @nibble on DB4 to DB7. */
u16 st7066u_port_spread(const struct st7066u_port *port, u8 nibble)
{
	unsigned int i;
	u16 levels = 0;

	for (i = 0; i < ARRAY_SIZE(port->map.data); i++)
		if (nibble & BIT(i))
			levels |= port->map.data[i];
	return levels;
}

/* Data may change as E rises, but RS and R/W need a state of their own before it. */
void st7066u_port_raise_enable(struct st7066u_port *port, unsigned int unit, u16 control, u8 nibble)
{
	const u16 control_mask = port->map.rs | port->map.rw, enable = port->map.enable[unit];
	const u16 data_mask = st7066u_port_spread(port, 0xf);
	const u16 data = st7066u_port_spread(port, nibble);
	const struct st7066u_link *link = port->link;

	if (port->owed_ns > (link->pads ? LONGEST_PADDING * link->byte_ns : 0))
		st7066u_port_flush(&port->bus);
	while ((port->levels & control_mask) != control || port->owed_ns > link->byte_ns)
		st7066u_port_set(port, control_mask | data_mask, control | data);
	st7066u_port_set(port, data_mask | enable, data | enable);
}

void st7066u_port_drop_enable(struct st7066u_port *port, unsigned int unit, u32 busy_ns)
{
	st7066u_port_set(port, port->map.enable[unit], 0);
	port->owed_ns = busy_ns;
}
EXPORT_SYMBOL_GPL(st7066u_port_drop_enable);

void st7066u_port_write(struct st7066u_bus *bus, unsigned int unit, u16 word, u32 busy_ns)
{
	struct st7066u_port *port = to_st7066u_port(bus);
	const u16 control = word & ST7066U_WORD_DATA ? port->map.rs : 0;

	st7066u_port_raise_enable(port, unit, control, word >> 4);
	if (!(word & ST7066U_WORD_SINGLE)) {
		st7066u_port_drop_enable(port, unit, 0);
		st7066u_port_raise_enable(port, unit, control, word);
	}
	st7066u_port_drop_enable(port, unit, busy_ns);
}
EXPORT_SYMBOL_GPL(st7066u_port_write);

void st7066u_port_switch_backlight(struct st7066u_port *port, bool on)
{
	st7066u_port_set(port, port->map.backlight,
			 on != port->map.backlight_active_low ? U16_MAX : 0);
}
