// SPDX-License-Identifier: GPL-2.0
/* A backlight that a PWM dims, all colours alike. */

#include "light/pwm.h"

static void pwm_light_show(struct st7066u_light *light, struct st7066u_colour colour)
{
	st7066u_pwm_set(st7066u_pwm_of(light), st7066u_colour_brightest(colour));
}

static void pwm_light_stop(struct st7066u_light *light)
{
	st7066u_pwm_stop(st7066u_pwm_of(light));
}

const struct st7066u_light_ops st7066u_pwm_light_ops = {
	.show = pwm_light_show,
	.stop = pwm_light_stop,
};

struct st7066u_light *devm_st7066u_pwm_light_new(struct device *dev)
{
	struct st7066u_pwm_light found = {
		.light = { .ops = &st7066u_pwm_light_ops, .dims = true },
	};
	const int err = devm_st7066u_pwm_get(&found.pwm, dev, "backlight", false);
	struct st7066u_pwm_light *kept;

	if (err)
		return ERR_PTR(err);
	if (!found.pwm.device)
		return NULL;
	kept = devm_kmemdup(dev, &found, sizeof(found), GFP_KERNEL);
	return kept ? &kept->light : ERR_PTR(-ENOMEM);
}
