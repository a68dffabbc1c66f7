// SPDX-License-Identifier: GPL-2.0
/* Line ends, --escapes, and what is said of text that cannot be decoded. */

#include <err.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "input.h"

#define BYTE_ORDER_MARK	0xfeff

static atomic_bool was_faulty;

struct input input_open(struct source source, const struct arguments *args)
{
	struct input input = { .source = source, .escapes = args->given & OPTION(ESCAPES) };

	if (args->value[OPT_ENCODING] || source.file < 0)
		decoder_open(&input.decoder, args->value[OPT_ENCODING]);
	return input;
}

struct input input_from_arguments(const struct arguments *args)
{
	const char *path = args->value[OPT_FILE];
	struct input input;
	struct stat status;

	if (path && args->count)
		errx(EXIT_USAGE, "give text or --file, not both");
	if (args->count)
		return input_open(source_from_operands(args), args);
	input = input_open(source_from_file(path ?: "-"), args);

	/*
	 * Empty lines at the end of a file would scroll its text away, so they are dropped. On
	 * a pipe that cannot be done without waiting for the end.
	 */
	input.trims = !fstat(input.source.file, &status) && S_ISREG(status.st_mode);
	return input;
}

bool input_was_faulty(void)
{
	return was_faulty;
}

static void complain(const struct input *input, const char *format, ...)
{
	char why[256];
	va_list values;

	va_start(values, format);
	vsnprintf(why, sizeof(why), format, values);
	va_end(values);
	if (!input->goes_on && input->source.show)
		input->source.show(-1);
	if (!atomic_exchange(&was_faulty, true))
		warnx("%s, line %u: %s", input->source.name, input->line, why);
	if (!input->goes_on)
		exit(EXIT_FAILURE);
}

static u32 decode(struct input *input)
{
	const bool had_guessed = input->decoder.guessed;
	u32 character;

	if (input->unread_count)
		return input->unread[--input->unread_count];
	character = decoder_next(&input->decoder, &input->source);
	if (input->lenient)
		return character == NOT_VALID ? END_OF_INPUT : character;

	if (character == NOT_VALID) {
		complain(input, "not valid %s; is it cut short, or in another encoding?",
			 input->decoder.encoding);
		return REPLACEMENT;
	}

	/* Code pages cannot be told apart, so the user is told that one was guessed. */
	if (input->decoder.guessed && !had_guessed)
		warnx("%s, line %u: not UTF-8, so read as Windows-1252.\n"
		      "Say which it is with --encoding: windows-1252, windows-1251, koi8-r,\n"
		      "shift_jis or any other name from iconv -l.", input->source.name,
		      input->line);
	return character;
}

/* If 0 and the digit of a slot come next, take them and return true. */
static bool take_slot(struct input *input, u32 *slot)
{
	const u32 zero = decode(input);

	if (zero == '0') {
		const u32 digit = decode(input);

		*slot = digit - '0';
		if (*slot < ST7066U_GLYPH_SLOTS)
			return true;
		input->unread[input->unread_count++] = digit;
	}
	input->unread[input->unread_count++] = zero;
	return false;
}

/* A glyph is \1, or as C writes it \001 or \x01. Other digits are text, as in \121°C. */
static u32 decode_escape(struct input *input)
{
	const u32 character = decode(input);
	u32 slot;

	if ((character == '0' || character == 'x') && take_slot(input, &slot))
		return slot;
	if (character - '0' < ST7066U_GLYPH_SLOTS)
		return character - '0';
	if (character == 'n')
		return '\n';
	if (character != '\\') {
		complain(input, "the escapes are \\0 to \\7, \\n and \\\\");
		input->unread[input->unread_count++] = character;
	}
	return '\\';
}

static u32 next_character(struct input *input)
{
	u32 character;

	input->line += !input->in_line;
	character = decode(input);
	if (input->after_cr && character == '\n')
		character = decode(input);
	while (character == BYTE_ORDER_MARK)
		character = decode(input);

	input->after_cr = character == '\r';
	input->in_line = character != '\r' && character != '\n';
	if (character == '\\' && input->escapes)
		return decode_escape(input);
	return input->in_line ? character : '\n';
}

u32 input_character(struct input *input)
{
	u32 character;

	if (input->empty_lines) {
		input->empty_lines--;
		return '\n';
	}
	character = input->has_ahead ? input->ahead : next_character(input);
	input->has_ahead = character == '\n' && input->trims;
	if (!input->has_ahead)
		return character;

	while ((input->ahead = next_character(input)) == '\n')
		input->empty_lines++;
	if (input->ahead == END_OF_INPUT)
		input->empty_lines = 0;
	return character;
}
