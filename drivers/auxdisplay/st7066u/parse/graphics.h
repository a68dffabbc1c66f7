/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PARSE_GRAPHICS_H
#define _ST7066U_PARSE_GRAPHICS_H

#include <linux/types.h>

u32 st7066u_graphic(u8 byte, bool in_g1);

#endif /* _ST7066U_PARSE_GRAPHICS_H */
