/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_USER_PANIC_DRAW_H
#define _ST7066U_USER_PANIC_DRAW_H

#include "display/display.h"
#include "user/panic/pwm.h"
#include "user/panic/wires.h"

/**
 * struct st7066u_panic_panel - the parts of a display that can be reached in a panic
 * @display: the display
 * @wires: the way to its controllers
 * @light_switch: the GPIO that switches its light, or NULL
 * @dimmer: the PWM that dims its light
 * @v0: the PWM that sets its contrast
 */
struct st7066u_panic_panel {
	struct st7066u_display *display;
	struct st7066u_panic_wires wires;
	struct gpio_desc *light_switch;
	struct st7066u_panic_pwm dimmer;
	struct st7066u_panic_pwm v0;
};

void st7066u_panic_panel_init(struct st7066u_panic_panel *reach, struct st7066u_display *display);
void st7066u_panic_draw(struct st7066u_panic_panel *reach, const char *reason, u64 deadline_ns);

#endif /* _ST7066U_USER_PANIC_DRAW_H */
