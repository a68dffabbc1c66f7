// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C bus as two GPIO lines, for the kernel's i2c-gpio to drive bit by bit.
 *
 * It leads to the board of one panel, or of each in the mask "panels". With "switch-address"
 * it has a PCA9548 instead, whose channel N leads to the board of panel N.
 */

#include <linux/mod_devicetable.h>
#include <linux/property.h>

#include "sim.h"

enum line { SDA, SCL, LINES };
enum phase { IDLE, ADDRESS, WRITING, READING };

struct two_wire {
	struct gpio_chip gpio;
	u32 panel;
	u32 switch_address;	/* 0 for none */

	raw_spinlock_t lock;	/* the rest */
	bool host_high[LINES];	/* the host leaves the line to its pull-up */
	bool target_pulls;	/* on SDA */
	u8 channels;		/* a bit for each panel that is connected */
	u8 next_channels;	/* the switch takes these at the stop condition */

	/* The message under way */
	enum phase phase;
	bool to_switch;
	const struct target *targets[PANELS];	/* those that have acknowledged */
	unsigned int index;	/* of the byte */
	unsigned int clocks;	/* in this byte, up to 9 */
	u8 byte;
	bool acknowledged;
};

static bool level_of(const struct two_wire *wire, enum line line)
{
	const bool pulled = line == SDA ? wire->target_pulls :
					  READ_ONCE(sims[wire->panel]->stuck_bus);

	return wire->host_high[line] && !pulled;
}

/* True if anything answers. */
static bool take_address(struct two_wire *wire)
{
	const u16 address = wire->byte >> 1;
	bool answered = address == PANEL_BYSTANDER_ADDRESS;
	unsigned int i;

	wire->to_switch = address && address == wire->switch_address;
	for (i = 0; i < PANELS; i++) {
		wire->targets[i] = NULL;
		if (!(wire->channels & BIT(i)))
			continue;
		raw_spin_lock(&sims[i]->lock);
		wire->targets[i] = adapter_find_target(sims[i], address, wire->byte & 1);
		sims[i]->meters.transfers++;
		raw_spin_unlock(&sims[i]->lock);
		answered |= !!wire->targets[i];
	}
	return answered || wire->to_switch;
}

/*
 * Give a byte to the boards, or fetch one. If several answer, a 0 from any of them wins.
 * Returns false if a board does not acknowledge the byte.
 */
static bool move_byte(struct two_wire *wire)
{
	const bool reading = wire->phase == READING;
	const s64 now = ktime_get_ns();
	bool taken = true;
	unsigned int i;

	if (reading)
		wire->byte = wire->to_switch ? wire->channels : 0xff;
	else if (wire->to_switch)
		wire->next_channels = wire->byte;

	for (i = 0; i < PANELS; i++) {
		if (!wire->targets[i])
			continue;
		raw_spin_lock(&sims[i]->lock);
		if (reading)
			wire->byte &= wire->targets[i]->read(sims[i], now);
		else
			taken &= adapter_write(sims[i], wire->targets[i], wire->index, wire->byte,
					       now);
		raw_spin_unlock(&sims[i]->lock);
	}
	wire->index++;
	return taken;
}

static void clock_rises(struct two_wire *wire)
{
	if (++wire->clocks == 9)
		wire->acknowledged = !level_of(wire, SDA);
	else if (wire->phase != READING)
		wire->byte = wire->byte << 1 | level_of(wire, SDA);
}

static void end_byte(struct two_wire *wire)
{
	wire->clocks = 0;
	if (!wire->acknowledged)
		wire->phase = IDLE;
	else if (wire->phase == ADDRESS)
		wire->phase = wire->byte & 1 ? READING : WRITING;
	if (wire->phase == READING)
		move_byte(wire);
}

/* A target changes SDA only while the clock is low. */
static void clock_falls(struct two_wire *wire)
{
	if (wire->clocks == 9)
		end_byte(wire);

	if (wire->clocks < 8)
		wire->target_pulls = wire->phase == READING && !(wire->byte & 0x80 >> wire->clocks);
	else if (wire->phase == ADDRESS)
		wire->target_pulls = take_address(wire);
	else
		wire->target_pulls = wire->phase == WRITING && move_byte(wire);
}

static void start_or_stop(struct two_wire *wire, bool stop)
{
	wire->phase = stop ? IDLE : ADDRESS;
	wire->index = 0;
	wire->clocks = 0;
	if (stop)
		wire->channels = wire->next_channels;
}

static void follow(struct two_wire *wire, enum line line, bool high)
{
	struct sim *sim = sims[wire->panel];

	if (line == SDA && level_of(wire, SCL))
		start_or_stop(wire, high);
	if (line == SDA || wire->phase == IDLE)
		return;
	if (high)
		clock_rises(wire);
	else
		clock_falls(wire);

	if (READ_ONCE(sim->panic_in)) {
		raw_spin_lock(&sim->lock);
		ending_count_edge(sim);
		raw_spin_unlock(&sim->lock);
	}
}

/* As on a Raspberry Pi, there is no open drain: gpiolib makes a high line an input. */
static int drive(struct gpio_chip *gpio, unsigned int line, int high)
{
	struct two_wire *wire = container_of(gpio, struct two_wire, gpio);
	unsigned long flags;
	bool before;

	if (ending_panic_ns)
		ending_harm("I2C was used");

	raw_spin_lock_irqsave(&wire->lock, flags);
	before = level_of(wire, line);
	wire->host_high[line] = high;
	if (level_of(wire, line) != before)
		follow(wire, line, !before);
	raw_spin_unlock_irqrestore(&wire->lock, flags);
	return 0;
}

static int release(struct gpio_chip *gpio, unsigned int line)
{
	return drive(gpio, line, true);
}

static SIM_SET_RESULT set(struct gpio_chip *gpio, unsigned int line, int high)
{
	return (SIM_SET_RESULT)drive(gpio, line, high);
}

static int get(struct gpio_chip *gpio, unsigned int line)
{
	return level_of(container_of(gpio, struct two_wire, gpio), line);
}

static int two_wire_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct two_wire *wire = devm_kzalloc(dev, sizeof(*wire), GFP_KERNEL);
	u32 panels = 0;

	if (!wire)
		return -ENOMEM;
	device_property_read_u32(dev, "panel", &wire->panel);
	device_property_read_u32(dev, "switch-address", &wire->switch_address);
	device_property_read_u32(dev, "panels", &panels);
	if (wire->panel >= PANELS)
		return -EINVAL;

	raw_spin_lock_init(&wire->lock);
	wire->host_high[SDA] = true;
	wire->host_high[SCL] = true;
	wire->channels = wire->switch_address ? 0 : panels | BIT(wire->panel);
	wire->next_channels = wire->channels;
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

static const struct of_device_id two_wire_ids[] = { { .compatible = "test,two-wire" }, { } };

struct platform_driver two_wire_driver = {
	.driver = { .name = "two-wire", .of_match_table = two_wire_ids },
	.probe = two_wire_probe,
};
