// SPDX-License-Identifier: GPL-2.0
/* A backlight that a GPIO switches. */

#include <linux/container_of.h>

#include "light/gpio.h"

static void gpio_show(struct st7066u_light *light, struct st7066u_colour colour)
{
	const struct st7066u_gpio_light *gpio =
		container_of(light, struct st7066u_gpio_light, light);
	const bool on = st7066u_colour_brightest(colour);

	/* Asking an expander that has just failed to answer would only take more time. */
	if (!gpiod_cansleep(gpio->pin))
		gpiod_set_value(gpio->pin, on);
	else if (!gpio->bus->error)
		gpiod_set_value_cansleep(gpio->pin, on);
}

const struct st7066u_light_ops st7066u_gpio_light_ops = { .show = gpio_show };
