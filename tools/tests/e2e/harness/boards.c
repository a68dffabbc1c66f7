// SPDX-License-Identifier: GPL-2.0
/* A test that names no bus runs on a PCF8574 too. Which run on the other boards is said here. */

#include "boards.h"

#define ON(board)	(1U << (board))
#define WITH_TABLES	(ON(PANEL_ST7032) | ON(PANEL_ST7036) | ON(PANEL_US2066) | \
			 ON(PANEL_ST7032_SPI) | ON(PANEL_ST7036_SPI))
#define NATIVE		(ON(PANEL_AIP31068) | WITH_TABLES)
#define NO_PIN_MAP	(ON(PANEL_PLATE) | ON(PANEL_PIFACE) | NATIVE)

/* Enough to reach each kind of instruction. `make test ONLY=board` runs the rest. */
static const char *const always[] = {
	"backslash_and_tilde", "display_shift", "text_does_not_switch_it_back_on", "unicode",
	"windows",
};

/* These need what a board lacks. */
static const struct {
	const char *name;
	unsigned int boards;
} never[] = {
	/* R/W */
	{ "a_stuck_busy_flag_means_timed_writes", ~ON(PANEL_PCF8574) },
	/* A second enable line */
	{ "other_sizes", NO_PIN_MAP },
	{ "two_controllers_show_one_cursor", NO_PIN_MAP },
	/* A light that only switches, and that may be active low */
	{ "the_led_and_the_escapes_agree", NATIVE | ON(PANEL_PIFACE) },
	{ "info", NATIVE },
	{ "wrong_arguments_change_nothing", NATIVE },
	/* Text that stays when the light is off */
	{ "text_does_not_switch_it_back_on", ON(PANEL_US2066) },
	{ "a_trigger_blinks_it", ON(PANEL_US2066) },
	{ "a_program_that_sends_every_row_in_full", ON(PANEL_US2066) },
	{ "writes_to_both_nodes_keep_their_order", ON(PANEL_US2066) },
	/* A counter that is known to run into the next line */
	{ "a_full_20x4_needs_no_address", NATIVE },
	/* No module but the core */
	{ "the_module_stays_while_a_file_is_open", ~0U << PANEL_FIRST_ON_SPI },
	/* The 5x11 font */
	{ "tall_font", WITH_TABLES },
	{ "pictures_outlast_a_new_rom_size_and_font", WITH_TABLES },
	{ "one_row_means_one_line", WITH_TABLES },
};

bool runs_on_board(const struct test *test, enum panel_board board, const char *filter)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(never); i++)
		if (!strcmp(test->name, never[i].name) && never[i].boards >> board & 1)
			return false;
	for (unsigned int i = 0; i < ARRAY_SIZE(always); i++)
		if (!strcmp(test->name, always[i]))
			return true;
	return board == PANEL_PCF8574 || strstr(filter, "board");
}

const char *board_suffix(enum panel_board board)
{
	if (board == PANEL_BARE)
		return "";
	return board == PANEL_PCF8574 ? ", backpack" : format(", %s board", boards[board].name);
}
