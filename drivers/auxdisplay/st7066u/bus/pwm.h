/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_PWM_H
#define _ST7066U_BUS_PWM_H

#include <linux/device.h>
#include <linux/pwm.h>

/**
 * struct st7066u_pwm - a PWM output that the device tree may give a display
 * @dev: the display, for the log
 * @name: its entry in pwm-names
 * @device: the output, or NULL if there is none
 * @running: it is known to run at @duty. This is false while it is being changed.
 * @duty: out of 255
 * @failed: a failure to set it has been logged
 */
struct st7066u_pwm {
	struct device *dev;
	const char *name;
	struct pwm_device *device;
	bool running;
	u8 duty;
	bool failed;
};

int devm_st7066u_pwm_get(struct st7066u_pwm *pwm, struct device *dev, const char *name,
			 bool needs_name);
struct pwm_state st7066u_pwm_state(const struct st7066u_pwm *pwm, u8 duty, bool enabled);
void st7066u_pwm_set(struct st7066u_pwm *pwm, u8 duty);
void st7066u_pwm_stop(struct st7066u_pwm *pwm);

#endif /* _ST7066U_BUS_PWM_H */
