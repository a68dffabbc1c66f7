// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight and contrast */

#include <err.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "commands.h"

#define CHANNELS		3
#define CHANNEL_MAX		0xff
#define WHITE			0xffffff

static const struct {
	const char *name;
	u32 rgb;
} colours[] = {
	{ "red", 0xff0000 },
	{ "orange", 0xff8000 },
	{ "yellow", 0xffff00 },
	{ "green", 0x00ff00 },
	{ "cyan", 0x00ffff },
	{ "blue", 0x0000ff },
	{ "purple", 0x8000ff },
	{ "violet", 0x8000ff },
	{ "magenta", 0xff00ff },
	{ "pink", 0xff4080 },
	{ "white", WHITE },
	{ "black", 0 },
};

/* A number up to @max, or a percentage of it. */
static bool parse_level(const char *text, u32 max, u32 *level)
{
	char *end;
	const long number = strtol(text, &end, 10);
	const bool is_percent = !strcmp(end, "%");

	if (end == text || (*end && !is_percent) || number < 0 ||
	    number > (is_percent ? 100 : (long)max))
		return false;

	/* Rounded up, so that only 0% is dark. */
	*level = is_percent ? (number * max + 99) / 100 : (u32)number;
	return true;
}

static bool parse_colour(const char *text, u32 *rgb)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(colours); i++) {
		*rgb = colours[i].rgb;
		if (!strcasecmp(text, colours[i].name))
			return true;
	}
	if (*text++ != '#' || strlen(text) != 2 * CHANNELS ||
	    text[strspn(text, "0123456789abcdefABCDEF")])
		return false;
	*rgb = strtoul(text, NULL, 16);
	return true;
}

static struct st7066u_levels levels_of(const struct lcd *lcd)
{
	struct st7066u_levels levels;

	lcd_ioctl(lcd, ST7066U_IOC_GET_LEVELS, &levels);
	return levels;
}

static void set_colour(const struct lcd *lcd, u32 rgb)
{
	const u32 max = lcd->info.max_brightness;
	struct st7066u_rgb colour = {
		.level = { rgb >> 16, rgb >> 8 & CHANNEL_MAX, rgb & CHANNEL_MAX },
	};
	u32 *level = colour.level, full = CHANNEL_MAX;

	/* LEDs that only switch would round a dark colour to black, so its hue is kept instead. */
	if (max == 1) {
		full = level[0] > level[1] ? level[0] : level[1];
		full = full > level[2] ? full : level[2];
	}
	for (unsigned int i = 0; i < CHANNELS; i++)
		level[i] = (level[i] * max + full / 2) / full;

	if (levels_of(lcd).has_colours)
		lcd_ioctl(lcd, ST7066U_IOC_SET_COLOUR, &colour);
	else if (rgb != WHITE)
		errx(EXIT_USAGE, "the backlight of %s has only one colour", lcd->path);
}

static void reject_light(const char *text, u32 max)
{
	fprintf(stderr, "lcdctl: this backlight takes on, off, 0 to %u or 0%% to 100%%, not '%s'.\n"
		"A colour is '#rrggbb' or one of:", max, text);
	for (unsigned int i = 0; i < ARRAY_SIZE(colours); i++)
		fprintf(stderr, " %s", colours[i].name);
	fputc('\n', stderr);
	exit(EXIT_USAGE);
}

static void set_light(const struct lcd *lcd, const char *text)
{
	const u32 max = lcd->info.max_brightness;
	u32 level = 0, rgb;

	if (!strcasecmp(text, "on")) {
		level = levels_of(lcd).last_brightness;
	} else if (parse_colour(text, &rgb)) {
		/*
		 * Black switches the light off but keeps its colour, so that "on" has one to
		 * show.
		 */
		if (rgb) {
			set_colour(lcd, rgb);
			level = levels_of(lcd).last_brightness;
		}
	} else if (strcasecmp(text, "off") && !parse_level(text, max, &level)) {
		reject_light(text, max);
	}
	lcd_ioctl(lcd, ST7066U_IOC_SET_BACKLIGHT, &level);
}

void run_backlight(const struct arguments *args)
{
	u32 timeout = number_option(args, OPT_TIMEOUT, 0, INT32_MAX, 0);
	const bool sets = args->count || args->given & OPTION(TIMEOUT);
	struct lcd *lcd = lcd_open(args, sets ? O_RDWR : O_RDONLY);

	if (!lcd->info.max_brightness)
		errx(EXIT_FAILURE,
		     "%s has no backlight control: give the overlay its pin, as in pin_bl=12",
		     lcd->path);
	if (!sets) {
		printf("%u\n", lcd->info.brightness);
		return;
	}
	if (args->count)
		set_light(lcd, args->operands[0]);
	if (args->given & OPTION(TIMEOUT))
		lcd_ioctl(lcd, ST7066U_IOC_SET_TIMEOUT, &timeout);
	lcd_flush(lcd);
}

void run_contrast(const struct arguments *args)
{
	struct lcd *lcd = lcd_open(args, args->count ? O_RDWR : O_RDONLY);
	const struct st7066u_levels levels = levels_of(lcd);
	u32 level;

	if (!levels.max_contrast)
		errx(EXIT_FAILURE,
		     "%s has no contrast control: turn its trimmer, or drive V0 by a PWM",
		     lcd->path);
	if (!args->count) {
		printf("%u\n", levels.contrast);
		return;
	}

	if (!parse_level(args->operands[0], levels.max_contrast, &level))
		errx(EXIT_USAGE, "this display's contrast is 0 to %u or 0%% to 100%%, not '%s'",
		     levels.max_contrast, args->operands[0]);
	lcd_ioctl(lcd, ST7066U_IOC_SET_CONTRAST, &level);
	lcd_flush(lcd);
}
