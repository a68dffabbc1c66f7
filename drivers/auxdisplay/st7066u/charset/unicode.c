// SPDX-License-Identifier: GPL-2.0
/* As much of Unicode as a character display needs. Every table is sorted by its first field. */

#include "charset/unicode.h"

#define FIRST_C1		0x80
#define FIRST_HIRAGANA		0x3041
#define LAST_HIRAGANA		0x3096
#define FIRST_KATAKANA		0x30a1

struct range {
	u32 first;
	u32 last;
};

static const struct range invisibles[] = {
	{ 0x0080, 0x009f },	/* C1 controls */
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* combining accents */
	{ 0x0483, 0x0489 },	/* Cyrillic marks */
	{ 0x0591, 0x05bd },	/* Hebrew points */
	{ 0x061c, 0x061c },	/* Arabic letter mark */
	{ 0x064b, 0x065f },	/* Arabic vowels */
	{ 0x115f, 0x11ff },	/* Hangul's fillers, and a syllable's vowel and end */
	{ 0x180b, 0x180f },	/* Mongolian selectors */
	{ 0x1ab0, 0x1aff },	/* more accents */
	{ 0x1dc0, 0x1dff },	/* and more */
	{ 0x200b, 0x200f },	/* zero-width space, joiners, direction marks */
	{ 0x202a, 0x202e },	/* direction overrides */
	{ 0x2060, 0x206f },	/* word joiner, invisible operators, isolates */
	{ 0x20d0, 0x20ff },	/* marks for symbols, such as the keycap */
	{ 0x2de0, 0x2dff },	/* combining Cyrillic letters */
	{ 0x3099, 0x309a },	/* voicing marks of kana */
	{ 0xd7b0, 0xd7ff },	/* more of Hangul's vowels and ends */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* half marks */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0xfff9, 0xfffb },	/* annotation brackets */
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
	{ 0xe0000, 0xe0fff },	/* tags, more variation selectors */
};

/* Where Windows-1252 is not Latin-1. */
static const u16 cp1252[] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static int compare_range(const void *key, const void *element)
{
	const struct range *range = element;
	const u32 character = *(const u32 *)key;

	return character < range->first ? -1 : character > range->last;
}

bool st7066u_unicode_is_invisible(u32 character)
{
	return bsearch(&character, invisibles, ARRAY_SIZE(invisibles), sizeof(*invisibles),
		       compare_range);
}

u32 st7066u_unicode_katakana(u32 character)
{
	if (character >= FIRST_HIRAGANA && character <= LAST_HIRAGANA)
		return character - FIRST_HIRAGANA + FIRST_KATAKANA;
	return character;
}

u32 st7066u_unicode_from_cp1252(u8 byte)
{
	if (byte >= FIRST_C1 && byte < FIRST_C1 + ARRAY_SIZE(cp1252))
		return cp1252[byte - FIRST_C1];
	return byte;
}
