// SPDX-License-Identifier: GPL-2.0
/* The command line. */

#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "options.h"

/* What getopt_long() returns for an operand, and for the long form of option 0. */
#define OPERAND		1
#define FIRST_LONG	0x100

#define HELP_COLUMN	28

static const struct {
	const char *name;
	char letter;
	const char *value;
	const char *help;
} options[OPTIONS] = {
	[OPT_COLUMN] = { "--column", 'x', "N", "the column, from 0 at the left" },
	[OPT_ROW] = { "--row", 'y', "N", "the row, from 0 at the top" },
	[OPT_WIDTH] = { "--width", 'W', "N", "use this many columns" },
	[OPT_HEIGHT] = { "--height", 'H', "N", "use this many rows" },
	[OPT_ALIGN] = { "--align", 'a', "SIDE", "left, center or right" },
	[OPT_FILE] = { "--file", 'f', "FILE", "read the text from FILE" },
	[OPT_ENCODING] = { "--encoding", 0, "NAME", "that of the text: any name from iconv -l" },
	[OPT_ESCAPES] = { "--escapes", 'e', NULL, "\\0 to \\7 are glyphs, \\n ends a line" },
	[OPT_NO_NEWLINE] = { "--no-newline", 'n', NULL, "leave the last line unfinished" },
	[OPT_WRAP] = { "--wrap", 0, NULL, "break lines between words" },
	[OPT_PAGE] = { "--page", 0, NULL, "wrap, and show a page at a time" },
	[OPT_IF_NEEDED] = { "--if-needed", 0, NULL, "leave text that fits standing still" },
	[OPT_FOLLOW] = { "--follow", 0, NULL, "show each new line or change as it comes" },
	[OPT_RELEASE] = { "--release", 0, NULL, "give the slot back to the driver" },
	[OPT_MIN] = { "--min", 0, "VALUE", "the lowest value (for a bar, 0)" },
	[OPT_MAX] = { "--max", 0, "VALUE", "the highest value (for a bar, 100)" },
	[OPT_STEP] = { "--step", 0, "VALUE", "what a key adds or takes away (1)" },
	[OPT_VERTICAL] = { "--vertical", 0, NULL, "a column for each value, not a row" },
	[OPT_INTERVAL] = { "--interval", 'i', "MS", "milliseconds between steps or pages" },
	[OPT_SCROLL_INTERVAL] = { "--scroll-interval", 0, "MS", "for a step of a wide row (300)" },
	[OPT_TIME] = { "--time", 't', "MS", "end after this many milliseconds" },
	[OPT_COUNT] = { "--count", 'c', "N", "stop after N rounds" },
	[OPT_KEYS] = { "--keys", 'k', "DEVICE", "an input device; may be repeated" },
	[OPT_TITLE] = { "--title", 0, "TEXT", "a heading" },
	[OPT_SELECT] = { "--select", 0, "N", "start on this item, from 0" },
	[OPT_INDEX] = { "--index", 0, NULL, "print the item's number, from 0" },
	[OPT_QUEUE] = { "--queue", 0, NULL, "wait until earlier notices have ended" },
	[OPT_DARK_AFTER] = { "--dark-after", 0, "MS", "--quiet, with this time-out of the light" },
	[OPT_TIMEOUT] = { "--timeout", 0, "MS", "go dark when unused this long; 0 is never" },
	[OPT_QUIET] = { "--quiet", 'q', NULL, "do not wake a light that has timed out" },
	[OPT_DEVICE] = { "--device", 'd', "PATH", "the display (/dev/lcd0)" },
	[OPT_HELP] = { "--help", 'h', NULL, "describe lcdctl, or the command" },
	[OPT_VERSION] = { "--version", 'V', NULL, "print the version" },
};

/* These short forms were enough before other options came to start with the same letters. */
static const struct option old_abbreviations[] = {
	{ "d", required_argument, NULL, FIRST_LONG + OPT_DEVICE },
	{ "f", required_argument, NULL, FIRST_LONG + OPT_FILE },
	{ "in", required_argument, NULL, FIRST_LONG + OPT_INTERVAL },
	{ "s", required_argument, NULL, FIRST_LONG + OPT_SCROLL_INTERVAL },
	{ "t", required_argument, NULL, FIRST_LONG + OPT_TIME },
	{ "ti", required_argument, NULL, FIRST_LONG + OPT_TIME },
	{ "tim", required_argument, NULL, FIRST_LONG + OPT_TIME },
};

static void describe_for_getopt(struct option *names, char *letters)
{
	memcpy(&names[OPTIONS], old_abbreviations, sizeof(old_abbreviations));
	for (unsigned int id = 0; id < OPTIONS; id++) {
		names[id] = (struct option){
			.name = options[id].name + strlen("--"),
			.has_arg = options[id].value ? required_argument : no_argument,
			.val = FIRST_LONG + id,
		};
		if (!options[id].letter)
			continue;
		*letters++ = options[id].letter;
		if (options[id].value)
			*letters++ = ':';
	}
}

static void add_operand(struct arguments *args, const char *text)
{
	if (args->command)
		args->operands[args->count++] = text;
	else
		args->command = text;
}

static void add_keys(struct arguments *args, const char *path)
{
	if (args->key_count == KEYS_MAX)
		errx(EXIT_USAGE, "--keys may be given %u times at most", KEYS_MAX);
	args->keys[args->key_count++] = path;
}

static void add_option(struct arguments *args, int code)
{
	for (int id = 0; id < OPTIONS; id++) {
		if (code == FIRST_LONG + id || code == options[id].letter) {
			args->given |= _BITULL(id);
			args->value[id] = optarg;
			if (id == OPT_KEYS)
				add_keys(args, optarg);
			return;
		}
	}
	errx(EXIT_USAGE, "see lcdctl --help; put -- before text that starts with a dash");
}

static bool is_negative_number(const char *text)
{
	return text[0] == '-' && isdigit((u8)text[text[1] == '.' ? 2 : 1]);
}

struct arguments parse_arguments(int argc, char **argv)
{
	struct arguments args = { .operands = calloc(argc, sizeof(*args.operands)) };
	struct option names[OPTIONS + ARRAY_SIZE(old_abbreviations) + 1] = {};
	char letters[2 * OPTIONS + 2] = "-";

	if (!args.operands)
		err(EXIT_FAILURE, NULL);
	describe_for_getopt(names, letters + 1);

	while (optind < argc) {
		int code;

		/*
		 * A negative number is an operand, not an option. Scripts print temperatures
		 * below zero.
		 */
		if (is_negative_number(argv[optind])) {
			add_operand(&args, argv[optind++]);
			continue;
		}
		code = getopt_long(argc, argv, letters, names, NULL);
		if (code < 0)
			break;
		if (code == OPERAND)
			add_operand(&args, optarg);
		else
			add_option(&args, code);
	}
	while (optind < argc)
		add_operand(&args, argv[optind++]);
	return args;
}

void allow_options(const struct arguments *args, u64 allowed)
{
	const u64 others = args->given & ~allowed;

	if (others)
		errx(EXIT_USAGE, "%s does not take %s; see lcdctl %s --help", args->command,
		     options[__builtin_ctzll(others)].name, args->command);
}

void list_options(u64 which)
{
	for (unsigned int id = 0; id < OPTIONS; id++) {
		int used;

		if (!(which & _BITULL(id)))
			continue;
		used = options[id].letter ? printf("  -%c, ", options[id].letter) :
					    printf("      ");
		used += printf("%s %s", options[id].name, options[id].value ?: "");
		printf("%*s%s\n", HELP_COLUMN - used, "", options[id].help);
	}
}

u32 parse_number(const char *what, const char *text, u32 least, u32 most)
{
	char *end;
	const long long number = strtoll(text, &end, 10);

	if (end == text || *end || number < least || number > most)
		errx(EXIT_USAGE, "%s must be a whole number from %u to %u, not '%s'", what, least,
		     most, text);
	return number;
}

double parse_decimal(const char *what, const char *text)
{
	char *end;
	const double number = strtod(text, &end);

	if (end == text || end[strspn(end, " \r\n")] || !isfinite(number))
		errx(EXIT_USAGE, "%s must be a number such as 42 or -0.5, not '%s'", what, text);
	return number;
}

unsigned int parse_choice(const char *what, const char *text, const char *const *names,
			  unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		if (!strcasecmp(text, names[i]))
			return i;

	fprintf(stderr, "lcdctl: %s must be", what);
	for (unsigned int i = 0; i < count; i++)
		fprintf(stderr, "%s %s", !i ? "" : i + 1 < count ? "," : " or", names[i]);
	fprintf(stderr, ", not '%s'\n", text);
	exit(EXIT_USAGE);
}

u32 number_option(const struct arguments *args, enum option_id id, u32 least, u32 most,
		  u32 fallback)
{
	const char *text = args->value[id];

	return text ? parse_number(options[id].name, text, least, most) : fallback;
}
