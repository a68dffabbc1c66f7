// SPDX-License-Identifier: GPL-2.0
/* Backpacks: an expander behind a module of any make, wired as the device tree says. */

#include "board/connect.h"
#include "board/pinmap.h"
#include "board/properties.h"
#include "bus/mcp230xx.h"
#include "bus/pcf8574.h"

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

static int describe(struct device *dev, const struct st7066u_pinmap *usual,
		    struct st7066u_pinmap *map, struct st7066u_config *config)
{
	int err = st7066u_pinmap_read(dev, usual, map);

	if (err)
		return err;
	config->geometry.controllers = map->enable[1] ? 2 : 1;
	err = st7066u_config_read(dev, config);
	if (!err && config->controller.may_read && !map->rw)
		return dev_err_probe(dev, -EINVAL, "sitronix,read-enable: needs sitronix,rw-pin\n");
	return err;
}

/* @port may be an error pointer. */
static int make_parts(struct device *dev, struct st7066u_port *port, struct st7066u_parts *parts)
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

int st7066u_connect_pcf8574(struct i2c_client *client, struct st7066u_config *config,
			    struct st7066u_parts *parts)
{
	static const struct st7066u_pinmap usual = {
		.rs = BIT(0),
		.rw = BIT(1),
		.enable = { BIT(2) },
		.backlight = BIT(3),
		.data = { BIT(4), BIT(5), BIT(6), BIT(7) },
	};
	struct st7066u_pinmap map;

	return describe(&client->dev, &usual, &map, config) ?:
	       make_parts(&client->dev, devm_st7066u_pcf8574_new(client, &map), parts);
}

/* The usual wiring is that of Adafruit's backpack, which ties R/W to ground. */
int st7066u_connect_mcp23008(struct i2c_client *client, struct st7066u_config *config,
			     struct st7066u_parts *parts)
{
	static const struct st7066u_pinmap usual = {
		.rs = BIT(1),
		.enable = { BIT(2) },
		.data = { BIT(3), BIT(4), BIT(5), BIT(6) },
		.backlight = BIT(7),
	};
	struct st7066u_pinmap map;

	return describe(&client->dev, &usual, &map, config) ?:
	       make_parts(&client->dev, devm_st7066u_mcp23008_new(client, &map), parts);
}
