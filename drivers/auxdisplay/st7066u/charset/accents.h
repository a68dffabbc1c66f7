/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_CHARSET_ACCENTS_H
#define _ST7066U_CHARSET_ACCENTS_H

#include "charset/base.h"

enum mark {
	GRAVE,
	ACUTE,
	CIRCUMFLEX,
	TILDE,
	MACRON,
	BREVE,
	DOT_ABOVE,
	DIAERESIS,
	HOOK_ABOVE,
	RING_ABOVE,
	DOUBLE_ACUTE,
	CARON,
	DOUBLE_GRAVE,
	INVERTED_BREVE,
	HORN,
	DOT_BELOW,
	DIAERESIS_BELOW,
	RING_BELOW,
	COMMA_BELOW,
	CEDILLA,
	OGONEK,
	CIRCUMFLEX_BELOW,
	BREVE_BELOW,
	TILDE_BELOW,
	MACRON_BELOW,
	SLASH,
};

/* @character is @letter with @mark, which is an enum mark. */
struct precomposed {
	u32 character:14;
	u32 letter:13;
	u32 mark:5;
};

/* A table of them, sorted by character. */
struct st7066u_accents {
	const struct precomposed *pairs;
	unsigned int count;
};

/* The Latin letters beyond Latin-1. No ROM has any of them, so they come with the font. */
#if defined(CONFIG_ST7066U_FONT) || !defined(__KERNEL__)
struct st7066u_accents st7066u_font_accents(void);
#else
static inline struct st7066u_accents st7066u_font_accents(void)
{
	return (struct st7066u_accents){};
}
#endif

#endif /* _ST7066U_CHARSET_ACCENTS_H */
