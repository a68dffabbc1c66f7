/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_USER_PANIC_WIRES_H
#define _ST7066U_USER_PANIC_WIRES_H

#include <linux/property.h>

#include "bus/gpio.h"

/**
 * struct st7066u_panic_wires - a bus on a display's GPIOs that is safe to use in a panic
 * @bus: what the controllers see
 * @gpio: the display's ordinary bus, or NULL if its pins cannot be driven in a panic
 * @deadline_ns: when to give up, by ktime_get_mono_fast_ns()
 */
struct st7066u_panic_wires {
	struct st7066u_bus bus;
	const struct st7066u_gpio *gpio;
	u64 deadline_ns;
};

/* At probe. */
bool st7066u_panic_is_push_pull(const struct fwnode_handle *node, const char *property);
void st7066u_panic_wires_init(struct st7066u_panic_wires *wires, const struct fwnode_handle *node,
			      struct st7066u_bus *bus);

/* In a panic. */
bool st7066u_panic_wires_seize(struct st7066u_panic_wires *wires, u64 deadline_ns);
void st7066u_panic_wires_wait(struct st7066u_panic_wires *wires, u32 ns);

#endif /* _ST7066U_USER_PANIC_WIRES_H */
