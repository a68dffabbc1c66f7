// SPDX-License-Identifier: GPL-2.0
/* A pass of repair: the bus, the lights, and then each controller in turn. */

#include "bus/trace.h"
#include "paint/repair.h"

/* Make the next step the first of a new pass. */
void st7066u_repair_rewind(struct st7066u_repair *repair)
{
	unsigned int unit;

	repair->unit = 0;
	for (unit = 0; unit < ST7066U_MAX_CONTROLLERS; unit++)
		repair->checks[unit].step = ST7066U_CHECK_RESYNC;
}

static void conclude_pass(struct st7066u_repair *repair, struct st7066u_panel *panel)
{
	unsigned int damaged = 0, unit;

	repair->look_again = false;
	for (unit = 0; unit < panel->count; unit++) {
		damaged += repair->checks[unit].damaged;
		if (st7066u_check_conclude(&repair->checks[unit], &panel->mirrors[unit]))
			repair->look_again = true;
	}
	st7066u_panel_count(panel, ST7066U_COUNT_PASSES, 1);
	st7066u_panel_count(panel, ST7066U_COUNT_REPAIRS, !!damaged);
	st7066u_panel_count(panel, ST7066U_COUNT_REPAIRED_CELLS, damaged);
	trace_st7066u_repair(panel->bus->id, damaged, st7066u_panel_clock(panel));
}

/* The panel must be painted both before and after this. Returns true after the last step. */
bool st7066u_repair_step(struct st7066u_repair *repair, struct st7066u_panel *panel)
{
	const unsigned int unit = repair->unit;
	struct st7066u_bus *bus = panel->bus;

	/* An expander can lose its state just as the controller can. */
	if (!unit && repair->checks[unit].step == ST7066U_CHECK_RESYNC) {
		bus->ops->reset(bus);
		st7066u_lamp_repair(&panel->lamp);
	}
	if (!st7066u_check_step(&repair->checks[unit], &panel->mirrors[unit], &panel->frame) ||
	    bus->error)
		return false;

	repair->unit = (unit + 1) % panel->count;
	if (repair->unit)
		return false;
	conclude_pass(repair, panel);
	return true;
}

/* How long to wait after a step that took @step_ns. */
u64 st7066u_repair_pause_ns(const struct st7066u_repair *repair, const struct st7066u_panel *panel,
			    u64 step_ns)
{
	const u32 settle_ms = panel->mirrors[0].controller.chip->settle_ms;

	/* The wake-up may have switched the chip's voltage booster back on. */
	if (settle_ms && repair->checks[repair->unit].step == ST7066U_CHECK_HOME)
		return settle_ms * NSEC_PER_MSEC;

	/* A step moves a visible cursor away, so it is left in its place for twice as long. */
	return panel->frame.style && panel->frame.on ? 2 * step_ns : 0;
}

/* Whether a controller that may be read gives nonsense. Noise can cause that in a single pass. */
bool st7066u_repair_gets_no_answer(const struct st7066u_repair *repair,
				   const struct st7066u_panel *panel)
{
	unsigned int unit;

	for (unit = 0; unit < panel->count; unit++)
		if (panel->mirrors[unit].may_read && !panel->mirrors[unit].oscillator.answers &&
		    !repair->checks[unit].fell_silent)
			return true;
	return false;
}
