/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _E2E_BUTTONS_H
#define _E2E_BUTTONS_H

/* Loose buttons and a rotary encoder, under the kernel's gpio-keys and rotary-encoder. */

#include <stdbool.h>

enum button { BUTTON_UP, BUTTON_DOWN, BUTTON_LEFT, BUTTON_ENTER, BUTTON_OTHER, BUTTONS };

/*
 * They become /tmp/buttons and /tmp/knob, until the file that is returned is closed.
 * @knob has properties for the encoder.
 */
int buttons_add(const char *knob);
/* The contacts bounce. */
void press_button(enum button button);
void hold_button(enum button button, bool down);
/* Positive is clockwise. */
void turn_knob(int clicks);
/* Pull any line of the gpio-sim whose node is /pins. */
void set_sim_line(unsigned int line, bool up);

#endif /* _E2E_BUTTONS_H */
