// SPDX-License-Identifier: GPL-2.0
/* Capital and small letters, one of which can stand in for the other. */

#include "charset/case.h"

struct cases {
	u16 capital;
	u16 small;
	u16 count;
};

/* Letters whose other case reads better than any plain letter would. */
static const struct cases cases[] = {
	{ 0x00c6, 0x00e6, 1 },	/* Æ */
	{ 0x00de, 0x00fe, 1 },	/* Þ */
	{ 0x0132, 0x0133, 1 },	/* Ĳ */
	{ 0x0152, 0x0153, 1 },	/* Œ */
	{ 0x0391, 0x03b1, 17 },	/* Α to Ρ */
	{ 0x03a3, 0x03c3, 7 },	/* Σ to Ω */
	{ 0x0400, 0x0450, 16 },	/* Ѐ to Џ */
	{ 0x0410, 0x0430, 32 },	/* А to Я */
	{ 0x0490, 0x0491, 1 },	/* Ґ */
	{ 0x1e9e, 0x00df, 1 },	/* ẞ */
};

u32 st7066u_other_case(u32 letter)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		if (letter - cases[i].capital < cases[i].count)
			return letter - cases[i].capital + cases[i].small;
		if (letter - cases[i].small < cases[i].count)
			return letter - cases[i].small + cases[i].capital;
	}
	return 0;
}
