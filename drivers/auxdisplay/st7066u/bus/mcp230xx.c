// SPDX-License-Identifier: GPL-2.0
/*
 * Microchip's MCP23008 and MCP23017.
 *
 * With IOCON_SEQOP set, all bytes of a transfer go to the same register, so the output
 * latch takes a stream of bytes as a PCF8574 does. An MCP23017 also needs IOCON_BANK for
 * that, which gives each of its two ports the register layout of an MCP23008.
 */

#include <linux/string.h>

#include "bus/i2c.h"
#include "bus/mcp230xx.h"

#define IODIR		0x00
#define IPOL		0x01
#define IOCON		0x05
#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20
#define GPPU		0x06
#define GPIO		0x09
#define OLAT		0x0a
#define PORT_A		0x00
#define PORT_B		0x10
#define BANK_0_IOCON	0x0a

/**
 * struct mcp - an expander
 * @port: the port that the panel is on
 * @i2c: how the chip is reached
 * @base: the address of the first register of @port
 * @switches: on an MCP23017, the pins of port A that have a switch to ground
 * @outputs: the pins of port A that are driven
 * @output_levels: the levels that they are to have
 * @port_a_ready: port A has been set up
 */
struct mcp {
	struct st7066u_port port;
	struct st7066u_i2c i2c;
	u8 base;
	u8 switches;
	u8 outputs;
	u8 output_levels;
	bool port_a_ready;
};

static struct mcp *to_mcp(struct st7066u_bus *bus)
{
	return container_of(bus, struct mcp, port.bus);
}

static void write_register(const struct mcp *mcp, u8 address, u8 value)
{
	const u8 bytes[] = { address, value };

	st7066u_i2c_send(&mcp->i2c, bytes, sizeof(bytes));
}

static void send_levels(struct st7066u_port *port, const u8 *levels, unsigned int count)
{
	const struct mcp *mcp = to_mcp(&port->bus);
	u8 bytes[ST7066U_LONGEST_TRANSFER];

	bytes[0] = mcp->base + OLAT;
	memcpy(&bytes[1], levels, count);
	st7066u_i2c_send(&mcp->i2c, bytes, 1 + count);
}

/* E must be low before other pins change. A pin gets its level before it becomes an output. */
static void reset_port(struct mcp *mcp)
{
	struct st7066u_port *port = &mcp->port;
	const u8 enables = st7066u_port_enables(port);
	const u8 wired = enables | st7066u_port_spread(port, 0xf) | port->map.rs | port->map.rw |
			 port->map.backlight;
	const u8 inputs = st7066u_i2c_receive(&mcp->i2c, mcp->base + IODIR);
	const u8 latch = st7066u_i2c_receive(&mcp->i2c, mcp->base + OLAT);

	st7066u_port_forget(port);
	if (latch & enables)
		write_register(mcp, mcp->base + OLAT, latch & ~enables);
	if (inputs & enables)
		write_register(mcp, mcp->base + IODIR, inputs & ~enables);
	write_register(mcp, mcp->base + OLAT, port->levels);
	if (inputs != (u8)~wired)
		write_register(mcp, mcp->base + IODIR, ~wired);
}

static void mcp23008_reset(struct st7066u_bus *bus)
{
	write_register(to_mcp(bus), IOCON, IOCON_SEQOP);
	reset_port(to_mcp(bus));
}

/* Other programs expect IOCON as it is after power-on. The pins stay as they are. */
static void mcp23008_release(struct st7066u_bus *bus)
{
	write_register(to_mcp(bus), IOCON, 0);
}

static const struct st7066u_bus_ops mcp23008_ops = {
	.reset = mcp23008_reset,
	.write = st7066u_port_write,
	.flush = st7066u_port_flush,
	.release = mcp23008_release,
};

/*
 * The chip may be in either bank. If it is in bank 1, the first write takes it to bank 0;
 * if it is in bank 0, that write only disables port B's interrupts.
 *
 * The switches are inverted by the chip. If it loses power and falls back to bank 0,
 * their register's address reads as 0, and so no switch seems closed.
 */
static void mcp23017_reset(struct st7066u_bus *bus)
{
	struct mcp *mcp = to_mcp(bus);

	WRITE_ONCE(mcp->port_a_ready, false);
	write_register(mcp, IOCON, 0);
	write_register(mcp, BANK_0_IOCON, IOCON_BANK | IOCON_SEQOP);
	write_register(mcp, PORT_A + GPPU, mcp->switches);
	write_register(mcp, PORT_A + IPOL, mcp->switches);
	write_register(mcp, PORT_A + OLAT, mcp->output_levels);
	write_register(mcp, PORT_A + IODIR, ~mcp->outputs);
	WRITE_ONCE(mcp->port_a_ready, !bus->error);
	reset_port(mcp);
}

static void mcp23017_release(struct st7066u_bus *bus)
{
	struct mcp *mcp = to_mcp(bus);

	if (!mcp->port_a_ready)
		return;
	WRITE_ONCE(mcp->port_a_ready, false);
	write_register(mcp, PORT_A + IPOL, 0);
	write_register(mcp, IOCON, 0);
}

static const struct st7066u_bus_ops mcp23017_ops = {
	.reset = mcp23017_reset,
	.write = st7066u_port_write,
	.flush = st7066u_port_flush,
	.release = mcp23017_release,
};

/* Only the worker may call this. What is queued for port B is sent first. */
void st7066u_mcp23017_set_outputs(struct st7066u_port *port, u8 levels)
{
	struct mcp *mcp = to_mcp(&port->bus);

	st7066u_port_flush(&port->bus);
	if (levels != mcp->output_levels)
		write_register(mcp, PORT_A + OLAT, levels);
	mcp->output_levels = levels;
}

/*
 * Returns a bit for each switch that is closed, -EAGAIN while the chip is being set up,
 * or another error. It leaves the state of the bus alone, so any task may call it.
 */
int st7066u_mcp23017_read_switches(struct st7066u_port *port)
{
	const struct mcp *mcp = to_mcp(&port->bus);
	int levels;

	if (!READ_ONCE(mcp->port_a_ready))
		return -EAGAIN;
	levels = i2c_smbus_read_byte_data(mcp->i2c.client, PORT_A + GPIO);
	return levels < 0 ? levels : levels & mcp->switches;
}

static struct st7066u_port *devm_mcp_new(struct i2c_client *client,
					 const struct st7066u_bus_ops *ops,
					 const struct st7066u_pinmap *map, const struct mcp *use)
{
	struct mcp *mcp = devm_kmemdup(&client->dev, use, sizeof(*mcp), GFP_KERNEL);
	int err;

	if (!mcp)
		return ERR_PTR(-ENOMEM);
	err = st7066u_i2c_init(&mcp->i2c, &mcp->port.bus, client, I2C_FUNC_SMBUS_BYTE_DATA);
	if (err)
		return ERR_PTR(err);
	st7066u_port_init(&mcp->port, ops, map);
	mcp->port.link = mcp->i2c.link;
	/* Each transfer starts with the address of the latch. */
	mcp->port.link.capacity--;
	mcp->port.send = send_levels;
	return &mcp->port;
}

struct st7066u_port *devm_st7066u_mcp23008_new(struct i2c_client *client,
					       const struct st7066u_pinmap *map)
{
	const struct mcp use = { .base = PORT_A };

	return devm_mcp_new(client, &mcp23008_ops, map, &use);
}

struct st7066u_port *devm_st7066u_mcp23017_new(struct i2c_client *client,
					       const struct st7066u_pinmap *map, u8 switches,
					       u8 outputs)
{
	const struct mcp use = { .base = PORT_B, .switches = switches, .outputs = outputs };

	return devm_mcp_new(client, &mcp23017_ops, map, &use);
}
