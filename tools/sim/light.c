// SPDX-License-Identifier: GPL-2.0
/* Which part of a board makes its light. */

#include "sim.h"

/* A backlight of one colour that has no pin of its own is always on. */
static u32 plain_colour(const struct sim *sim)
{
	const u32 flags = sim->build.flags;
	const bool on = sim->build.line[PANEL_LED] == PANEL_UNWIRED ||
			!(sim->levels & BIT(PANEL_LED)) == !!(flags & PANEL_LED_ACTIVE_LOW);

	if (!on)
		return 0;
	return (flags & PANEL_LED_ON_PWM ? sim->duty[SIM_LIGHT_CHANNEL] : 255) * SIM_GREY;
}

const struct light_model *light_model_for(const struct panel_build *build)
{
	static const struct light_model plate = { .colour = plate_colour, .in_colour = true };
	static const struct light_model plate_clone = { .colour = plate_colour };
	static const struct light_model us2066 = { .colour = us2066_colour };
	static const struct light_model plain = { .colour = plain_colour };
	static const struct light_model *const chips[PANEL_LIGHTS] = {
		[PANEL_PCA9633] = &pca9633_model,
		[PANEL_SGM31323] = &sgm31323_model,
		[PANEL_SN3193] = &is31fl3193_model,
		[PANEL_IS31FL3193] = &is31fl3193_model,
		[PANEL_DFROBOT_2] = &dfrobot_2_model,
		[PANEL_SN3218_3000] = &sn3218_model,
		[PANEL_SN3218_HAT] = &sn3218_model,
	};

	if (build->light)
		return chips[build->light];
	if (build->board == PANEL_PLATE)
		return build->flags & PANEL_PLATE_CLONE ? &plate_clone : &plate;
	return build->board == PANEL_US2066 ? &us2066 : &plain;
}
