/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_DISPLAY_LIFE_H
#define _ST7066U_DISPLAY_LIFE_H

#include <linux/pm.h>

#include "display/display.h"

extern const struct dev_pm_ops st7066u_display_pm;

struct st7066u_display *devm_st7066u_display_new(struct device *dev,
						 const struct st7066u_config *config,
						 const struct st7066u_parts *parts);
int devm_st7066u_display_guard(struct st7066u_display *display);
void st7066u_display_reset(struct st7066u_display *display);
void st7066u_display_start(struct st7066u_display *display);
void st7066u_display_shutdown(struct device *dev);
void st7066u_display_put(struct st7066u_display *display);

#endif /* _ST7066U_DISPLAY_LIFE_H */
