/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_LIGHT_TRIGGERS_H
#define _ST7066U_LIGHT_TRIGGERS_H

#include <linux/device.h>

struct st7066u_triggers;

#ifdef CONFIG_LEDS_TRIGGERS
int devm_st7066u_triggers_add(struct device *dev, struct st7066u_triggers **added);
void st7066u_triggers_set(struct st7066u_triggers *triggers, const u8 *levels);
#else
static inline int devm_st7066u_triggers_add(struct device *dev, struct st7066u_triggers **added)
{
	return 0;
}

static inline void st7066u_triggers_set(struct st7066u_triggers *triggers, const u8 *levels) { }
#endif

#endif /* _ST7066U_LIGHT_TRIGGERS_H */
