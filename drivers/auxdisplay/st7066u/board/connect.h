/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BOARD_CONNECT_H
#define _ST7066U_BOARD_CONNECT_H

#include <linux/i2c.h>

#include "display/config.h"
#include "display/parts.h"

/*
 * Each of these fills in the @parts of one kind of board on I2C. It also reads the device tree
 * into @config, which holds the board's controller and a default size when it is called.
 */
int st7066u_connect_pcf8574(struct i2c_client *client, struct st7066u_config *config,
			    struct st7066u_parts *parts);
int st7066u_connect_mcp23008(struct i2c_client *client, struct st7066u_config *config,
			     struct st7066u_parts *parts);
int st7066u_connect_plate(struct i2c_client *client, struct st7066u_config *config,
			  struct st7066u_parts *parts);
int st7066u_connect_native(struct i2c_client *client, struct st7066u_config *config,
			   struct st7066u_parts *parts);

#endif /* _ST7066U_BOARD_CONNECT_H */
