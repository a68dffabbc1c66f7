/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_LINK_H
#define _ST7066U_BUS_LINK_H

#include <linux/device.h>

#include "bus/bus.h"

/* The most bytes in one transfer: what SMBus allows. At 100 kHz they take 3 ms. */
#define ST7066U_LONGEST_TRANSFER	33
#define ST7066U_NO_REGISTER		(-1)

/**
 * struct st7066u_link - a serial connection to a chip. An expander knows no more of its wire.
 * @dev: the chip
 * @send: make one transfer of @count bytes. Only the worker calls this.
 * @receive: returns the register at @address, which may be ST7066U_NO_REGISTER, or an error.
 *	Any task may call this. It is NULL if the chip has nothing to read.
 * @capacity: how many bytes @send can take
 * @header: how many bytes the link puts before those, such as the chip's address
 * @byte_ns: the least time that a byte takes, or 0 if nothing is known
 * @pads: a short wait is best made by repeating a byte
 * @acknowledges: a transfer fails if the chip is absent
 */
struct st7066u_link {
	struct device *dev;
	int (*send)(struct st7066u_link *link, const u8 *bytes, unsigned int count);
	int (*receive)(struct st7066u_link *link, int address);
	unsigned int capacity;
	unsigned int header;
	u32 byte_ns;
	bool pads;
	bool acknowledges;
};

/* For the worker. These keep the first failure in @bus, and do nothing after it. */
void st7066u_link_send(struct st7066u_link *link, struct st7066u_bus *bus, const u8 *bytes,
		       unsigned int count);
u8 st7066u_link_receive(struct st7066u_link *link, struct st7066u_bus *bus, int address);
void st7066u_link_mark_busy(const struct st7066u_link *link, struct st7066u_bus *bus, u32 busy_ns,
			    unsigned int lead);

#endif /* _ST7066U_BUS_LINK_H */
