/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_SCREEN_READOUT_H
#define _ST7066U_SCREEN_READOUT_H

#include "charset/utf8.h"
#include "screen/screen.h"

#define ST7066U_TEXT_MAX	(ST7066U_MAX_CELLS * ST7066U_UTF8_MAX + ST7066U_MAX_ROWS)

size_t st7066u_screen_text(const struct st7066u_screen *screen, u8 text[ST7066U_TEXT_MAX]);
u64 st7066u_screen_digest(const struct st7066u_screen *screen);

#endif /* _ST7066U_SCREEN_READOUT_H */
