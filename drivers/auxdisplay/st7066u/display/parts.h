/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_DISPLAY_PARTS_H
#define _ST7066U_DISPLAY_PARTS_H

#include "bus/bus.h"
#include "light/light.h"

/**
 * struct st7066u_keypad - a board's keys
 * @codes: the KEY_* code of each
 * @count: how many there are
 * @bustype: the BUS_* code for their input device
 * @read: returns a bit for each key that is down, -EAGAIN while the board is being set up,
 *	or another error. It is called while the worker uses the bus, and may sleep.
 */
struct st7066u_keypad {
	const unsigned int *codes;
	unsigned int count;
	u16 bustype;
	int (*read)(const struct st7066u_keypad *keypad);
};

/**
 * struct st7066u_parts - what a board gives its display. They last until the board is unbound.
 * @bus: the wires to the controllers
 * @light: the light that is wired on the board, or NULL
 * @keypad: its keys, or NULL
 */
struct st7066u_parts {
	struct st7066u_bus *bus;
	struct st7066u_light *light;
	const struct st7066u_keypad *keypad;
};

#endif /* _ST7066U_DISPLAY_PARTS_H */
