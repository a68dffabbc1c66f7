// SPDX-License-Identifier: GPL-2.0
/*
 * The LED chips that cannot be read: the SGM31323, the IS31FL3193 or SN3193, the SN3218, and the
 * chip on version 2.0 of DFRobot's RGB board. Where a chip blinks or breathes, it counts as dark.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "sim.h"

static bool takes_only_writes(struct sim *sim, bool read)
{
	return sim_check(sim, PANEL_RULE_READ, !read);
}

/* No source says that the pointer moves on, so a second byte of data breaks a rule. */
static u8 *take_byte(struct sim *sim, unsigned int index, u8 byte, unsigned int registers)
{
	struct light *light = &sim->light;

	if (!index) {
		light->pointer = byte;
		return NULL;
	}
	if (!sim_check(sim, PANEL_RULE_RESERVED, index == 1 && light->pointer < registers))
		return NULL;
	light->reg[light->pointer] = byte;
	return &light->reg[light->pointer];
}

/* The SGM31323, which has the registers of a KTD2026. */
enum { SGM_CONTROL, SGM_CHANNELS = 4, SGM_RED = 6, SGM_REGISTERS = 10 };

#define SGM_RESET		0x07
#define SGM_RESET_NS		200000
#define SGM_SLEEP		0x08
#define SGM_CHANNEL_ON		1
#define SGM_STEPS		192
#define SGM_10_MA		0x4f

static u8 sgm_output(const u8 *reg, unsigned int led)
{
	if ((reg[SGM_CHANNELS] >> 2 * led & 3) != SGM_CHANNEL_ON ||
	    (reg[SGM_CONTROL] & 0x18) == SGM_SLEEP)
		return 0;
	return min(reg[SGM_RED + led] + 1, SGM_STEPS) * 255 / SGM_STEPS;
}

static u32 sgm_colour(const struct sim *sim)
{
	const u8 *reg = sim->light.reg;

	return sgm_output(reg, 0) << 16 | sgm_output(reg, 1) << 8 | sgm_output(reg, 2);
}

static void sgm_reset(struct sim *sim, s64 now)
{
	sim->light = (struct light){ };
	memset(&sim->light.reg[SGM_RED], SGM_10_MA, 4);
	face_watch_light(sim);
}

static bool sgm_acknowledges(struct sim *sim, bool read)
{
	return takes_only_writes(sim, read) && ktime_get_ns() >= sim->light.deaf_until;
}

static void sgm_write(struct sim *sim, unsigned int index, u8 byte, s64 now)
{
	u8 *reg = sim->light.reg;

	if (take_byte(sim, index, byte, SGM_REGISTERS) == &reg[SGM_CONTROL] &&
	    (byte & SGM_RESET) == SGM_RESET) {
		sgm_reset(sim, now);
		sim->light.deaf_until = now + SGM_RESET_NS;
		sim->refused_byte = true;
	}
	face_watch_light(sim);
}

const struct light_model sgm31323_model = {
	.target = { .acknowledges = sgm_acknowledges, .reset = sgm_reset, .write = sgm_write },
	.colour = sgm_colour,
	.in_colour = true,
};

/* The IS31FL3193. Levels and switches count only once they have been latched. */
enum {
	IS31_SHUTDOWN, IS31_MODE = 2, IS31_CURRENT, IS31_LEVEL, IS31_UPDATE = 7,
	IS31_OUTPUTS = 0x1d, IS31_RESET = 0x2f, IS31_REGISTERS
};

#define IS31_AWAKE		0x20
#define IS31_BREATHES		0x20

/* In microamperes, or 0 if the chip is not driving its outputs steadily. */
static u32 is31_current(const u8 *reg)
{
	static const u32 currents[] = { 42000, 10000, 5000, 30000, 17500 };

	if ((reg[IS31_SHUTDOWN] & 0x21) != IS31_AWAKE || reg[IS31_MODE] & IS31_BREATHES)
		return 0;
	return currents[min(reg[IS31_CURRENT] >> 2 & 7, 4)];
}

/* Waveshare has its LED on the first output. DFRobot spreads it over all three. */
static bool is_waveshare(const struct sim *sim)
{
	return sim->build.light == PANEL_SN3193;
}

static u32 is31_rated_current(const struct sim *sim)
{
	return is_waveshare(sim) ? 42000 : 10000;
}

static u32 is31_level(const struct sim *sim)
{
	const u8 *latched = sim->light.latched;

	return is_waveshare(sim) ? latched[0] : (latched[0] + latched[1] + latched[2]) / 3;
}

static u32 is31_colour(const struct sim *sim)
{
	return min(is31_level(sim) * is31_current(sim->light.reg) / is31_rated_current(sim), 255U) *
	       0x010101;
}

static void is31_reset(struct sim *sim, s64 now)
{
	sim->light = (struct light){ .reg = { [IS31_SHUTDOWN] = 0x01, [IS31_OUTPUTS] = 0x07 } };
	face_watch_light(sim);
}

static void is31_write(struct sim *sim, unsigned int index, u8 byte, s64 now)
{
	const u8 *written = take_byte(sim, index, byte, IS31_REGISTERS);
	const u8 *reg = sim->light.reg;
	unsigned int led;

	if (written == &reg[IS31_RESET]) {
		is31_reset(sim, now);
		sim->refused_byte = !(sim->build.flags & PANEL_RESET_IS_ANSWERED);
	}
	for (led = 0; led < 3 && written == &reg[IS31_UPDATE]; led++)
		sim->light.latched[led] = reg[IS31_OUTPUTS] & BIT(led) ? reg[IS31_LEVEL + led] : 0;
	sim_check(sim, PANEL_RULE_CURRENT,
		  !is31_level(sim) || is31_current(reg) <= is31_rated_current(sim));
	face_watch_light(sim);
}

const struct light_model is31fl3193_model = {
	.target = { .acknowledges = takes_only_writes, .reset = is31_reset, .write = is31_write },
	.colour = is31_colour,
};

/* DFRobot's has red, green and blue in registers 1 to 3, and nothing else that is known. */
static u32 dfrobot_colour(const struct sim *sim)
{
	const u8 *reg = sim->light.reg;

	return reg[1] << 16 | reg[2] << 8 | reg[3];
}

static void reset_to_zero(struct sim *sim, s64 now)
{
	sim->light = (struct light){ };
	face_watch_light(sim);
}

static void dfrobot_write(struct sim *sim, unsigned int index, u8 byte, s64 now)
{
	sim_check(sim, PANEL_RULE_RESERVED, take_byte(sim, index, byte, 4) != sim->light.reg);
	face_watch_light(sim);
}

const struct light_model dfrobot_2_model = {
	.target = { .acknowledges = takes_only_writes, .reset = reset_to_zero,
		    .write = dfrobot_write },
	.colour = dfrobot_colour,
	.in_colour = true,
};

/* The SN3218 of a Display-O-Tron. Its pointer moves on, and it too has to latch. */
enum { SN_AWAKE, SN_LEVEL, SN_OUTPUTS = 0x13, SN_UPDATE = 0x16, SN_RESET, SN_REGISTERS };

/*
 * The mean of the zones. The 3000 has three of red, green and blue, and then a bar graph. The HAT
 * has six of blue, green and red.
 */
static u32 sn3218_colour(const struct sim *sim)
{
	const bool hat = sim->build.light == PANEL_SN3218_HAT;
	const unsigned int zones = hat ? 6 : 3;
	unsigned int output, sums[3] = {};

	if (!(sim->light.reg[SN_AWAKE] & 1))
		return 0;
	for (output = 0; output < 3 * zones; output++)
		sums[hat ? 2 - output % 3 : output % 3] += sim->light.latched[output];
	return sums[0] / zones << 16 | sums[1] / zones << 8 | sums[2] / zones;
}

static void sn3218_write(struct sim *sim, unsigned int index, u8 byte, s64 now)
{
	const u8 *written = take_byte(sim, !!index, byte, SN_REGISTERS);
	struct light *light = &sim->light;
	unsigned int led;

	light->pointer += !!index;
	if (written == &light->reg[SN_RESET])
		reset_to_zero(sim, now);
	for (led = 0; led < ARRAY_SIZE(light->latched) && written == &light->reg[SN_UPDATE]; led++)
		light->latched[led] = light->reg[SN_OUTPUTS + led / 6] & BIT(led % 6) ?
				      light->reg[SN_LEVEL + led] : 0;
	face_watch_light(sim);
}

const struct light_model sn3218_model = {
	.target = { .acknowledges = takes_only_writes, .reset = reset_to_zero,
		    .write = sn3218_write },
	.colour = sn3218_colour,
	.in_colour = true,
};
