// SPDX-License-Identifier: GPL-2.0
/*
 * Writing to a display in a panic, without sleeping, allocating or waiting for a lock.
 *
 * Only the processor's own GPIOs allow that. On I2C another device's transfer may have been
 * cut short, and even an adapter's "atomic" transfer may schedule, as i2c-gpio's does.
 * The ordinary GPIO bus cannot be used either: it sleeps, reads a clock that may have been
 * stopped in an update, and sets pins as an array, which can allocate memory.
 */

#include <dt-bindings/gpio/gpio.h>
#include <linux/delay.h>
#include <linux/math.h>
#include <linux/timekeeping.h>

#include "bus/instructions.h"
#include "user/panic/wires.h"

/*
 * Whether all the GPIOs in @property are driven both high and low. gpiolib sets an open-drain
 * or open-source pin by changing its direction, which may take the pin controller's mutex.
 */
bool st7066u_panic_is_push_pull(const struct fwnode_handle *node, const char *property)
{
	struct fwnode_reference_args pin;
	unsigned int i;

	for (i = 0; !fwnode_property_get_reference_args(node, property, "#gpio-cells", 0, i, &pin);
	     i++) {
		fwnode_handle_put(pin.fwnode);
		if (pin.nargs > 1 && pin.args[pin.nargs - 1] & GPIO_SINGLE_ENDED)
			return false;
	}
	return i > 0;
}

/* The read makes sure that the write has arrived; see bus/gpio.c. */
static void set_pin(const struct st7066u_panic_wires *wires, unsigned int pin, bool level)
{
	struct gpio_desc *desc = wires->gpio->pins[pin];

	if (!desc)
		return;
	gpiod_set_value(desc, level);
	gpiod_get_raw_value(desc);
}

static void pulse(const struct st7066u_panic_wires *wires, unsigned int unit, u8 data)
{
	unsigned int pin;

	for (pin = 0; pin < wires->gpio->width; pin++)
		set_pin(wires, pin, data & BIT(pin));
	st7066u_bus_delay(ST7066U_T_AS_NS);
	set_pin(wires, ST7066U_PIN_ENABLE + unit, true);
	st7066u_bus_delay(ST7066U_T_PW_NS);
	set_pin(wires, ST7066U_PIN_ENABLE + unit, false);
	st7066u_bus_delay(ST7066U_T_C_NS - ST7066U_T_PW_NS);
}

/* A wait that would pass the deadline is not made, and nothing is written after it. */
void st7066u_panic_wires_wait(struct st7066u_panic_wires *wires, u32 ns)
{
	u32 us = DIV_ROUND_UP(ns, (u32)NSEC_PER_USEC);

	if (ktime_get_mono_fast_ns() + ns > wires->deadline_ns)
		wires->bus.error = -ETIMEDOUT;
	if (wires->bus.error)
		return;
	for (; us > USEC_PER_MSEC; us -= USEC_PER_MSEC)
		mdelay(1);
	udelay(us + 1);
}

static void wires_write(struct st7066u_bus *bus, unsigned int unit, u16 word, u32 busy_ns)
{
	struct st7066u_panic_wires *wires = container_of(bus, struct st7066u_panic_wires, bus);

	if (bus->error)
		return;
	set_pin(wires, ST7066U_PIN_RS, word & ST7066U_WORD_DATA);
	pulse(wires, unit, bus->wide ? word : word >> 4);
	if (!bus->wide && !(word & ST7066U_WORD_SINGLE))
		pulse(wires, unit, word);
	st7066u_panic_wires_wait(wires, busy_ns);
}

/* Waking, clearing and painting a controller need no more than this. */
static const struct st7066u_bus_ops wires_ops = { .write = wires_write };

void st7066u_panic_wires_init(struct st7066u_panic_wires *wires, const struct fwnode_handle *node,
			      struct st7066u_bus *bus)
{
	const struct st7066u_gpio *gpio;

	if (bus->ops != &st7066u_gpio_ops || bus->sleeps)
		return;
	gpio = to_st7066u_gpio(bus);
	wires->bus = (struct st7066u_bus){ .ops = &wires_ops, .id = bus->id, .wide = bus->wide };
	if (st7066u_panic_is_push_pull(node, "enable-gpios") &&
	    (!gpio->pins[ST7066U_PIN_RW] || st7066u_panic_is_push_pull(node, "rw-gpios")) &&
	    st7066u_panic_is_push_pull(node, "rs-gpios") &&
	    st7066u_panic_is_push_pull(node, "data-gpios"))
		wires->gpio = gpio;
}

/*
 * Take the pins over from the worker, and end any pulse that it had begun. Returns false if
 * they cannot be driven. In a read the data pins are inputs, and must not be turned around.
 */
bool st7066u_panic_wires_seize(struct st7066u_panic_wires *wires, u64 deadline_ns)
{
	unsigned int unit;

	if (!wires->gpio || READ_ONCE(wires->gpio->reading))
		return false;
	wires->deadline_ns = deadline_ns;

	st7066u_bus_delay(ST7066U_T_PW_NS);
	for (unit = 0; unit < ST7066U_MAX_CONTROLLERS; unit++)
		set_pin(wires, ST7066U_PIN_ENABLE + unit, false);
	st7066u_bus_delay(ST7066U_T_AH_NS);
	set_pin(wires, ST7066U_PIN_RW, false);
	return true;
}
