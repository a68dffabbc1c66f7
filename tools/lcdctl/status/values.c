// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "decimal.h"
#include "input.h"
#include "values.h"
#include "charset/utf8.h"

#define BLANKS		" \t"
/* A 1-Wire thermometer that has lost its wire reads as zeros, and their CRC is right. */
#define W1_DEAD		"00 00 00 00 00 00 00 00 00"
#define HOTTEST		1e12
#define DIGITS		"0123456789"
#define MINUS_SIGN	"\u2212"

static int fail_with(int error)
{
	errno = error;
	return -1;
}

/*
 * Decoding a whole file is slow. A key in ASCII can be found without that, unless the file has
 * a byte-order mark or control codes. The value is decoded when it is shown.
 */
static bool is_plain(const struct field_input *file)
{
	const u8 *bytes = (const u8 *)file->bytes;

	for (const char *key = file->argument; key && *key; key++)
		if ((u8)*key > '~')
			return false;
	for (size_t i = 0; i < file->length; i++)
		if (bytes[i] < ' ' && bytes[i] != '\n')
			return false;
	return !file->length || bytes[0] <= '~';
}

/* The file as a string whose lines end with \n. The next call overwrites it. */
static char *decoded(const struct field_input *file)
{
	static char text[READING_BYTES + ST7066U_UTF8_MAX];
	struct input input = {
		.source = source_from_memory(NULL, (char *)file->bytes, file->length),
		.lenient = true,
	};
	size_t length = 0;
	u32 character;

	if (is_plain(file)) {
		length = file->length;
		memcpy(text, file->bytes, length);
	} else {
		while (length < READING_BYTES &&
		       (character = input_character(&input)) != END_OF_INPUT)
			if (character)
				length += st7066u_utf8_encode(character, (u8 *)text + length);
		decoder_close(&input.decoder);
	}
	text[length] = '\0';
	return text;
}

/* The length is even, so that UTF-16 is not cut within a character. */
static int copy(char *text, const char *bytes, size_t length)
{
	length = length < FIELD_BYTES - 2 ? length : FIELD_BYTES - 2;
	memcpy(text, bytes, length);
	return length;
}

int format_start(char *text, const struct field_input *file)
{
	return copy(text, file->bytes, file->length);
}

/* An empty file is most often one that another program is just writing anew. */
static int fail_to_find(const struct field_input *file, int error)
{
	if (!file->length && file->why)
		*file->why = "the file is empty";
	return fail_with(file->length ? error : EAGAIN);
}

/* What follows the key's = or :, or NULL. Any of @padding may stand before and after the key. */
static const char *after_key(const char *line, const char *key, const char *padding)
{
	const size_t length = strcspn(key, ":");

	for (; line; line = strchr(line, '\n'), line += !!line) {
		const char *at = line + strspn(line, padding);

		if (strncmp(at, key, length))
			continue;
		at += length + strspn(at + length, padding);
		if (*at == '=' || *at == ':')
			return at + 1;
	}
	return NULL;
}

static bool is_json(const char *text)
{
	const char *inside = text + strspn(text, "[{\n" BLANKS);

	return *inside == '"' && memchr(text, '{', inside - text);
}

/* A key with no padding comes first, since earlier releases knew no other. */
int format_key(char *text, const struct field_input *file)
{
	const char *const whole = decoded(file);
	const char *line = after_key(whole, file->argument, ""), *end;

	if (!line && is_json(whole)) {
		*file->why = "the file is JSON; recipes.md shows how to read that with jq";
		return fail_with(ENODATA);
	}
	line = line ?: after_key(whole, file->argument, BLANKS);
	if (!line)
		return fail_to_find(file, ENODATA);

	line += strspn(line, BLANKS);
	end = line + strcspn(line, "\n");
	while (end > line && strchr(BLANKS, end[-1]))
		end--;
	if (end - line > 1 && strchr("\"'", *line) && end[-1] == *line) {
		line++;
		end--;
	}
	return copy(text, line, end - line);
}

/* A decimal comma ends the number, which is near enough for a bar. */
int format_percentage(char *text, const struct field_input *file)
{
	const char *number = decoded(file);
	char *end;
	const double percent = strtod(number, &end);

	if (end == number || !isfinite(percent) || !strchr("%,°\n" BLANKS, *end))
		return fail_to_find(file, EINVAL);
	return sprintf(text, "%g", percent);
}

/* A digit within a name, as in CO2 or eth0, is taken only if there is no other. */
static const char *find_digits(const char *text)
{
	for (const char *at = text; *at; at++) {
		if (isalpha((u8)*at))
			while (isalnum((u8)at[1]) || at[1] == '_' || at[1] == '-')
				at++;
		else if (isdigit((u8)*at))
			return at;
	}
	return strpbrk(text, DIGITS);
}

static bool comes_after(const char *text, const char *at, const char *sign)
{
	const size_t length = strlen(sign);

	return (size_t)(at - text) >= length && !strncmp(at - length, sign, length);
}

/* 21,5 may be one number or two, and 1,234 may be either of two. */
static bool has_doubtful_comma(const char *number)
{
	const char *comma = number + strspn(number, DIGITS);

	return *comma == ',' && isdigit((u8)comma[1]);
}

int format_number(char *text, const struct field_input *file)
{
	const char *const whole = decoded(file), *number = find_digits(whole);
	const int decimals = file->argument[0] - '0';
	long long units;
	double value;

	if (!number) {
		*file->why = "the file has no number";
		return fail_to_find(file, EINVAL);
	}
	/* As in .5, but not in No.5. */
	if (comes_after(whole, number, ".") && (number - 1 == whole || !isalpha((u8)number[-2])))
		number--;
	if (has_doubtful_comma(number)) {
		*file->why = "the comma between its digits is unclear; write 21.5, 1234 or 21 5";
		return fail_with(EINVAL);
	}
	value = strtod(number, NULL) / strtod(file->argument + strlen("0:"), NULL);
	if (comes_after(whole, number, "-") || comes_after(whole, number, MINUS_SIGN))
		value = -value;
	units = decimal_round(value, decimals);
	if (llabs(units) >= DECIMAL_LIMIT)
		return fail_with(ERANGE);
	return decimal_print(text, units, decimals);
}

/* A number with decimals or with its unit is degrees, and any other is thousandths of one. */
static int parse_temperature(char *number, double *millidegrees)
{
	char *comma = strchr(number, ','), *end;

	if (comma)
		*comma = '.';
	*millidegrees = strtod(number, &end);
	if (end == number || !isfinite(*millidegrees))
		return fail_with(EINVAL);
	if (strpbrk(number, ".°C"))
		*millidegrees *= 1000;
	end += strspn(end, "°'" BLANKS);
	end += *end == 'C';
	if (end[strspn(end, "\n" BLANKS)])
		return fail_with(EINVAL);
	return *millidegrees < -HOTTEST || *millidegrees > HOTTEST ? fail_with(ERANGE) : 0;
}

/* The file has just the number, or is a w1_slave: "... crc=57 YES", and then "... t=21437". */
static int find_millidegrees(const struct field_input *file, double *millidegrees)
{
	char *text = decoded(file), *number = text;

	if (strstr(text, "crc=")) {
		number = strstr(text, "t=");
		if (!number || !strstr(text, "YES") || !strncmp(text, W1_DEAD, strlen(W1_DEAD)))
			return fail_with(EIO);
		number += strlen("t=");
	}
	return parse_temperature(number, millidegrees) ? fail_to_find(file, errno) : 0;
}

static int format_degrees(char *text, const struct field_input *file, int decimals, char unit)
{
	double degrees;
	int length;

	if (find_millidegrees(file, &degrees))
		return -1;
	degrees = unit == 'F' ? (degrees * 18 + 320000) / 10000 : degrees / 1000;
	length = decimal_print(text, decimal_round(degrees, decimals), decimals);
	return length + sprintf(text + length, "°%c", unit);
}

int format_temp(char *text, const struct field_input *file)
{
	return format_degrees(text, file, 0, 'C');
}

int format_celsius(char *text, const struct field_input *file)
{
	return format_degrees(text, file, file->argument[0] - '0', 'C');
}

int format_fahrenheit(char *text, const struct field_input *file)
{
	return format_degrees(text, file, file->argument[0] - '0', 'F');
}
