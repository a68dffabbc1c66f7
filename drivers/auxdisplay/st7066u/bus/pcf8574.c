// SPDX-License-Identifier: GPL-2.0
/* The PCF8574: a port with no registers, whose high pins are only pulled up. */

#include "bus/i2c.h"
#include "bus/pcf8574.h"

struct pcf8574 {
	struct st7066u_port port;
	struct st7066u_i2c i2c;
};

static const struct st7066u_i2c *i2c_of(const struct st7066u_port *port)
{
	return &container_of(port, struct pcf8574, port)->i2c;
}

static void send_levels(struct st7066u_port *port, const u8 *levels, unsigned int count)
{
	st7066u_i2c_send(i2c_of(port), levels, count);
}

static u8 read_port(struct st7066u_port *port)
{
	st7066u_port_send(port);
	return st7066u_i2c_receive(i2c_of(port), ST7066U_I2C_NO_REGISTER);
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
	const u8 enables = st7066u_port_enables(port);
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

struct st7066u_port *devm_st7066u_pcf8574_new(struct i2c_client *client,
					      const struct st7066u_pinmap *map)
{
	struct pcf8574 *pcf = devm_kzalloc(&client->dev, sizeof(*pcf), GFP_KERNEL);
	int err;

	if (!pcf)
		return ERR_PTR(-ENOMEM);
	err = st7066u_i2c_init(&pcf->i2c, &pcf->port.bus, client, I2C_FUNC_SMBUS_BYTE);
	if (err)
		return ERR_PTR(err);
	st7066u_port_init(&pcf->port, &pcf8574_ops, map);
	pcf->port.link = pcf->i2c.link;
	pcf->port.send = send_levels;
	return &pcf->port;
}
