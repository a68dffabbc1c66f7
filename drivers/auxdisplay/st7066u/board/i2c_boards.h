/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BOARD_I2C_BOARDS_H
#define _ST7066U_BOARD_I2C_BOARDS_H

#include <linux/i2c.h>

#include "display/config.h"
#include "display/parts.h"

/*
 * A board's connect function fills in @parts. It also reads the device tree into @config,
 * which holds the board's controller and a default size when it is called.
 */
#define BOARD(compatible, name, chip, connect) \
	int st7066u_connect_##connect(struct i2c_client *client, struct st7066u_config *config, \
				      struct st7066u_parts *parts);
#include "board/i2c_list.h"
#undef BOARD

#endif /* _ST7066U_BOARD_I2C_BOARDS_H */
