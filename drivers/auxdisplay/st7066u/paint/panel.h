/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PAINT_PANEL_H
#define _ST7066U_PAINT_PANEL_H

#include <linux/types.h>

#include "light/lamp.h"
#include "paint/mirror.h"
#include "paint/check.h"

enum st7066u_counter {
	ST7066U_COUNT_HEAL_PASSES,	/* complete checks or rewrites of the glass */
	ST7066U_COUNT_REPAIRS,		/* those that found damage */
	ST7066U_COUNT_REPAIRED_CELLS,	/* cells and glyphs found wrong */
	ST7066U_COUNT_BUS_ERRORS,	/* attempts to paint that failed */
	ST7066U_COUNTERS
};

/**
 * struct st7066u_panel - the hardware of one display. Only its worker changes it.
 * @bus: the wires
 * @lamp: the backlight
 * @v0: sets the contrast of a module that has a pin for it
 * @frame: what to show
 * @light: and in what light
 * @contrast: and with what contrast
 * @mirrors: one for each controller
 * @repairs: how far each has been checked
 * @count: how many there are
 * @repairing: the mirror that the pass has reached
 * @look_again: the pass has found a reason for the next one to come early
 * @started: the controllers have been initialised since they last may have lost power
 * @resting: the panel may have no power, or is no longer ours
 * @counters: what has happened
 */
struct st7066u_panel {
	struct st7066u_bus *bus;
	struct st7066u_lamp lamp;
	struct st7066u_dimmer v0;
	struct st7066u_frame frame;
	struct st7066u_light light;
	u8 contrast;
	struct st7066u_mirror mirrors[ST7066U_MAX_CONTROLLERS];
	struct st7066u_repair repairs[ST7066U_MAX_CONTROLLERS];
	unsigned int count;
	unsigned int repairing;
	bool look_again;
	bool started;
	bool resting;
	unsigned long counters[ST7066U_COUNTERS];
};

/* These need no lock. */
static inline unsigned long st7066u_panel_counter(const struct st7066u_panel *panel,
						  enum st7066u_counter counter)
{
	return READ_ONCE(panel->counters[counter]);
}

static inline u8 st7066u_panel_max_brightness(const struct st7066u_panel *panel)
{
	return panel->lamp.max;
}

static inline bool st7066u_panel_has_colours(const struct st7066u_panel *panel)
{
	return panel->lamp.channels == ST7066U_COLOURS;
}

/* 0 if it cannot be set. */
static inline u8 st7066u_panel_max_contrast(const struct st7066u_panel *panel)
{
	return panel->v0.pwm ? U8_MAX : panel->mirrors[0].controller.chip->max_contrast;
}

static inline bool st7066u_panel_has_keys(const struct st7066u_panel *panel)
{
	return panel->bus->ops->keys;
}

/* See &st7066u_bus_ops.keys. */
static inline int st7066u_panel_keys(const struct st7066u_panel *panel)
{
	return panel->bus->ops->keys(panel->bus);
}

int devm_st7066u_panel_init(struct st7066u_panel *panel, struct device *dev,
			    const struct st7066u_chip_config *config, unsigned int count,
			    struct st7066u_bus *bus);
bool st7066u_panel_take_screen(struct st7066u_panel *panel, const struct st7066u_screen *screen);
void st7066u_panel_force_clock(struct st7066u_panel *panel, u32 hz);
u32 st7066u_panel_clock(const struct st7066u_panel *panel);
bool st7066u_panel_is_mute(const struct st7066u_panel *panel);
int st7066u_panel_paint(struct st7066u_panel *panel);
void st7066u_panel_rewind_repair(struct st7066u_panel *panel);
bool st7066u_panel_repair(struct st7066u_panel *panel);
u64 st7066u_panel_pause_ns(const struct st7066u_panel *panel, u64 step_ns);
void st7066u_panel_rest(struct st7066u_panel *panel);
void st7066u_panel_release(struct st7066u_panel *panel);
void st7066u_panel_show_in_panic(struct st7066u_panel *panel, const struct st7066u_screen *screen,
				 u64 deadline_ns);

#endif /* _ST7066U_PAINT_PANEL_H */
