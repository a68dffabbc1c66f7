/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BOARD_I2C_H
#define _ST7066U_BOARD_I2C_H

#include <linux/kconfig.h>

#if IS_ENABLED(CONFIG_ST7066U_I2C)
int st7066u_i2c_register(void);
void st7066u_i2c_unregister(void);
#else
static inline int st7066u_i2c_register(void) { return 0; }
static inline void st7066u_i2c_unregister(void) { }
#endif

#endif /* _ST7066U_BOARD_I2C_H */
