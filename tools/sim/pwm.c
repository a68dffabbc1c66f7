// SPDX-License-Identifier: GPL-2.0
/* A PWM whose first channel can dim the backlight, and whose second can drive V0. */

#include <linux/property.h>
#include <linux/pwm.h>

#include "sim.h"

static int channel_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct sim *sim = dev_get_drvdata(pwmchip_parent(chip));
	const u8 duty = state->enabled ? pwm_get_relative_duty_cycle(state, 255) : 0;
	const u8 high = state->polarity == PWM_POLARITY_INVERSED ? 255 - duty : duty;
	unsigned long flags;

	raw_spin_lock_irqsave(&sim->lock, flags);
	if (pwm->hwpwm == SIM_V0_CHANNEL)
		sim->meters.contrast_changes += high != sim->duty[SIM_V0_CHANNEL];
	sim->duty[pwm->hwpwm] = high;
	face_watch_light(sim);
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	return 0;
}

static const struct pwm_ops channel_ops = { .apply = channel_apply };

/* As pwm-stm32, pwm-imx-tpm and pwm-dwc do. What an earlier test left running does not count. */
int channels_suspend(struct device *dev)
{
	const struct sim *sim = dev_get_drvdata(dev);
	const struct pwm_device *pwm;

	for (pwm = sim->pwm->pwms; pwm < sim->pwm->pwms + SIM_CHANNELS; pwm++)
		if (test_bit(PWMF_REQUESTED, &pwm->flags) && pwm_is_enabled(pwm))
			return -EBUSY;
	return 0;
}

int channels_add(struct device *dev, struct sim *sim)
{
	sim->pwm = devm_pwmchip_alloc(dev, SIM_CHANNELS, 0);
	if (IS_ERR(sim->pwm))
		return PTR_ERR(sim->pwm);
	sim->pwm->ops = &channel_ops;
	sim_pwm_set_atomic(sim->pwm, device_property_read_bool(dev, "atomic-pwm"));
	return devm_pwmchip_add(dev, sim->pwm);
}
