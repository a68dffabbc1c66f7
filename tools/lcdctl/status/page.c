// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdnoreturn.h>
#include <string.h>

#include "page.h"
#include "charset/utf8.h"

#define PAGE_LINES	256
#define LINE_BYTES	1024
#define CTRL_Z		0x1a

struct text {
	size_t length;
	char bytes[LINE_BYTES + ST7066U_UTF8_MAX];
};

static noreturn void reject(const struct input *input, const char *format, ...)
{
	char why[2 * LINE_BYTES];
	va_list values;

	va_start(values, format);
	vsnprintf(why, sizeof(why), format, values);
	va_end(values);
	errx(EXIT_FAILURE, "%s, line %u: %s", input->source.name, input->line, why);
}

/* A line as UTF-8, without the blanks at its end. False if it is the last. */
static bool read_line(struct input *input, struct text *line)
{
	size_t length = 0;
	u32 character;

	line->length = 0;
	while ((character = input_character(input)) != '\n' && character != END_OF_INPUT) {
		length += st7066u_utf8_encode(character, (u8 *)line->bytes + length);
		if (length > LINE_BYTES)
			reject(input, "a line may have %u bytes at most", LINE_BYTES);
		if (character != ' ' && character != '\t' && character != CTRL_Z)
			line->length = length;
	}
	return character == '\n';
}

static struct part *new_part(const char *text, size_t length)
{
	struct part *part = calloc(1, sizeof(*part) + length + 1);

	if (!part)
		err(EXIT_FAILURE, NULL);
	part->length = length;
	memcpy(part->text, text, length);
	return part;
}

static noreturn void reject_name(const struct input *input, const char *name, int length)
{
	char names[256] = "", *end = names;

	for (const struct field *field = fields; field->name; field++)
		end += sprintf(end, " %s", field->name);
	reject(input, "there is no field {%.*s}.\nThe fields are:%s. For a brace, write {{.",
	       length, name, names);
}

/* @argument is DECIMALS:DIVISOR:PATH. Returns the path, or NULL if any of it is wrong. */
static const char *skip_scale(const char *argument)
{
	double divisor;
	char *end;

	if (*argument < '0' || *argument > '3' || argument[1] != ':')
		return NULL;
	divisor = strtod(argument + 2, &end);
	return isnormal(divisor) && *end == ':' && end[1] ? end + 1 : NULL;
}

/* The part of the argument that is a path, or NULL if there is none. */
static const char *find_path(const struct input *input, const struct part *part)
{
	const char *argument = part->argument ?: "", *colon = strchr(argument, ':');
	const char *name = part->field->name;

	switch (part->field->takes) {
	case ARGUMENT_KEY:
		if (!colon || colon == argument || !colon[1])
			reject(input, "{%s} needs a key and a path, as in {%s:title:/run/song}",
			       name, name);
		return colon + 1;
	case ARGUMENT_DECIMALS:
		if (*argument < '0' || *argument > '3' ||
		    (argument[1] && (argument[1] != ':' || !argument[2])))
			reject(input, "{%s} needs 0 to 3 decimals, as in {%s:1} or {%s:1:PATH}",
			       name, name, name);
		return colon ? colon + 1 : NULL;
	case ARGUMENT_SCALE:
		if (!skip_scale(argument))
			reject(input, "{%s} needs 0 to 3 decimals, a divisor and a path, as in %s",
			       name, "{number:1:1000:/run/volts}");
		return skip_scale(argument);
	default:
		return part->argument;
	}
}

/* @text is NAME or NAME:ARGUMENT. */
static void name_field(const struct input *input, struct part *part, const char *text)
{
	const size_t length = strcspn(text, ":");
	const struct field *field = fields;

	while (field->name && (strlen(field->name) != length || memcmp(field->name, text, length)))
		field++;
	if (!field->name)
		reject_name(input, text, length);
	part->field = field;
	part->argument = text[length] ? text + length + 1 : NULL;
}

/* {gauge} and {scroll} only give their shape to the field within them. */
static void unwrap(const struct input *input, struct part *part)
{
	const char *name = part->field->name;

	if (part->argument && *part->argument)
		name_field(input, part, part->argument);
	if (part->field->shape != SHAPE_TEXT)
		reject(input, "{%s} needs a field that is text, as in {%s:cpu}", name, name);
}

/* @text is what stands between the braces. */
static struct part *parse_field(const struct input *input, const char *text, size_t length)
{
	struct part *part = new_part(text, length);
	const struct field *field;

	for (size_t i = 0; i < length; i++)
		if ((u8)text[i] < ' ')
			reject(input, "a field cannot hold a control code");
	name_field(input, part, part->text);
	part->shape = part->field->shape;
	if (part->field->takes == ARGUMENT_FIELD)
		unwrap(input, part);

	field = part->field;
	if (part->argument && field->takes == ARGUMENT_NONE)
		reject(input, "{%s} takes no argument", field->name);
	if (part->argument ? !*part->argument : field->takes == ARGUMENT_NEEDED)
		reject(input, "{%s:} needs something after the colon", field->name);
	if (field->fetch)
		part->reading = reading_for(field->fetch,
					    find_path(input, part) ?: field->usual_path);
	return part;
}

static bool is_doubled_brace(const char *at, const char *end)
{
	return end - at > 1 && (*at == '{' || *at == '}') && at[1] == *at;
}

static struct part *parse_row(const struct input *input, const struct text *line)
{
	const char *at = line->bytes, *const end = at + line->length;
	struct part *first = NULL, **link = &first;
	unsigned int scrolls = 0;

	for (; at < end; link = &(*link)->next) {
		if (*at == '{' && !is_doubled_brace(at, end)) {
			const char *close = memchr(at, '}', end - at);

			if (!close)
				reject(input, "a { has no }. For a brace, write {{.");
			*link = parse_field(input, at + 1, close - at - 1);
			if ((*link)->shape == SHAPE_SCROLL && scrolls++)
				reject(input, "a row may have only one {scroll}");
			at = close + 1;
		} else {
			char text[LINE_BYTES];
			size_t length = 0;

			while (at < end && (*at != '{' || is_doubled_brace(at, end))) {
				text[length++] = *at;
				at += 1 + is_doubled_brace(at, end);
			}
			*link = new_part(text, length);
		}
	}
	return first;
}

struct page page_parse(struct input *input)
{
	struct page page = { .rows = calloc(PAGE_LINES, sizeof(*page.rows)) };
	struct text line;
	bool more = true;

	if (!page.rows)
		err(EXIT_FAILURE, NULL);
	while (more) {
		more = read_line(input, &line);
		if (input->line > PAGE_LINES && (more || line.length))
			reject(input, "a page may have %u lines at most", PAGE_LINES);
		if (line.length) {
			page.count = input->line;
			page.rows[page.count - 1] = parse_row(input, &line);
		}
	}
	decoder_close(&input->decoder);
	if (!page.count)
		errx(EXIT_FAILURE, "%s is empty: a page is lines of text, such as Up {uptime}",
		     input->source.name);
	return page;
}
