// SPDX-License-Identifier: GPL-2.0
/* Driving the backlight: lines on the bus, a PWM, another driver's LEDs, or several of them. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "light/lamp.h"
#include "light/triggers.h"

static const struct st7066u_light dark;

int devm_st7066u_lamp_init(struct st7066u_lamp *lamp, struct device *dev, struct st7066u_bus *bus)
{
	const int triggers = devm_st7066u_triggers_add(dev, &lamp->triggers);
	const int err = min(triggers, 0) ?:
			devm_st7066u_dimmer_get(&lamp->dimmer, dev, "backlight", false);

	lamp->bus = bus;
	lamp->channels = max3(triggers, (int)bus->lights, 1);
	lamp->max = lamp->dimmer.pwm || lamp->triggers ? U8_MAX : !!bus->lights;
	return err;
}

static void set_lines(const struct st7066u_lamp *lamp)
{
	const u8 *level = lamp->light.level;
	const u8 lit = (level[0] ? BIT(0) : 0) | (level[1] ? BIT(1) : 0) | (level[2] ? BIT(2) : 0);

	if (lamp->bus->lights)
		lamp->bus->ops->light(lamp->bus, lamp->bus->lights == 1 ? !!lit : lit);
}

static void apply(struct st7066u_lamp *lamp, struct st7066u_light light)
{
	lamp->light = light;
	set_lines(lamp);
	st7066u_dimmer_set(&lamp->dimmer, max3(light.level[0], light.level[1], light.level[2]));
	st7066u_triggers_set(lamp->triggers, light.level);
}

/* An LED chip may have lost its power, and its driver wakes it only on the way from dark. */
void st7066u_lamp_start(struct st7066u_lamp *lamp, struct st7066u_light light)
{
	st7066u_triggers_set(lamp->triggers, dark.level);
	apply(lamp, light);
}

void st7066u_lamp_show(struct st7066u_lamp *lamp, struct st7066u_light light)
{
	if (memcmp(&light, &lamp->light, sizeof(light)))
		apply(lamp, light);
}

/* An expander or an LED chip can forget. Waking the latter would blink it, so this does not. */
void st7066u_lamp_repair(const struct st7066u_lamp *lamp)
{
	set_lines(lamp);
	st7066u_triggers_set(lamp->triggers, lamp->light.level);
}

void st7066u_lamp_stop(struct st7066u_lamp *lamp)
{
	apply(lamp, dark);
	st7066u_dimmer_stop(&lamp->dimmer);
}

/* Another driver's LEDs cannot be reached, and stay as they are. */
void st7066u_lamp_light_in_panic(struct st7066u_lamp *lamp)
{
	memset(&lamp->light, U8_MAX, sizeof(lamp->light));
	set_lines(lamp);
	st7066u_dimmer_maximise_in_panic(&lamp->dimmer);
}

/* A light that was on stays on, though a panic stops the timer that dims it. */
void st7066u_lamp_keep_in_panic(const struct st7066u_lamp *lamp)
{
	st7066u_dimmer_park_in_panic(&lamp->dimmer, lamp->dimmer.duty);
}
