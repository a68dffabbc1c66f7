// SPDX-License-Identifier: GPL-2.0
/* A field's value, and what becomes of a failure to get it. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "clock.h"
#include "part.h"
#include "values.h"

/* Many sensors fail now and then. The last value stays for this long. */
#define GRACE_MS	5000

static int format(char *text, struct part *part, const char **why)
{
	struct field_input input = {
		.argument = part->argument,
		.counter = &part->counter,
		.why = why,
	};
	int length = part->reading ? reading_result(part->reading, &input.bytes) : 0;

	if (length < 0)
		return length;
	input.length = length;
	length = part->field->format(text, &input);
	if (length < 0 || part->shape != SHAPE_BAR)
		return length;
	return format_percentage(text, &(struct field_input){ .bytes = text, .length = length });
}

/* A file that was read, but lacks the value, says that there is none now. */
static bool may_pass(const struct part *part, int error)
{
	return error != EINVAL && error != ERANGE && error != ENODATA &&
	       !reading_is_overdue(part->reading);
}

static void remember(struct part *part, const char *text, int length)
{
	part->failing_since = 0;
	part->is_reported = false;
	if (part->reading && !part->good)
		part->good = malloc(FIELD_BYTES);
	if (part->good)
		memcpy(part->good, text, length);
	part->good_length = length;
}

int part_value(struct part *part, char text[FIELD_BYTES])
{
	const int64_t now = clock_ms(CLOCK_MONOTONIC);
	const char *why = NULL;
	const int length = format(text, part, &why), error = errno;

	if (length >= 0) {
		remember(part, text, length);
		return length;
	}
	if (error == EINPROGRESS)
		return -1;

	part->failing_since = part->failing_since ?: now;
	if (part->good && now - part->failing_since < GRACE_MS && may_pass(part, error)) {
		memcpy(text, part->good, part->good_length);
		return part->good_length;
	}
	free(part->good);
	part->good = NULL;

	/* A plain {temp} fails in silence, since many computers simply have no thermometer. */
	if (strchr(part->text, ':') && !part->is_reported)
		warnx("{%s}: %s", part->text, why ?: strerror(error));
	part->is_reported = true;
	return -1;
}
