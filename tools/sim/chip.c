// SPDX-License-Identifier: GPL-2.0
/* What a controller does with the bytes that reach it. */

#include <linux/bitops.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "sim.h"

/* The datasheets' times at 270 kHz, in hundredths of an oscillator cycle. */
static const struct {
	u32 instruction;
	u32 data;
	u32 clear;
} cycles[PANEL_CHIPS] = {
	[PANEL_ST7066U] = { 1000, 1000, 41000 },
	[PANEL_KS0066U] = { 1053, 1161, 41310 },
	[PANEL_WS0010] = { 1000, 1000, 167400 },
	[PANEL_HASTY_CLONE] = { 1000, 1000, 20500 },
};

#define COUNTER_LAG_CYCLES	150

static s64 cycles_ns(const struct sim *sim, u32 hundredths)
{
	return div_u64(mul_u32_u32(hundredths, NSEC_PER_SEC / 100), sim->build.oscillator_hz);
}

void chip_power_on(struct sim *sim, s64 now)
{
	struct chip *chip;
	unsigned int i;

	for (chip = sim->chip; chip < sim->chip + ARRAY_SIZE(sim->chip); chip++) {
		*chip = (struct chip){ .eight_bit = true, .increment = true };
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		if (sim_is_st703x(sim))
			st703x_power_on(sim, chip);
		if (sim_is_us2066(sim))
			us2066_power_on(chip);
		for (i = 0; i < sizeof(chip->cgram); i++) {
			sim->seed = sim->seed * 1664525 + 1013904223;
			chip->cgram[i] = sim->seed >> 24;
		}
	}
	sim->powered = now;
	sim->meters.power_ups++;
	face_watch_all(sim);
	face_watch_light(sim);
	face_watch_lines(sim, now);
}

static bool address_exists(const struct sim *sim, const struct chip *chip, u8 address)
{
	const struct memory_map map = chip_map(sim, chip, chip->two_lines);

	return address / map.pitch < map.lines && address % map.pitch < map.cells;
}

static void step_counter(const struct sim *sim, struct chip *chip, bool up)
{
	const struct memory_map map = chip_map(sim, chip, chip->two_lines);
	const unsigned int at = chip->counter, line = at / map.pitch, cell = at % map.pitch;

	if (chip->in_cgram)
		chip->counter = (at + (up ? 1 : -1)) & 0x3f;
	else if (line < map.lines && up && cell == map.cells - 1)
		chip->counter = (line + 1) % map.lines * map.pitch;
	else if (line < map.lines && !up && !cell)
		chip->counter = (line + map.lines - 1) % map.lines * map.pitch + map.cells - 1;
	else
		chip->counter = (at + (up ? 1 : -1)) & 0x7f;
}

static void shift_display(struct chip *chip, bool left)
{
	chip->shift = (chip->shift + (left ? 1 : 79)) % 80;
}

static u8 function_of(const struct chip *chip)
{
	return chip->two_lines << 1 | chip->tall;
}

static void set_function(struct sim *sim, struct chip *chip, u8 byte, s64 now)
{
	if (!chip->in_run) {
		chip->in_run = true;
		chip->run_function = function_of(chip);
	}
	if (byte & 0x10) {
		/* The datasheet's pauses follow pulses of E, and on four bits a byte takes two. */
		const unsigned int pulses = chip->eight_bit ? 1 : 2;

		chip->wakes = min(chip->wakes + pulses, 3U);
		chip->run_wakes = min(chip->run_wakes + pulses, 3U);
	}
	chip->eight_bit = byte & 0x10;
	chip->two_lines = byte & 0x08;
	if (sim_is_st703x(sim)) {
		st703x_set_function(sim, chip, byte);
	} else {
		chip->tall = byte & 0x04;
		chip->font_table = byte & 0x03;
	}
	face_watch_lines(sim, now);
}

/*
 * A first wake pulse that completes half a byte is lost, so two are enough.
 * Libraries start the controllers that speak I2C with a single function set.
 */
static void end_function_sets(struct sim *sim, struct chip *chip)
{
	if (chip->in_run && chip->run_wakes < 2 && chip->run_function != function_of(chip) &&
	    !sim_is_native(sim))
		sim->meters.broken[PANEL_RULE_FUNCTION]++;
	if (chip->in_run)
		chip->run_wakes = 0;
	chip->in_run = false;
}

static void set_counter(struct chip *chip, bool in_cgram, u8 address)
{
	chip->in_cgram = in_cgram;
	chip->in_icons = false;
	chip->counter = address;
	chip->fetched = true;
}

/* Returns the cycles that it takes. */
static u32 run_instruction(struct sim *sim, struct chip *chip, u8 byte, s64 now)
{
	const bool was_on = chip->on && !chip->blank;
	const u8 old_shift = chip->shift;
	const bool in_table = chip->table && sim_is_st703x(sim);
	const int kind = in_table && st703x_instruction(sim, chip, byte) ? 0 : fls(byte);

	switch (kind) {
	case 8:
		set_counter(chip, false, byte & 0x7f);
		sim_check(sim, PANEL_RULE_ADDRESS, address_exists(sim, chip, chip->counter));
		break;
	case 7:
		set_counter(chip, true, byte & 0x3f);
		break;
	case 6:
		set_function(sim, chip, byte, now);
		break;
	case 5:
		/* A WS0010 shows text only in character mode, with its converter on. */
		if (sim->build.chip == PANEL_WS0010 && (byte & 3) == 3)
			chip->blank = (byte & 0x0c) != 0x04;
		else if (byte & 0x08)
			shift_display(chip, !(byte & 0x04));
		else
			step_counter(sim, chip, byte & 0x04);
		break;
	case 4:
		chip->on = byte & 0x04;
		chip->underline = byte & 0x02;
		chip->blink = byte & 0x01;
		break;
	case 3:
		chip->increment = byte & 0x02;
		chip->entry_shift = byte & 0x01;
		break;
	case 1:
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		chip->increment = true;
		sim->meters.clears++;
		fallthrough;
	case 2:
		set_counter(chip, false, 0);
		chip->shift = 0;
		break;
	}

	if (kind == 1 || chip->shift != old_shift || was_on != (chip->on && !chip->blank))
		face_watch_all(sim);
	return kind == 1 || kind == 2 ? cycles[sim->build.chip].clear :
					cycles[sim->build.chip].instruction;
}

static void write_ram(struct sim *sim, struct chip *chip, u8 byte)
{
	u8 *ram = chip->in_cgram ? &chip->cgram[chip->counter] : &chip->ddram[chip->counter];
	const bool shifts = !chip->in_cgram && chip->entry_shift, differs = *ram != byte;

	*ram = byte;
	if (shifts)
		shift_display(chip, chip->increment);

	if (shifts || (differs && chip->in_cgram))
		face_watch_all(sim);
	else if (differs)
		face_watch_address(sim, chip, chip->counter);
	step_counter(sim, chip, chip->increment);
	chip->fetched = false;
}

void chip_execute(struct sim *sim, struct chip *chip, bool rs, u8 byte, s64 now)
{
	const u32 changes = sim->meters.cell_changes;
	u32 busy = cycles[sim->build.chip].data;

	chip->old_counter = chip->counter;
	if (rs || fls(byte) != 6)
		end_function_sets(sim, chip);
	if (sim_is_us2066(sim) && us2066_take(sim, chip, rs, byte)) {
		sim->meters.instructions++;
	} else if (rs) {
		if (!chip->in_icons)
			write_ram(sim, chip, byte);
		sim->meters.data_writes++;
	} else {
		busy = run_instruction(sim, chip, byte, now);
		sim->meters.instructions++;
	}
	if (sim_is_us2066(sim))
		face_watch_light(sim);
	chip->executed = now;
	chip->busy_until = now + cycles_ns(sim, busy);
	sim->meters.settled_ns = chip->busy_until;
	if (sim->meters.cell_changes != changes)
		sim->meters.changed_ns = chip->busy_until;
	if (sim->cursor_home)
		face_watch_cursor(sim, now);
}

/* Five zero nibbles put a WS0010 back in step. Nothing else does: it ignores DL once that is 0. */
static bool synchronises(const struct sim *sim, struct chip *chip, bool rs, u8 lines)
{
	chip->zero_nibbles = rs || lines >> 4 ? 0 : chip->zero_nibbles + 1;
	if (sim->build.chip != PANEL_WS0010 || chip->zero_nibbles < 5)
		return false;
	chip->zero_nibbles = 5;
	chip->run_wakes = 3;
	if (chip->eight_bit)
		return false;
	chip->second_nibble = false;
	chip->eight_bit = true;
	return true;
}

/* E has fallen on a write. */
void chip_latch(struct sim *sim, struct chip *chip, bool rs, u8 lines, s64 now)
{
	if (synchronises(sim, chip, rs, lines))
		return;
	if (!chip->eight_bit) {
		chip->second_nibble = !chip->second_nibble;
		if (chip->second_nibble) {
			chip->high_nibble = lines & 0xf0;
			return;
		}
		lines = chip->high_nibble | lines >> 4;
		if (sim->build.chip == PANEL_WS0010 && !rs && fls(lines) == 6)
			lines &= ~0x10;
	}
	chip_execute(sim, chip, rs, lines, now);
}

/* The byte that a read which starts now would give. */
u8 chip_fetch(struct sim *sim, struct chip *chip, bool rs, s64 now)
{
	const bool busy = sim->stuck_busy || now < chip->busy_until;
	const bool lagging = now < chip->busy_until + cycles_ns(sim, COUNTER_LAG_CYCLES);

	sim->meters.reads++;
	if (!rs)
		return busy << 7 | (lagging ? chip->old_counter : chip->counter);
	if (chip->fetched)
		return chip->in_cgram ? chip->cgram[chip->counter] : chip->ddram[chip->counter];
	sim->meters.broken[PANEL_RULE_STALE_READ]++;
	return 0x55;
}

/* A RAM read is over. */
void chip_fetched(struct sim *sim, struct chip *chip, s64 now)
{
	chip->old_counter = chip->counter;
	step_counter(sim, chip, chip->increment);
	chip->busy_until = now + cycles_ns(sim, cycles[sim->build.chip].data);
	if (sim->cursor_home)
		face_watch_cursor(sim, now);
}
