// SPDX-License-Identifier: GPL-2.0
/* The driver for every board on SPI, which is the module st7066u-spi. */

#include <linux/delay.h>
#include <linux/module.h>
#include <linux/property.h>

#include "board/backpack.h"
#include "board/board.h"
#include "board/connect.h"
#include "board/properties.h"
#include "bus/spi/74hc595.h"
#include "bus/spi/link.h"
#include "bus/spi/serial.h"

#define RESET_PULSE_US	1000

/* The usual wiring is that of Adafruit's backpack, whose data pins are in reverse order. */
static int connect_74hc595(struct st7066u_link *link, struct st7066u_config *config,
			   struct st7066u_parts *parts)
{
	static const struct st7066u_backpack backpack = {
		devm_st7066u_74hc595_new, 8,
		{ .rs = BIT(1), .enable = { BIT(2) }, .data = { BIT(6), BIT(5), BIT(4), BIT(3) },
		  .backlight = BIT(7) },
	};

	return st7066u_backpack_connect(&backpack, link, config, parts);
}

static int connect_serial(struct st7066u_link *link, struct st7066u_config *config,
			  struct st7066u_parts *parts)
{
	const int err = st7066u_config_read(link->dev, config);
	struct gpio_desc *rs, *reset;

	if (err)
		return err;
	rs = devm_gpiod_get(link->dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(rs))
		return dev_err_probe(link->dev, PTR_ERR(rs), "rs-gpios: cannot get it\n");
	reset = devm_gpiod_get_optional(link->dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(reset))
		return dev_err_probe(link->dev, PTR_ERR(reset), "reset-gpios: cannot get it\n");
	if (reset) {
		fsleep(RESET_PULSE_US);
		gpiod_set_value_cansleep(reset, 0);
	}
	parts->bus = devm_st7066u_serial_new(link, rs);
	return PTR_ERR_OR_ZERO(parts->bus);
}

/**
 * struct board - one kind of board on SPI
 * @chip: its controller
 * @devm_link_new: makes the link to it
 * @connect: makes its parts
 */
struct board {
	const struct st7066u_chip *chip;
	struct st7066u_link *(*devm_link_new)(struct spi_device *spi);
	int (*connect)(struct st7066u_link *link, struct st7066u_config *config,
		       struct st7066u_parts *parts);
};

static const struct board hc595 = {
	&st7066u_chip_backpack, devm_st7066u_74hc595_link_new, connect_74hc595,
};

static const struct board piface = {
	&st7066u_chip_backpack, devm_st7066u_mcp23s17_link_new, st7066u_connect_piface,
};

static const struct board st7032 = {
	&st7066u_chip_st7032, devm_st7066u_st703x_link_new, connect_serial,
};

static const struct board st7036 = {
	&st7066u_chip_st7036, devm_st7066u_st703x_link_new, connect_serial,
};

static const struct of_device_id board_of_ids[] = {
	{ .compatible = "sitronix,st7066u-74hc595", .data = &hc595 },
	{ .compatible = "piface,control-and-display", .data = &piface },
	{ .compatible = "sitronix,st7032", .data = &st7032 },
	{ .compatible = "sitronix,st7036", .data = &st7036 },
	{ }
};
MODULE_DEVICE_TABLE(of, board_of_ids);

/* The SPI core asks for a module by these names, even for a board in the device tree. */
static const struct spi_device_id board_ids[] = {
	{ "st7066u-74hc595", (kernel_ulong_t)&hc595 },
	{ "control-and-display", (kernel_ulong_t)&piface },
	{ "st7032", (kernel_ulong_t)&st7032 },
	{ "st7036", (kernel_ulong_t)&st7036 },
	{ }
};
MODULE_DEVICE_TABLE(spi, board_ids);

/* In most kernels, spi_get_device_match_data() oopses where nothing matches. */
static const struct board *match_board(const struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);

	return device_get_match_data(&spi->dev) ?: id ? (const void *)id->driver_data : NULL;
}

static int board_probe(struct spi_device *spi)
{
	const struct board *board = match_board(spi);
	struct st7066u_config config = { .geometry.controllers = 1 };
	struct st7066u_parts parts = {};
	struct st7066u_link *link;

	/* With driver_override, root can bind this driver to a device that it does not match. */
	if (!board)
		return -ENODEV;
	config.controller.chip = board->chip;
	link = board->devm_link_new(spi);
	return PTR_ERR_OR_ZERO(link) ?: board->connect(link, &config, &parts) ?:
	       devm_st7066u_board_add(&spi->dev, &config, &parts);
}

static void board_shutdown(struct spi_device *spi)
{
	st7066u_display_shutdown(&spi->dev);
}

static struct spi_driver board_driver = {
	.driver = {
		.name = "st7066u-spi",
		.of_match_table = board_of_ids,
		.pm = pm_sleep_ptr(&st7066u_display_pm),
	},
	.probe = board_probe,
	.shutdown = board_shutdown,
	.id_table = board_ids,
};
module_spi_driver(board_driver);

MODULE_DESCRIPTION("ST7066U and ST703x character displays on SPI");
MODULE_LICENSE("GPL");
