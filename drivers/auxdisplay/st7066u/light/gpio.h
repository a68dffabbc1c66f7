/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_LIGHT_GPIO_H
#define _ST7066U_LIGHT_GPIO_H

#include <linux/gpio/consumer.h>

#include "bus/bus.h"
#include "light/light.h"

/**
 * struct st7066u_gpio_light - a backlight that a GPIO switches
 * @light: what the lamp sees
 * @pin: the GPIO
 * @bus: the display's bus, which is likely to be on the same expander if @pin is on one
 */
struct st7066u_gpio_light {
	struct st7066u_light light;
	struct gpio_desc *pin;
	const struct st7066u_bus *bus;
};

extern const struct st7066u_light_ops st7066u_gpio_light_ops;

#endif /* _ST7066U_LIGHT_GPIO_H */
