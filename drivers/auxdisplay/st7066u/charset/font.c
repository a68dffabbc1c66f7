// SPDX-License-Identifier: GPL-2.0
/* Finding the glyph of a character that a ROM may lack. */

#include "charset/font.h"
#include "charset/strip.h"

static int compare_strip(const void *key, const void *element)
{
	const struct st7066u_strip *strip = element;
	const u32 character = *(const u32 *)key;
	unsigned int i;

	if (character < strip->characters[0])
		return -1;
	for (i = 0; i < STRIP_LENGTH; i++)
		if (character <= strip->characters[i])
			return 0;
	return 1;
}

static const u8 *search(const struct st7066u_strips *part, u32 character)
{
	const struct st7066u_strip *strip = bsearch(&character, part->strips, part->count,
						    sizeof(*strip), compare_strip);
	unsigned int i;

	for (i = 0; strip && i < STRIP_LENGTH; i++)
		if (strip->characters[i] == character)
			return strip->glyphs[i];
	return NULL;
}

const u8 *st7066u_font_glyph(u32 character)
{
	return search(&st7066u_font_letters, character) ?: search(&st7066u_font_signs, character);
}
