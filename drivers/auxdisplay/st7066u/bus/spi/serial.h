/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_SPI_SERIAL_H
#define _ST7066U_BUS_SPI_SERIAL_H

#include <linux/gpio/consumer.h>

#include "bus/link.h"

struct st7066u_bus *devm_st7066u_serial_new(struct st7066u_link *link, struct gpio_desc *rs);

#endif /* _ST7066U_BUS_SPI_SERIAL_H */
