/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_GPIO_H
#define _ST7066U_BUS_GPIO_H

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/gpio/consumer.h>

#include "bus/bus.h"
#include "screen/geometry.h"

/*
 * The datasheets' times, long enough for all the chips at 3 V and 5 V: E's cycle and pulse, and
 * the set-up and hold of RS and R/W. Waiting tPW also meets tDSW and tDDR, and tAH meets tH.
 */
#define ST7066U_T_C_NS	1200
#define ST7066U_T_PW_NS	480
#define ST7066U_T_AS_NS	60
#define ST7066U_T_AH_NS	20

/* The data pins come first, from the lowest that is wired. */
enum st7066u_pin {
	ST7066U_PIN_RS = BITS_PER_BYTE,
	ST7066U_PIN_RW,
	ST7066U_PIN_ENABLE,
	ST7066U_PINS = ST7066U_PIN_ENABLE + ST7066U_MAX_CONTROLLERS,
};

/**
 * struct st7066u_gpio - the pins. Masks have a bit for each of @pins.
 * @bus: what the worker sees
 * @pins: NULL where there is no wire
 * @width: how many data pins there are
 * @wired: the pins that exist
 * @read_after: for each pin, a mask of the one to read back after writing it, or 0
 * @levels: the level that each pin was last set to
 * @reading: some or all of the data pins are inputs
 * @quickest_ns: the least time that dropping E has taken on an expander
 */
struct st7066u_gpio {
	struct st7066u_bus bus;
	struct gpio_desc *pins[ST7066U_PINS];
	unsigned int width;
	unsigned long wired;
	u16 read_after[ST7066U_PINS];
	unsigned long levels;
	bool reading;
	u32 quickest_ns;
};

extern const struct st7066u_bus_ops st7066u_gpio_ops;

static inline struct st7066u_gpio *to_st7066u_gpio(struct st7066u_bus *bus)
{
	return container_of(bus, struct st7066u_gpio, bus);
}

/* The caller has filled in @pins and @width. The pins are outputs, and low. */
void st7066u_gpio_init(struct st7066u_gpio *gpio);

#endif /* _ST7066U_BUS_GPIO_H */
