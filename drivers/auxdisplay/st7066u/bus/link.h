/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_LINK_H
#define _ST7066U_BUS_LINK_H

#include <linux/types.h>

/* The most bytes in one transfer: what SMBus allows. At 100 kHz they take 3 ms. */
#define ST7066U_LONGEST_TRANSFER	33

/**
 * struct st7066u_link - the speed of a serial connection to a chip
 * @byte_ns: the least time that a byte takes
 * @speed_is_known: a byte never takes much longer than that
 * @capacity: how many bytes one transfer can carry
 */
struct st7066u_link {
	u32 byte_ns;
	bool speed_is_known;
	unsigned int capacity;
};

#endif /* _ST7066U_BUS_LINK_H */
