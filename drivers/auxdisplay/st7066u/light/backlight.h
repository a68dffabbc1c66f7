/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_LIGHT_BACKLIGHT_H
#define _ST7066U_LIGHT_BACKLIGHT_H

#include <linux/ktime.h>
#include <linux/spinlock.h>

#include "light/light.h"

/**
 * struct st7066u_backlight - the light that users want
 * @max: the highest level that the lamp has
 * @lock: protects the rest
 * @brightness: the level that was last asked for
 * @last_lit: the last @brightness that was not 0
 * @colour: the share of each channel, up to @max
 * @timeout_ms: how long after the last use it goes dark, or 0 for never
 * @used: the time of the last use
 * @woken: the time of the last use that found it timed out
 * @flash_end: until this time it is lit, whatever the other fields say
 *
 * The brightness and the colour may be set from any context. Whoever changes anything must
 * then kick the worker.
 */
struct st7066u_backlight {
	u8 max;
	spinlock_t lock;	/* see above */
	u8 brightness;
	u8 last_lit;
	struct st7066u_colour colour;
	u32 timeout_ms;
	ktime_t used;
	ktime_t woken;
	ktime_t flash_end;
};

static inline u32 st7066u_backlight_timeout(const struct st7066u_backlight *backlight)
{
	return READ_ONCE(backlight->timeout_ms);
}

void st7066u_backlight_init(struct st7066u_backlight *backlight, u8 max);
void st7066u_backlight_set(struct st7066u_backlight *backlight, u8 brightness);
void st7066u_backlight_set_colour(struct st7066u_backlight *backlight,
				  struct st7066u_colour colour);
void st7066u_backlight_set_timeout(struct st7066u_backlight *backlight, u32 ms);
ktime_t st7066u_backlight_use(struct st7066u_backlight *backlight);
void st7066u_backlight_flash(struct st7066u_backlight *backlight, bool on);
ktime_t st7066u_backlight_now(struct st7066u_backlight *backlight, struct st7066u_colour *colour);

#endif /* _ST7066U_LIGHT_BACKLIGHT_H */
