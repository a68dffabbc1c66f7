// SPDX-License-Identifier: GPL-2.0
/* The light of Adafruit's plate, which is on pins of its MCP23017. */

#include "sim.h"

/* The anode is common, so an output that is low lights its colour. A clone has one colour. */
u32 plate_colour(const struct sim *sim)
{
	const u8 a = ~(sim->mcp.reg[0][MCP_IODIR] | sim->mcp.reg[0][MCP_OLAT]);
	const u8 b = ~(sim->mcp.reg[1][MCP_IODIR] | sim->mcp.reg[1][MCP_OLAT]);

	if (sim->build.flags & PANEL_PLATE_CLONE)
		return a & BIT(5) ? 0xffffff : 0;
	return (a & BIT(6) ? 0xff0000 : 0) | (a & BIT(7) ? 0x00ff00 : 0) |
	       (b & BIT(0) ? 0x0000ff : 0);
}
