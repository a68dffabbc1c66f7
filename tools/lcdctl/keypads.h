/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_KEYPADS_H
#define _LCDCTL_KEYPADS_H

/* Buttons and rotary encoders: the input devices that --keys names, or else the board's keys. */

#include <linux/input.h>
#include <poll.h>
#include <stdint.h>

#include "lcd.h"

/* How many files besides its own keypads_wait() watches. */
#define KEYPADS_OTHERS	2

/* A clockwise step of an encoder is PRESS_DOWN, and the other way is PRESS_UP. */
enum press {
	PRESS_NONE,
	PRESS_UP,
	PRESS_DOWN,
	PRESS_LEFT,
	PRESS_RIGHT,
	PRESS_ENTER,
	PRESS_OTHER,
};

struct stroke {
	enum press press;
	unsigned int code;		/* KEY_*, or 0 for a step of an encoder */
	int64_t time_ns;		/* on the monotonic clock */
};

struct keypad {
	const char *path;		/* NULL for the board's keys */
	int file;			/* negative while the device is not open */
	bool is_grabbed;
	unsigned int axis;		/* of an encoder that reports its position; else ABS_CNT */
	struct input_absinfo knob;	/* that position */
};

struct keypads {
	const struct lcd *lcd;
	unsigned int count;
	struct keypad each[KEYS_MAX];
	bool were_open;			/* at least one has been, at some time */
	bool were_unplugged;		/* the last that went did so although the display stayed */

	unsigned int connection;	/* of the display, when they were last waited for */
	int64_t reopen_at;
	int64_t search_until;		/* the board's keys are costly to look for */
	int steps;			/* turned, and not yet returned */
	int64_t steps_ns;		/* when that was */
};

/* Exits if a device that is named cannot be used. The board's keys may be missing. */
struct keypads keypads_open(const struct lcd *lcd, const struct arguments *args);
/* Now and then, try again to open those that are not open. */
void keypads_reopen(struct keypads *pads);
bool keypads_are_open(const struct keypads *pads);
/* Keep them from other programs, or stop that. False if another program has one to itself. */
bool keypads_grab(struct keypads *pads, bool grab);
/* Up or down, if one of the two is down now. */
struct stroke keypads_find_held(const struct keypads *pads);
/* Wait @ms for a stroke. This gives up at any other event, or when one of @others is ready. */
struct stroke keypads_wait(struct keypads *pads, struct pollfd others[KEYPADS_OTHERS], int ms);

#endif /* _LCDCTL_KEYPADS_H */
