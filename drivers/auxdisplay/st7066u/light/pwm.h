/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_LIGHT_PWM_H
#define _ST7066U_LIGHT_PWM_H

#include "bus/pwm.h"
#include "light/light.h"

struct st7066u_pwm_light {
	struct st7066u_light light;
	struct st7066u_pwm pwm;
};

extern const struct st7066u_light_ops st7066u_pwm_light_ops;

static inline struct st7066u_pwm *st7066u_pwm_of(struct st7066u_light *light)
{
	return &container_of(light, struct st7066u_pwm_light, light)->pwm;
}

struct st7066u_light *devm_st7066u_pwm_light_new(struct device *dev);

#endif /* _ST7066U_LIGHT_PWM_H */
