/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_PWM_H
#define _ST7066U_BUS_PWM_H

#include <linux/device.h>
#include <linux/pwm.h>

/* What makes the pulses. That decides what can be done to them in a panic. */
enum st7066u_pwm_source {
	ST7066U_PWM_OTHER,
	ST7066U_PWM_HARDWARE,
	ST7066U_PWM_TIMER,	/* the kernel's pwm-gpio, on a push-pull line */
};

/**
 * struct st7066u_dimmer - a PWM that may be absent
 * @dev: for the log
 * @name: in pwm-names
 * @pwm: or NULL
 * @source: what drives @pwm
 * @applying: a new state, just now
 * @running: it is enabled
 * @duty: out of 255
 * @failed: it has failed, and that has been logged
 */
struct st7066u_dimmer {
	struct device *dev;
	const char *name;
	struct pwm_device *pwm;
	enum st7066u_pwm_source source;
	bool applying;
	bool running;
	u8 duty;
	bool failed;
};

int devm_st7066u_dimmer_get(struct st7066u_dimmer *dimmer, struct device *dev, const char *name,
			    bool needs_name);
void st7066u_dimmer_set(struct st7066u_dimmer *dimmer, u8 duty);
void st7066u_dimmer_stop(struct st7066u_dimmer *dimmer);
void st7066u_dimmer_park_in_panic(const struct st7066u_dimmer *dimmer, bool active);
void st7066u_dimmer_maximise_in_panic(const struct st7066u_dimmer *dimmer);

#endif /* _ST7066U_BUS_PWM_H */
