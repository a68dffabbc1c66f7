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

#define RS		BIT(ST7066U_LINE_RS)
#define RW		BIT(ST7066U_LINE_RW)
#define DATA		(RS - 1)
#define ENABLES		GENMASK(ST7066U_LINES - 1, ST7066U_LINE_ENABLE)

static unsigned long enable(unsigned int unit)
{
	return BIT(ST7066U_LINE_ENABLE + unit);
}

/* The read is made only to wait for earlier writes, so its value and any error are ignored. */
static void read_back(const struct st7066u_gpio *gpio, unsigned long witnesses)
{
	for (; witnesses; witnesses &= witnesses - 1)
		gpiod_get_raw_value(gpio->lines[__ffs(witnesses)]);
}

/* Returns once the pins have changed. */
static void set_lines(struct st7066u_gpio *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (gpio->levels ^ levels) & mask & gpio->wired;
	unsigned long values = 0, witnesses = 0;
	struct gpio_desc *lines[ST7066U_LINES];
	unsigned int count;

	if (!changed || gpio->bus.error)
		return;
	gpio->levels ^= changed;
	for (count = 0; changed; changed &= changed - 1, count++) {
		const unsigned int line = __ffs(changed);

		lines[count] = gpio->lines[line];
		values |= (levels >> line & 1) << count;
		witnesses |= gpio->witness[line];
	}

	/* A single line is quicker to set, but only the call for an array reports a failure. */
	if (gpio->bus.sleeps)
		gpio->bus.error = gpiod_set_array_value_cansleep(count, lines, NULL, &values);
	else if (count > 1)
		gpio->bus.error = gpiod_set_array_value(count, lines, NULL, &values);
	else
		gpiod_set_value(lines[0], values);
	read_back(gpio, witnesses);
}

/* Data may change as E rises, since the controller takes it only as E falls. */
static void raise_enable(struct st7066u_gpio *gpio, unsigned int unit, unsigned long data)
{
	set_lines(gpio, DATA | enable(unit), data | enable(unit));
	st7066u_bus_delay(ST7066U_T_PW_NS);
}

/* Between the halves of a byte. Setting the line counts as time low, and is often enough. */
static void drop_enable_briefly(struct st7066u_gpio *gpio, unsigned int unit)
{
	const u64 start = ktime_get_mono_fast_ns();
	u64 spent_ns;

	set_lines(gpio, enable(unit), 0);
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

	set_lines(gpio, enable(unit), 0);
	if (gpio->bus.sleeps && !gpio->bus.error) {
		gpio->quickest_ns = min_t(s64, gpio->quickest_ns, ktime_get() - start);
		busy_ns -= min(busy_ns, gpio->quickest_ns / 2);
	}
	st7066u_bus_hold(&gpio->bus, max_t(u32, busy_ns, E_LOW_NS));
	st7066u_bus_delay(ST7066U_T_AH_NS);
}

static void turn_data_lines(struct st7066u_gpio *gpio, bool inwards)
{
	unsigned long witnesses = 0;
	unsigned int i;

	/* It is set first, so that it is right even if this is cut short. */
	WRITE_ONCE(gpio->reading, true);
	for (i = 0; i < gpio->width && !gpio->bus.error; i++) {
		gpio->bus.error = inwards ? gpiod_direction_input(gpio->lines[i]) :
					    gpiod_direction_output(gpio->lines[i], 0);
		witnesses |= gpio->witness[i];
	}
	WRITE_ONCE(gpio->reading, inwards || gpio->bus.error);
	gpio->levels &= ~DATA;
	read_back(gpio, witnesses);
}

static void gpio_flush(struct st7066u_bus *bus)
{
	struct st7066u_gpio *gpio = to_st7066u_gpio(bus);

	if (!gpio->reading)
		return;
	set_lines(gpio, RW, 0);

	/* The sheets give no upper limit for how long the panel holds its data. */
	st7066u_bus_delay(E_LOW_NS);
	turn_data_lines(gpio, false);
}

/* Every line is written, in case an expander has lost its state. */
static void gpio_reset(struct st7066u_bus *bus)
{
	struct st7066u_gpio *gpio = to_st7066u_gpio(bus);

	gpio->levels = gpio->wired;
	st7066u_bus_delay(ST7066U_T_PW_NS);
	set_lines(gpio, ENABLES, 0);
	st7066u_bus_delay(ST7066U_T_AH_NS);
	set_lines(gpio, RW, 0);
	gpio_flush(bus);
	set_lines(gpio, RS | DATA, 0);
}

/*
 * The lines are set while the controller is still busy with the last word. On an
 * expander that would be one more transfer, so there the data changes as E rises.
 */
static void gpio_write(struct st7066u_bus *bus, unsigned int unit, u16 word, u32 busy_ns)
{
	struct st7066u_gpio *gpio = to_st7066u_gpio(bus);
	const unsigned long rs = word & ST7066U_WORD_DATA ? RS : 0;
	const u8 first = (u8)word >> (BITS_PER_BYTE - gpio->width);

	gpio_flush(bus);
	set_lines(gpio, bus->sleeps ? RS : RS | DATA, rs | first);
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
		gpio->bus.error = gpiod_get_array_value_cansleep(gpio->width, gpio->lines, NULL,
								 &levels);
	return levels;
}

static u8 gpio_read(struct st7066u_bus *bus, unsigned int unit, bool data, u32 busy_ns)
{
	struct st7066u_gpio *gpio = to_st7066u_gpio(bus);
	u8 byte;

	if (!gpio->reading)
		turn_data_lines(gpio, true);
	set_lines(gpio, RS | RW, (data ? RS : 0) | RW);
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
 * Which line to read back after writing @desc. One read serves all the lines of a GPIO
 * controller. Its last line is chosen, since the data lines come first and may be inputs.
 */
static u16 witness_for(const struct st7066u_gpio *gpio, struct gpio_desc *desc)
{
	unsigned int line = ST7066U_LINES - 1;

	/* A write that sleeps has arrived when it returns. */
	if (gpiod_cansleep(desc))
		return 0;
	while (!gpio->lines[line] ||
	       gpiod_to_gpio_device(gpio->lines[line]) != gpiod_to_gpio_device(desc))
		line--;
	return BIT(line);
}

void st7066u_gpio_init(struct st7066u_gpio *gpio)
{
	unsigned int line;

	gpio->bus.ops = &st7066u_gpio_ops;
	gpio->bus.wide = gpio->width == BITS_PER_BYTE;
	gpio->quickest_ns = U32_MAX;
	for (line = 0; line < ST7066U_LINES; line++) {
		if (!gpio->lines[line])
			continue;
		gpio->wired |= BIT(line);
		gpio->witness[line] = witness_for(gpio, gpio->lines[line]);
		gpio->bus.sleeps |= !gpio->witness[line];
	}
}
