/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_BUS_H
#define _ST7066U_BUS_BUS_H

#include <linux/ktime.h>
#include <linux/types.h>

struct st7066u_bus;

enum st7066u_key {
	ST7066U_KEY_SELECT,
	ST7066U_KEY_RIGHT,
	ST7066U_KEY_DOWN,
	ST7066U_KEY_UP,
	ST7066U_KEY_LEFT,
	ST7066U_KEYS
};

/**
 * struct st7066u_bus_ops - a way to the controllers' pins
 * @reset: bring E, R/W and the other lines low, from whatever state they are in.
 *	What is queued is dropped.
 * @write: send a word (see instructions.h), after which the controller needs
 *	@busy_ns. It may be queued.
 * @read: the status, or a RAM byte if @data; optional
 * @flush: send what is queued, and leave the lines driven for writing
 * @light: switch the backlight lines; @lit has a bit for each of &st7066u_bus.lights
 * @release: undo what would confuse the next driver; optional
 * @keys: a bit for each &enum st7066u_key that is down, or an error; optional.
 *	It is called beside the others, and leaves &st7066u_bus.error alone.
 * @can_seize: whether, from the state that a panic has left the bus in, @reset, @write,
 *	@flush and @light would neither sleep nor take a lock; optional
 *
 * Only the worker calls the rest, so they need no lock. They may sleep. They
 * report failure in &st7066u_bus.error and do nothing while that is set.
 */
struct st7066u_bus_ops {
	void (*reset)(struct st7066u_bus *bus);
	void (*write)(struct st7066u_bus *bus, unsigned int unit, u16 word, u32 busy_ns);
	u8 (*read)(struct st7066u_bus *bus, unsigned int unit, bool data, u32 busy_ns);
	void (*flush)(struct st7066u_bus *bus);
	void (*light)(struct st7066u_bus *bus, u8 lit);
	void (*release)(struct st7066u_bus *bus);
	int (*keys)(struct st7066u_bus *bus);
	bool (*can_seize)(struct st7066u_bus *bus);
};

/**
 * struct st7066u_bus - the wires to one display
 * @ops: how to drive them
 * @id: the N of lcdN, for tracing
 * @wide: all eight data lines are wired
 * @lights: how many backlight lines there are: none, one, or red, green and blue
 * @shared: other devices use the wires, and a transfer sleeps
 * @deadline_ns: in a panic, when to give up; else 0
 * @spin: wait exactly rather than sleep
 * @ready_at: E must not rise before this
 * @wake_ns: how long this host takes from a timer to the task that it wakes
 * @error: the first failure since the worker cleared it
 */
struct st7066u_bus {
	const struct st7066u_bus_ops *ops;
	int id;
	bool wide;
	u8 lights;
	bool shared;
	u64 deadline_ns;
	bool spin;
	ktime_t ready_at;
	u32 wake_ns;
	int error;
};

void st7066u_bus_delay(u32 ns);
void st7066u_bus_hold(struct st7066u_bus *bus, u32 ns);
void st7066u_bus_wait(struct st7066u_bus *bus);
bool st7066u_bus_seize(struct st7066u_bus *bus, u64 deadline_ns);
u32 st7066u_bus_wake_ns(const struct st7066u_bus *bus);

#endif /* _ST7066U_BUS_BUS_H */
