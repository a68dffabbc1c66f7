// SPDX-License-Identifier: GPL-2.0
/*
 * What a US2066 adds: two more instruction sets, up to four lines, and dots that glow.
 * Double-height rows are only noted, and their places are left out.
 */

#include <linux/bitops.h>
#include <linux/string.h>

#include "sim.h"

#define ROM_C			2
#define GPIO_HIGH		0x03
#define FADES			0x20
#define PART_ID			0x21

static void judge(struct sim *sim, struct chip *chip)
{
	const struct panel_oled *oled = &chip->drive.oled;
	const u32 flags = sim->build.flags;
	const u8 wiring = flags & PANEL_SEGMENTS_IN_ORDER ? 0x00 : 0x10;

	/* At 5 V the logic lives on the regulator. Some modules start their 15 V with the GPIO. */
	chip->blank = (flags & PANEL_FIVE_VOLTS && oled->regulator != 0x5c) ||
		      (flags & PANEL_CONVERTER_ON_GPIO && (oled->function_c & 3) != GPIO_HIGH);
	chip->garbled = (oled->segment_pins & 0x30) != wiring ||
			oled->direction != (flags & PANEL_UPSIDE_DOWN ? 1 : 2) ||
			oled->character_set >> 2 != ROM_C || (oled->character_set & 3) > 1 ||
			oled->scroll || oled->effects || oled->font & 0x04 || oled->fade & FADES ||
			chip->double_height;
	face_watch_all(sim);
}

void us2066_power_on(struct chip *chip)
{
	chip->drive.oled = (struct panel_oled){
		.regulator = 0x5c, .segment_pins = 0x10, .clock = 0x70, .phases = 0x78,
		.vcomh = 0x20, .font = 0x01,
	};
	chip->two_lines = true;
	chip->brightness = 0x7f;
	chip->garbled = true;
}

/* Even the lowest setting is not dark. */
u32 us2066_colour(const struct sim *sim)
{
	const struct chip *chip = &sim->chip[0];

	return chip->on && !chip->blank ? (chip->brightness ?: 1) * SIM_GREY : 0;
}

static void set_function(struct chip *chip, u8 byte)
{
	chip->two_lines = byte & 0x08;
	chip->extended = byte & 0x02;
	if (chip->extended) {
		chip->drive.oled.effects = byte & 0x05;
	} else {
		chip->double_height = byte & 0x04;
		chip->table = byte & 0x01;
	}
}

static void run_oled_set(struct sim *sim, struct chip *chip, u8 byte)
{
	struct panel_oled *oled = &chip->drive.oled;
	const struct {
		u8 instruction;
		u8 *setting;
	} settings[] = {
		{ 0x23, &oled->fade }, { 0x81, &chip->brightness }, { 0xd5, &oled->clock },
		{ 0xd9, &oled->phases }, { 0xda, &oled->segment_pins }, { 0xdb, &oled->vcomh },
		{ 0xdc, &oled->function_c },
	};
	unsigned int i;

	chip->in_oled_set = byte != 0x78;
	for (i = 0; i < ARRAY_SIZE(settings); i++)
		if (byte == settings[i].instruction)
			chip->owed = settings[i].setting;
	sim_check(sim, PANEL_RULE_RESERVED, chip->owed || (byte | 1) == 0x79);
}

static void run_extended_set(struct sim *sim, struct chip *chip, u8 byte)
{
	struct panel_oled *oled = &chip->drive.oled;

	switch (byte) {
	case 0x04 ... 0x07:
		oled->direction = byte & 0x03;
		break;
	case 0x08 ... 0x0f:
		oled->font = byte & 0x07;
		break;
	case 0x71:
		chip->owed = &oled->regulator;
		break;
	case 0x72:
		sim_check(sim, PANEL_RULE_ROM, !chip->on);
		chip->owed = &oled->character_set;
		break;
	case 0x79:
		chip->in_oled_set = true;
		break;
	case 0x80 ... 0xff:
		oled->scroll = byte & 0x3f;
		break;
	}
}

/* An argument of the OLED set is an instruction, and one of the extended set is data. */
static bool take(struct sim *sim, struct chip *chip, bool rs, u8 byte)
{
	u8 *owed = chip->owed;

	if (owed && rs != chip->in_oled_set) {
		*owed = byte;
		chip->owed = NULL;
		return true;
	}
	if (rs)
		return false;

	if (chip->in_oled_set)
		run_oled_set(sim, chip, byte);
	else if (fls(byte) == 6)
		set_function(chip, byte);
	else if (chip->extended && byte != 0x01)
		run_extended_set(sim, chip, byte);
	else	/* With IS set there is no shift and no CGRAM address. */
		return chip->table && (fls(byte) == 5 || fls(byte) == 7);
	return true;
}

/* False if @byte means what it does to an HD44780. */
bool us2066_take(struct sim *sim, struct chip *chip, bool rs, u8 byte)
{
	const struct panel_drive drive = chip->drive;
	const unsigned int lines = us2066_lines(chip);
	const bool double_height = chip->double_height;

	chip->gives_part_id = false;
	if (!take(sim, chip, rs, byte))
		return false;
	if (memcmp(&drive, &chip->drive, sizeof(drive)) || lines != us2066_lines(chip) ||
	    double_height != chip->double_height) {
		sim->meters.contrast_changes++;
		judge(sim, chip);
	}
	return true;
}

/* Beside the busy flag, one read gives the address counter and the next the part's number. */
u8 us2066_status(struct sim *sim, struct chip *chip, s64 now)
{
	const u8 low_bits = chip->gives_part_id ? PART_ID : chip->counter;

	sim->meters.reads++;
	chip->gives_part_id = !chip->gives_part_id;
	return (now < chip->busy_until) << 7 | low_bits;
}
