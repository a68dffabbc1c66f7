/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BOARD_PINMAP_H
#define _ST7066U_BOARD_PINMAP_H

#include <linux/device.h>

#include "bus/port.h"

int st7066u_pinmap_read(struct device *dev, unsigned int pins, const struct st7066u_pinmap *usual,
			struct st7066u_pinmap *map);

#endif /* _ST7066U_BOARD_PINMAP_H */
