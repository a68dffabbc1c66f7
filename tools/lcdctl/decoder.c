// SPDX-License-Identifier: GPL-2.0
/* Encodings. The two that the driver has are decoded by its code, and the rest by iconv. */

#include <endian.h>
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "decoder.h"
#include "charset/unicode.h"
#include "charset/utf8.h"

#define LAST_CHARACTER	0x10ffff
/* iconv has taken the bytes, but what it made of them is not in Unicode. */
#define NO_CHARACTER	(LAST_CHARACTER + 1)
#define FIRST_PAIRED	0x10000
#define HIGH_SURROGATE	0xd800
#define LOW_SURROGATE	0xdc00
#define SURROGATE_BITS	10
/* In UTF-16, Latin, Greek and Cyrillic letters have a high byte below this. */
#define ALPHABET_PAGES	5

static u32 next_cp1252(struct decoder *decoder, struct source *source)
{
	const u32 byte = source_byte(source);

	return byte == END_OF_INPUT ? byte : st7066u_unicode_from_cp1252(byte);
}

/* Bytes that are not valid UTF-8 are left in @source. */
static u32 try_utf8(struct source *source)
{
	struct st7066u_utf8 utf8 = {};
	u32 character = 0;
	size_t length = 0;

	if (!source_fill(source, 1) || (u8)source->bytes[source->start] <= 0x7f)
		return source_byte(source);
	while (!character) {
		if (!source_fill(source, length + 1) ||
		    !st7066u_utf8_accepts(&utf8, source->bytes[source->start + length]))
			return NOT_VALID;
		character = st7066u_utf8_push(&utf8, source->bytes[source->start + length++]);
	}
	source->start += length;
	return character;
}

/* In bytes. The names with a number are like UTF-16LE, which counts bits, and UCS2. */
static unsigned int unit_size(const char *name)
{
	const int number = atoi(name + strcspn(name, "0123456789"));

	if (!strncasecmp(name, "utf", 3))
		return number / 8 ?: 1;
	return strncasecmp(name, "ucs", 3) ? 1 : number ?: 1;
}

/* Pass over one unit of the encoding, so that the next is read from its start. */
static u32 skip_unit(const struct decoder *decoder, struct source *source)
{
	for (unsigned int left = unit_size(decoder->encoding); left; left--)
		source_byte(source);
	return NOT_VALID;
}

static u32 next_utf8(struct decoder *decoder, struct source *source)
{
	const u32 character = try_utf8(source);

	return character == NOT_VALID ? skip_unit(decoder, source) : character;
}

static u32 next_guess(struct decoder *decoder, struct source *source)
{
	const u32 character = try_utf8(source);

	if (character != NOT_VALID)
		return character;
	decoder->guessed = true;
	return next_cp1252(decoder, source);
}

/* Convert the bytes at hand or, with none, what iconv has held back. Returns its errno, or 0. */
static int convert(struct decoder *decoder, struct source *source)
{
	char *in = source->bytes + source->start, *out = (char *)decoder->characters;
	size_t left = source->end - source->start, room = sizeof(decoder->characters);
	const size_t result = iconv(decoder->converter, left ? &in : NULL, &left, &out, &room);

	source->start = source->end - left;
	decoder->taken = 0;
	decoder->converted = ARRAY_SIZE(decoder->characters) - room / sizeof(u32);
	return result == (size_t)-1 ? errno : 0;
}

/* As in try_utf8(), bytes that iconv refuses are left in @source. */
static u32 try_iconv(struct decoder *decoder, struct source *source)
{
	u32 character;

	while (decoder->taken == decoder->converted) {
		const bool ended = !source_fill(source, 1);
		const int error = convert(decoder, source);

		if (decoder->converted)
			break;
		if (ended)
			return END_OF_INPUT;
		if (error &&
		    (error != EINVAL || !source_fill(source, source->end - source->start + 1)))
			return NOT_VALID;
	}
	character = le32toh(decoder->characters[decoder->taken++]);
	if (character > LAST_CHARACTER || !((character - HIGH_SURROGATE) >> (SURROGATE_BITS + 1)))
		return NO_CHARACTER;
	return character;
}

static u32 next_converted(struct decoder *decoder, struct source *source)
{
	const u32 character = try_iconv(decoder, source);

	if (character == NOT_VALID)
		return skip_unit(decoder, source);
	return character == NO_CHARACTER ? NOT_VALID : character;
}

/*
 * glibc loads UTF-16 from a module, which a static program or a small system may
 * lack. UCS-2 is built in, and differs only in stopping at a surrogate pair.
 */
static u32 next_utf16(struct decoder *decoder, struct source *source)
{
	const u32 character = try_iconv(decoder, source);
	u16 pair[2];
	u32 high, low;
	bool big;

	if (character != NOT_VALID)
		return character == NO_CHARACTER ? NOT_VALID : character;
	if (!source_fill(source, sizeof(pair)))
		return skip_unit(decoder, source);
	memcpy(pair, source->bytes + source->start, sizeof(pair));
	big = !strcasecmp(decoder->encoding, "utf-16be");
	high = (big ? be16toh(pair[0]) : le16toh(pair[0])) - HIGH_SURROGATE;
	low = (big ? be16toh(pair[1]) : le16toh(pair[1])) - LOW_SURROGATE;
	if ((high | low) >> SURROGATE_BITS)
		return skip_unit(decoder, source);
	source->start += sizeof(pair);
	return FIRST_PAIRED + (high << SURROGATE_BITS | low);
}

/*
 * The encodings that need no module of iconv. One byte-order mark starts with another, so the
 * longer marks come first.
 */
static const struct {
	const char *name;
	u32 (*next)(struct decoder *decoder, struct source *source);
	const char *iconv_name;
	const char *mark;
	size_t mark_length;
} built_in[] = {
	{ "utf-32le", next_converted, "UCS-4LE", "\xff\xfe\0\0", 4 },
	{ "utf-32be", next_converted, "UCS-4BE", "\0\0\xfe\xff", 4 },
	{ "utf-16le", next_utf16, "UCS-2LE", "\xff\xfe", 2 },
	{ "utf-16be", next_utf16, "UCS-2BE", "\xfe\xff", 2 },
	{ .name = "utf-8", .next = next_utf8 },
	{ .name = "windows-1252", .next = next_cp1252 },
};

void decoder_open(struct decoder *decoder, const char *encoding)
{
	const char *iconv_name = encoding;

	decoder->encoding = encoding;
	decoder->next = encoding ? next_converted : next_guess;
	for (unsigned int i = 0; encoding && i < ARRAY_SIZE(built_in); i++) {
		if (!strcasecmp(encoding, built_in[i].name)) {
			decoder->next = built_in[i].next;
			iconv_name = built_in[i].iconv_name;
		}
	}
	if (!iconv_name)
		return;

	decoder->converter = iconv_open("UCS-4LE", iconv_name);
	if (decoder->converter == (iconv_t)-1 || !*encoding)
		errx(EXIT_USAGE, "this system has no encoding '%s'; iconv -l lists them", encoding);
}

void decoder_close(struct decoder *decoder)
{
	if (decoder->converter)
		iconv_close(decoder->converter);
}

/* In ordinary text bytes 0 to 7 show glyphs, so a few of them do not make a file UTF-16. */
static bool looks_like_utf16(const struct source *source, unsigned int high_byte)
{
	const size_t units = source->end / 2;
	size_t letters = 0, ascii = 0;

	for (size_t i = 0; i < units; i++) {
		const u8 high = source->bytes[2 * i + high_byte];
		const u8 low = source->bytes[2 * i + !high_byte];

		letters += high < ALPHABET_PAGES && low >= ST7066U_GLYPH_SLOTS;
		ascii += !high;
	}
	return units > 1 && source->end % 2 == 0 && ascii && 3 * letters >= 2 * units;
}

static const char *detect_encoding(struct source *source)
{
	for (unsigned int i = 0; built_in[i].mark; i++)
		if (source_starts_with(source, built_in[i].mark, built_in[i].mark_length))
			return built_in[i].name;
	if (looks_like_utf16(source, 0))
		return "utf-16be";
	return looks_like_utf16(source, 1) ? "utf-16le" : NULL;
}

u32 decoder_next(struct decoder *decoder, struct source *source)
{
	if (!decoder->next)
		decoder_open(decoder, detect_encoding(source));
	return decoder->next(decoder, source);
}
