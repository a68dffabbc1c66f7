// SPDX-License-Identifier: GPL-2.0
/* A display may have several lights at once, such as a pin that switches and a PWM that dims. */

#include <linux/string.h>

#include "light/lamp.h"
#include "light/pwm.h"
#include "light/sn3218.h"
#include "light/triggers.h"

/* The lights that any display's node may describe. Each gives NULL if the node does not. */
static struct st7066u_light *(*const described_lights[])(struct device *dev) = {
	IS_ENABLED(CONFIG_LEDS_TRIGGERS) ? devm_st7066u_trigger_light_new : NULL,
	IS_ENABLED(CONFIG_ST7066U_I2C) ? devm_st7066u_sn3218_light_new : NULL,
	devm_st7066u_pwm_light_new,
};

static void add(struct st7066u_lamp *lamp, struct st7066u_light *light)
{
	if (!light)
		return;
	light->next = lamp->lights;
	lamp->lights = light;
	lamp->max = light->dims ? U8_MAX : lamp->max ?: 1;
	lamp->has_colours |= light->has_colours;
}

/* @on_board is the light that the board's own wiring gives, or NULL. */
int devm_st7066u_lamp_init(struct st7066u_lamp *lamp, struct device *dev,
			   struct st7066u_light *on_board)
{
	struct st7066u_light *light;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(described_lights); i++) {
		light = described_lights[i] ? described_lights[i](dev) : NULL;
		if (IS_ERR(light))
			return PTR_ERR(light);
		add(lamp, light);
	}
	add(lamp, on_board);
	return 0;
}

/* Show the last colour again, since an expander or an LED chip forgets it in a brown-out. */
void st7066u_lamp_repair(const struct st7066u_lamp *lamp)
{
	struct st7066u_light *light;

	for (light = lamp->lights; light; light = light->next)
		light->ops->show(light, lamp->colour);
}

void st7066u_lamp_show(struct st7066u_lamp *lamp, struct st7066u_colour colour)
{
	lamp->colour = colour;
	st7066u_lamp_repair(lamp);
}

/* For the first colour after the lights may have lost their power. */
void st7066u_lamp_start(struct st7066u_lamp *lamp, struct st7066u_colour colour)
{
	struct st7066u_light *light;

	for (light = lamp->lights; light; light = light->next)
		if (light->ops->start)
			light->ops->start(light);
	st7066u_lamp_show(lamp, colour);
}

bool st7066u_lamp_shows(const struct st7066u_lamp *lamp, struct st7066u_colour colour)
{
	return !memcmp(&colour, &lamp->colour, sizeof(colour));
}

void st7066u_lamp_stop(struct st7066u_lamp *lamp)
{
	struct st7066u_light *light;

	st7066u_lamp_show(lamp, (struct st7066u_colour){});
	for (light = lamp->lights; light; light = light->next)
		if (light->ops->stop)
			light->ops->stop(light);
}
