// SPDX-License-Identifier: GPL-2.0
/* A display with no hardware, for writing programs on any computer. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/module.h>
#include <linux/platform_device.h>

#include "board/board.h"
#include "board/properties.h"

static char *size = "20x4";
module_param(size, charp, 0444);
MODULE_PARM_DESC(size, "columns and rows, such as 16x2 (default 20x4)");

static struct st7066u_geometry geometry;
static struct platform_device *device;

static void do_nothing(struct st7066u_bus *bus)
{
}

static void drop_word(struct st7066u_bus *bus, unsigned int unit, u16 word, u32 busy_ns)
{
}

static void drop_colour(struct st7066u_light *light, struct st7066u_colour colour)
{
}

static const struct st7066u_bus_ops bus_ops = {
	.reset = do_nothing,
	.write = drop_word,
	.flush = do_nothing,
};

/* With a light, programs that switch it run as they would on most boards. */
static const struct st7066u_light_ops light_ops = { .show = drop_colour };

static int __init virtual_probe(struct platform_device *pdev)
{
	static struct st7066u_bus bus = { .ops = &bus_ops, .wide = true };
	static struct st7066u_light light = { .ops = &light_ops };
	const struct st7066u_parts parts = { .bus = &bus, .light = &light };
	struct st7066u_config config = {
		.controller.chip = &st7066u_chip_st7066u,
		.geometry = geometry,
	};
	const int err = st7066u_config_read(&pdev->dev, &config);

	config.repair_ms = 0;
	return err ?: devm_st7066u_board_add(&pdev->dev, &config, &parts);
}

static struct platform_driver virtual_driver = {
	.driver.name = "st7066u-virtual",
};

/* Any size that real displays have: one or two controllers, each with two lines of 40 cells. */
static int __init parse_size(void)
{
	unsigned int columns, rows;
	char extra;

	if (sscanf(size, "%3ux%3u %c", &columns, &rows, &extra) != 2) {
		pr_err("size: \"%s\" is not columns and rows, such as 16x2\n", size);
		return -EINVAL;
	}
	if (!rows || rows > ST7066U_MAX_ROWS || !columns ||
	    columns > (rows == 1 ? ST7066U_DDRAM_CELLS : ST7066U_LINE_CELLS)) {
		pr_err("size: %ux%u is not from 1x1 to 40x4, or one row of up to 80\n", columns,
		       rows);
		return -EINVAL;
	}
	geometry.columns = columns;
	geometry.rows = rows;
	geometry.controllers = rows > 2 && 2 * columns > ST7066U_LINE_CELLS ? 2 : 1;
	return 0;
}

static int __init virtual_init(void)
{
	const int err = parse_size();

	if (err)
		return err;
	device = platform_create_bundle(&virtual_driver, virtual_probe, NULL, 0, NULL, 0);
	return PTR_ERR_OR_ZERO(device);
}
module_init(virtual_init);

static void __exit virtual_exit(void)
{
	platform_device_unregister(device);
	platform_driver_unregister(&virtual_driver);
}
module_exit(virtual_exit);

MODULE_DESCRIPTION("A character display with no hardware");
MODULE_LICENSE("GPL");
