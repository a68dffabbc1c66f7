// SPDX-License-Identifier: GPL-2.0
/*
 * Microchip's MCP23008 and MCP23017, and the MCP23S17, which is the same on SPI.
 *
 * With IOCON_SEQOP set, all bytes of a transfer go to the same register, so an output
 * latch takes a stream of bytes as a PCF8574 does. An MCP23017 also needs IOCON_BANK for
 * that, which gives each of its two halves, ports A and B, the registers of an MCP23008.
 */

#include <linux/export.h>

#include "bus/mcp230xx.h"

#define IODIR		0x00
#define IPOL		0x01
#define IOCON		0x05
#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20
#define IOCON_HAEN	0x08	/* other chips on the same chip select stop listening */
#define GPPU		0x06
#define GPIO		0x09
#define OLAT		0x0a
#define HALF_SPACING	0x10
#define BANK_0_IOCON	0x0a

#define MCP23017_MODE	(IOCON_BANK | IOCON_SEQOP | IOCON_HAEN)

/**
 * struct mcp - an expander
 * @port: its pins
 * @halves: how many sets of eight pins it has
 * @latched: what the output latches hold
 * @half: the one whose latch was written last
 * @switches: the pins of port A that have a switch to ground
 * @is_set_up: an MCP23017 is in MCP23017_MODE, and its switches can be read
 */
struct mcp {
	struct st7066u_port port;
	unsigned int halves;
	u16 latched;
	unsigned int half;
	u8 switches;
	bool is_set_up;
};

static struct mcp *to_mcp(struct st7066u_bus *bus)
{
	return container_of(bus, struct mcp, port.bus);
}

static u8 half_of(u16 pins, unsigned int half)
{
	return pins >> half * BITS_PER_BYTE;
}

static void write_register(struct mcp *mcp, u8 address, u8 value)
{
	const u8 bytes[] = { address, value };

	st7066u_link_send(mcp->port.link, &mcp->port.bus, bytes, sizeof(bytes));
}

static u8 read_register(struct mcp *mcp, u8 address)
{
	return st7066u_link_receive(mcp->port.link, &mcp->port.bus, address);
}

/* The @count states begin at @bytes[1]. */
static void write_latch(struct mcp *mcp, u8 *bytes, unsigned int count)
{
	bytes[0] = mcp->half * HALF_SPACING + OLAT;
	if (count)
		st7066u_link_send(mcp->port.link, &mcp->port.bus, bytes, 1 + count);
}

/* A transfer reaches only one half, so a state that changes the other begins a new transfer. */
static void send_to_latches(struct st7066u_port *port)
{
	struct mcp *mcp = to_mcp(&port->bus);
	u8 bytes[ST7066U_LONGEST_TRANSFER];
	unsigned int count = 0, i;

	for (i = 0; i < port->count; i++) {
		const u16 levels = port->queue[i], changed = levels ^ mcp->latched;

		if (half_of(changed, !mcp->half)) {
			if (half_of(changed, mcp->half))
				bytes[++count] = half_of(levels, mcp->half);
			write_latch(mcp, bytes, count);
			mcp->half = !mcp->half;
			count = 0;
		}
		bytes[++count] = half_of(levels, mcp->half);
		mcp->latched = levels;
	}
	write_latch(mcp, bytes, count);
}

static void drive_low(struct mcp *mcp, u8 base, u8 pins)
{
	const u8 inputs = read_register(mcp, base + IODIR);
	const u8 latch = read_register(mcp, base + OLAT);

	if (latch & pins)
		write_register(mcp, base + OLAT, latch & ~pins);
	if (inputs & pins)
		write_register(mcp, base + IODIR, inputs & ~pins);
}

/* E must be low before other pins change. A pin gets its level before it becomes an output. */
static void reset_pins(struct mcp *mcp)
{
	struct st7066u_port *port = &mcp->port;
	const u16 enables = st7066u_port_enables(port);
	const u16 wired = enables | st7066u_port_spread(port, 0xf) | port->map.rs | port->map.rw |
			  port->map.backlight;
	unsigned int half;

	st7066u_port_forget(port);
	for (half = 0; half < mcp->halves; half++)
		if (half_of(enables, half))
			drive_low(mcp, half * HALF_SPACING, half_of(enables, half));
	for (half = 0; half < mcp->halves; half++) {
		write_register(mcp, half * HALF_SPACING + OLAT, half_of(port->levels, half));
		write_register(mcp, half * HALF_SPACING + IODIR, ~half_of(wired, half));
	}
	mcp->latched = port->levels;
}

static void mcp23008_reset(struct st7066u_bus *bus)
{
	write_register(to_mcp(bus), IOCON, IOCON_SEQOP);
	reset_pins(to_mcp(bus));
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

/* On SPI an absent chip reads as anything at all, and no transfer fails. */
static int check_presence(struct st7066u_link *link)
{
	const int mode = link->acknowledges ? MCP23017_MODE : link->receive(link, IOCON);

	if (mode < 0)
		return mode;
	return mode == MCP23017_MODE ? 0 : -ENXIO;
}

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

	WRITE_ONCE(mcp->is_set_up, false);
	write_register(mcp, IOCON, 0);
	write_register(mcp, BANK_0_IOCON, MCP23017_MODE);
	bus->error = bus->error ?: check_presence(mcp->port.link);
	write_register(mcp, GPPU, mcp->switches);
	write_register(mcp, IPOL, mcp->switches);
	reset_pins(mcp);
	WRITE_ONCE(mcp->is_set_up, !bus->error);
}

static void mcp23017_release(struct st7066u_bus *bus)
{
	struct mcp *mcp = to_mcp(bus);

	if (!mcp->is_set_up)
		return;
	WRITE_ONCE(mcp->is_set_up, false);
	write_register(mcp, IPOL, 0);
	write_register(mcp, IOCON, 0);
}

static const struct st7066u_bus_ops mcp23017_ops = {
	.reset = mcp23017_reset,
	.write = st7066u_port_write,
	.flush = st7066u_port_flush,
	.release = mcp23017_release,
};

/* These @pins of port A have a switch to ground. Call this before the display is added. */
void st7066u_mcp23017_add_switches(struct st7066u_port *port, u8 pins)
{
	to_mcp(&port->bus)->switches = pins;
}
EXPORT_SYMBOL_GPL(st7066u_mcp23017_add_switches);

/*
 * Returns a bit for each switch that is closed, -EAGAIN while the chip is being set up,
 * or another error. It leaves the state of the bus alone, so any task may call it.
 */
int st7066u_mcp23017_read_switches(struct st7066u_port *port)
{
	const struct mcp *mcp = to_mcp(&port->bus);
	int levels;

	if (!READ_ONCE(mcp->is_set_up))
		return -EAGAIN;
	levels = port->link->receive(port->link, GPIO);
	if (levels <= 0)
		return levels;
	return check_presence(port->link) ?: levels & mcp->switches;
}
EXPORT_SYMBOL_GPL(st7066u_mcp23017_read_switches);

static struct st7066u_port *devm_mcp_new(struct st7066u_link *link,
					 const struct st7066u_pinmap *map,
					 const struct st7066u_bus_ops *ops, unsigned int halves)
{
	struct mcp *mcp = devm_kzalloc(link->dev, sizeof(*mcp), GFP_KERNEL);

	if (!mcp)
		return ERR_PTR(-ENOMEM);
	st7066u_port_init(&mcp->port, ops, link, map);
	mcp->port.send = send_to_latches;
	/* Each transfer starts with the address of the latch. */
	mcp->port.prefix = 1;
	mcp->halves = halves;
	return &mcp->port;
}

struct st7066u_port *devm_st7066u_mcp23008_new(struct st7066u_link *link,
					       const struct st7066u_pinmap *map)
{
	return devm_mcp_new(link, map, &mcp23008_ops, 1);
}

struct st7066u_port *devm_st7066u_mcp23017_new(struct st7066u_link *link,
					       const struct st7066u_pinmap *map)
{
	return devm_mcp_new(link, map, &mcp23017_ops, 2);
}
EXPORT_SYMBOL_GPL(devm_st7066u_mcp23017_new);
