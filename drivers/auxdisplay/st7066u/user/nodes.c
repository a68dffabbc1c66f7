// SPDX-License-Identifier: GPL-2.0
/* Creating /dev/lcdN with its attributes, and /dev/lcd for the first display. */

#include <linux/miscdevice.h>

#include "user/file.h"
#include "user/nodes.h"
#include "user/panic/panic.h"
#include "user/sysfs.h"

/* The list ends at the first NULL, so a group that may be left out has to come last. */
static const struct attribute_group *attribute_groups[] = {
	&st7066u_sysfs_group,
	IS_ENABLED(CONFIG_ST7066U_PANIC) ? &st7066u_panic_group : NULL,
	NULL
};

static void remove_node(void *node)
{
	misc_deregister(node);
}

static int devm_add_node(struct device *dev, int minor, const char *name,
			 const struct attribute_group **groups)
{
	struct miscdevice *node = devm_kzalloc(dev, sizeof(*node), GFP_KERNEL);

	if (!node)
		return -ENOMEM;
	*node = (struct miscdevice){
		.minor = minor,
		.name = name,
		.fops = &st7066u_file_ops,
		.parent = dev,
		.groups = groups,
	};
	return misc_register(node) ?: devm_add_action_or_reset(dev, remove_node, node);
}

int devm_st7066u_nodes_add(struct st7066u_display *display)
{
	struct device *dev = display->dev;
	int err = devm_add_node(dev, MISC_DYNAMIC_MINOR, display->name, attribute_groups);

	if (err || display->id)
		return err;
	err = devm_add_node(dev, LCD_MINOR, "lcd", NULL);
	if (err != -EBUSY)
		return err;
	dev_info(dev, "/dev/lcd belongs to another driver\n");
	return 0;
}
