/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_KEYS_H
#define _LCDCTL_KEYS_H

/* The presses that are meant for this command, which are those of a person who can see it. */

#include "keypads.h"
#include "view.h"

struct keys {
	struct view *view;
	struct keypads pads;
	bool are_grabbed;	/* other programs get no key */
	struct stroke last;	/* the one that was last returned */
	int64_t repeats_at;	/* when that comes again, if its key is still down */
	unsigned int repeats;	/* how often it has */
};

/* Exits if a device that is named cannot be used. The board's keys may be missing. */
struct keys keys_open(struct view *view, const struct arguments *args);
/* For a command that is of no use without keys: exits if there are none, or no longer. */
void keys_require(const struct keys *keys);
/* If up or down is held already, let that repeat. */
void keys_take_held(struct keys *keys);
/*
 * Wait for a press. This gives up at the time @until, or when the file @other can be read unless
 * that is negative. It may do so earlier, if the caller had better look at the display or the keys.
 */
enum press keys_wait(struct keys *keys, int other, int64_t until);

#endif /* _LCDCTL_KEYS_H */
