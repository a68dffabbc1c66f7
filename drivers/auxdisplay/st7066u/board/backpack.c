// SPDX-License-Identifier: GPL-2.0
/* Backpacks: an expander behind a module of any make, wired as the device tree says. */

#include <linux/export.h>

#include "board/backpack.h"
#include "board/pinmap.h"
#include "board/properties.h"

/* A backlight that one pin of the expander switches. */
struct expander_light {
	struct st7066u_light light;
	struct st7066u_port *port;
};

static void expander_show(struct st7066u_light *light, struct st7066u_colour colour)
{
	st7066u_port_switch_backlight(container_of(light, struct expander_light, light)->port,
				      st7066u_colour_brightest(colour));
}

static const struct st7066u_light_ops expander_ops = { .show = expander_show };

static int describe(struct device *dev, const struct st7066u_backpack *backpack,
		    struct st7066u_pinmap *map, struct st7066u_config *config)
{
	int err = st7066u_pinmap_read(dev, backpack->pins, &backpack->usual, map);

	if (err)
		return err;
	config->geometry.controllers = map->enable[1] ? 2 : 1;
	err = st7066u_config_read(dev, config);
	if (!err && config->controller.may_read && !map->rw)
		return dev_err_probe(dev, -EINVAL, "sitronix,read-enable: needs sitronix,rw-pin\n");
	return err;
}

/* Fill in the bus of @port, and its light if one is wired. @port may be an error pointer. */
int devm_st7066u_port_parts(struct device *dev, struct st7066u_port *port,
			    struct st7066u_parts *parts)
{
	struct expander_light *expander;

	if (IS_ERR(port))
		return PTR_ERR(port);
	parts->bus = &port->bus;
	if (!port->map.backlight)
		return 0;
	expander = devm_kzalloc(dev, sizeof(*expander), GFP_KERNEL);
	if (!expander)
		return -ENOMEM;
	expander->light.ops = &expander_ops;
	expander->port = port;
	parts->light = &expander->light;
	return 0;
}
EXPORT_SYMBOL_GPL(devm_st7066u_port_parts);

/**
 * st7066u_backpack_connect() - make the bus and the light of a backpack
 * @backpack: its kind
 * @link: how its expander is reached
 * @config: as for st7066u_config_read(), which this calls
 * @parts: gets the bus, and the light if one is wired
 *
 * Return: 0, or an error number.
 */
int st7066u_backpack_connect(const struct st7066u_backpack *backpack, struct st7066u_link *link,
			     struct st7066u_config *config, struct st7066u_parts *parts)
{
	struct st7066u_pinmap map;

	return describe(link->dev, backpack, &map, config) ?:
	       devm_st7066u_port_parts(link->dev, backpack->devm_port_new(link, &map), parts);
}
EXPORT_SYMBOL_GPL(st7066u_backpack_connect);
