// SPDX-License-Identifier: GPL-2.0
/* Showing a frame on all of a display's controllers, whatever state they were left in. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "bus/trace.h"
#include "paint/panel.h"

int devm_st7066u_panel_init(struct st7066u_panel *panel, struct device *dev,
			    const struct st7066u_chip_config *config, unsigned int count,
			    struct st7066u_bus *bus)
{
	unsigned int unit;
	int err;

	panel->bus = bus;
	panel->count = count;
	for (unit = 0; unit < count; unit++)
		st7066u_mirror_init(&panel->mirrors[unit], config, bus, unit);
	err = devm_st7066u_lamp_init(&panel->lamp, dev, bus) ?:
	      devm_st7066u_dimmer_get(&panel->v0, dev, "contrast", true);
	if (!err && panel->v0.pwm && config->chip->max_contrast)
		return dev_err_probe(dev, -EINVAL, "pwm-names: the %s sets its contrast itself\n",
				     config->chip->name);
	return err;
}

static void count_up(struct st7066u_panel *panel, enum st7066u_counter counter, unsigned int by)
{
	WRITE_ONCE(panel->counters[counter], panel->counters[counter] + by);
}

/* Make @screen the frame to show. True if its text differs from the last one's. */
bool st7066u_panel_take_screen(struct st7066u_panel *panel, const struct st7066u_screen *screen)
{
	struct st7066u_frame *frame = &panel->frame;
	const struct st7066u_frame old = *frame;

	st7066u_frame_update(frame, screen);
	return memcmp(old.ddram, frame->ddram, sizeof(old.ddram)) ||
	       memcmp(old.slots, frame->slots, sizeof(old.slots));
}

/* 0 leaves the clock to the firmware's figure or to measurement. */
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

/* Reading is allowed, but gives nonsense. Noise can cause that once. */
bool st7066u_panel_is_mute(const struct st7066u_panel *panel)
{
	unsigned int unit;

	for (unit = 0; unit < panel->count; unit++)
		if (panel->mirrors[unit].may_read && !panel->mirrors[unit].oscillator.answers &&
		    !panel->repairs[unit].fell_silent)
			return true;
	return false;
}

static void start_mirrors(struct st7066u_panel *panel)
{
	struct st7066u_bus *bus = panel->bus;
	unsigned int unit;

	panel->resting = false;

	/* Nobody knows for how long the panel has had power. */
	if (!panel->started) {
		bus->ops->reset(bus);
		st7066u_bus_hold(bus, panel->mirrors[0].controller.chip->power_ms * NSEC_PER_MSEC);
	}
	for (unit = 0; unit < panel->count; unit++) {
		struct st7066u_mirror *mirror = &panel->mirrors[unit];

		st7066u_mirror_set_contrast(mirror, panel->contrast, panel->started);
		if (!panel->started || st7066u_mirror_must_start(mirror, &panel->frame))
			st7066u_mirror_start(mirror, &panel->frame);
	}
}

/* Make the glass show the frame. After an error, the next call starts from scratch. */
int st7066u_panel_paint(struct st7066u_panel *panel)
{
	const unsigned int last = panel->frame.cursor / ST7066U_DDRAM_CELLS;
	struct st7066u_bus *bus = panel->bus;
	unsigned int words = 0, i;
	int err;

	/* The lower V0 is, the darker the dots. */
	st7066u_dimmer_set(&panel->v0, U8_MAX - panel->contrast);
	start_mirrors(panel);

	/* The controller that gets the cursor comes last, so that there are never two. */
	for (i = 1; i <= panel->count; i++)
		words += st7066u_mirror_paint(&panel->mirrors[(last + i) % panel->count],
					      &panel->frame);
	if (panel->started)
		st7066u_lamp_show(&panel->lamp, panel->light);
	else
		st7066u_lamp_start(&panel->lamp, panel->light);
	bus->ops->flush(bus);

	err = bus->error;
	bus->error = 0;
	panel->started = !err;
	count_up(panel, ST7066U_COUNT_BUS_ERRORS, !!err);
	if (words || err)
		trace_st7066u_repaint(bus->id, words, err);
	return err;
}

void st7066u_panel_rewind_repair(struct st7066u_panel *panel)
{
	unsigned int unit;

	panel->repairing = 0;
	for (unit = 0; unit < panel->count; unit++)
		panel->repairs[unit].step = ST7066U_REPAIR_RESYNC;
}

static void conclude_pass(struct st7066u_panel *panel)
{
	unsigned int damaged = 0, unit;

	panel->look_again = false;
	for (unit = 0; unit < panel->count; unit++) {
		damaged += panel->repairs[unit].damaged;
		if (st7066u_repair_conclude(&panel->repairs[unit], &panel->mirrors[unit]))
			panel->look_again = true;
	}
	count_up(panel, ST7066U_COUNT_HEAL_PASSES, 1);
	count_up(panel, ST7066U_COUNT_REPAIRS, !!damaged);
	count_up(panel, ST7066U_COUNT_REPAIRED_CELLS, damaged);
	trace_st7066u_repair(panel->bus->id, damaged, st7066u_panel_clock(panel));
}

/* One step of a pass, between two calls of st7066u_panel_paint(). True after the last. */
bool st7066u_panel_repair(struct st7066u_panel *panel)
{
	const unsigned int unit = panel->repairing;
	struct st7066u_bus *bus = panel->bus;

	/* An expander can lose its state just as the controller can. */
	if (!unit && panel->repairs[unit].step == ST7066U_REPAIR_RESYNC) {
		bus->ops->reset(bus);
		st7066u_lamp_repair(&panel->lamp);
	}
	if (!st7066u_repair_step(&panel->repairs[unit], &panel->mirrors[unit], &panel->frame) ||
	    bus->error)
		return false;

	panel->repairing = (unit + 1) % panel->count;
	if (panel->repairing)
		return false;
	conclude_pass(panel);
	return true;
}

/* How long to wait after a step that took @step_ns. */
u64 st7066u_panel_pause_ns(const struct st7066u_panel *panel, u64 step_ns)
{
	const u32 settle_ms = panel->mirrors[0].controller.chip->settle_ms;

	/* The wake-up may have switched a booster back on. */
	if (settle_ms && panel->repairs[panel->repairing].step == ST7066U_REPAIR_HOME)
		return settle_ms * NSEC_PER_MSEC;

	/* The step took the cursor along, which now gets twice as long at home. */
	return panel->frame.style && panel->frame.on ? 2 * step_ns : 0;
}

/* Go dark, with the lines low so that they do not feed a panel that has no supply. */
void st7066u_panel_rest(struct st7066u_panel *panel)
{
	struct st7066u_bus *bus = panel->bus;

	panel->resting = true;
	st7066u_lamp_stop(&panel->lamp);
	st7066u_dimmer_stop(&panel->v0);
	bus->ops->reset(bus);
	bus->error = 0;
	panel->started = false;
}

/* Leave the board as another driver or program expects to find it. */
void st7066u_panel_release(struct st7066u_panel *panel)
{
	panel->resting = true;
	if (panel->bus->ops->release)
		panel->bus->ops->release(panel->bus);
}

/* The worker has been stopped for good at any point, so nothing that it believed is trusted. */
void st7066u_panel_show_in_panic(struct st7066u_panel *panel, const struct st7066u_screen *screen,
				 u64 deadline_ns)
{
	const struct st7066u_controller *first = &panel->mirrors[0].controller;
	struct st7066u_bus *bus = panel->bus;
	unsigned int unit;

	if (panel->resting)
		return;

	/* With V0 low the text is dark but can be read. With V0 high it could not be seen. */
	st7066u_dimmer_park_in_panic(&panel->v0, false);
	if (!st7066u_bus_seize(bus, deadline_ns)) {
		st7066u_lamp_keep_in_panic(&panel->lamp);
		return;
	}
	memset(&panel->frame, 0, sizeof(panel->frame));
	st7066u_frame_update(&panel->frame, screen);

	/* Ending a pulse may complete any instruction. */
	bus->ops->reset(bus);
	st7066u_lamp_light_in_panic(&panel->lamp);
	bus->ops->flush(bus);
	st7066u_mirror_take_care(&panel->mirrors[0]);
	st7066u_bus_hold(bus,
			 panel->started ? first->clear_ns : first->chip->power_ms * NSEC_PER_MSEC);

	for (unit = 0; unit < panel->count; unit++) {
		st7066u_mirror_start_quickly(&panel->mirrors[unit], &panel->frame);
		st7066u_mirror_paint(&panel->mirrors[unit], &panel->frame);
	}
	bus->ops->flush(bus);
}
