// SPDX-License-Identifier: GPL-2.0
/* lcdctl number */

#include <err.h>
#include <string.h>

#include "commands.h"
#include "decimal.h"
#include "prompt.h"

#define MOST_DECIMALS	6
/* After about three seconds, a held key moves by this many steps at a time. */
#define STRIDE		10
#define SINGLE_REPEATS	20

/* In units of the last decimal. */
struct range {
	unsigned int decimals;
	long long step;
	long long min;
	long long max;
};

static unsigned int decimals_of(const char *step)
{
	const char *point = strchr(step, '.');
	const size_t decimals = point ? strspn(point + 1, "0123456789") : 0;

	if (decimals > MOST_DECIMALS || strpbrk(step, "eExX"))
		errx(EXIT_USAGE, "--step must be like 5 or 0.25, with up to %u decimals, not '%s'",
		     MOST_DECIMALS, step);
	return decimals;
}

/* A limit with more decimals than the step moves @inwards, which is 1 or -1. */
static long long limit(const char *name, const char *text, unsigned int decimals, int inwards)
{
	double value;
	long long units;

	if (!text)
		return -inwards * DECIMAL_LIMIT;
	value = parse_decimal(name, text);
	units = decimal_round(value, decimals);
	return inwards * (value * decimal_one(decimals) - units) > 0.001 ? units + inwards : units;
}

static struct range range_of(const struct arguments *args)
{
	const char *step = args->value[OPT_STEP] ?: "1";
	struct range range = { .decimals = decimals_of(step) };

	range.step = decimal_round(parse_decimal("--step", step), range.decimals);
	range.min = limit("--min", args->value[OPT_MIN], range.decimals, 1);
	range.max = limit("--max", args->value[OPT_MAX], range.decimals, -1);
	if (range.step <= 0)
		errx(EXIT_USAGE, "--step must be above 0, not '%s'", step);
	if (range.min > range.max)
		errx(EXIT_USAGE,
		     "no number with the decimals of --step is between --min and --max");
	return range;
}

static long long within(const struct range *range, long long value)
{
	return value < range->min ? range->min : value > range->max ? range->max : value;
}

/* Up adds, and so does a clockwise turn, as on any knob. */
static int steps_of(const struct keys *keys)
{
	const bool adds = keys->last.press == (keys->last.code ? PRESS_UP : PRESS_DOWN);

	return (adds ? 1 : -1) * (keys->repeats > SINGLE_REPEATS ? STRIDE : 1);
}

void run_number(const struct arguments *args)
{
	const struct range range = range_of(args);
	/* A script may give what it has read from a file that is still empty. */
	const char *first = args->count && *args->operands[0] ? args->operands[0] : "0";
	long long value = decimal_round(parse_decimal("the value", first), range.decimals);
	static char text[48];
	static const char *const items[] = { text };
	static struct prompt prompt = { .items = items, .count = 1 };

	prompt_open(&prompt, args);
	for (;;) {
		value = within(&range, value);
		decimal_print(text, value, range.decimals);
		if (prompt_ask(&prompt) == PRESS_ENTER)
			break;
		value += steps_of(&prompt.keys) * range.step;
	}
	puts(text);
}
