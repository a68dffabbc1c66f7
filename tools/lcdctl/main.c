// SPDX-License-Identifier: GPL-2.0
/* lcdctl: for what echo cannot do to a character display. */

#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "input.h"

static const struct command {
	const char *name;
	void (*run)(const struct arguments *args);
	const char *operands;
	unsigned int least;
	unsigned int most;
	u64 options;
	const char *help;
} commands[] = {
	{ "info", run_info, "[NAME]", 0, 1, 0,
	  "print the display's size and settings, or one of them" },
	{ "show", run_show, "", 0, 0, OPTION(FOLLOW),
	  "draw the screen in the terminal, once or at each change" },
	{ "clear", run_clear, "", 0, 0, AREA_OPTIONS | OPTION(QUIET),
	  "clear the screen, or an area of it" },
	{ "reset", run_reset, "", 0, 0, 0,
	  "put text, cursor, glyphs, modes and light back as at the start" },
	{ "cursor", run_cursor, "[off|underline|blink|both]", 0, 1, PLACE_OPTIONS | OPTION(QUIET),
	  "set the cursor's style or place, or print them" },
	{ "backlight", run_backlight, "[on|off|LEVEL|PERCENT%|COLOUR]", 0, 1, OPTION(TIMEOUT),
	  "set the backlight's level or colour, or print its level" },
	{ "contrast", run_contrast, "[LEVEL|PERCENT%]", 0, 1, 0,
	  "set the contrast, or print it" },
	{ "print", run_print, "[TEXT]...", 0, UINT_MAX,
	  AREA_OPTIONS | OPTION(ALIGN) | TEXT_OPTIONS | OPTION(NO_NEWLINE) | OPTION(WRAP) |
	  OPTION(PAGE) | OPTION(INTERVAL) | OPTION(QUIET),
	  "write text, a file or a pipe, at the cursor or in an area" },
	{ "glyph", run_glyph, "SLOT [FILE]", 1, 2, OPTION(RELEASE) | OPTION(QUIET),
	  "define a glyph from a drawing, numbers or a PBM, or print it" },
	{ "bar", run_bar, "[VALUE]...", 0, UINT_MAX,
	  AREA_OPTIONS | OPTION(MIN) | OPTION(MAX) | OPTION(VERTICAL) | OPTION(FOLLOW) |
	  OPTION(QUIET),
	  "draw a bar for each value" },
	{ "big", run_big, "TEXT...", 1, UINT_MAX,
	  AREA_OPTIONS | OPTION(ALIGN) | OPTION(ENCODING) | OPTION(QUIET),
	  "write digits two or four rows tall" },
	{ "marquee", run_marquee, "[TEXT]...", 0, UINT_MAX,
	  PLACE_OPTIONS | OPTION(WIDTH) | TEXT_OPTIONS | OPTION(INTERVAL) | OPTION(COUNT) |
	  OPTION(IF_NEEDED) | OPTION(FOLLOW) | OPTION(QUIET),
	  "scroll text along a row" },
	{ "notice", run_notice, "[TEXT]...", 0, UINT_MAX,
	  AREA_OPTIONS | OPTION(ALIGN) | TEXT_OPTIONS | OPTION(TIME) | OPTION(QUEUE) |
	  OPTION(KEYS) | OPTION(QUIET),
	  "cover the screen with a message for three seconds" },
	{ "menu", run_menu, "[ITEM]...", 0, UINT_MAX,
	  OPTION(SELECT) | OPTION(INDEX) | PROMPT_OPTIONS | OPTION(FILE),
	  "cover the screen with a list, and print the item that is chosen" },
	{ "number", run_number, "[VALUE]", 0, 1,
	  PROMPT_OPTIONS | OPTION(MIN) | OPTION(MAX) | OPTION(STEP),
	  "let the keys change a number, and print it" },
	{ "key", run_key, "", 0, 0, OPTION(KEYS) | OPTION(TIME),
	  "wait for a key, and print up, down, left, right or enter" },
	{ "status", run_status, "[FILE]...", 0, UINT_MAX,
	  AREA_OPTIONS | OPTION(ENCODING) | OPTION(INTERVAL) | OPTION(SCROLL_INTERVAL) |
	  OPTION(COUNT) | OPTION(KEYS) | OPTION(DARK_AFTER) | OPTION(QUIET),
	  "keep showing this computer's address and health, or your pages" },
	{ "test", run_test, "[data|rom|geometry]", 0, 1, OPTION(INTERVAL) | OPTION(QUIET),
	  "show patterns that reveal bad wiring or settings" },
};

static void print_overview(void)
{
	puts("Usage: lcdctl COMMAND [OPTION]... [OPERAND]...\n\nCommands:");
	for (unsigned int i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-11s%s\n", commands[i].name, commands[i].help);
	puts("\nOptions:");
	list_options(COMMON_OPTIONS);
	puts("\nFor example: lcdctl print --row 1 --align right 21.5°C\n"
	     "There is more in lcdctl COMMAND --help and in man lcdctl.");
}

static void print_usage(const struct command *command)
{
	printf("Usage: lcdctl %s [OPTION]... %s\n  %s\n\nOptions:\n", command->name,
	       command->operands, command->help);
	list_options(command->options | OPTION(DEVICE));
}

static const struct command *find_command(const char *name)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	errx(EXIT_USAGE, "there is no command '%s'; lcdctl --help lists them", name);
}

static void run(const struct command *command, const struct arguments *args)
{
	allow_options(args, command->options | COMMON_OPTIONS);
	if (args->count < command->least || args->count > command->most)
		errx(EXIT_USAGE, "usage: lcdctl %s [OPTION]... %s", command->name,
		     command->operands);
	command->run(args);
}

int main(int argc, char **argv)
{
	const struct arguments args = parse_arguments(argc, argv);

	if (args.given & OPTION(VERSION))
		puts("lcdctl " VERSION);
	else if (args.given & OPTION(HELP) && args.command)
		print_usage(find_command(args.command));
	else if (args.given & OPTION(HELP))
		print_overview();
	else if (args.command)
		run(find_command(args.command), &args);
	else
		errx(EXIT_USAGE, "a command is needed; lcdctl --help lists them");

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return input_was_faulty() ? EXIT_FAILURE : EXIT_SUCCESS;
}
