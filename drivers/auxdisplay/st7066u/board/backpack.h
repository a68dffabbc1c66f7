/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BOARD_BACKPACK_H
#define _ST7066U_BOARD_BACKPACK_H

#include "bus/port.h"
#include "display/config.h"
#include "display/parts.h"

/**
 * struct st7066u_backpack - one kind of backpack
 * @devm_port_new: makes the port of its expander
 * @pins: how many pins that has
 * @usual: how they are wired, unless the device tree says otherwise
 */
struct st7066u_backpack {
	struct st7066u_port *(*devm_port_new)(struct st7066u_link *link,
					      const struct st7066u_pinmap *map);
	unsigned int pins;
	struct st7066u_pinmap usual;
};

int devm_st7066u_port_parts(struct device *dev, struct st7066u_port *port,
			    struct st7066u_parts *parts);
int st7066u_backpack_connect(const struct st7066u_backpack *backpack, struct st7066u_link *link,
			     struct st7066u_config *config, struct st7066u_parts *parts);

#endif /* _ST7066U_BOARD_BACKPACK_H */
