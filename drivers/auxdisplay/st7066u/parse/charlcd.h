/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PARSE_CHARLCD_H
#define _ST7066U_PARSE_CHARLCD_H

#include <linux/types.h>

#include "screen/window.h"

/* The kernel's charlcd gives up on an escape after this many bytes. */
#define ST7066U_CHARLCD_ESCAPE_MAX	24

/**
 * struct st7066u_charlcd - an escape in progress
 * @text: its bytes so far, without the ESC
 * @length: of @text
 * @active: there is one
 * @wraps: a picture that it puts may wrap, which nothing does on /dev/lcd
 */
struct st7066u_charlcd {
	char text[ST7066U_CHARLCD_ESCAPE_MAX + 1];
	u8 length;
	bool active;
	bool wraps;
};

bool st7066u_charlcd_begin(struct st7066u_charlcd *escape, struct st7066u_screen_window *window,
			   u8 letter);
void st7066u_charlcd_feed(struct st7066u_charlcd *escape, struct st7066u_screen_window *window,
			  u8 byte);

#endif /* _ST7066U_PARSE_CHARLCD_H */
