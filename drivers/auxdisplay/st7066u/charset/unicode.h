/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_CHARSET_UNICODE_H
#define _ST7066U_CHARSET_UNICODE_H

#include "charset/base.h"

/* As on the Linux console, U+F000 + n stands for code n of the ROM. */
static inline bool st7066u_unicode_is_rom_code(u32 character)
{
	return character >= 0xf000 && character <= 0xf0ff;
}

/* True for what takes no cell: C1 controls, format characters, combining marks. */
bool st7066u_unicode_is_invisible(u32 character);

/* The precomposed form of @letter with the combining @mark, or 0. */
u32 st7066u_unicode_compose(u32 letter, u32 mark);

/* A precomposed @character less its last mark, or 0. */
u32 st7066u_unicode_without_mark(u32 character);

/* The katakana for a hiragana; any other character stays as it is. */
u32 st7066u_unicode_katakana(u32 character);

/* The character for @byte in Windows-1252; its five holes stay C1 controls. */
u32 st7066u_unicode_from_cp1252(u8 byte);

#endif /* _ST7066U_CHARSET_UNICODE_H */
