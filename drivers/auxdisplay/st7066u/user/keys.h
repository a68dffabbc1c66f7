/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_USER_KEYS_H
#define _ST7066U_USER_KEYS_H

#include "display/display.h"

struct st7066u_keys;

/**
 * struct st7066u_key_listener - a part of the driver that wants a display's keys
 * @pressed: gets each press as a KEY_* code, in atomic context
 * @keys: the keys that it listens to, or NULL; only keys.c uses this
 */
struct st7066u_key_listener {
	void (*pressed)(struct st7066u_key_listener *listener, unsigned int code);
	struct st7066u_keys *keys;
};

int devm_st7066u_keys_add(struct st7066u_display *display);

/* These never wait for the bus, and do nothing for a display with no keys. */
#if IS_ENABLED(CONFIG_ST7066U_KEYS)
void st7066u_keys_listen(struct st7066u_key_listener *listener, struct st7066u_display *display);
void st7066u_keys_unlisten(struct st7066u_key_listener *listener);
void st7066u_keys_follow_timeout(struct st7066u_display *display);
#else
static inline void st7066u_keys_listen(struct st7066u_key_listener *listener,
				       struct st7066u_display *display) { }
static inline void st7066u_keys_unlisten(struct st7066u_key_listener *listener) { }
static inline void st7066u_keys_follow_timeout(struct st7066u_display *display) { }
#endif

#endif /* _ST7066U_USER_KEYS_H */
