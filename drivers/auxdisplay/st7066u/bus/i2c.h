/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_I2C_H
#define _ST7066U_BUS_I2C_H

#include <linux/i2c.h>

#include "bus/bus.h"
#include "bus/link.h"

#define ST7066U_I2C_NO_REGISTER	(-1)

/**
 * struct st7066u_i2c - a chip on I2C through which a bus runs
 * @bus: that bus, which keeps the time to wait for and the first error
 * @client: the chip
 * @link: how fast the adapter is
 */
struct st7066u_i2c {
	struct st7066u_bus *bus;
	struct i2c_client *client;
	struct st7066u_link link;
};

int st7066u_i2c_init(struct st7066u_i2c *i2c, struct st7066u_bus *bus, struct i2c_client *client,
		     u32 needs);
void st7066u_i2c_send(const struct st7066u_i2c *i2c, const u8 *bytes, unsigned int count);
u8 st7066u_i2c_receive(const struct st7066u_i2c *i2c, int address);

#endif /* _ST7066U_BUS_I2C_H */
