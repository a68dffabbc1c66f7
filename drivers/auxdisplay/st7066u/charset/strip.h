/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_CHARSET_STRIP_H
#define _ST7066U_CHARSET_STRIP_H

/* How the font is written down. What every ROM has is left out of it. */

#include "charset/base.h"

#define STRIP_LENGTH	8

/* Every row of five dots, named for its look. */
enum {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

/* Up to STRIP_LENGTH glyphs, drawn side by side. To make room in a full strip, split it. */
struct st7066u_strip {
	u32 characters[STRIP_LENGTH];
	u8 glyphs[STRIP_LENGTH][ST7066U_FONT_ROWS];
};

/* Gives row @y of each of a strip's glyphs, from left to right. @y must be a literal number. */
#define ROW(y, ...)	DEAL(y, __VA_ARGS__, 0, 0, 0, 0, 0, 0, 0)
#define DEAL(y, a, b, c, d, e, f, g, h, ...)					\
	[0][y##U] = (a), [1][y##U] = (b), [2][y##U] = (c), [3][y##U] = (d),	\
	[4][y##U] = (e), [5][y##U] = (f), [6][y##U] = (g), [7][y##U] = (h)

/* Sorted by character. */
struct st7066u_strips {
	const struct st7066u_strip *strips;
	unsigned int count;
};

extern const struct st7066u_strips st7066u_font_letters, st7066u_font_signs;

#endif /* _ST7066U_CHARSET_STRIP_H */
