// SPDX-License-Identifier: GPL-2.0
/* Model-drawn signs. Spaces, quotes and dashes are left out: their plain forms cost no slot. */

#include "charset/strip.h"

static const struct st7066u_strip strips[] = {
	/* ASCII that some ROMs lack */
	{ /* \ { | } ~ */
		{      0x005c, 0x007b, 0x007c, 0x007d, 0x007e }, {
		ROW(0, _____,  ___X_,  __X__,  _X___,  _____),
		ROW(1, X____,  __X__,  __X__,  __X__,  _____),
		ROW(2, _X___,  __X__,  __X__,  __X__,  _X___),
		ROW(3, __X__,  _X___,  __X__,  ___X_,  X_X_X),
		ROW(4, ___X_,  __X__,  __X__,  __X__,  ___X_),
		ROW(5, ____X,  __X__,  __X__,  __X__,  _____),
		ROW(6, _____,  ___X_,  __X__,  _X___,  _____),
		ROW(7, _____,  _____,  _____,  _____,  _____),
	} },

	/* Latin-1 signs */
	{ /* ¡ ¢ ¤ ¦ § ¨ © ª */
		{      0x00a1, 0x00a2, 0x00a4, 0x00a6, 0x00a7, 0x00a8, 0x00a9, 0x00aa }, {
		ROW(0, __X__,  __X__,  _____,  __X__,  _XXXX,  _X_X_,  _XXX_,  _XXX_),
		ROW(1, _____,  _XXX_,  X___X,  __X__,  X____,  _____,  XX__X,  ____X),
		ROW(2, __X__,  X_X__,  _XXX_,  __X__,  _XXX_,  _____,  X_XXX,  _XXXX),
		ROW(3, __X__,  X_X__,  _X_X_,  _____,  X___X,  _____,  X_XXX,  X___X),
		ROW(4, __X__,  X_X_X,  _XXX_,  __X__,  _XXX_,  _____,  X_XXX,  _XXXX),
		ROW(5, __X__,  _XXX_,  X___X,  __X__,  ____X,  _____,  XX__X,  _____),
		ROW(6, __X__,  __X__,  _____,  __X__,  XXXX_,  _____,  _XXX_,  XXXXX),
		ROW(7, _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
	} },
	{ /* « ¬ ® ¯ ± ² ³ ´ */
		{      0x00ab, 0x00ac, 0x00ae, 0x00af, 0x00b1, 0x00b2, 0x00b3, 0x00b4 }, {
		ROW(0, _____,  _____,  _XXX_,  XXXXX,  __X__,  _XX__,  XXX__,  ___X_),
		ROW(1, __X_X,  _____,  X__XX,  _____,  __X__,  X__X_,  ___X_,  __X__),
		ROW(2, _X_X_,  _____,  X_X_X,  _____,  XXXXX,  __X__,  _XX__,  _X___),
		ROW(3, X_X__,  XXXXX,  X__XX,  _____,  __X__,  _X___,  ___X_,  _____),
		ROW(4, _X_X_,  ____X,  X_X_X,  _____,  __X__,  XXXX_,  XXX__,  _____),
		ROW(5, __X_X,  ____X,  X_X_X,  _____,  _____,  _____,  _____,  _____),
		ROW(6, _____,  _____,  _XXX_,  _____,  XXXXX,  _____,  _____,  _____),
		ROW(7, _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
	} },
	{ /* µ ¶ ¸ ¹ º » ¼ ½ */
		{      0x00b5, 0x00b6, 0x00b8, 0x00b9, 0x00ba, 0x00bb, 0x00bc, 0x00bd }, {
		ROW(0, _____,  _XXXX,  _____,  _X___,  _XXX_,  _____,  X____,  X____),
		ROW(1, _____,  XXX_X,  _____,  XX___,  X___X,  X_X__,  X____,  X____),
		ROW(2, X___X,  XXX_X,  _____,  _X___,  X___X,  _X_X_,  X____,  X____),
		ROW(3, X___X,  _XX_X,  _____,  _X___,  X___X,  __X_X,  X__X_,  X_XX_),
		ROW(4, X___X,  __X_X,  _____,  XXX__,  _XXX_,  _X_X_,  __XX_,  ____X),
		ROW(5, XX_XX,  __X_X,  __X__,  _____,  _____,  X_X__,  _X_X_,  ___X_),
		ROW(6, X_X_X,  __X_X,  ___X_,  _____,  XXXXX,  _____,  _XXXX,  __X__),
		ROW(7, X____,  _____,  _XX__,  _____,  _____,  _____,  ___X_,  __XXX),
	} },
	{ /* ¾ ¿ */
		{      0x00be, 0x00bf }, {
		ROW(0, XX___,  __X__),
		ROW(1, __X__,  _____),
		ROW(2, _X___,  __X__),
		ROW(3, __X__,  _X___),
		ROW(4, XX__X,  X____),
		ROW(5, ___XX,  X___X),
		ROW(6, __XXX,  _XXX_),
		ROW(7, ____X,  _____),
	} },

	/* Punctuation, currencies and letter-like signs */
	{ /* † ‡ … ‰ ‹ › ₫ € */
		{      0x2020, 0x2021, 0x2026, 0x2030, 0x2039, 0x203a, 0x20ab, 0x20ac }, {
		ROW(0, __X__,  __X__,  _____,  XX__X,  _____,  _____,  ___X_,  __XXX),
		ROW(1, __X__,  XXXXX,  _____,  XX_X_,  ___X_,  _X___,  __XXX,  _X___),
		ROW(2, XXXXX,  __X__,  _____,  __X__,  __X__,  __X__,  ___X_,  XXXX_),
		ROW(3, __X__,  __X__,  _____,  _X___,  _X___,  ___X_,  _XXX_,  _X___),
		ROW(4, __X__,  __X__,  _____,  X____,  __X__,  __X__,  X__X_,  XXXX_),
		ROW(5, __X__,  XXXXX,  _____,  XX_XX,  ___X_,  _X___,  _XXX_,  _X___),
		ROW(6, __X__,  __X__,  X_X_X,  XX_XX,  _____,  _____,  _____,  __XXX),
		ROW(7, _____,  _____,  _____,  _____,  _____,  _____,  XXXX_,  _____),
	} },
	{ /* ₴ ₽ ℃ ℉ № ™ */
		{      0x20b4, 0x20bd, 0x2103, 0x2109, 0x2116, 0x2122 }, {
		ROW(0, _XXX_,  _XXX_,  XX___,  XX___,  X__X_,  XXX__),
		ROW(1, ____X,  _X__X,  XX___,  XX___,  XX_X_,  _X___),
		ROW(2, XXXXX,  _X__X,  __XXX,  __XXX,  X_XX_,  _X___),
		ROW(3, __X__,  XXXX_,  _X___,  __X__,  X__X_,  _____),
		ROW(4, XXXXX,  _X___,  _X___,  __XXX,  _____,  XX_XX),
		ROW(5, X____,  XXXX_,  _X___,  __X__,  ___XX,  X_X_X),
		ROW(6, _XXX_,  _X___,  __XXX,  __X__,  ___XX,  X___X),
		ROW(7, _____,  _____,  _____,  _____,  _____,  _____),
	} },

	/* Arrows */
	{ /* ← ↑ → ↓ ↔ ↕ ↖ ↗ */
		{      0x2190, 0x2191, 0x2192, 0x2193, 0x2194, 0x2195, 0x2196, 0x2197 }, {
		ROW(0, _____,  __X__,  _____,  __X__,  _____,  __X__,  _____,  _____),
		ROW(1, __X__,  _XXX_,  __X__,  __X__,  _____,  _XXX_,  XXXX_,  _XXXX),
		ROW(2, _X___,  X_X_X,  ___X_,  __X__,  _X_X_,  X_X_X,  XX___,  ___XX),
		ROW(3, XXXXX,  __X__,  XXXXX,  __X__,  XXXXX,  __X__,  X_X__,  __X_X),
		ROW(4, _X___,  __X__,  ___X_,  X_X_X,  _X_X_,  X_X_X,  X__X_,  _X__X),
		ROW(5, __X__,  __X__,  __X__,  _XXX_,  _____,  _XXX_,  ____X,  X____),
		ROW(6, _____,  __X__,  _____,  __X__,  _____,  __X__,  _____,  _____),
		ROW(7, _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
	} },
	{ /* ↘ ↙ ↵ ↻ */
		{      0x2198, 0x2199, 0x21b5, 0x21bb }, {
		ROW(0, _____,  _____,  ____X,  ___X_),
		ROW(1, X____,  ____X,  ____X,  _XXXX),
		ROW(2, _X__X,  X__X_,  __X_X,  X__X_),
		ROW(3, __X_X,  X_X__,  _X__X,  X____),
		ROW(4, ___XX,  XX___,  XXXXX,  X___X),
		ROW(5, _XXXX,  XXXX_,  _X___,  X___X),
		ROW(6, _____,  _____,  __X__,  _XXX_),
		ROW(7, _____,  _____,  _____,  _____),
	} },

	/* Mathematical signs */
	{ /* ∆ √ ∞ ≈ ≠ ≡ ≤ ≥ */
		{      0x2206, 0x221a, 0x221e, 0x2248, 0x2260, 0x2261, 0x2264, 0x2265 }, {
		ROW(0, __X__,  __XXX,  _____,  _____,  _____,  _____,  ___XX,  XX___),
		ROW(1, __X__,  __X__,  _____,  _X___,  ___X_,  XXXXX,  _XX__,  __XX_),
		ROW(2, _X_X_,  __X__,  _X_XX,  X_X_X,  XXXXX,  _____,  X____,  ____X),
		ROW(3, _X_X_,  __X__,  X_X_X,  ___X_,  __X__,  XXXXX,  _XX__,  __XX_),
		ROW(4, X___X,  X_X__,  XX_X_,  _X___,  XXXXX,  _____,  ___XX,  XX___),
		ROW(5, X___X,  _XX__,  _____,  X_X_X,  _X___,  XXXXX,  _____,  _____),
		ROW(6, XXXXX,  __X__,  _____,  ___X_,  _____,  _____,  XXXXX,  XXXXX),
		ROW(7, _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
	} },

	/* Technical signs, media controls, and the VT100's scan lines and control pictures */
	{ /* ⌂ ⌚ ⌛ ⎻ ⎼ ⏏ ⏩ ⏪ */
		{      0x2302, 0x231a, 0x231b, 0x23bb, 0x23bc, 0x23cf, 0x23e9, 0x23ea }, {
		ROW(0, _____,  _____,  XXXXX,  _____,  _____,  _____,  _____,  _____),
		ROW(1, __X__,  _XXX_,  X___X,  XXXXX,  _____,  __X__,  X__X_,  _X__X),
		ROW(2, _X_X_,  X_X_X,  _X_X_,  _____,  _____,  _XXX_,  XX_XX,  XX_XX),
		ROW(3, X___X,  X_XXX,  __X__,  _____,  _____,  XXXXX,  XXXXX,  XXXXX),
		ROW(4, X___X,  X___X,  _XXX_,  _____,  _____,  _____,  XX_XX,  XX_XX),
		ROW(5, X___X,  _XXX_,  XXXXX,  _____,  XXXXX,  XXXXX,  X__X_,  _X__X),
		ROW(6, XXXXX,  _____,  XXXXX,  _____,  _____,  _____,  _____,  _____),
		ROW(7, _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
	} },
	{ /* ⏭ ⏮ ⏯ ⏸ ⏻ ␉ ␊ ␋ */
		{      0x23ed, 0x23ee, 0x23ef, 0x23f8, 0x23fb, 0x2409, 0x240a, 0x240b }, {
		ROW(0, _____,  _____,  X____,  XX_XX,  __X__,  X_X__,  X____,  X_X__),
		ROW(1, X___X,  X___X,  XX___,  XX_XX,  __X__,  XXX__,  X____,  X_X__),
		ROW(2, XX__X,  X__XX,  XXX__,  XX_XX,  X_X_X,  X_X__,  XXX__,  _X___),
		ROW(3, XXX_X,  X_XXX,  XX___,  XX_XX,  X_X_X,  _____,  _____,  _____),
		ROW(4, XX__X,  X__XX,  X____,  XX_XX,  X___X,  __XXX,  __XXX,  __XXX),
		ROW(5, X___X,  X___X,  __X_X,  XX_XX,  X___X,  ___X_,  __X__,  ___X_),
		ROW(6, _____,  _____,  __X_X,  XX_XX,  _XXX_,  ___X_,  __XX_,  ___X_),
		ROW(7, _____,  _____,  __X_X,  _____,  _____,  ___X_,  __X__,  ___X_),
	} },
	{ /* ␌ ␍ ␤ */
		{      0x240c, 0x240d, 0x2424 }, {
		ROW(0, XXX__,  _XX__,  X__X_),
		ROW(1, X____,  X____,  XX_X_),
		ROW(2, XX___,  _XX__,  X_XX_),
		ROW(3, X____,  _____,  X__X_),
		ROW(4, __XXX,  __XX_,  _____),
		ROW(5, __X__,  __X_X,  __X__),
		ROW(6, __XX_,  __XX_,  __X__),
		ROW(7, __X__,  __X_X,  __XXX),
	} },

	/* Boxes, which join the ROMs' - and | */
	{ /* ┌ ┐ └ ┘ ├ ┤ ┬ ┴ */
		{      0x250c, 0x2510, 0x2514, 0x2518, 0x251c, 0x2524, 0x252c, 0x2534 }, {
		ROW(0, _____,  _____,  __X__,  __X__,  __X__,  __X__,  _____,  __X__),
		ROW(1, _____,  _____,  __X__,  __X__,  __X__,  __X__,  _____,  __X__),
		ROW(2, _____,  _____,  __X__,  __X__,  __X__,  __X__,  _____,  __X__),
		ROW(3, __XXX,  XXX__,  __XXX,  XXX__,  __XXX,  XXX__,  XXXXX,  XXXXX),
		ROW(4, __X__,  __X__,  _____,  _____,  __X__,  __X__,  __X__,  _____),
		ROW(5, __X__,  __X__,  _____,  _____,  __X__,  __X__,  __X__,  _____),
		ROW(6, __X__,  __X__,  _____,  _____,  __X__,  __X__,  __X__,  _____),
		ROW(7, __X__,  __X__,  _____,  _____,  __X__,  __X__,  __X__,  _____),
	} },
	{ /* ┼ */
		{      0x253c }, {
		ROW(0, __X__),
		ROW(1, __X__),
		ROW(2, __X__),
		ROW(3, XXXXX),
		ROW(4, __X__),
		ROW(5, __X__),
		ROW(6, __X__),
		ROW(7, __X__),
	} },

	/* Block elements; eighths of the width round to fifths */
	{ /* ▀ ▁ ▂ ▃ ▄ ▅ ▆ ▇ */
		{      0x2580, 0x2581, 0x2582, 0x2583, 0x2584, 0x2585, 0x2586, 0x2587 }, {
		ROW(0, XXXXX,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
		ROW(1, XXXXX,  _____,  _____,  _____,  _____,  _____,  _____,  XXXXX),
		ROW(2, XXXXX,  _____,  _____,  _____,  _____,  _____,  XXXXX,  XXXXX),
		ROW(3, XXXXX,  _____,  _____,  _____,  _____,  XXXXX,  XXXXX,  XXXXX),
		ROW(4, _____,  _____,  _____,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX),
		ROW(5, _____,  _____,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX),
		ROW(6, _____,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX),
		ROW(7, _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX),
	} },
	{ /* █ ▉ ▊ ▋ ▌ ▍ ▎ ▏ */
		{      0x2588, 0x2589, 0x258a, 0x258b, 0x258c, 0x258d, 0x258e, 0x258f }, {
		ROW(0, XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____),
		ROW(1, XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____),
		ROW(2, XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____),
		ROW(3, XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____),
		ROW(4, XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____),
		ROW(5, XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____),
		ROW(6, XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____),
		ROW(7, XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____),
	} },
	{ /* ▐ ░ ▒ ▓ ▔ ▕ */
		{      0x2590, 0x2591, 0x2592, 0x2593, 0x2594, 0x2595 }, {
		ROW(0, ___XX,  X___X,  X_X_X,  _XXX_,  XXXXX,  ____X),
		ROW(1, ___XX,  __X__,  _X_X_,  XX_XX,  _____,  ____X),
		ROW(2, ___XX,  X___X,  X_X_X,  _XXX_,  _____,  ____X),
		ROW(3, ___XX,  __X__,  _X_X_,  XX_XX,  _____,  ____X),
		ROW(4, ___XX,  X___X,  X_X_X,  _XXX_,  _____,  ____X),
		ROW(5, ___XX,  __X__,  _X_X_,  XX_XX,  _____,  ____X),
		ROW(6, ___XX,  X___X,  X_X_X,  _XXX_,  _____,  ____X),
		ROW(7, ___XX,  __X__,  _X_X_,  XX_XX,  _____,  ____X),
	} },

	/* Shapes and symbols */
	{ /* ■ □ ▲ ▶ ► ▼ ◀ ◄ */
		{      0x25a0, 0x25a1, 0x25b2, 0x25b6, 0x25ba, 0x25bc, 0x25c0, 0x25c4 }, {
		ROW(0, _____,  _____,  _____,  _X___,  _X___,  _____,  ___X_,  ___X_),
		ROW(1, XXXXX,  XXXXX,  __X__,  _XX__,  _XX__,  XXXXX,  __XX_,  __XX_),
		ROW(2, XXXXX,  X___X,  __X__,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_),
		ROW(3, XXXXX,  X___X,  _XXX_,  _XXXX,  _XXXX,  _XXX_,  XXXX_,  XXXX_),
		ROW(4, XXXXX,  X___X,  _XXX_,  _XXX_,  _XXX_,  __X__,  _XXX_,  _XXX_),
		ROW(5, XXXXX,  XXXXX,  XXXXX,  _XX__,  _XX__,  __X__,  __XX_,  __XX_),
		ROW(6, _____,  _____,  _____,  _X___,  _X___,  _____,  ___X_,  ___X_),
		ROW(7, _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
	} },
	{ /* ◆ ○ ● ☀ ☁ ☂ ☃ ★ */
		{      0x25c6, 0x25cb, 0x25cf, 0x2600, 0x2601, 0x2602, 0x2603, 0x2605 }, {
		ROW(0, _____,  _____,  _____,  __X__,  _____,  _XXX_,  _XXX_,  __X__),
		ROW(1, __X__,  _XXX_,  _XXX_,  X_X_X,  _____,  XXXXX,  _X_X_,  __X__),
		ROW(2, _XXX_,  X___X,  XXXXX,  _XXX_,  _XX__,  XXXXX,  _XXX_,  XXXXX),
		ROW(3, XXXXX,  X___X,  XXXXX,  XX_XX,  XXXX_,  __X__,  X___X,  _XXX_),
		ROW(4, _XXX_,  X___X,  XXXXX,  _XXX_,  XXXXX,  __X__,  X_X_X,  _XXX_),
		ROW(5, __X__,  _XXX_,  _XXX_,  X_X_X,  XXXXX,  X_X__,  X___X,  XX_XX),
		ROW(6, _____,  _____,  _____,  __X__,  _____,  _X___,  _XXX_,  X___X),
		ROW(7, _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
	} },
	{ /* ☆ ☹ ☺ ☾ ♠ ♣ ♥ ♦ */
		{      0x2606, 0x2639, 0x263a, 0x263e, 0x2660, 0x2663, 0x2665, 0x2666 }, {
		ROW(0, __X__,  _____,  _____,  __XXX,  __X__,  _XXX_,  _____,  __X__),
		ROW(1, __X__,  _X_X_,  _X_X_,  _XX__,  _XXX_,  _XXX_,  _X_X_,  _XXX_),
		ROW(2, XX_XX,  _X_X_,  _X_X_,  XX___,  XXXXX,  __X__,  XXXXX,  _XXX_),
		ROW(3, _X_X_,  _____,  _____,  XX___,  XXXXX,  XX_XX,  XXXXX,  XXXXX),
		ROW(4, _XXX_,  _XXX_,  X___X,  XX___,  XXXXX,  XX_XX,  _XXX_,  _XXX_),
		ROW(5, XX_XX,  X___X,  _XXX_,  _XX__,  __X__,  __X__,  __X__,  _XXX_),
		ROW(6, X___X,  _____,  _____,  __XXX,  _XXX_,  _XXX_,  _____,  __X__),
		ROW(7, _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
	} },
	{ /* ♪ ♫ ⚠ ⚡ ⛅ ✉ ✓ ✔ */
		{      0x266a, 0x266b, 0x26a0, 0x26a1, 0x26c5, 0x2709, 0x2713, 0x2714 }, {
		ROW(0, __X__,  __XXX,  __X__,  ___X_,  ___XX,  _____,  _____,  _____),
		ROW(1, __XX_,  _X__X,  _XXX_,  __X__,  ___XX,  XXXXX,  ____X,  ____X),
		ROW(2, __X_X,  _X__X,  _X_X_,  _X___,  _____,  XX_XX,  ___XX,  ___XX),
		ROW(3, __X__,  _X__X,  XX_XX,  XXXXX,  _XX__,  X_X_X,  X_XX_,  X_XX_),
		ROW(4, _XX__,  _X_XX,  XX_XX,  ___X_,  XXXX_,  X___X,  XXX__,  XXX__),
		ROW(5, XXX__,  XX_XX,  XXXXX,  __X__,  XXXXX,  XXXXX,  _X___,  _X___),
		ROW(6, _X___,  XX___,  XX_XX,  _X___,  _____,  _____,  _____,  _____),
		ROW(7, _____,  _____,  XXXXX,  _____,  _____,  _____,  _____,  _____),
	} },
	{ /* ✗ ❄ ❤ */
		{      0x2717, 0x2744, 0x2764 }, {
		ROW(0, _____,  _X_X_,  _____),
		ROW(1, X___X,  __X__,  _X_X_),
		ROW(2, XX_XX,  X_X_X,  XXXXX),
		ROW(3, _XXX_,  _XXX_,  XXXXX),
		ROW(4, XX_XX,  X_X_X,  _XXX_),
		ROW(5, X___X,  __X__,  __X__),
		ROW(6, _____,  _X_X_,  _____),
		ROW(7, _____,  _____,  _____),
	} },

	/* Emoji */
	{ /* 🌡 🌧 💧 📶 🔊 🔋 🔌 */
		{      0x1f321, 0x1f327, 0x1f4a7, 0x1f4f6, 0x1f50a, 0x1f50b, 0x1f50c }, {
		ROW(0, __X__,   _XX__,   __X__,   ____X,   __X_X,   _XXX_,   _X_X_),
		ROW(1, _X_X_,   XXXX_,   __X__,   ____X,   _XX__,   XXXXX,   _X_X_),
		ROW(2, _X_X_,   XXXXX,   _XXX_,   __X_X,   XXX__,   X___X,   XXXXX),
		ROW(3, _X_X_,   _____,   XXXXX,   __X_X,   XXX_X,   XXXXX,   XXXXX),
		ROW(4, _X_X_,   X_X_X,   XXXXX,   X_X_X,   XXX__,   XXXXX,   _XXX_),
		ROW(5, X___X,   _____,   XXXXX,   X_X_X,   _XX__,   XXXXX,   __X__),
		ROW(6, XXXXX,   _X_X_,   _XXX_,   X_X_X,   __X_X,   XXXXX,   __X__),
		ROW(7, _XXX_,   _____,   _____,   _____,   _____,   _____,   _____),
	} },
	{ /* 🔒 🔓 🔔 🪫 🮀 🮂 */
		{      0x1f512, 0x1f513, 0x1f514, 0x1faab, 0x1fb80, 0x1fb82 }, {
		ROW(0, _XXX_,   _XXX_,   __X__,   _XXX_,   XXXXX,   XXXXX),
		ROW(1, X___X,   X____,   _XXX_,   XX_XX,   XXXXX,   XXXXX),
		ROW(2, X___X,   X____,   _XXX_,   X___X,   _____,   _____),
		ROW(3, XXXXX,   XXXXX,   _XXX_,   X___X,   _____,   _____),
		ROW(4, XX_XX,   XX_XX,   XXXXX,   X___X,   _____,   _____),
		ROW(5, XX_XX,   XX_XX,   _____,   XXXXX,   _____,   _____),
		ROW(6, XXXXX,   XXXXX,   __X__,   XXXXX,   XXXXX,   _____),
		ROW(7, _____,   _____,   _____,   _____,   XXXXX,   _____),
	} },
};

const struct st7066u_strips st7066u_font_signs = { strips, ARRAY_SIZE(strips) };
