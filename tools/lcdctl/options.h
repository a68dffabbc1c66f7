/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_OPTIONS_H
#define _LCDCTL_OPTIONS_H

#include <linux/const.h>

#include "charset/base.h"

#define EXIT_USAGE	2
#define INTERVAL_MAX_MS	3600000
#define KEYS_MAX	16

enum option_id {
	OPT_COLUMN,
	OPT_ROW,
	OPT_WIDTH,
	OPT_HEIGHT,
	OPT_ALIGN,
	OPT_FILE,
	OPT_ENCODING,
	OPT_ESCAPES,
	OPT_NO_NEWLINE,
	OPT_WRAP,
	OPT_PAGE,
	OPT_IF_NEEDED,
	OPT_FOLLOW,
	OPT_RELEASE,
	OPT_MIN,
	OPT_MAX,
	OPT_STEP,
	OPT_VERTICAL,
	OPT_INTERVAL,
	OPT_SCROLL_INTERVAL,
	OPT_TIME,
	OPT_COUNT,
	OPT_KEYS,
	OPT_TITLE,
	OPT_SELECT,
	OPT_INDEX,
	OPT_QUEUE,
	OPT_DARK_AFTER,
	OPT_TIMEOUT,
	OPT_QUIET,
	OPT_DEVICE,
	OPT_HELP,
	OPT_VERSION,
	OPTIONS
};

#define OPTION(name)	_BITULL(OPT_##name)
#define PLACE_OPTIONS	(OPTION(COLUMN) | OPTION(ROW))
#define AREA_OPTIONS	(PLACE_OPTIONS | OPTION(WIDTH) | OPTION(HEIGHT))
#define TEXT_OPTIONS	(OPTION(ENCODING) | OPTION(ESCAPES) | OPTION(FILE))
#define PROMPT_OPTIONS	(AREA_OPTIONS | OPTION(ENCODING) | OPTION(KEYS) | OPTION(TIME) | \
			 OPTION(TITLE) | OPTION(QUIET))
#define COMMON_OPTIONS	(OPTION(DEVICE) | OPTION(HELP) | OPTION(VERSION))

struct arguments {
	const char *command;
	const char **operands;
	unsigned int count;
	u64 given;			/* OPTION() bits */
	const char *value[OPTIONS];
	const char *keys[KEYS_MAX];	/* every value of --keys */
	unsigned int key_count;
};

struct arguments parse_arguments(int argc, char **argv);
void allow_options(const struct arguments *args, u64 allowed);
void list_options(u64 which);

/* These exit with EXIT_USAGE, and a message about @what, if @text is not valid. */
u32 parse_number(const char *what, const char *text, u32 least, u32 most);
double parse_decimal(const char *what, const char *text);
unsigned int parse_choice(const char *what, const char *text, const char *const *names,
			  unsigned int count);

u32 number_option(const struct arguments *args, enum option_id id, u32 least, u32 most,
		  u32 fallback);

#endif /* _LCDCTL_OPTIONS_H */
