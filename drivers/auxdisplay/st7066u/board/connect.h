/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BOARD_CONNECT_H
#define _ST7066U_BOARD_CONNECT_H

#include "bus/link.h"
#include "display/config.h"
#include "display/parts.h"

/*
 * Each of these fills in the @parts of one kind of board. It also reads the device tree into
 * @config, which holds the board's controller, and perhaps a default size, when it is called.
 */
int st7066u_connect_native(struct st7066u_link *link, struct st7066u_config *config,
			   struct st7066u_parts *parts);
int st7066u_connect_piface(struct st7066u_link *link, struct st7066u_config *config,
			   struct st7066u_parts *parts);
int st7066u_connect_plate(struct st7066u_link *link, struct st7066u_config *config,
			  struct st7066u_parts *parts);

#endif /* _ST7066U_BOARD_CONNECT_H */
