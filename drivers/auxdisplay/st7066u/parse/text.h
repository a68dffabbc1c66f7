/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PARSE_TEXT_H
#define _ST7066U_PARSE_TEXT_H

#include "charset/utf8.h"
#include "screen/window.h"

void st7066u_text_print(struct st7066u_screen_window *window, u32 character);
void st7066u_text_decode(struct st7066u_utf8 *utf8, struct st7066u_screen_window *window, u8 byte);
void st7066u_text_expect(struct st7066u_utf8 *utf8, struct st7066u_screen_window *window, u8 byte);
void st7066u_text_flush(struct st7066u_utf8 *utf8, struct st7066u_screen_window *window);

#endif /* _ST7066U_PARSE_TEXT_H */
