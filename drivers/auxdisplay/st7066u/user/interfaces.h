/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_USER_INTERFACES_H
#define _ST7066U_USER_INTERFACES_H

#include "display/display.h"

int devm_st7066u_interfaces_add(struct st7066u_display *display);

/* Each adds one of the ways in. */
int devm_st7066u_keys_add(struct st7066u_display *display);
int devm_st7066u_led_add(struct st7066u_display *display);
int devm_st7066u_nodes_add(struct st7066u_display *display);
int devm_st7066u_panic_add(struct st7066u_display *display);
int devm_st7066u_tty_add(struct st7066u_display *display);

#endif /* _ST7066U_USER_INTERFACES_H */
