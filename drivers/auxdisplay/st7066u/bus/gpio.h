/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_GPIO_H
#define _ST7066U_BUS_GPIO_H

#include <linux/bits.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "bus/bus.h"
#include "screen/geometry.h"

/* The data lines come first, from the lowest that is wired. */
enum st7066u_line {
	ST7066U_LINE_RS = BITS_PER_BYTE,
	ST7066U_LINE_RW,
	ST7066U_LINE_ENABLE,
	ST7066U_LINES = ST7066U_LINE_ENABLE + ST7066U_MAX_CONTROLLERS,
};

/**
 * struct st7066u_gpio - the pins. Masks have a bit for each of @lines.
 * @bus: what the worker sees
 * @lines: NULL where there is no wire
 * @width: how many data lines there are
 * @backlight: NULL if there is none
 * @push_pull: st7066u_gpio_is_push_pull() holds for @lines
 * @push_pull_backlight: and for @backlight
 * @wired: a mask of @lines
 * @witness: for each line, a mask of the one to read back after writing it, or 0
 * @levels: as last set
 * @reading: some or all of the data lines are inputs
 * @quickest_ns: the least time that dropping E has taken on an expander
 */
struct st7066u_gpio {
	struct st7066u_bus bus;
	struct gpio_desc *lines[ST7066U_LINES];
	unsigned int width;
	struct gpio_desc *backlight;
	bool push_pull;
	bool push_pull_backlight;
	unsigned long wired;
	u16 witness[ST7066U_LINES];
	unsigned long levels;
	bool reading;
	u32 quickest_ns;
};

/* The caller has filled in the fields above @wired. The lines are outputs, and low. */
void st7066u_gpio_init(struct st7066u_gpio *gpio);
bool st7066u_gpio_is_push_pull(const struct fwnode_handle *node, const char *property);

#endif /* _ST7066U_BUS_GPIO_H */
