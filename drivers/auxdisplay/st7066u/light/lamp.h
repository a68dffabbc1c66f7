/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_LIGHT_LAMP_H
#define _ST7066U_LIGHT_LAMP_H

#include <linux/device.h>

#include "light/light.h"

/**
 * struct st7066u_lamp - all the lights of one display, driven alike
 * @lights: the first of them, or NULL
 * @max: the highest level: 0 with no light, 1 if they only switch, 255 if one dims
 * @has_colours: one of them has colours
 * @colour: what they were last told to show
 */
struct st7066u_lamp {
	struct st7066u_light *lights;
	u8 max;
	bool has_colours;
	struct st7066u_colour colour;
};

int devm_st7066u_lamp_init(struct st7066u_lamp *lamp, struct device *dev,
			   struct st7066u_light *on_board);
void st7066u_lamp_start(struct st7066u_lamp *lamp, struct st7066u_colour colour);
void st7066u_lamp_show(struct st7066u_lamp *lamp, struct st7066u_colour colour);
bool st7066u_lamp_shows(const struct st7066u_lamp *lamp, struct st7066u_colour colour);
void st7066u_lamp_repair(const struct st7066u_lamp *lamp);
void st7066u_lamp_stop(struct st7066u_lamp *lamp);

#endif /* _ST7066U_LIGHT_LAMP_H */
