// SPDX-License-Identifier: GPL-2.0
/* The driver for every board on I2C. */

#include <linux/module.h>

#include "board/backpack.h"
#include "board/board.h"
#include "board/connect.h"
#include "bus/i2c.h"
#include "bus/mcp230xx.h"
#include "bus/pcf8574.h"
#include "compat.h"
#include "light/i2c.h"

/**
 * struct target - what answers at a board's address
 * @needs: the I2C_FUNC_* flags without which it cannot be driven
 * @connect: makes the board's parts, unless it is a backpack
 * @backpack: the expander and its usual wiring, if it is one
 */
struct target {
	u32 needs;
	int (*connect)(struct st7066u_link *link, struct st7066u_config *config,
		       struct st7066u_parts *parts);
	struct st7066u_backpack backpack;
};

/* Adafruit's backpack ties R/W to ground. Libraries wire an MCP23017's port A in the same way. */
#define ADAFRUIT_PINS \
	{ .rs = BIT(1), .enable = { BIT(2) }, .data = { BIT(3), BIT(4), BIT(5), BIT(6) }, \
	  .backlight = BIT(7) }

static const struct target on_pcf8574 = {
	I2C_FUNC_SMBUS_BYTE,
	.backpack = { devm_st7066u_pcf8574_new, 8,
		      { .rs = BIT(0), .rw = BIT(1), .enable = { BIT(2) }, .backlight = BIT(3),
			.data = { BIT(4), BIT(5), BIT(6), BIT(7) } } },
};

static const struct target on_mcp23008 = {
	I2C_FUNC_SMBUS_BYTE_DATA, .backpack = { devm_st7066u_mcp23008_new, 8, ADAFRUIT_PINS },
};

static const struct target on_mcp23017 = {
	I2C_FUNC_SMBUS_BYTE_DATA, .backpack = { devm_st7066u_mcp23017_new, 16, ADAFRUIT_PINS },
};

static const struct target on_plate = { I2C_FUNC_SMBUS_BYTE_DATA, st7066u_connect_plate };
static const struct target native = { I2C_FUNC_SMBUS_WRITE_BYTE_DATA, st7066u_connect_native };

/**
 * struct board - one kind of board on I2C
 * @chip: its controller
 * @target: how that is reached
 * @light: the LED chips that it may have beside its controller
 */
struct board {
	const struct st7066u_chip *chip;
	const struct target *target;
	struct st7066u_light_versions light;
};

static const struct board pcf8574 = { &st7066u_chip_backpack, &on_pcf8574 };
static const struct board ws0010_pcf8574 = { &st7066u_chip_ws0010, &on_pcf8574 };
static const struct board mcp23008 = { &st7066u_chip_backpack, &on_mcp23008 };
static const struct board mcp23017 = { &st7066u_chip_backpack, &on_mcp23017 };
static const struct board plate = { &st7066u_chip_backpack, &on_plate };
static const struct board aip31068 = { &st7066u_chip_aip31068, &native };
static const struct board st7032 = { &st7066u_chip_st7032, &native };
static const struct board st7036 = { &st7066u_chip_st7036, &native };
static const struct board us2066 = { &st7066u_chip_us2066, &native };

static const struct board grove = {
	&st7066u_chip_aip31068, &native,
	{ true, { { &st7066u_light_sgm31323, 0x30 }, { &st7066u_light_pca9633, 0x62 } } },
};

static const struct board waveshare = {
	&st7066u_chip_aip31068, &native,
	{ false, { { &st7066u_light_sn3193, 0x6b } } },
};

static const struct board waveshare_rgb = {
	&st7066u_chip_aip31068, &native,
	{ true, { { &st7066u_light_pca9633, 0x60 } } },
};

static const struct board dfrobot = {
	&st7066u_chip_aip31068, &native,
	{ false, { { &st7066u_light_is31fl3193, 0x6b }, { &st7066u_light_pca9633, 0x60 } } },
};

static const struct board dfrobot_rgb = {
	&st7066u_chip_aip31068, &native,
	{ true, { { &st7066u_light_dfrobot_2, 0x2d }, { &st7066u_light_pca9633, 0x60 } } },
};

static const struct of_device_id board_of_ids[] = {
	{ .compatible = "sitronix,st7066u-pcf8574", .data = &pcf8574 },
	{ .compatible = "winstar,ws0010-pcf8574", .data = &ws0010_pcf8574 },
	{ .compatible = "sitronix,st7066u-mcp23008", .data = &mcp23008 },
	{ .compatible = "sitronix,st7066u-mcp23017", .data = &mcp23017 },
	{ .compatible = "adafruit,rgb-lcd-plate", .data = &plate },
	{ .compatible = "icore,aip31068", .data = &aip31068 },
	{ .compatible = "sitronix,st7032", .data = &st7032 },
	{ .compatible = "sitronix,st7036", .data = &st7036 },
	{ .compatible = "solomon,ssd1311", .data = &us2066 },
	{ .compatible = "seeed,grove-lcd-rgb", .data = &grove },
	{ .compatible = "waveshare,lcd1602", .data = &waveshare },
	{ .compatible = "waveshare,lcd1602-rgb", .data = &waveshare_rgb },
	{ .compatible = "dfrobot,lcd1602", .data = &dfrobot },
	{ .compatible = "dfrobot,lcd1602-rgb", .data = &dfrobot_rgb },
	{ }
};
MODULE_DEVICE_TABLE(of, board_of_ids);

/* The names for new_device in sysfs. */
static const struct i2c_device_id board_ids[] = {
	{ "st7066u-pcf8574", (kernel_ulong_t)&pcf8574 },
	{ "ws0010-pcf8574", (kernel_ulong_t)&ws0010_pcf8574 },
	{ "st7066u-mcp23008", (kernel_ulong_t)&mcp23008 },
	{ "st7066u-mcp23017", (kernel_ulong_t)&mcp23017 },
	{ "rgb-lcd-plate", (kernel_ulong_t)&plate },
	{ "aip31068", (kernel_ulong_t)&aip31068 },
	{ "st7032", (kernel_ulong_t)&st7032 },
	{ "st7036", (kernel_ulong_t)&st7036 },
	{ "ssd1311", (kernel_ulong_t)&us2066 },
	{ "grove-lcd", (kernel_ulong_t)&grove },
	{ "waveshare-lcd", (kernel_ulong_t)&waveshare },
	{ "waveshare-lcd-rgb", (kernel_ulong_t)&waveshare_rgb },
	{ "dfrobot-lcd", (kernel_ulong_t)&dfrobot },
	{ "dfrobot-lcd-rgb", (kernel_ulong_t)&dfrobot_rgb },
	{ }
};
MODULE_DEVICE_TABLE(i2c, board_ids);

static int connect(struct i2c_client *client, const struct target *target,
		   struct st7066u_config *config, struct st7066u_parts *parts)
{
	struct st7066u_link *link = devm_st7066u_i2c_link_new(client, target->needs);

	if (IS_ERR(link))
		return PTR_ERR(link);
	if (target->connect)
		return target->connect(link, config, parts);
	return st7066u_backpack_connect(&target->backpack, link, config, parts);
}

static int board_probe(struct i2c_client *client)
{
	const struct board *board = i2c_get_match_data(client);
	/* A board that is added through new_device has no node to give its size. */
	struct st7066u_config config = {
		.geometry = { .columns = 16, .rows = 2, .controllers = 1 },
	};
	struct st7066u_parts parts = {};
	int err;

	if (!board)
		return -ENODEV;
	config.controller.chip = board->chip;
	err = connect(client, board->target, &config, &parts);
	if (err)
		return err;
	if (board->light.versions[0].chip)
		parts.light = devm_st7066u_i2c_light_new(client, parts.bus, &board->light);
	return PTR_ERR_OR_ZERO(parts.light) ?:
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
