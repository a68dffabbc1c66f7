// SPDX-License-Identifier: GPL-2.0
/* The interfaces that each display gets. One that is not configured is left out. */

#include <linux/kconfig.h>

#include "user/interfaces.h"

/* A program that sees /dev/lcdN appear may expect the rest to exist, so that comes last. */
static int (*const interfaces[])(struct st7066u_display *display) = {
	IS_ENABLED(CONFIG_ST7066U_PANIC) ? devm_st7066u_panic_add : NULL,
	IS_ENABLED(CONFIG_LEDS_CLASS) ? devm_st7066u_led_add : NULL,
	IS_ENABLED(CONFIG_ST7066U_KEYS) ? devm_st7066u_keys_add : NULL,
	IS_ENABLED(CONFIG_ST7066U_TTY) ? devm_st7066u_tty_add : NULL,
	devm_st7066u_nodes_add,
};

int devm_st7066u_interfaces_add(struct st7066u_display *display)
{
	unsigned int i;
	int err = 0;

	for (i = 0; i < ARRAY_SIZE(interfaces) && !err; i++)
		if (interfaces[i])
			err = interfaces[i](display);
	return err;
}
