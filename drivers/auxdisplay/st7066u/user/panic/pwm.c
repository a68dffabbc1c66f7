// SPDX-License-Identifier: GPL-2.0
/* The PWMs of the backlight and of the contrast, in a panic. */

#include <linux/panic.h>
#include <linux/preempt.h>
#include <linux/property.h>

#include "compat.h"
#include "user/panic/pwm.h"
#include "user/panic/wires.h"

void st7066u_panic_pwm_init(struct st7066u_panic_pwm *output, const struct st7066u_pwm *pwm)
{
	struct fwnode_reference_args chip;
	int index;

	if (!pwm->device)
		return;
	output->pwm = pwm;
	index = max(device_property_match_string(pwm->dev, "pwm-names", pwm->name), 0);
	if (fwnode_property_get_reference_args(dev_fwnode(pwm->dev), "pwms", "#pwm-cells", 0, index,
					       &chip))
		return;
	if (fwnode_property_match_string(chip.fwnode, "compatible", "pwm-gpio") < 0)
		output->source = ST7066U_PWM_HARDWARE;
	else if (st7066u_panic_is_push_pull(chip.fwnode, "gpios"))
		output->source = ST7066U_PWM_TIMER;
	fwnode_handle_put(chip.fwnode);
}

/*
 * The PWM core locks a whole chip while it changes a channel. A task that the panic has
 * stopped may hold that lock: the user of another channel, or the worker.
 */
static bool can_apply(const struct st7066u_pwm *pwm)
{
	const struct pwm_chip *chip = pwm->device->chip;
	const struct pwm_device *other;

	for (other = chip->pwms; other < chip->pwms + chip->npwm; other++)
		if (other != pwm->device && test_bit(PWMF_REQUESTED, &other->flags))
			return false;
	return !pwm_might_sleep(pwm->device) && READ_ONCE(pwm->running);
}

/*
 * A panic stops pwm-gpio's timer, and so leaves its pin at either level. This sets the
 * pin for good, and does nothing to any other PWM.
 *
 * It has to be done by disabling the PWM, which leaves the pin at the inactive level of
 * the polarity given. A new duty cycle would wait for the timer, and enabling the PWM
 * anew would set the pin's direction, which may take a mutex.
 */
void st7066u_panic_pwm_park(const struct st7066u_panic_pwm *output, bool active)
{
	struct pwm_state state;

	if (output->source != ST7066U_PWM_TIMER || !can_apply(output->pwm))
		return;

	/* If the crash was in that very timer, cancelling it would hang, and prevent a restart. */
	if (in_hardirq() && panic_timeout)
		return;

	state = st7066u_pwm_state(output->pwm, 0, false);
	if (active)
		state.polarity = state.polarity == PWM_POLARITY_NORMAL ? PWM_POLARITY_INVERSED :
									 PWM_POLARITY_NORMAL;
	pwm_apply_atomic(output->pwm->device, &state);
}

/* A light that was on stays on, and one that was off stays off. */
void st7066u_panic_pwm_keep(const struct st7066u_panic_pwm *output)
{
	st7066u_panic_pwm_park(output, output->pwm && output->pwm->duty);
}

void st7066u_panic_pwm_maximise(const struct st7066u_panic_pwm *output)
{
	struct pwm_state state;

	st7066u_panic_pwm_park(output, true);
	if (output->source != ST7066U_PWM_HARDWARE || !can_apply(output->pwm))
		return;
	state = st7066u_pwm_state(output->pwm, U8_MAX, true);
	pwm_apply_atomic(output->pwm->device, &state);
}
