// SPDX-License-Identifier: GPL-2.0
/* lcdctl menu */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "prompt.h"
#include "charset/utf8.h"

#define MOST_ITEMS	10000
#define ITEM_BYTES	4096

/* A line as UTF-8. False at the end of the input. */
static bool read_item(struct input *input, char item[ITEM_BYTES + ST7066U_UTF8_MAX])
{
	size_t length = 0;
	u32 character;

	while ((character = input_character(input)) != '\n' && character != END_OF_INPUT) {
		/* A zero would end the string. */
		length += character ? st7066u_utf8_encode(character, (u8 *)item + length) : 0;
		if (length >= ITEM_BYTES)
			errx(EXIT_FAILURE, "%s, line %u: an item must be shorter than %u bytes",
			     input->source.name, input->line, ITEM_BYTES);
	}
	item[length] = '\0';
	return length || character == '\n';
}

static void read_items(struct prompt *menu, const struct arguments *args)
{
	struct input input = input_from_arguments(args);
	char item[ITEM_BYTES + ST7066U_UTF8_MAX];
	static const char *items[MOST_ITEMS];

	menu->items = items;
	while (read_item(&input, item)) {
		if (!item[strspn(item, " \t\x1a")])
			continue;
		if (menu->count == MOST_ITEMS)
			errx(EXIT_FAILURE, "%s is too long: a menu holds %u items",
			     input.source.name, MOST_ITEMS);
		items[menu->count] = strdup(item);
		if (!items[menu->count++])
			err(EXIT_FAILURE, NULL);
	}
	if (!menu->count)
		errx(EXIT_FAILURE, "%s is empty: a menu needs a line for each item",
		     input.source.name);
}

void run_menu(const struct arguments *args)
{
	static struct prompt menu;
	enum press press;

	/* Given items as well as --file, this says that they exclude each other. */
	if (!args->count || args->given & OPTION(FILE)) {
		read_items(&menu, args);
	} else {
		menu.items = args->operands;
		menu.count = args->count;
		menu.encoding = args->value[OPT_ENCODING];
	}
	menu.chosen = number_option(args, OPT_SELECT, 0, menu.count - 1, 0);

	/* The list goes round, so that one button is enough to reach every item. */
	prompt_open(&menu, args);
	while ((press = prompt_ask(&menu)) != PRESS_ENTER)
		menu.chosen = (menu.chosen + (press == PRESS_UP ? menu.count - 1 : 1)) % menu.count;
	if (args->given & OPTION(INDEX))
		printf("%u\n", menu.chosen);
	else
		puts(menu.items[menu.chosen]);
}
