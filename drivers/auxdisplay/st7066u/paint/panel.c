// SPDX-License-Identifier: GPL-2.0
/* Showing a frame on all of a display's controllers, whatever state they were left in. */

#include <linux/minmax.h>
#include <linux/property.h>

#include "bus/trace.h"
#include "paint/panel.h"

int devm_st7066u_panel_init(struct st7066u_panel *panel, struct device *dev,
			    const struct st7066u_chip_config *config, unsigned int count,
			    struct st7066u_bus *bus, struct st7066u_light *light)
{
	unsigned int unit;
	int err;

	panel->bus = bus;
	panel->count = count;
	for (unit = 0; unit < count; unit++)
		st7066u_mirror_init(&panel->mirrors[unit], config, bus, unit);
	err = devm_st7066u_lamp_init(&panel->lamp, dev, light) ?:
	      devm_st7066u_pwm_get(&panel->v0, dev, "contrast", true);
	if (err)
		return err;
	if (config->chip->glows)
		panel->lamp.max = U8_MAX;
	if (panel->v0.device && config->chip->max_contrast)
		return dev_err_probe(dev, -EINVAL, "pwm-names: the %s sets its contrast itself\n",
				     config->chip->name);

	/* Without regulator support there is no supply to switch, and this gives NULL. */
	if (device_property_present(dev, "vdd-supply"))
		panel->vdd = devm_regulator_get(dev, "vdd");
	if (IS_ERR(panel->vdd))
		return dev_err_probe(dev, PTR_ERR(panel->vdd), "vdd-supply: cannot get it\n");
	return 0;
}

int st7066u_panel_power(struct st7066u_panel *panel, bool on)
{
	int err = 0;

	if (panel->vdd && panel->powered != on)
		err = on ? regulator_enable(panel->vdd) : regulator_disable(panel->vdd);
	if (!err)
		panel->powered = on;
	return err;
}

/* With an @hz of 0, the clock is the firmware's figure or is measured. */
void st7066u_panel_force_clock(struct st7066u_panel *panel, u32 hz)
{
	unsigned int unit;

	for (unit = 0; unit < panel->count; unit++)
		panel->mirrors[unit].oscillator.forced_hz = hz;
}

u32 st7066u_panel_clock(const struct st7066u_panel *panel)
{
	return min(st7066u_oscillator_hz(&panel->mirrors[0].oscillator),
		   st7066u_oscillator_hz(&panel->mirrors[panel->count - 1].oscillator));
}

static void start_mirrors(struct st7066u_panel *panel, u8 contrast)
{
	const struct st7066u_chip *chip = panel->mirrors[0].controller.chip;
	struct st7066u_bus *bus = panel->bus;
	unsigned int unit;

	/* The panel may only just have got power, so it is given its whole time to start. */
	if (!panel->started) {
		bus->ops->reset(bus);
		st7066u_bus_mark_busy(bus, chip->power_ms * NSEC_PER_MSEC);
	}
	for (unit = 0; unit < panel->count; unit++) {
		struct st7066u_mirror *mirror = &panel->mirrors[unit];

		if (panel->started)
			st7066u_mirror_watch_for_reset(mirror);
		st7066u_mirror_set_contrast(mirror, contrast, panel->started);
		if (!panel->started || st7066u_mirror_must_start(mirror, &panel->frame))
			st7066u_mirror_start(mirror, &panel->frame);
	}
}

/*
 * Errors of a light chip are ignored, so that text still works without it. But on a stuck bus each
 * try wastes CPU time, and only an error of the display makes the worker pause. So if this paint
 * has sent the display no @words, first repeat its last control instruction to test the bus.
 */
static void change_light(struct st7066u_panel *panel, unsigned int words)
{
	const struct st7066u_mirror *mirror = &panel->mirrors[0];

	if (!words && panel->bus->sleeps)
		st7066u_controller_send(&mirror->controller, mirror->contents.control);
	st7066u_lamp_show(&panel->lamp, panel->colour);
}

/* Make the glass show the frame. After an error, the next call starts from scratch. */
int st7066u_panel_paint(struct st7066u_panel *panel)
{
	const unsigned int last = panel->frame.cursor / ST7066U_DDRAM_CELLS;
	struct st7066u_bus *bus = panel->bus;
	unsigned int words = 0, i;
	u8 contrast = panel->contrast;
	int err = st7066u_panel_power(panel, true);

	/* A high pin would feed a panel that has no supply, through its protection diodes. */
	if (err)
		return err;

	/* An OLED's contrast is its brightness, and even the lowest is not dark. */
	if (panel->mirrors[0].controller.chip->glows) {
		contrast = st7066u_colour_brightest(panel->colour);
		panel->frame.on &= !!contrast;
	}

	/* The lower V0 is, the darker the dots. */
	st7066u_pwm_set(&panel->v0, U8_MAX - panel->contrast);
	start_mirrors(panel, contrast);

	/* The controller that gets the cursor comes last, so that two cursors are never seen. */
	for (i = 1; i <= panel->count; i++)
		words += st7066u_mirror_paint(&panel->mirrors[(last + i) % panel->count],
					      &panel->frame);
	if (!panel->started)
		st7066u_lamp_start(&panel->lamp, panel->colour);
	else if (!st7066u_lamp_shows(&panel->lamp, panel->colour))
		change_light(panel, words);
	bus->ops->flush(bus);

	err = bus->error;
	bus->error = 0;
	panel->started = !err;
	st7066u_panel_count(panel, ST7066U_COUNT_BUS_ERRORS, !!err);
	if (words || err)
		trace_st7066u_repaint(bus->id, words, err);
	return err;
}

/* Go dark, with the pins low so that they do not feed a panel that has no supply. */
void st7066u_panel_rest(struct st7066u_panel *panel)
{
	struct st7066u_bus *bus = panel->bus;

	panel->colour = (struct st7066u_colour){};
	if (panel->started)
		st7066u_panel_paint(panel);
	st7066u_lamp_stop(&panel->lamp);
	st7066u_pwm_stop(&panel->v0);
	bus->ops->reset(bus);
	bus->error = 0;
	panel->started = false;
}

/* Leave the board as another driver or program expects to find it. */
void st7066u_panel_release(struct st7066u_panel *panel)
{
	if (panel->bus->ops->release)
		panel->bus->ops->release(panel->bus);
}
