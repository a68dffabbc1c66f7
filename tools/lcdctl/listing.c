// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <err.h>
#include <linux/st7066u.h>
#include <stdlib.h>
#include <string.h>

#include "listing.h"

/* The last three are for rows in quotes, and for Python's b"\x0a". */
#define SEPARATORS	" \t\n,;\"'\\"
#define FULL_ROW	((1U << ST7066U_GLYPH_COLUMNS) - 1)

static const char *skip_separators_and_comments(const char *text)
{
	for (;;) {
		text += strspn(text, SEPARATORS);
		if (*text == '#' || !strncmp(text, "//", 2))
			text += strcspn(text, "\n");
		else if (!strncmp(text, "/*", 2) && strstr(text + 2, "*/"))
			text = strstr(text + 2, "*/") + 2;
		else
			return text;
	}
}

/* A name or a number, or else one sign. */
static size_t word_length(const char *text)
{
	size_t length = *text == '-';

	while (isalnum((u8)text[length]) || text[length] == '_' || text[length] == '.')
		length++;
	return length ?: 1;
}

/* The word is like B01010, 0b01010, 01010, 0x0A or 10. */
static bool parse_row(const char *word, size_t length, unsigned long *row)
{
	const char *const end = word + length, *letter = word + (*word == '0');
	int base = length >= ST7066U_GLYPH_COLUMNS ? 2 : 10;
	char *stop;

	if (letter < end && strchr("bBxX", *letter)) {
		base = tolower(*letter) == 'b' ? 2 : 16;
		word = letter + 1;
	}
	*row = strtoul(word, &stop, base);
	return word < end && isxdigit((u8)*word) && stop == end;
}

/* Read the numbers that follow one another at *@text, and move past the word after them. */
static unsigned int read_list(const char **text, unsigned long list[ST7066U_GLYPH_ROWS])
{
	for (unsigned int count = 0;; count++) {
		const char *word = skip_separators_and_comments(*text);
		const size_t length = *word ? word_length(word) : 0;
		unsigned long row;

		*text = word + length;
		if (!parse_row(word, length, &row))
			return count;
		if (count < ST7066U_GLYPH_ROWS)
			list[count] = row;
	}
}

bool listing_read(const char *name, const char *text, u8 *bitmap, unsigned int rows)
{
	bool found = false;

	while (*text) {
		unsigned long list[ST7066U_GLYPH_ROWS];
		const unsigned int count = read_list(&text, list);

		/* A program has shorter lists too, such as that of the display's pins. */
		if (count < ST7066U_PICTURE_ROWS || count > rows)
			continue;
		if (found)
			errx(EXIT_FAILURE, "%s has several glyphs: give one at a time", name);
		found = true;
		memset(bitmap, 0, rows);
		for (unsigned int row = 0; row < count; row++) {
			if (list[row] > FULL_ROW)
				errx(EXIT_FAILURE, "%s: a row of five dots is 0 to %u, not %lu",
				     name, FULL_ROW, list[row]);
			bitmap[row] = list[row];
		}
	}
	return found;
}
