/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_DISPLAY_COVER_H
#define _ST7066U_DISPLAY_COVER_H

#include <linux/ktime.h>
#include <linux/list.h>

#include "screen/screen.h"

/**
 * struct st7066u_covers - the windows that lie over a screen. The display's lock protects this.
 * @stack: the covers, from the oldest to the one on top
 * @count: how many there are
 * @composite: room for the screen with all of them on it, while there is any
 * @keys_from: a key that was pressed before this was meant for other covers than these
 */
struct st7066u_covers {
	struct list_head stack;
	unsigned int count;
	struct st7066u_screen *composite;
	ktime_t keys_from;
};

int st7066u_covers_add(struct st7066u_covers *covers, struct st7066u_screen_window *window,
		       const struct st7066u_screen *seen, bool is_notice);
void st7066u_covers_remove(struct st7066u_covers *covers, struct st7066u_screen_window *window);
bool st7066u_covers_press(struct st7066u_covers *covers,
			  const struct st7066u_screen_window *window, ktime_t time);
u32 st7066u_covers_flags(const struct st7066u_covers *covers,
			 const struct st7066u_screen_window *window);
u64 st7066u_covers_symbol(const struct st7066u_covers *covers, const struct st7066u_screen *beneath,
			  unsigned int column, unsigned int row);
const struct st7066u_screen *st7066u_covers_apply(const struct st7066u_covers *covers,
						  const struct st7066u_screen *beneath);

#endif /* _ST7066U_DISPLAY_COVER_H */
