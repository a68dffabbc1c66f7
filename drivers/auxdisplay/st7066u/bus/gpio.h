/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_GPIO_H
#define _ST7066U_BUS_GPIO_H

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/gpio/consumer.h>

#include "bus/bus.h"
#include "screen/geometry.h"

/* Times that suit all the chips, at 3 V and 5 V. tPW covers tDSW and tDDR too, and tAH tH. */
#define ST7066U_T_C_NS	1200
#define ST7066U_T_PW_NS	480
#define ST7066U_T_AS_NS	60
#define ST7066U_T_AH_NS	20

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
 * @wired: the lines that exist
 * @witness: for each line, a mask of the one to read back after writing it, or 0
 * @levels: the level that each line was last set to
 * @reading: some or all of the data lines are inputs
 * @quickest_ns: the least time that dropping E has taken on an expander
 */
struct st7066u_gpio {
	struct st7066u_bus bus;
	struct gpio_desc *lines[ST7066U_LINES];
	unsigned int width;
	unsigned long wired;
	u16 witness[ST7066U_LINES];
	unsigned long levels;
	bool reading;
	u32 quickest_ns;
};

extern const struct st7066u_bus_ops st7066u_gpio_ops;

static inline struct st7066u_gpio *to_st7066u_gpio(struct st7066u_bus *bus)
{
	return container_of(bus, struct st7066u_gpio, bus);
}

/* The caller has filled in @lines and @width. The lines are outputs, and low. */
void st7066u_gpio_init(struct st7066u_gpio *gpio);

#endif /* _ST7066U_BUS_GPIO_H */
