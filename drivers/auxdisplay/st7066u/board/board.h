/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BOARD_BOARD_H
#define _ST7066U_BOARD_BOARD_H

#include <linux/platform_device.h>

#include "display/life.h"

extern struct platform_driver st7066u_gpio_driver;

#if IS_ENABLED(CONFIG_ST7066U_I2C)
int st7066u_i2c_register(void);
void st7066u_i2c_unregister(void);
#else
static inline int st7066u_i2c_register(void) { return 0; }
static inline void st7066u_i2c_unregister(void) { }
#endif

int devm_st7066u_board_add(struct device *dev, const struct st7066u_config *config,
			   const struct st7066u_parts *parts);

#endif /* _ST7066U_BOARD_BOARD_H */
