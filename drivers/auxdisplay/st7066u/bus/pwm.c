// SPDX-License-Identifier: GPL-2.0
/* A PWM output, for the backlight or for the contrast pin V0. */

#include <linux/property.h>

#include "bus/pwm.h"
#include "compat.h"

/*
 * Leaves @pwm alone if the device tree has no such output. If it has one PWM but no
 * pwm-names, that PWM goes to the caller which passes false for @needs_name.
 */
int devm_st7066u_pwm_get(struct st7066u_pwm *pwm, struct device *dev, const char *name,
			 bool needs_name)
{
	const bool named = device_property_present(dev, "pwm-names");
	struct pwm_device *device;
	struct pwm_state state;

	if (named ? device_property_match_string(dev, "pwm-names", name) < 0 :
		    needs_name || !device_property_present(dev, "pwms"))
		return 0;

	device = devm_pwm_get(dev, named ? name : NULL);
	if (IS_ERR(device))
		return dev_err_probe(dev, PTR_ERR(device), "pwms: cannot get it\n");
	pwm_init_state(device, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "pwms: needs a period\n");

	*pwm = (struct st7066u_pwm){ .dev = dev, .name = name, .device = device };
	return 0;
}

struct pwm_state st7066u_pwm_state(const struct st7066u_pwm *pwm, u8 duty, bool enabled)
{
	struct pwm_state state;

	pwm_init_state(pwm->device, &state);
	pwm_set_relative_duty_cycle(&state, duty, U8_MAX);
	state.enabled = enabled;
	return state;
}

static void apply(struct st7066u_pwm *pwm, u8 duty, bool enabled)
{
	struct pwm_state state;
	int err;

	if (!pwm->device || (enabled && pwm->running && duty == pwm->duty))
		return;
	state = st7066u_pwm_state(pwm, duty, enabled);
	WRITE_ONCE(pwm->running, false);
	err = pwm_apply_might_sleep(pwm->device, &state);
	pwm->duty = duty;
	WRITE_ONCE(pwm->running, enabled && !err);
	if (err && !pwm->failed) {
		pwm->failed = true;
		dev_err(pwm->dev, "cannot set the %s: %pe\n", pwm->name, ERR_PTR(err));
	}
}

/* A disabled PWM may rest at either level, so it is kept running even at a duty of 0. */
void st7066u_pwm_set(struct st7066u_pwm *pwm, u8 duty)
{
	apply(pwm, duty, true);
}

/* Some PWM drivers refuse to suspend while a channel is enabled. */
void st7066u_pwm_stop(struct st7066u_pwm *pwm)
{
	apply(pwm, 0, false);
}
