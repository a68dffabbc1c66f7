// SPDX-License-Identifier: GPL-2.0
/* The I2C port of an AiP31068, ST7032i, ST7036i or US2066. It never stretches the clock. */

#include "sim.h"

#define CONTROL_CO	BIT(7)	/* another control byte follows the next byte */
#define CONTROL_RS	BIT(6)
/* It acknowledges nothing until its reset is over. */
#define US2066_RESET_MS	1

static bool is_in_reset(const struct sim *sim, s64 now)
{
	return sim_is_us2066(sim) && now - sim->powered < US2066_RESET_MS * NSEC_PER_MSEC;
}

static bool native_acknowledges(struct sim *sim, bool read)
{
	if (read && sim->build.board == PANEL_AIP31068) {
		sim->meters.broken[PANEL_RULE_READ]++;
		sim->chip[0].hung = true;
	}
	if (read && (!sim_is_us2066(sim) || sim->build.flags & PANEL_WRITE_ONLY))
		return false;
	if (is_in_reset(sim, ktime_get_ns()))
		return false;
	return !sim->chip[0].hung && !sim->absent && sim_has_power(sim);
}

static void native_write(struct sim *sim, unsigned int index, u8 byte, s64 now)
{
	const s64 power_up_ms = sim_is_us2066(sim) ? US2066_RESET_MS : sim_is_st703x(sim) ? 40 : 50;
	struct chip *chip = &sim->chip[0];

	sim->refused_byte = is_in_reset(sim, now);
	if (!index || chip->control_is_next) {
		sim_check(sim, PANEL_RULE_RESERVED, !(byte & ~(CONTROL_CO | CONTROL_RS)));
		chip->control = byte;
		chip->control_is_next = false;
		return;
	}
	chip->control_is_next = chip->control & CONTROL_CO;
	if (sim_check(sim, PANEL_RULE_POWER_UP,
		      now - sim->powered >= power_up_ms * NSEC_PER_MSEC) &&
	    sim_check(sim, PANEL_RULE_BUSY, now >= chip->busy_until))
		chip_execute(sim, chip, chip->control & CONTROL_RS, byte, now);
}

/* Reading RAM is left out, and counts as a broken rule. */
static u8 native_read(struct sim *sim, s64 now)
{
	sim_check(sim, PANEL_RULE_READ, !(sim->chip[0].control & CONTROL_RS));
	return us2066_status(sim, &sim->chip[0], now);
}

const struct target native_target = {
	.acknowledges = native_acknowledges,
	.write = native_write,
	.read = native_read,
};
