// SPDX-License-Identifier: GPL-2.0
/*
 * The bus on GPIOs, which may be an expander's.
 *
 * A write to a GPIO controller may be "posted": the CPU goes on while the write is
 * still on its way. On a Raspberry Pi 5 it crosses a PCIe link that sleeps when idle,
 * so two writes can arrive late and close together. A read cannot overtake a write,
 * so each write is followed by a read, and only then is time counted.
 */

#include <linux/bitops.h>
#include <linux/gpio/driver.h>
#include <linux/minmax.h>

#include "bus/gpio.h"
#include "bus/instructions.h"
#include "compat.h"

/* E stays low for the rest of its cycle. */
#define E_LOW_NS	(ST7066U_T_C_NS - ST7066U_T_PW_NS)

#define RS		BIT(ST7066U_PIN_RS)
#define RW		BIT(ST7066U_PIN_RW)
#define DATA		(RS - 1)
#define ENABLES		GENMASK(ST7066U_PINS - 1, ST7066U_PIN_ENABLE)

static unsigned long enable(unsigned int unit)
{
	return BIT(ST7066U_PIN_ENABLE + unit);
}

/* The read is made only to wait for earlier writes, so its value and any error are ignored. */
static void read_back(const struct st7066u_gpio *gpio, unsigned long to_read)
{
	for (; to_read; to_read &= to_read - 1)
		gpiod_get_raw_value(gpio->pins[__ffs(to_read)]);
}

/* Returns once the pins have changed. */
static void set_pins(struct st7066u_gpio *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (gpio->levels ^ levels) & mask & gpio->wired;
	unsigned long values = 0, to_read = 0;
	struct gpio_desc *pins[ST7066U_PINS];
	unsigned int count;

	if (!changed || gpio->bus.error)
		return;
	gpio->levels ^= changed;
	for (count = 0; changed; changed &= changed - 1, count++) {
		const unsigned int pin = __ffs(changed);

		pins[count] = gpio->pins[pin];
		values |= (levels >> pin & 1) << count;
		to_read |= gpio->read_after[pin];
	}

	/* A single pin is quicker to set, but only the call for an array reports a failure. */
	if (gpio->bus.sleeps)
		gpio->bus.error = gpiod_set_array_value_cansleep(count, pins, NULL, &values);
	else if (count > 1)
		gpio->bus.error = gpiod_set_array_value(count, pins, NULL, &values);
	else
		gpiod_set_value(pins[0], values);
	read_back(gpio, to_read);
}

/* Data may change as E rises, since the controller takes it only as E falls. */
static void raise_enable(struct st7066u_gpio *gpio, unsigned int unit, unsigned long data)
{
	set_pins(gpio, DATA | enable(unit), data | enable(unit));
	st7066u_bus_delay(ST7066U_T_PW_NS);
}

/* Between the halves of a byte. The time that setting the pin takes counts towards E's time low. */
static void drop_enable_briefly(struct st7066u_gpio *gpio, unsigned int unit)
{
	const u64 start = ktime_get_mono_fast_ns();
	u64 spent_ns;

	set_pins(gpio, enable(unit), 0);
	spent_ns = min_t(u64, ktime_get_mono_fast_ns() - start, E_LOW_NS - ST7066U_T_AH_NS);
	st7066u_bus_delay(E_LOW_NS - spent_ns);
}

/*
 * On an expander, the end of this transfer and the start of the next pass before E can
 * rise again. That is as long as one whole transfer, so half of the quickest transfer
 * seen so far can safely be taken off the wait.
 */
static void drop_enable(struct st7066u_gpio *gpio, unsigned int unit, u32 busy_ns)
{
	const ktime_t start = gpio->bus.sleeps ? ktime_get() : 0;

	set_pins(gpio, enable(unit), 0);
	if (gpio->bus.sleeps && !gpio->bus.error) {
		gpio->quickest_ns = min_t(s64, gpio->quickest_ns, ktime_get() - start);
		busy_ns -= min(busy_ns, gpio->quickest_ns / 2);
	}
	st7066u_bus_mark_busy(&gpio->bus, max_t(u32, busy_ns, E_LOW_NS));
	st7066u_bus_delay(ST7066U_T_AH_NS);
}

static void turn_data_pins(struct st7066u_gpio *gpio, bool inwards)
{
	unsigned long to_read = 0;
	unsigned int i;

	/* Set first, so that a panic in the middle of this does not take the pins for outputs. */
	WRITE_ONCE(gpio->reading, true);
	for (i = 0; i < gpio->width && !gpio->bus.error; i++) {
		gpio->bus.error = inwards ? gpiod_direction_input(gpio->pins[i]) :
					    gpiod_direction_output(gpio->pins[i], 0);
		to_read |= gpio->read_after[i];
	}
	WRITE_ONCE(gpio->reading, inwards || gpio->bus.error);
	gpio->levels &= ~DATA;
	read_back(gpio, to_read);
}

static void gpio_flush(struct st7066u_bus *bus)
{
	struct st7066u_gpio *gpio = to_st7066u_gpio(bus);

	if (!gpio->reading)
		return;
	set_pins(gpio, RW, 0);

	/* The sheets give no upper limit for how long the panel holds its data. */
	st7066u_bus_delay(E_LOW_NS);
	turn_data_pins(gpio, false);
}

/* Every pin is written, in case an expander has lost its state. */
static void gpio_reset(struct st7066u_bus *bus)
{
	struct st7066u_gpio *gpio = to_st7066u_gpio(bus);

	gpio->levels = gpio->wired;
	st7066u_bus_delay(ST7066U_T_PW_NS);
	set_pins(gpio, ENABLES, 0);
	st7066u_bus_delay(ST7066U_T_AH_NS);
	set_pins(gpio, RW, 0);
	gpio_flush(bus);
	set_pins(gpio, RS | DATA, 0);
}

/*
 * The pins are set while the controller is still busy with the last word. On an
 * expander that would be one more transfer, so there the data changes as E rises.
 */
static void gpio_write(struct st7066u_bus *bus, unsigned int unit, u16 word, u32 busy_ns)
{
	struct st7066u_gpio *gpio = to_st7066u_gpio(bus);
	const unsigned long rs = word & ST7066U_WORD_DATA ? RS : 0;
	const u8 first = (u8)word >> (BITS_PER_BYTE - gpio->width);

	gpio_flush(bus);
	set_pins(gpio, bus->sleeps ? RS : RS | DATA, rs | first);
	st7066u_bus_delay(ST7066U_T_AS_NS);
	st7066u_bus_wait(bus);
	raise_enable(gpio, unit, first);
	if (!bus->wide && !(word & ST7066U_WORD_SINGLE)) {
		drop_enable_briefly(gpio, unit);
		raise_enable(gpio, unit, word & 0xf);
	}
	drop_enable(gpio, unit, busy_ns);
}

static u8 sample(struct st7066u_gpio *gpio, unsigned int unit)
{
	unsigned long levels = 0;

	raise_enable(gpio, unit, 0);
	if (!gpio->bus.error)
		gpio->bus.error = gpiod_get_array_value_cansleep(gpio->width, gpio->pins, NULL,
								 &levels);
	return levels;
}

static u8 gpio_read(struct st7066u_bus *bus, unsigned int unit, bool data, u32 busy_ns)
{
	struct st7066u_gpio *gpio = to_st7066u_gpio(bus);
	u8 byte;

	if (!gpio->reading)
		turn_data_pins(gpio, true);
	set_pins(gpio, RS | RW, (data ? RS : 0) | RW);
	st7066u_bus_delay(ST7066U_T_AS_NS);
	st7066u_bus_wait(bus);
	byte = sample(gpio, unit);
	if (!bus->wide) {
		drop_enable_briefly(gpio, unit);
		byte = byte << 4 | sample(gpio, unit);
	}
	drop_enable(gpio, unit, busy_ns);
	return byte;
}

const struct st7066u_bus_ops st7066u_gpio_ops = {
	.reset = gpio_reset,
	.write = gpio_write,
	.read = gpio_read,
	.flush = gpio_flush,
};

/*
 * Which pin to read back after writing @desc. One read serves all the pins of a GPIO
 * controller. Its last pin is chosen, since the data pins come first and may be inputs.
 */
static u16 pin_to_read(const struct st7066u_gpio *gpio, struct gpio_desc *desc)
{
	unsigned int pin = ST7066U_PINS - 1;

	/* A write that sleeps has arrived when it returns. */
	if (gpiod_cansleep(desc))
		return 0;
	while (!gpio->pins[pin] ||
	       gpiod_to_gpio_device(gpio->pins[pin]) != gpiod_to_gpio_device(desc))
		pin--;
	return BIT(pin);
}

void st7066u_gpio_init(struct st7066u_gpio *gpio)
{
	unsigned int pin;

	gpio->bus.ops = &st7066u_gpio_ops;
	gpio->bus.wide = gpio->width == BITS_PER_BYTE;
	gpio->quickest_ns = U32_MAX;
	for (pin = 0; pin < ST7066U_PINS; pin++) {
		if (!gpio->pins[pin])
			continue;
		gpio->wired |= BIT(pin);
		gpio->read_after[pin] = pin_to_read(gpio, gpio->pins[pin]);
		gpio->bus.sleeps |= !gpio->read_after[pin];
	}
}
