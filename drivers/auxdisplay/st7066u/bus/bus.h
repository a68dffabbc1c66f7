/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_BUS_H
#define _ST7066U_BUS_BUS_H

#include <linux/ktime.h>
#include <linux/types.h>

struct st7066u_bus;

/**
 * struct st7066u_bus_ops - how to reach the controllers' pins
 * @reset: bring E, R/W and the other pins low, from whatever state they are in.
 *	What is queued is dropped.
 * @write: send a word (see instructions.h) to controller number @unit, which then needs
 *	@busy_ns to carry it out. The word may be queued.
 * @read: read the status, or a RAM byte if @data is set; optional
 * @flush: send what is queued, and leave the pins driven for writing
 * @release: undo any set-up that would confuse the next driver; optional
 *
 * Only the worker calls these, so they need no lock. They may sleep. They
 * report failure in &st7066u_bus.error and do nothing while that is set.
 */
struct st7066u_bus_ops {
	void (*reset)(struct st7066u_bus *bus);
	void (*write)(struct st7066u_bus *bus, unsigned int unit, u16 word, u32 busy_ns);
	u8 (*read)(struct st7066u_bus *bus, unsigned int unit, bool data, u32 busy_ns);
	void (*flush)(struct st7066u_bus *bus);
	void (*release)(struct st7066u_bus *bus);
};

/**
 * struct st7066u_bus - the wires to one display
 * @ops: how to drive them
 * @id: the N of lcdN, for tracing
 * @wide: all eight data pins are wired
 * @status_only: &st7066u_bus_ops.read cannot read RAM
 * @sleeps: the pins are reached over a slower bus such as I2C or SPI, whose transfers sleep
 * @spin: never sleep in a wait, because it must not come out longer than was asked for
 * @ready_at: E must not rise before this time
 * @last_wait_end: when the last wait ended, so that a transfer could begin
 * @wake_ns: how long this host takes from a timer to the task that it wakes
 * @error: the first failure since the worker cleared it
 */
struct st7066u_bus {
	const struct st7066u_bus_ops *ops;
	int id;
	bool wide;
	bool status_only;
	bool sleeps;
	bool spin;
	ktime_t ready_at;
	ktime_t last_wait_end;
	u32 wake_ns;
	int error;
};

void st7066u_bus_delay(u32 ns);
void st7066u_bus_mark_busy(struct st7066u_bus *bus, u32 ns);
void st7066u_bus_wait(struct st7066u_bus *bus);
u32 st7066u_bus_wake_ns(const struct st7066u_bus *bus);

#endif /* _ST7066U_BUS_BUS_H */
