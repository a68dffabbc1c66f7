// SPDX-License-Identifier: GPL-2.0
/* A PWM for the backlight or the contrast. */

#include <linux/panic.h>
#include <linux/preempt.h>
#include <linux/property.h>

#include "bus/gpio.h"
#include "compat.h"
#include "bus/pwm.h"

static void find_source(struct st7066u_dimmer *dimmer, unsigned int index)
{
	struct fwnode_reference_args chip;

	if (fwnode_property_get_reference_args(dev_fwnode(dimmer->dev), "pwms", "#pwm-cells", 0,
					       index, &chip))
		return;
	if (fwnode_property_match_string(chip.fwnode, "compatible", "pwm-gpio") < 0)
		dimmer->source = ST7066U_PWM_HARDWARE;
	else if (st7066u_gpio_is_push_pull(chip.fwnode, "gpios"))
		dimmer->source = ST7066U_PWM_TIMER;
	fwnode_handle_put(chip.fwnode);
}

/* Without pwm-names, the one PWM goes to the dimmer that does not need its name. */
int devm_st7066u_dimmer_get(struct st7066u_dimmer *dimmer, struct device *dev, const char *name,
			    bool needs_name)
{
	const bool named = device_property_present(dev, "pwm-names");
	const int index = named ? device_property_match_string(dev, "pwm-names", name) : 0;
	struct pwm_device *pwm;
	struct pwm_state state;

	if (named ? index < 0 : needs_name || !device_property_present(dev, "pwms"))
		return 0;

	pwm = devm_pwm_get(dev, named ? name : NULL);
	if (IS_ERR(pwm))
		return dev_err_probe(dev, PTR_ERR(pwm), "pwms: cannot get it\n");
	pwm_init_state(pwm, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "pwms: needs a period\n");

	*dimmer = (struct st7066u_dimmer){ .dev = dev, .name = name, .pwm = pwm };
	find_source(dimmer, index);
	return 0;
}

static struct pwm_state state_for(const struct st7066u_dimmer *dimmer, u8 duty, bool enabled)
{
	struct pwm_state state;

	pwm_init_state(dimmer->pwm, &state);
	pwm_set_relative_duty_cycle(&state, duty, U8_MAX);
	state.enabled = enabled;
	return state;
}

static void apply(struct st7066u_dimmer *dimmer, u8 duty, bool enabled)
{
	struct pwm_state state;
	int err;

	if (!dimmer->pwm || (enabled && dimmer->running && duty == dimmer->duty))
		return;
	state = state_for(dimmer, duty, enabled);
	WRITE_ONCE(dimmer->applying, true);
	err = pwm_apply_might_sleep(dimmer->pwm, &state);
	WRITE_ONCE(dimmer->applying, false);
	dimmer->running = enabled && !err;
	dimmer->duty = duty;
	if (err && !dimmer->failed) {
		dimmer->failed = true;
		dev_err(dimmer->dev, "cannot set the %s: %pe\n", dimmer->name, ERR_PTR(err));
	}
}

/* A disabled PWM may rest at either level, so it runs even at a duty of 0. */
void st7066u_dimmer_set(struct st7066u_dimmer *dimmer, u8 duty)
{
	apply(dimmer, duty, true);
}

/* Some PWM drivers refuse to suspend while a channel is enabled. */
void st7066u_dimmer_stop(struct st7066u_dimmer *dimmer)
{
	apply(dimmer, 0, false);
}

/* The PWM core locks a whole chip, and a task that a panic has stopped may hold that lock. */
static bool can_apply_in_panic(const struct st7066u_dimmer *dimmer)
{
	const struct pwm_chip *chip = dimmer->pwm->chip;
	const struct pwm_device *other;

	for (other = chip->pwms; other < chip->pwms + chip->npwm; other++)
		if (other != dimmer->pwm && test_bit(PWMF_REQUESTED, &other->flags))
			return false;
	return !pwm_might_sleep(dimmer->pwm) && dimmer->running && !READ_ONCE(dimmer->applying);
}

/*
 * A panic stops pwm-gpio's timer, and so leaves its pin at either level. This sets the
 * pin for good, and does nothing to any other PWM.
 *
 * It has to be done by disabling the PWM, which leaves the pin at the inactive level of
 * the polarity given. A new duty cycle would wait for the timer, and enabling the PWM
 * anew would set the pin's direction, which may take a mutex.
 */
void st7066u_dimmer_park_in_panic(const struct st7066u_dimmer *dimmer, bool active)
{
	struct pwm_state state;

	if (dimmer->source != ST7066U_PWM_TIMER || !can_apply_in_panic(dimmer))
		return;

	/* If that very timer has crashed, cancelling it never ends, and a restart is missed. */
	if (in_hardirq() && panic_timeout)
		return;

	state = state_for(dimmer, 0, false);
	if (active)
		state.polarity = state.polarity == PWM_POLARITY_NORMAL ? PWM_POLARITY_INVERSED :
									 PWM_POLARITY_NORMAL;
	pwm_apply_atomic(dimmer->pwm, &state);
}

void st7066u_dimmer_maximise_in_panic(const struct st7066u_dimmer *dimmer)
{
	struct pwm_state state;

	st7066u_dimmer_park_in_panic(dimmer, true);
	if (dimmer->source != ST7066U_PWM_HARDWARE || !can_apply_in_panic(dimmer))
		return;
	state = state_for(dimmer, U8_MAX, true);
	pwm_apply_atomic(dimmer->pwm, &state);
}
