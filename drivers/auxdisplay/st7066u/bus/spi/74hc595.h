/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_SPI_74HC595_H
#define _ST7066U_BUS_SPI_74HC595_H

#include "bus/port.h"

struct st7066u_port *devm_st7066u_74hc595_new(struct st7066u_link *link,
					      const struct st7066u_pinmap *map);

#endif /* _ST7066U_BUS_SPI_74HC595_H */
