// SPDX-License-Identifier: GPL-2.0
/* A module wired to GPIOs. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>

#include "board/board.h"
#include "board/properties.h"
#include "bus/gpio.h"
#include "light/gpio.h"

struct gpio_board {
	struct st7066u_gpio gpio;
	struct st7066u_gpio_light backlight;
};

static int claim(struct device *dev, const char *name, struct gpio_desc **pins, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		pins[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(pins[i]))
			return dev_err_probe(dev, PTR_ERR(pins[i]),
					     "%s-gpios: cannot get entry %u\n", name, i);
	}
	return 0;
}

/* E comes first. An expander's pins start high, and no other may change until E is low. */
static int claim_pins(struct device *dev, struct gpio_board *board, unsigned int controllers,
		      bool has_rw, bool has_light)
{
	struct st7066u_gpio *gpio = &board->gpio;

	return claim(dev, "enable", &gpio->pins[ST7066U_PIN_ENABLE], controllers) ?:
	       claim(dev, "rw", &gpio->pins[ST7066U_PIN_RW], has_rw) ?:
	       claim(dev, "rs", &gpio->pins[ST7066U_PIN_RS], 1) ?:
	       claim(dev, "data", gpio->pins, gpio->width) ?:
	       claim(dev, "backlight", &board->backlight.pin, has_light);
}

static int count_optional(struct device *dev, const char *name, const char *property)
{
	const int count = gpiod_count(dev, name);

	if (count == 1)
		return 1;
	if (count > 1 || device_property_present(dev, property))
		return dev_err_probe(dev, -EINVAL, "%s: needs one GPIO\n", property);
	return 0;
}

static int gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const int width = gpiod_count(dev, "data"), controllers = gpiod_count(dev, "enable");
	struct st7066u_config config = { .controller.chip = device_get_match_data(dev) };
	struct st7066u_parts parts = {};
	int has_rw, has_light, err;
	struct gpio_board *board;

	/* With driver_override, root can bind this driver to a device that it does not match. */
	if (!config.controller.chip)
		return -ENODEV;
	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios: needs 4 or 8 GPIOs\n");
	if (controllers < 1 || controllers > ST7066U_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios: needs 1 or 2 GPIOs\n");
	if (gpiod_count(dev, "rs") != 1)
		return dev_err_probe(dev, -EINVAL, "rs-gpios: needs one GPIO\n");
	has_rw = count_optional(dev, "rw", "rw-gpios");
	if (has_rw < 0)
		return has_rw;
	has_light = count_optional(dev, "backlight", "backlight-gpios");
	if (has_light < 0)
		return has_light;

	config.geometry.controllers = controllers;
	err = st7066u_config_read(dev, &config);
	if (err)
		return err;
	if (config.controller.may_read && !has_rw)
		return dev_err_probe(dev, -EINVAL, "sitronix,read-enable: needs rw-gpios\n");

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;
	board->gpio.width = width;
	err = claim_pins(dev, board, controllers, has_rw, has_light);
	if (err)
		return err;

	st7066u_gpio_init(&board->gpio);
	parts.bus = &board->gpio.bus;
	board->backlight.light.ops = &st7066u_gpio_light_ops;
	board->backlight.bus = parts.bus;
	parts.light = has_light ? &board->backlight.light : NULL;
	return devm_st7066u_board_add(dev, &config, &parts);
}

static void gpio_shutdown(struct platform_device *pdev)
{
	st7066u_display_shutdown(&pdev->dev);
}

static const struct of_device_id gpio_of_ids[] = {
	{ .compatible = "sitronix,st7066u", .data = &st7066u_chip_st7066u },
	{ .compatible = "sunplus,splc780d", .data = &st7066u_chip_splc780d },
	{ .compatible = "samsung,ks0066u", .data = &st7066u_chip_ks0066u },
	{ .compatible = "winstar,ws0010", .data = &st7066u_chip_ws0010 },
	{ .compatible = "hit,hd44780", .data = &st7066u_chip_clone },
	{ }
};
MODULE_DEVICE_TABLE(of, gpio_of_ids);

struct platform_driver st7066u_gpio_driver = {
	.driver = {
		.name = "st7066u",
		.of_match_table = gpio_of_ids,
		.pm = pm_sleep_ptr(&st7066u_display_pm),
	},
	.probe = gpio_probe,
	.shutdown = gpio_shutdown,
};
