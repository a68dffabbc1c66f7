// SPDX-License-Identifier: GPL-2.0
/* An SPI bus with two chip selects as GPIO lines, for the kernel's spi-gpio to drive bit by bit. */

#include <linux/mod_devicetable.h>
#include <linux/property.h>

#include "sim.h"

enum line { SCK, MOSI, MISO, CS0, CS1, LINES };

struct four_wire {
	struct gpio_chip gpio;
	struct sim *sim;
	bool levels[LINES];	/* under the panel's lock */
};

static void follow(struct four_wire *wire, enum line line, bool high)
{
	struct sim *sim = wire->sim;

	if (line >= CS0)
		serial_select(sim, line - CS0, !high, ktime_get_ns());
	if (line == SCK && high)
		wire->levels[MISO] = serial_clock(sim, wire->levels[MOSI], ktime_get_ns());
	if (line == SCK && sim->panic_in)
		ending_count_edge(sim);
}

static int drive(struct gpio_chip *gpio, unsigned int line, int high)
{
	struct four_wire *wire = container_of(gpio, struct four_wire, gpio);
	unsigned long flags;

	if (ending_panic_ns)
		ending_harm("SPI was used");

	raw_spin_lock_irqsave(&wire->sim->lock, flags);
	if (wire->levels[line] != !!high) {
		wire->levels[line] = high;
		follow(wire, line, high);
	}
	raw_spin_unlock_irqrestore(&wire->sim->lock, flags);
	return 0;
}

static int release(struct gpio_chip *gpio, unsigned int line)
{
	return line == MISO ? 0 : -EINVAL;
}

static SIM_SET_RESULT set(struct gpio_chip *gpio, unsigned int line, int high)
{
	return (SIM_SET_RESULT)drive(gpio, line, high);
}

static int get(struct gpio_chip *gpio, unsigned int line)
{
	return container_of(gpio, struct four_wire, gpio)->levels[line];
}

static int four_wire_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct four_wire *wire = devm_kzalloc(dev, sizeof(*wire), GFP_KERNEL);
	u32 panel = 0;

	if (!wire)
		return -ENOMEM;
	device_property_read_u32(dev, "panel", &panel);
	if (panel >= PANELS)
		return -EINVAL;

	wire->sim = sims[panel];
	wire->levels[CS0] = true;
	wire->levels[CS1] = true;
	wire->gpio = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = LINES,
		.get = get,
		.set = set,
		.direction_input = release,
		.direction_output = drive,
	};
	return devm_gpiochip_add_data(dev, &wire->gpio, wire);
}

static const struct of_device_id four_wire_ids[] = { { .compatible = "test,four-wire" }, { } };

struct platform_driver four_wire_driver = {
	.driver = { .name = "four-wire", .of_match_table = four_wire_ids },
	.probe = four_wire_probe,
};
