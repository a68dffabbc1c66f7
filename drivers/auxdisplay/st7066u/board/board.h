/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BOARD_BOARD_H
#define _ST7066U_BOARD_BOARD_H

#include "display/life.h"

int devm_st7066u_board_add(struct device *dev, const struct st7066u_config *config,
			   const struct st7066u_parts *parts);

#endif /* _ST7066U_BOARD_BOARD_H */
