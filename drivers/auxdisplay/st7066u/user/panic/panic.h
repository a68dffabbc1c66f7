/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_USER_PANIC_PANIC_H
#define _ST7066U_USER_PANIC_PANIC_H

#include "display/display.h"

extern const struct attribute_group st7066u_panic_group;

int devm_st7066u_panic_add(struct st7066u_display *display);

#endif /* _ST7066U_USER_PANIC_PANIC_H */
