// SPDX-License-Identifier: GPL-2.0
/*
 * The bus on GPIOs, which may be an expander's.
 *
 * A write to a GPIO controller may be posted, and arrive late and close behind
 * the one before: the Raspberry Pi 5's cross a PCIe link that dozes. A read
 * cannot pass a write, so every write is followed by one before time is counted.
 */

#include <dt-bindings/gpio/gpio.h>
#include <linux/bitops.h>
#include <linux/gpio/driver.h>
#include <linux/minmax.h>

#include "bus/gpio.h"
#include "bus/instructions.h"
#include "compat.h"

/* One envelope for all the chips, at 3 V and 5 V. tPW covers tDSW and tDDR too, and tAH tH. */
#define T_C_NS		1200
#define T_PW_NS		480
#define T_AS_NS		60
#define T_AH_NS		20

#define RS		BIT(ST7066U_LINE_RS)
#define RW		BIT(ST7066U_LINE_RW)
#define DATA		(RS - 1)
#define ENABLES		GENMASK(ST7066U_LINES - 1, ST7066U_LINE_ENABLE)

static struct st7066u_gpio *to_gpio(struct st7066u_bus *bus)
{
	return container_of(bus, struct st7066u_gpio, bus);
}

static unsigned long enable(unsigned int unit)
{
	return BIT(ST7066U_LINE_ENABLE + unit);
}

/* Only the journey matters, so a controller that cannot read its outputs is no error. */
static void read_back(const struct st7066u_gpio *gpio, unsigned long witnesses)
{
	for (; witnesses; witnesses &= witnesses - 1)
		gpiod_get_raw_value(gpio->lines[__ffs(witnesses)]);
}

/* Returns once the pins have changed. An expander's failure is seen only by setting an array. */
static void set_lines(struct st7066u_gpio *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (gpio->levels ^ levels) & mask & gpio->wired;
	unsigned long values = 0, witnesses = 0;
	struct gpio_desc *lines[ST7066U_LINES];
	unsigned int count, i;

	if (!changed || gpio->bus.error)
		return;
	gpio->levels ^= changed;
	for (count = 0; changed; changed &= changed - 1, count++) {
		const unsigned int line = __ffs(changed);

		lines[count] = gpio->lines[line];
		values |= (levels >> line & 1) << count;
		witnesses |= gpio->witness[line];
	}

	/* For a large controller, setting an array allocates memory, which a panic must not. */
	if (gpio->bus.shared)
		gpio->bus.error = gpiod_set_array_value_cansleep(count, lines, NULL, &values);
	else if (count > 1 && !gpio->bus.deadline_ns)
		gpio->bus.error = gpiod_set_array_value(count, lines, NULL, &values);
	else
		for (i = 0; i < count; i++)
			gpiod_set_value(lines[i], values >> i & 1);
	read_back(gpio, witnesses);
}

/* Data may change as E rises, since it is taken as E falls. */
static void raise_enable(struct st7066u_gpio *gpio, unsigned int unit, unsigned long data)
{
	set_lines(gpio, DATA | enable(unit), data | enable(unit));
	st7066u_bus_delay(T_PW_NS);
}

/* Between the halves of a byte. On most hosts, moving the line takes all of the time. */
static void drop_enable_briefly(struct st7066u_gpio *gpio, unsigned int unit)
{
	const u64 start = ktime_get_mono_fast_ns();
	u64 spent_ns;

	set_lines(gpio, enable(unit), 0);
	spent_ns = min_t(u64, ktime_get_mono_fast_ns() - start, T_C_NS - T_PW_NS - T_AH_NS);
	st7066u_bus_delay(T_C_NS - T_PW_NS - spent_ns);
}

/*
 * The end of this transfer to an expander and the start of the next take as long
 * as a whole one. Half of the quickest is safe to count towards the wait.
 */
static void drop_enable(struct st7066u_gpio *gpio, unsigned int unit, u32 busy_ns)
{
	const ktime_t start = gpio->bus.shared ? ktime_get() : 0;

	set_lines(gpio, enable(unit), 0);
	if (gpio->bus.shared && !gpio->bus.error) {
		gpio->quickest_ns = min_t(s64, gpio->quickest_ns, ktime_get() - start);
		busy_ns -= min(busy_ns, gpio->quickest_ns / 2);
	}
	st7066u_bus_hold(&gpio->bus, max_t(u32, busy_ns, T_C_NS - T_PW_NS));
	st7066u_bus_delay(T_AH_NS);
}

static void turn_data_lines(struct st7066u_gpio *gpio, bool inwards)
{
	unsigned long witnesses = 0;
	unsigned int i;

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
	struct st7066u_gpio *gpio = to_gpio(bus);

	if (!gpio->reading)
		return;
	set_lines(gpio, RW, 0);

	/* The sheets give no upper limit for how long the panel holds its data. */
	st7066u_bus_delay(T_C_NS - T_PW_NS);
	turn_data_lines(gpio, false);
}

/* No line is taken to be low already. */
static void gpio_reset(struct st7066u_bus *bus)
{
	struct st7066u_gpio *gpio = to_gpio(bus);

	gpio->levels = gpio->wired;
	st7066u_bus_delay(T_PW_NS);
	set_lines(gpio, ENABLES, 0);
	st7066u_bus_delay(T_AH_NS);
	set_lines(gpio, RW, 0);
	gpio_flush(bus);
	set_lines(gpio, RS | DATA, 0);
}

/* Setting the lines during the wait for the last word costs no time, unless it is a transfer. */
static void gpio_write(struct st7066u_bus *bus, unsigned int unit, u16 word, u32 busy_ns)
{
	struct st7066u_gpio *gpio = to_gpio(bus);
	const unsigned long rs = word & ST7066U_WORD_DATA ? RS : 0;
	const u8 first = (u8)word >> (BITS_PER_BYTE - gpio->width);

	gpio_flush(bus);
	set_lines(gpio, bus->shared ? RS : RS | DATA, rs | first);
	st7066u_bus_delay(T_AS_NS);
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
	struct st7066u_gpio *gpio = to_gpio(bus);
	u8 byte;

	if (!gpio->reading)
		turn_data_lines(gpio, true);
	set_lines(gpio, RS | RW, (data ? RS : 0) | RW);
	st7066u_bus_delay(T_AS_NS);
	st7066u_bus_wait(bus);
	byte = sample(gpio, unit);
	if (!bus->wide) {
		drop_enable_briefly(gpio, unit);
		byte = byte << 4 | sample(gpio, unit);
	}
	drop_enable(gpio, unit, busy_ns);
	return byte;
}

static void gpio_light(struct st7066u_bus *bus, u8 lit)
{
	const struct st7066u_gpio *gpio = to_gpio(bus);
	struct gpio_desc *line = gpio->backlight;

	if (bus->deadline_ns && (gpiod_cansleep(line) || !gpio->push_pull_backlight))
		return;
	if (!gpiod_cansleep(line))
		gpiod_set_value(line, lit);
	else if (!bus->error)
		gpiod_set_value_cansleep(line, lit);
}

/* Changing the direction of a line may take the pin controller's mutex. */
static bool gpio_can_seize(struct st7066u_bus *bus)
{
	const struct st7066u_gpio *gpio = to_gpio(bus);

	return !bus->shared && gpio->push_pull && !READ_ONCE(gpio->reading);
}

static const struct st7066u_bus_ops gpio_ops = {
	.reset = gpio_reset,
	.write = gpio_write,
	.read = gpio_read,
	.flush = gpio_flush,
	.light = gpio_light,
	.can_seize = gpio_can_seize,
};

/* One read serves a whole controller: that of its last line, which is no data line if it can be. */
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

	gpio->bus.ops = &gpio_ops;
	gpio->bus.wide = gpio->width == BITS_PER_BYTE;
	gpio->bus.lights = gpio->backlight ? 1 : 0;
	gpio->quickest_ns = U32_MAX;
	for (line = 0; line < ST7066U_LINES; line++) {
		if (!gpio->lines[line])
			continue;
		gpio->wired |= BIT(line);
		gpio->witness[line] = witness_for(gpio, gpio->lines[line]);
		gpio->bus.shared |= !gpio->witness[line];
	}
}

/*
 * Whether all the GPIOs in @property are driven both high and low. gpiolib sets an
 * open-drain or open-source line by changing its direction, and does not tell its user.
 */
bool st7066u_gpio_is_push_pull(const struct fwnode_handle *node, const char *property)
{
	struct fwnode_reference_args line;
	unsigned int i;

	for (i = 0; !fwnode_property_get_reference_args(node, property, "#gpio-cells", 0, i, &line);
	     i++) {
		fwnode_handle_put(line.fwnode);
		if (line.nargs > 1 && line.args[line.nargs - 1] & GPIO_SINGLE_ENDED)
			return false;
	}
	return i > 0;
}
