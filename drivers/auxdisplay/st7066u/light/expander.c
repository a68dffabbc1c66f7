// SPDX-License-Identifier: GPL-2.0
/* A backlight that one pin of a backpack's expander switches. */

#include "light/expander.h"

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

/* Returns NULL if no pin of @port is wired to a light. */
struct st7066u_light *devm_st7066u_expander_light_new(struct device *dev, struct st7066u_port *port)
{
	struct expander_light *expander;

	if (!port->map.backlight)
		return NULL;
	expander = devm_kzalloc(dev, sizeof(*expander), GFP_KERNEL);
	if (!expander)
		return ERR_PTR(-ENOMEM);
	expander->light.ops = &expander_ops;
	expander->port = port;
	return &expander->light;
}
