/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_LIGHT_LIGHT_H
#define _ST7066U_LIGHT_LIGHT_H

#include <linux/minmax.h>
#include <linux/types.h>

#define ST7066U_CHANNELS	3

/* The levels of red, green and blue. */
struct st7066u_colour {
	u8 level[ST7066U_CHANNELS];
};

struct st7066u_light;

/**
 * struct st7066u_light_ops - how to drive one kind of light
 * @start: the light may have lost its power, and @show comes next; optional
 * @show: give the light this colour. Each pass of repair calls it again with the same
 *	colour, in case the light has forgotten, and that must not make it blink.
 * @stop: the light has been made dark, and the system may be about to suspend; optional
 *
 * Only the worker calls these, and they may sleep.
 */
struct st7066u_light_ops {
	void (*start)(struct st7066u_light *light);
	void (*show)(struct st7066u_light *light, struct st7066u_colour colour);
	void (*stop)(struct st7066u_light *light);
};

/**
 * struct st7066u_light - one piece of hardware that switches, dims or colours the backlight
 * @ops: how to drive it
 * @dims: it has levels from 0 to 255. Otherwise any level but 0 means on.
 * @has_colours: it sets the three channels separately
 * @next: the next light of the same lamp
 */
struct st7066u_light {
	const struct st7066u_light_ops *ops;
	bool dims;
	bool has_colours;
	struct st7066u_light *next;
};

/* What a light of one colour shows. */
static inline u8 st7066u_colour_brightest(struct st7066u_colour colour)
{
	return max3(colour.level[0], colour.level[1], colour.level[2]);
}

#endif /* _ST7066U_LIGHT_LIGHT_H */
