/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_MCP230XX_H
#define _ST7066U_BUS_MCP230XX_H

#include "bus/port.h"

/* Port A of an MCP23017 or MCP23S17 has pins 0 to 7, and port B has these. */
#define ST7066U_PORT_B(pin)	BIT(8 + (pin))

struct st7066u_port *devm_st7066u_mcp23008_new(struct st7066u_link *link,
					       const struct st7066u_pinmap *map);
struct st7066u_port *devm_st7066u_mcp23017_new(struct st7066u_link *link,
					       const struct st7066u_pinmap *map);
void st7066u_mcp23017_add_switches(struct st7066u_port *port, u8 pins);
int st7066u_mcp23017_read_switches(struct st7066u_port *port);

#endif /* _ST7066U_BUS_MCP230XX_H */
