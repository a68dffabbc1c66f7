// SPDX-License-Identifier: GPL-2.0
/*
 * Reading bytes. This does without stdio, which cannot say when it is about to wait: the text
 * that a pipe has given so far must be shown first.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "source.h"

#define BUFFER_SIZE	4096

struct source source_from_file(const char *path)
{
	const bool is_stdin = !strcmp(path, "-");
	const struct source source = {
		.name = is_stdin ? "standard input" : path,
		.bytes = malloc(BUFFER_SIZE),
		.file = is_stdin ? STDIN_FILENO : open(path, O_RDONLY),
	};

	if (source.file < 0 || !source.bytes)
		err(EXIT_FAILURE, "%s", path);
	return source;
}

struct source source_from_memory(const char *name, char *bytes, size_t length)
{
	return (struct source){ .name = name, .file = -1, .bytes = bytes, .end = length };
}

struct source source_from_operands(const struct arguments *args)
{
	size_t length;
	char *bytes;
	FILE *text = open_memstream(&bytes, &length);

	for (unsigned int i = 0; text && i < args->count; i++)
		fprintf(text, "%s%s", i ? " " : "", args->operands[i]);
	if (!text || fclose(text))
		err(EXIT_FAILURE, NULL);
	return source_from_memory("the text", bytes, length);
}

bool source_fill(struct source *source, size_t count)
{
	while (source->end - source->start < count && source->file >= 0) {
		ssize_t length;

		source->end -= source->start;
		memmove(source->bytes, source->bytes + source->start, source->end);
		source->start = 0;

		if (source->show)
			source->show(source->file);
		length = read(source->file, source->bytes + source->end, BUFFER_SIZE - source->end);
		if (length < 0)
			err(EXIT_FAILURE, "%s", source->name);
		if (!length) {
			close(source->file);
			source->file = -1;
		}
		source->end += length;
	}
	return source->end - source->start >= count;
}

bool source_starts_with(struct source *source, const char *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (!source_fill(source, i + 1) || source->bytes[source->start + i] != bytes[i])
			return false;
	return true;
}

u32 source_byte(struct source *source)
{
	return source_fill(source, 1) ? (u8)source->bytes[source->start++] : END_OF_INPUT;
}
