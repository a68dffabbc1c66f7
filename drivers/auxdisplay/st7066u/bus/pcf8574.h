/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_PCF8574_H
#define _ST7066U_BUS_PCF8574_H

#include "bus/port.h"

struct st7066u_port *devm_st7066u_pcf8574_new(struct st7066u_link *link,
					      const struct st7066u_pinmap *map);

#endif /* _ST7066U_BUS_PCF8574_H */
