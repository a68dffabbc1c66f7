/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_SPI_LINK_H
#define _ST7066U_BUS_SPI_LINK_H

#include <linux/spi/spi.h>

#include "bus/link.h"

/* A link for each way in which these chips take their bytes. */
struct st7066u_link *devm_st7066u_74hc595_link_new(struct spi_device *spi);
struct st7066u_link *devm_st7066u_mcp23s17_link_new(struct spi_device *spi);
struct st7066u_link *devm_st7066u_st703x_link_new(struct spi_device *spi);

#endif /* _ST7066U_BUS_SPI_LINK_H */
