/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_LIGHT_LAMP_H
#define _ST7066U_LIGHT_LAMP_H

#include "bus/bus.h"
#include "bus/pwm.h"

#define ST7066U_COLOURS	3

/* Red, green and blue. A lamp of one colour shows the first. */
struct st7066u_light {
	u8 level[ST7066U_COLOURS];
};

/**
 * struct st7066u_lamp - the hardware of the backlight
 * @bus: whose lines switch it, if it has any
 * @dimmer: dims all channels alike
 * @triggers: for an LED chip with a driver of its own, or NULL
 * @channels: 1, or %ST7066U_COLOURS
 * @max: 0 with no backlight, 1 if it switches, 255 if it dims
 * @light: as last shown
 */
struct st7066u_lamp {
	struct st7066u_bus *bus;
	struct st7066u_dimmer dimmer;
	struct st7066u_triggers *triggers;
	u8 channels;
	u8 max;
	struct st7066u_light light;
};

int devm_st7066u_lamp_init(struct st7066u_lamp *lamp, struct device *dev, struct st7066u_bus *bus);
void st7066u_lamp_start(struct st7066u_lamp *lamp, struct st7066u_light light);
void st7066u_lamp_show(struct st7066u_lamp *lamp, struct st7066u_light light);
void st7066u_lamp_repair(const struct st7066u_lamp *lamp);
void st7066u_lamp_stop(struct st7066u_lamp *lamp);
void st7066u_lamp_light_in_panic(struct st7066u_lamp *lamp);
void st7066u_lamp_keep_in_panic(const struct st7066u_lamp *lamp);

#endif /* _ST7066U_LIGHT_LAMP_H */
