/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_LIGHT_EXPANDER_H
#define _ST7066U_LIGHT_EXPANDER_H

#include <linux/device.h>

#include "bus/port.h"
#include "light/light.h"

struct st7066u_light *devm_st7066u_expander_light_new(struct device *dev,
						      struct st7066u_port *port);

#endif /* _ST7066U_LIGHT_EXPANDER_H */
