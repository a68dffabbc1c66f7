/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PAINT_PANEL_H
#define _ST7066U_PAINT_PANEL_H

#include <linux/regulator/consumer.h>
#include <linux/types.h>

#include "bus/pwm.h"
#include "light/lamp.h"
#include "paint/mirror.h"

enum st7066u_counter {
	ST7066U_COUNT_PASSES,		/* complete passes of repair */
	ST7066U_COUNT_REPAIRS,		/* those that found damage */
	ST7066U_COUNT_REPAIRED_CELLS,	/* cells and glyphs found wrong */
	ST7066U_COUNT_BUS_ERRORS,	/* attempts to paint that failed */
	ST7066U_COUNTERS
};

/**
 * struct st7066u_panel - the hardware of one display. Only its worker changes it.
 * @bus: the wires
 * @vdd: the supply, or NULL if it cannot be switched
 * @powered: the supply is on
 * @lamp: the backlight
 * @v0: sets the contrast of a module that has a pin for it
 * @frame: the text to show
 * @colour: the light to show it in
 * @contrast: the contrast to show it with
 * @mirrors: one for each controller
 * @count: how many controllers there are
 * @started: the controllers have been initialised since they last may have lost power
 * @counters: statistics, which sysfs reads with no lock
 */
struct st7066u_panel {
	struct st7066u_bus *bus;
	struct regulator *vdd;
	bool powered;
	struct st7066u_lamp lamp;
	struct st7066u_pwm v0;
	struct st7066u_frame frame;
	struct st7066u_colour colour;
	u8 contrast;
	struct st7066u_mirror mirrors[ST7066U_MAX_CONTROLLERS];
	unsigned int count;
	bool started;
	unsigned long counters[ST7066U_COUNTERS];
};

static inline void st7066u_panel_count(struct st7066u_panel *panel, enum st7066u_counter counter,
				       unsigned int more)
{
	WRITE_ONCE(panel->counters[counter], panel->counters[counter] + more);
}

/* Any task may call the next three, with no lock. */
static inline u8 st7066u_panel_max_brightness(const struct st7066u_panel *panel)
{
	return panel->lamp.max;
}

static inline bool st7066u_panel_has_colours(const struct st7066u_panel *panel)
{
	return panel->lamp.has_colours;
}

/* Returns 0 if the contrast cannot be set. */
static inline u8 st7066u_panel_max_contrast(const struct st7066u_panel *panel)
{
	return panel->v0.device ? U8_MAX : panel->mirrors[0].controller.chip->max_contrast;
}

int devm_st7066u_panel_init(struct st7066u_panel *panel, struct device *dev,
			    const struct st7066u_chip_config *config, unsigned int count,
			    struct st7066u_bus *bus, struct st7066u_light *light);
int st7066u_panel_power(struct st7066u_panel *panel, bool on);
void st7066u_panel_force_clock(struct st7066u_panel *panel, u32 hz);
u32 st7066u_panel_clock(const struct st7066u_panel *panel);
int st7066u_panel_paint(struct st7066u_panel *panel);
void st7066u_panel_rest(struct st7066u_panel *panel);
void st7066u_panel_release(struct st7066u_panel *panel);

#endif /* _ST7066U_PAINT_PANEL_H */
