// SPDX-License-Identifier: GPL-2.0
/* The registers of an MCP23008, MCP23017 or MCP23S17. Their interrupts are left out. */

#include <linux/string.h>

#include "sim.h"

#define IOCON_BANK	BIT(7)
#define IOCON_SEQOP	BIT(5)

static unsigned int last_port(const struct sim *sim)
{
	return has_two_ports(sim->build.board);
}

static bool is_paired(const struct sim *sim)
{
	return last_port(sim) && !(sim->mcp.reg[0][MCP_IOCON] & IOCON_BANK);
}

/* False if the pointer is at no register. */
static bool decode(const struct sim *sim, unsigned int *port, enum mcp_register *reg)
{
	const u8 pointer = sim->mcp.pointer;

	*port = is_paired(sim) ? pointer % 2 : pointer / 16;
	*reg = is_paired(sim) ? pointer / 2 : pointer % 16;
	return *reg < MCP_REGISTERS && *port <= last_port(sim);
}

/* The pointer moves as IOCON says after the byte, even if that very byte changed IOCON. */
static void step_pointer(struct sim *sim)
{
	struct mcp *mcp = &sim->mcp;
	enum mcp_register reg;
	unsigned int port;

	if (mcp->reg[0][MCP_IOCON] & IOCON_SEQOP)
		mcp->pointer ^= is_paired(sim);
	else if (!decode(sim, &port, &reg) || reg != MCP_OLAT || (is_paired(sim) && !port))
		mcp->pointer++;
	else
		mcp->pointer = port < last_port(sim) ? 16 : 0;
}

static u8 high_pins(const u8 *reg)
{
	return (reg[MCP_OLAT] & ~reg[MCP_IODIR]) | (reg[MCP_GPPU] & reg[MCP_IODIR]);
}

/* Port B has the lines from 8 on. */
static void drive(struct sim *sim, s64 now)
{
	const u8 *a = sim->mcp.reg[0], *b = sim->mcp.reg[1];

	wires_drive(sim, wires_pins(sim, high_pins(a) | high_pins(b) << 8),
		    wires_pins(sim, a[MCP_IODIR] | b[MCP_IODIR] << 8), now);
	keys_watch(sim);
	if (sim->build.board == PANEL_PLATE)
		face_watch_light(sim);
}

static u8 sense(struct sim *sim, unsigned int port, s64 now)
{
	const bool has_keys = sim->build.board == PANEL_PLATE || sim->build.board == PANEL_PIFACE;
	const u8 *reg = sim->mcp.reg[port];
	const unsigned int first = 8 * port;
	const u8 levels = has_keys && !port ?
			  high_pins(reg) & ~keys_contacts(sim, now) :
			  wires_read(sim, (reg[MCP_OLAT] | reg[MCP_IODIR]) << first, now) >> first;

	return levels ^ (reg[MCP_IPOL] & reg[MCP_IODIR]);
}

static void mcp_reset(struct sim *sim, s64 now)
{
	memset(&sim->mcp, 0, sizeof(sim->mcp));
	sim->mcp.reg[0][MCP_IODIR] = 0xff;
	sim->mcp.reg[1][MCP_IODIR] = 0xff;
	drive(sim, now);
}

static void mcp_write(struct sim *sim, unsigned int index, u8 byte, s64 now)
{
	struct mcp *mcp = &sim->mcp;
	enum mcp_register reg;
	unsigned int port;

	if (!index) {
		mcp->pointer = byte;
		return;
	}
	if (decode(sim, &port, &reg) && reg != MCP_INTF && reg != MCP_INTCAP) {
		if (reg == MCP_IOCON)
			mcp->reg[0][reg] = byte & (last_port(sim) ? 0xfe : 0x3e);
		else
			mcp->reg[port][reg == MCP_GPIO ? MCP_OLAT : reg] = byte;
		drive(sim, now);
	}
	step_pointer(sim);
}

static u8 mcp_read(struct sim *sim, s64 now)
{
	enum mcp_register reg;
	unsigned int port;
	u8 byte = 0;

	if (decode(sim, &port, &reg))
		byte = reg == MCP_GPIO ? sense(sim, port, now) :
					 sim->mcp.reg[reg == MCP_IOCON ? 0 : port][reg];
	step_pointer(sim);
	return byte;
}

const struct target mcp230xx_target = {
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
};
