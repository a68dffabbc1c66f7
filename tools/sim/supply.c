// SPDX-License-Identifier: GPL-2.0
/* A regulator that can switch the panel's supply. */

#include <linux/regulator/driver.h>

#include "sim.h"

static int supply_switch(struct regulator_dev *regulator, bool on)
{
	struct sim *sim = rdev_get_drvdata(regulator);
	unsigned long flags;

	if (on && READ_ONCE(sim->dead_supply))
		return -EIO;
	raw_spin_lock_irqsave(&sim->lock, flags);
	pins_supply(sim, on, ktime_get_ns());
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	return 0;
}

static int supply_enable(struct regulator_dev *regulator)
{
	return supply_switch(regulator, true);
}

static int supply_disable(struct regulator_dev *regulator)
{
	return supply_switch(regulator, false);
}

static int supply_is_enabled(struct regulator_dev *regulator)
{
	const struct sim *sim = rdev_get_drvdata(regulator);

	return sim->supply;
}

static const struct regulator_ops supply_ops = {
	.enable = supply_enable,
	.disable = supply_disable,
	.is_enabled = supply_is_enabled,
};

static const struct regulator_desc supply_desc = {
	.name = "vdd",
	.of_match = "vdd",
	.ops = &supply_ops,
	.owner = THIS_MODULE,
};

int supply_add(struct device *dev, struct sim *sim)
{
	const struct regulator_config config = { .dev = dev, .driver_data = sim };

	return PTR_ERR_OR_ZERO(devm_regulator_register(dev, &supply_desc, &config));
}
