/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_CHARSET_FONT_H
#define _ST7066U_CHARSET_FONT_H

#include "charset/base.h"

/* The built-in glyph of @character, top row first, or NULL. */
const u8 *st7066u_font_glyph(u32 character);

#endif /* _ST7066U_CHARSET_FONT_H */
