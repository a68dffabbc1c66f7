// SPDX-License-Identifier: GPL-2.0
/* Simulated panels for the guest. They stay until it powers off, so the module has no exit. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/vmalloc.h>

#include "sim.h"

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim *sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	u32 index;
	int err;

	if (!sim)
		return -ENOMEM;
	if (device_property_read_u32(dev, "panel", &index) || index >= PANELS)
		return -EINVAL;
	raw_spin_lock_init(&sim->lock);
	platform_set_drvdata(pdev, sim);
	sim->node.minor = MISC_DYNAMIC_MINOR;
	sim->node.fops = &node_ops;
	sim->node.name = devm_kasprintf(dev, GFP_KERNEL, "panel%u", index);
	sim->log = vzalloc(sizeof(*sim->log));

	err = !sim->log || !sim->node.name ? -ENOMEM :
	      lines_add(dev, sim) ?: channels_add(dev, sim) ?: supply_add(dev, sim) ?:
	      ending_watch(dev, sim, index) ?: misc_register(&sim->node);
	if (err)
		vfree(sim->log);
	else
		sims[index] = sim;
	return err;
}

static const struct of_device_id sim_ids[] = { { .compatible = "test,panel" }, { } };

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm, channels_suspend, NULL);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "panel-sim",
		.of_match_table = sim_ids,
		.pm = &sim_pm,
		.suppress_bind_attrs = true,
	},
	.probe = sim_probe,
};

static int __init sim_init(void)
{
	return ending_init() ?: platform_driver_register(&sim_driver) ?:
	       platform_driver_register(&adapter_driver) ?:
	       platform_driver_register(&two_wire_driver) ?:
	       platform_driver_register(&spi_controller_driver) ?:
	       platform_driver_register(&four_wire_driver) ?: misc_register(&overlay_node);
}
module_init(sim_init);

MODULE_DESCRIPTION("Simulated HD44780-style panels");
MODULE_LICENSE("GPL");
