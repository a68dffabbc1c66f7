/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_DISPLAY_LOOK_H
#define _ST7066U_DISPLAY_LOOK_H

#include "display/cover.h"

u32 st7066u_look_of(const struct st7066u_covers *covers, const struct st7066u_screen *screen);

#endif /* _ST7066U_DISPLAY_LOOK_H */
