// SPDX-License-Identifier: GPL-2.0
/* The driver for every board on I2C. */

#include <linux/module.h>

#include "board/board.h"
#include "board/i2c.h"
#include "board/i2c_boards.h"
#include "compat.h"

struct board {
	const struct st7066u_chip *chip;
	int (*connect)(struct i2c_client *client, struct st7066u_config *config,
		       struct st7066u_parts *parts);
};

#define BOARD_DATA(chip, connect) \
	(&(const struct board){ &st7066u_chip_##chip, st7066u_connect_##connect })

static const struct of_device_id board_of_ids[] = {
#define BOARD(_compatible, name, chip, connect) \
	{ .compatible = _compatible, .data = BOARD_DATA(chip, connect) },
#include "board/i2c_list.h"
#undef BOARD
	{ }
};
MODULE_DEVICE_TABLE(of, board_of_ids);

static const struct i2c_device_id board_ids[] = {
#define BOARD(compatible, name, chip, connect) \
	{ name, (kernel_ulong_t)BOARD_DATA(chip, connect) },
#include "board/i2c_list.h"
#undef BOARD
	{ }
};
MODULE_DEVICE_TABLE(i2c, board_ids);

static int board_probe(struct i2c_client *client)
{
	const struct board *board = i2c_get_match_data(client);
	/* A board that is added through new_device has no node to give its size. */
	struct st7066u_config config = {
		.geometry = { .columns = 16, .rows = 2, .controllers = 1 },
	};
	struct st7066u_parts parts = {};

	if (!board)
		return -ENODEV;
	config.controller.chip = board->chip;
	return board->connect(client, &config, &parts) ?:
	       devm_st7066u_board_add(&client->dev, &config, &parts);
}

static void board_shutdown(struct i2c_client *client)
{
	st7066u_display_shutdown(&client->dev);
}

static struct i2c_driver board_driver = {
	.driver = {
		/* Scripts bind and unbind by this name. */
		.name = "st7066u-pcf8574",
		.of_match_table = board_of_ids,
		.pm = pm_sleep_ptr(&st7066u_display_pm),
	},
	.ST7066U_I2C_PROBE = board_probe,
	.shutdown = board_shutdown,
	.id_table = board_ids,
};

int st7066u_i2c_register(void)
{
	return i2c_add_driver(&board_driver);
}

void st7066u_i2c_unregister(void)
{
	i2c_del_driver(&board_driver);
}
