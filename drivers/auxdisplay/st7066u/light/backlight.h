/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_LIGHT_BACKLIGHT_H
#define _ST7066U_LIGHT_BACKLIGHT_H

#include <linux/ktime.h>
#include <linux/spinlock.h>

#include "light/lamp.h"
#include "screen/screen.h"

/**
 * struct st7066u_backlight - the light that is wanted. It may be set from any context.
 * @max: the lamp's
 * @lock: protects the rest
 * @brightness: as last set
 * @last_lit: the last @brightness that was not 0
 * @colour: the share of each channel, up to @max
 * @timeout_ms: from the last use until it goes dark, or 0 for never
 * @used: when that was
 * @flash_end: until when it is lit whatever the rest says
 * @copy: where the LED class keeps @brightness, or NULL
 *
 * Whoever changes it kicks the worker.
 */
struct st7066u_backlight {
	u8 max;
	spinlock_t lock;	/* see above */
	u8 brightness;
	u8 last_lit;
	struct st7066u_light colour;
	u32 timeout_ms;
	ktime_t used;
	ktime_t flash_end;
	unsigned int *copy;
};

static inline u32 st7066u_backlight_timeout(const struct st7066u_backlight *backlight)
{
	return READ_ONCE(backlight->timeout_ms);
}

void st7066u_backlight_init(struct st7066u_backlight *backlight, u8 max);
void st7066u_backlight_set(struct st7066u_backlight *backlight, u8 brightness);
void st7066u_backlight_set_colour(struct st7066u_backlight *backlight, struct st7066u_light colour);
void st7066u_backlight_set_timeout(struct st7066u_backlight *backlight, u32 ms);
void st7066u_backlight_keep_copy(struct st7066u_backlight *backlight, unsigned int *copy);
void st7066u_backlight_use(struct st7066u_backlight *backlight);
void st7066u_backlight_obey(struct st7066u_backlight *backlight,
			    const struct st7066u_requests *requests);
ktime_t st7066u_backlight_now(struct st7066u_backlight *backlight, struct st7066u_light *light);

#endif /* _ST7066U_LIGHT_BACKLIGHT_H */
