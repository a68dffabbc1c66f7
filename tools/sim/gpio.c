// SPDX-License-Identifier: GPL-2.0
/*
 * A GPIO chip, which may be behind a link that posts its writes, as on a Raspberry Pi 5.
 * The time spent here counts against whichever driver is being measured.
 */

#include "sim.h"

#define LINK_SLEEPS_AFTER_NS	32000
#define LINK_REPLAY_NS		50

/* When an access that starts now reaches the chip. The panel is told at once, with that time. */
static s64 arrival(struct sim *sim)
{
	const s64 now = ktime_get_ns();

	if (!sim->build.link_wake_ns)
		return now;
	if (now - sim->link_used >= LINK_SLEEPS_AFTER_NS)
		sim->link_used = now + sim->build.link_wake_ns;
	else
		sim->link_used = max(now, sim->link_used + LINK_REPLAY_NS);
	return sim->link_used;
}

static __always_inline void change_lines(struct gpio_chip *gpio, u64 mask, u64 levels,
					 u64 outputs, u64 inputs)
{
	struct sim *sim = container_of(gpio, struct sim, gpio);
	unsigned long flags;
	u16 before;
	u64 flipped;

	if (unlikely(ending_panic_ns)) {
		ending_check_access();
		if (outputs | inputs)
			ending_harm("a line's direction was set, which may take a mutex");
	}

	raw_spin_lock_irqsave(&sim->lock, flags);
	before = sim->levels;
	flipped = (sim->line_levels ^ levels) & mask;
	sim->line_levels ^= flipped;
	sim->pin_levels ^= wires_pins(sim, flipped);
	if (outputs | inputs) {
		sim->line_inputs = (sim->line_inputs & ~outputs) | inputs;
		sim->pin_inputs = wires_pins(sim, sim->line_inputs);
	}
	if (sim->build.board == PANEL_BARE)
		wires_drive(sim, sim->pin_levels & ~sim->pin_inputs, sim->pin_inputs, arrival(sim));
	else if (sim->build.flags & PANEL_RESET_ON_GPIO && flipped & BIT(PANEL_RESET_LINE))
		chip_power_on(sim, arrival(sim));
	if (unlikely(sim->panic_in) && (before ^ sim->levels) & SIM_ENABLE_PINS)
		ending_count_edge(sim);
	raw_spin_unlock_irqrestore(&sim->lock, flags);
}

static SIM_SET_RESULT line_set_multiple(struct gpio_chip *gpio, unsigned long *mask,
					unsigned long *bits)
{
	u64 lines, levels;

	bitmap_to_arr64(&lines, mask, SIM_LINES);
	bitmap_to_arr64(&levels, bits, SIM_LINES);
	change_lines(gpio, lines, levels, 0, 0);
	return (SIM_SET_RESULT)0;
}

static SIM_SET_RESULT line_set(struct gpio_chip *gpio, unsigned int line, int level)
{
	change_lines(gpio, BIT_ULL(line), level ? U64_MAX : 0, 0, 0);
	return (SIM_SET_RESULT)0;
}

static int line_direction_output(struct gpio_chip *gpio, unsigned int line, int level)
{
	change_lines(gpio, BIT_ULL(line), level ? U64_MAX : 0, BIT_ULL(line), 0);
	return 0;
}

static int line_direction_input(struct gpio_chip *gpio, unsigned int line)
{
	change_lines(gpio, 0, 0, 0, BIT_ULL(line));
	return 0;
}

/* A read goes the same way as the writes, behind them, and the CPU waits for it. */
static int line_get(struct gpio_chip *gpio, unsigned int line)
{
	struct sim *sim = container_of(gpio, struct sim, gpio);
	unsigned long flags;
	u64 levels;
	s64 when;

	raw_spin_lock_irqsave(&sim->lock, flags);
	when = arrival(sim);
	levels = sim->line_levels | sim->line_inputs;
	if (sim->pins_on[line] & SIM_DATA_PINS)
		levels = wires_read(sim, levels, when);
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	if (sim->build.link_wake_ns)
		spin_until(when);
	return levels >> line & 1;
}

int lines_add(struct device *dev, struct sim *sim)
{
	sim->gpio = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = SIM_LINES,
		.get = line_get,
		.set = line_set,
		.set_multiple = line_set_multiple,
		.direction_input = line_direction_input,
		.direction_output = line_direction_output,
	};
	return devm_gpiochip_add_data(dev, &sim->gpio, sim);
}
