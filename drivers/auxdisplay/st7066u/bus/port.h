/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_PORT_H
#define _ST7066U_BUS_PORT_H

#include <linux/container_of.h>

#include "bus/bus.h"
#include "bus/link.h"
#include "screen/geometry.h"

/**
 * struct st7066u_pinmap - how a backpack is wired, as masks of its expander's pins; 0 for no wire
 * @data: DB4 to DB7
 * @enable: E, for each controller
 * @rs: register select
 * @rw: read or write
 * @backlight: the pins that switch the light
 * @backlight_active_low: the light is on while they are low
 */
struct st7066u_pinmap {
	u16 data[4];
	u16 enable[ST7066U_MAX_CONTROLLERS];
	u16 rs;
	u16 rw;
	u16 backlight;
	bool backlight_active_low;
};

/**
 * struct st7066u_port - the pins of an expander that a panel is wired to
 * @bus: what the worker sees
 * @map: how the pins are wired
 * @link: how the expander is reached
 * @send: make the @count states in @queue appear on the pins in turn
 * @prefix: how many bytes @send puts before the first state
 * @owed_ns: how long the controller is still busy after the last state queued
 * @levels: the last state queued
 * @count: how many states are queued
 * @queue: the levels of the pins in each state
 */
struct st7066u_port {
	struct st7066u_bus bus;
	struct st7066u_pinmap map;
	struct st7066u_link *link;
	void (*send)(struct st7066u_port *port);
	unsigned int prefix;
	u32 owed_ns;
	u16 levels;
	unsigned int count;
	u16 queue[ST7066U_LONGEST_TRANSFER];
};

static inline struct st7066u_port *to_st7066u_port(struct st7066u_bus *bus)
{
	return container_of(bus, struct st7066u_port, bus);
}

static inline u16 st7066u_port_enables(const struct st7066u_port *port)
{
	return port->map.enable[0] | port->map.enable[1];
}

void st7066u_port_init(struct st7066u_port *port, const struct st7066u_bus_ops *ops,
		       struct st7066u_link *link, const struct st7066u_pinmap *map);
struct st7066u_port *devm_st7066u_port_new(const struct st7066u_bus_ops *ops,
					   struct st7066u_link *link,
					   const struct st7066u_pinmap *map);
void st7066u_port_switch_backlight(struct st7066u_port *port, bool on);
u16 st7066u_port_spread(const struct st7066u_port *port, u8 nibble);
void st7066u_port_set(struct st7066u_port *port, u16 mask, u16 levels);
void st7066u_port_forget(struct st7066u_port *port);
void st7066u_port_send(struct st7066u_port *port);
void st7066u_port_raise_enable(struct st7066u_port *port, unsigned int unit, u16 control,
			       u8 nibble);
void st7066u_port_drop_enable(struct st7066u_port *port, unsigned int unit, u32 busy_ns);

/* For an expander's &struct st7066u_bus_ops. */
void st7066u_port_write(struct st7066u_bus *bus, unsigned int unit, u16 word, u32 busy_ns);
void st7066u_port_flush(struct st7066u_bus *bus);

#endif /* _ST7066U_BUS_PORT_H */
