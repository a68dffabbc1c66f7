/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_MCP230XX_H
#define _ST7066U_BUS_MCP230XX_H

#include <linux/i2c.h>

#include "bus/port.h"

struct st7066u_port *devm_st7066u_mcp23008_new(struct i2c_client *client,
					       const struct st7066u_pinmap *map);

/*
 * The panel is on port B, wired as @map says. Port A is the board's to use: the pins in
 * @switches are pulled up, and those in @outputs are driven, low at first.
 */
struct st7066u_port *devm_st7066u_mcp23017_new(struct i2c_client *client,
					       const struct st7066u_pinmap *map, u8 switches,
					       u8 outputs);
void st7066u_mcp23017_set_outputs(struct st7066u_port *port, u8 levels);
int st7066u_mcp23017_read_switches(struct st7066u_port *port);

#endif /* _ST7066U_BUS_MCP230XX_H */
