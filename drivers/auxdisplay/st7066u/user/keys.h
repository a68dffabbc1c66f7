/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_USER_KEYS_H
#define _ST7066U_USER_KEYS_H

#include "display/display.h"

int devm_st7066u_keys_add(struct st7066u_display *display);

#endif /* _ST7066U_USER_KEYS_H */
