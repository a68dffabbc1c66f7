// SPDX-License-Identifier: GPL-2.0
/* How the backlight should shine: its brightness and colour, a flash, and a time-out. */

#include <linux/math.h>

#include "light/backlight.h"

/* As long as charlcd's ESC [ L * lasts. */
#define FLASH_MS	4000

static u8 brightness_now(const struct st7066u_backlight *backlight, ktime_t *until)
{
	const ktime_t now = ktime_get(),
		      dark = ktime_add_ms(backlight->used, backlight->timeout_ms);

	lockdep_assert_held(&backlight->lock);
	if (ktime_before(now, backlight->flash_end)) {
		*until = backlight->flash_end;
		return backlight->last_lit;
	}
	if (backlight->timeout_ms && ktime_before(now, dark))
		*until = dark;
	else if (backlight->timeout_ms)
		return 0;
	return backlight->brightness;
}

static void restart_timeout(struct st7066u_backlight *backlight)
{
	ktime_t until;
	const bool wakes = backlight->brightness && !brightness_now(backlight, &until);

	backlight->used = ktime_get();
	if (wakes)
		backlight->woken = backlight->used;
}

void st7066u_backlight_init(struct st7066u_backlight *backlight, u8 max)
{
	spin_lock_init(&backlight->lock);
	backlight->max = max;
	backlight->colour = (struct st7066u_colour){ { max, max, max } };
	st7066u_backlight_set(backlight, max);
}

void st7066u_backlight_set(struct st7066u_backlight *backlight, u8 brightness)
{
	unsigned long flags;

	spin_lock_irqsave(&backlight->lock, flags);
	WRITE_ONCE(backlight->brightness, brightness);
	if (brightness)
		WRITE_ONCE(backlight->last_lit, brightness);
	restart_timeout(backlight);
	spin_unlock_irqrestore(&backlight->lock, flags);
}

void st7066u_backlight_set_colour(struct st7066u_backlight *backlight,
				  struct st7066u_colour colour)
{
	unsigned long flags;

	spin_lock_irqsave(&backlight->lock, flags);
	backlight->colour = colour;
	spin_unlock_irqrestore(&backlight->lock, flags);
}

/* The time-out is counted from now. */
void st7066u_backlight_set_timeout(struct st7066u_backlight *backlight, u32 ms)
{
	spin_lock_irq(&backlight->lock);
	restart_timeout(backlight);
	WRITE_ONCE(backlight->timeout_ms, ms);
	spin_unlock_irq(&backlight->lock);
}

/*
 * Restart the time-out, because a key has been pressed or the text has changed. Returns when the
 * light last woke after it had timed out, which may be now.
 */
ktime_t st7066u_backlight_use(struct st7066u_backlight *backlight)
{
	unsigned long flags;
	ktime_t woken;

	spin_lock_irqsave(&backlight->lock, flags);
	restart_timeout(backlight);
	woken = backlight->woken;
	spin_unlock_irqrestore(&backlight->lock, flags);
	return woken;
}

/* Light it for a few seconds, whatever its brightness and time-out, or end that early. */
void st7066u_backlight_flash(struct st7066u_backlight *backlight, bool on)
{
	spin_lock_irq(&backlight->lock);
	backlight->flash_end = on ? ktime_add_ms(ktime_get(), FLASH_MS) : 0;
	spin_unlock_irq(&backlight->lock);
}

/* Gives the @colour that is wanted now. Returns when that changes by itself, or KTIME_MAX. */
ktime_t st7066u_backlight_now(struct st7066u_backlight *backlight, struct st7066u_colour *colour)
{
	ktime_t until = KTIME_MAX;
	unsigned int i;
	u8 brightness;

	spin_lock_irq(&backlight->lock);
	brightness = brightness_now(backlight, &until);
	for (i = 0; i < ST7066U_CHANNELS; i++)
		colour->level[i] = DIV_ROUND_CLOSEST(brightness * backlight->colour.level[i],
						     backlight->max ?: 1);
	spin_unlock_irq(&backlight->lock);
	return until;
}
