// SPDX-License-Identifier: GPL-2.0
/*
 * The bus on the eight pins of an expander.
 *
 * Each byte of a transfer appears on the pins in turn, so one transfer can carry many
 * edges. A byte takes a known time, so a short wait is made by repeating a byte.
 */

#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "bus/instructions.h"
#include "bus/port.h"

/* A wait of more bytes than this ends the transfer, so that other devices can use the bus. */
#define LONGEST_PADDING		10

/* The backlight starts lit. */
void st7066u_port_init(struct st7066u_port *port, const struct st7066u_bus_ops *ops,
		       const struct st7066u_pinmap *map)
{
	port->bus.ops = ops;
	port->map = *map;
	port->levels = map->backlight_active_low ? 0 : map->backlight;
}

/* Drop what is queued. The next byte will have all pins low but the backlight's. */
void st7066u_port_forget(struct st7066u_port *port)
{
	port->count = 0;
	port->levels &= port->map.backlight;
}

void st7066u_port_send(struct st7066u_port *port)
{
	if (port->count)
		port->send(port, port->queue, port->count);
	port->count = 0;
}

void st7066u_port_set(struct st7066u_port *port, u8 mask, u8 levels)
{
	port->levels = (port->levels & ~mask) | (levels & mask);
	port->owed_ns -= min(port->owed_ns, port->link.byte_ns);
	port->queue[port->count++] = port->levels;
	if (port->count == port->link.capacity)
		st7066u_port_send(port);
}

void st7066u_port_flush(struct st7066u_bus *bus)
{
	struct st7066u_port *port = to_st7066u_port(bus);

	st7066u_port_send(port);
	if (port->owed_ns > port->link.byte_ns)
		st7066u_bus_mark_busy(bus, port->owed_ns - port->link.byte_ns);
	port->owed_ns = 0;
}

/* The levels of the port that put @nibble on DB4 to DB7. */
u8 st7066u_port_spread(const struct st7066u_port *port, u8 nibble)
{
	unsigned int i;
	u8 levels = 0;

	for (i = 0; i < ARRAY_SIZE(port->map.data); i++)
		if (nibble & BIT(i))
			levels |= port->map.data[i];
	return levels;
}

/* Data may change as E rises, but RS and R/W need a byte of their own before it. */
void st7066u_port_raise_enable(struct st7066u_port *port, unsigned int unit, u8 control, u8 nibble)
{
	const u8 control_mask = port->map.rs | port->map.rw, enable = port->map.enable[unit];
	const u8 data_mask = st7066u_port_spread(port, 0xf);
	const u8 data = st7066u_port_spread(port, nibble);
	const u32 byte_ns = port->link.byte_ns;

	/* At an unknown speed, padding would have to suit the fastest bus, and waste time. */
	if (port->owed_ns > (port->link.speed_is_known ? LONGEST_PADDING * byte_ns : 0))
		st7066u_port_flush(&port->bus);
	while ((port->levels & control_mask) != control || port->owed_ns > byte_ns)
		st7066u_port_set(port, control_mask | data_mask, control | data);
	st7066u_port_set(port, data_mask | enable, data | enable);
}

void st7066u_port_drop_enable(struct st7066u_port *port, unsigned int unit, u32 busy_ns)
{
	st7066u_port_set(port, port->map.enable[unit], 0);
	port->owed_ns = busy_ns;
}

void st7066u_port_write(struct st7066u_bus *bus, unsigned int unit, u16 word, u32 busy_ns)
{
	struct st7066u_port *port = to_st7066u_port(bus);
	const u8 control = word & ST7066U_WORD_DATA ? port->map.rs : 0;

	st7066u_port_raise_enable(port, unit, control, word >> 4);
	if (!(word & ST7066U_WORD_SINGLE)) {
		st7066u_port_drop_enable(port, unit, 0);
		st7066u_port_raise_enable(port, unit, control, word);
	}
	st7066u_port_drop_enable(port, unit, busy_ns);
}

void st7066u_port_switch_backlight(struct st7066u_port *port, bool on)
{
	st7066u_port_set(port, port->map.backlight,
			 on != port->map.backlight_active_low ? U8_MAX : 0);
}
