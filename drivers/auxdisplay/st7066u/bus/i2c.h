/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_I2C_H
#define _ST7066U_BUS_I2C_H

#include <linux/i2c.h>

#include "bus/link.h"

struct st7066u_link *devm_st7066u_i2c_link_new(struct i2c_client *client, u32 needs);

#endif /* _ST7066U_BUS_I2C_H */
