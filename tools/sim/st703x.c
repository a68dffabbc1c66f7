// SPDX-License-Identifier: GPL-2.0
/* What an ST7032 or ST7036 adds: instruction tables, and its own supply for the crystal. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "sim.h"

/* At 3.3 V the follower has too little to work with unless the booster doubles the supply. */
static void judge_drive(struct sim *sim, struct chip *chip)
{
	static const u32 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const bool five_volts = sim->build.flags & PANEL_FIVE_VOLTS;
	const u32 supply_mv = five_volts ? 5000 : 3300;
	struct panel_drive *drive = &chip->drive;

	drive->most_mv = chip->booster ? 2 * supply_mv : supply_mv;
	drive->asked_mv =
		supply_mv * (chip->contrast + 36) / 100 * gain_percent[drive->follower_ratio] / 100;
	chip->blank = !(chip->booster || five_volts) || !chip->follower ||
		      chip->three_line_bias != chip->three_lines;
}

void st703x_power_on(struct sim *sim, struct chip *chip)
{
	chip->three_lines = is_st7036(sim->build.board) && sim->build.rows == 3;
	chip->drive = (struct panel_drive){ .follower_ratio = 2 };
	chip->drive.frame_rate = is_st7036(sim->build.board) ? 0 : 4;
	chip->contrast = 32;
	judge_drive(sim, chip);
}

/* The low three bits of a function set. Only an ST7036 of three rows has DH with N. */
void st703x_set_function(struct sim *sim, struct chip *chip, u8 byte)
{
	const bool has_table_2 = is_st7036(sim->build.board);

	chip->double_height = byte & 0x04;
	chip->table = byte & (has_table_2 ? 0x03 : 0x01);
	sim_check(sim, PANEL_RULE_RESERVED,
		  (byte & 0x03) <= 1 + has_table_2 && ((byte & 0x0c) != 0x0c || chip->three_lines));
}

static void set_bias(struct sim *sim, struct chip *chip, u8 byte)
{
	chip->drive.quarter_bias = !!(byte & 0x08);
	if (!is_st7036(sim->build.board)) {
		chip->drive.frame_rate = byte & 0x07;
	} else {
		sim_check(sim, PANEL_RULE_RESERVED, (byte & 0x06) == 0x04);
		chip->three_line_bias = byte & 0x01;
	}
}

static void run_table_1(struct sim *sim, struct chip *chip, u8 byte)
{
	switch (byte >> 4) {
	case 0x1:
		set_bias(sim, chip, byte);
		break;
	case 0x4:
		chip->in_icons = true;
		break;
	case 0x5:
		chip->booster = byte & 0x04;
		chip->contrast = (byte & 0x03) << 4 | (chip->contrast & 0x0f);
		sim_check(sim, PANEL_RULE_BOOSTER,
			  !chip->booster || !(sim->build.flags & PANEL_FIVE_VOLTS));
		break;
	case 0x6:
		chip->follower = byte & 0x08;
		chip->drive.follower_ratio = byte & 0x07;
		break;
	case 0x7:
		chip->contrast = (chip->contrast & 0x30) | (byte & 0x0f);
		break;
	}
}

/* False if @byte means what it does in table 0. Table 2 only places the double-height row. */
bool st703x_instruction(struct sim *sim, struct chip *chip, u8 byte)
{
	const struct panel_drive drive = chip->drive;
	const u8 contrast = chip->contrast;

	if (fls(byte) != 5 && fls(byte) != 7)
		return false;
	if (chip->table == 1)
		run_table_1(sim, chip, byte);
	else
		sim_check(sim, PANEL_RULE_RESERVED, fls(byte) == 5);
	judge_drive(sim, chip);
	sim->meters.contrast_changes += contrast != chip->contrast ||
					memcmp(&drive, &chip->drive, sizeof(drive));
	return true;
}
