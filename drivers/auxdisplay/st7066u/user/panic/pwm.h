/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_USER_PANIC_PWM_H
#define _ST7066U_USER_PANIC_PWM_H

#include "bus/pwm.h"

/* What makes a PWM's pulses. That decides what can be done to them in a panic. */
enum st7066u_pwm_source {
	ST7066U_PWM_OTHER,	/* or there is no PWM */
	ST7066U_PWM_HARDWARE,
	ST7066U_PWM_TIMER,	/* the kernel's pwm-gpio, on a push-pull pin */
};

struct st7066u_panic_pwm {
	const struct st7066u_pwm *pwm;
	enum st7066u_pwm_source source;
};

/* At probe. */
void st7066u_panic_pwm_init(struct st7066u_panic_pwm *output, const struct st7066u_pwm *pwm);

/* In a panic. */
void st7066u_panic_pwm_park(const struct st7066u_panic_pwm *output, bool active);
void st7066u_panic_pwm_keep(const struct st7066u_panic_pwm *output);
void st7066u_panic_pwm_maximise(const struct st7066u_panic_pwm *output);

#endif /* _ST7066U_USER_PANIC_PWM_H */
