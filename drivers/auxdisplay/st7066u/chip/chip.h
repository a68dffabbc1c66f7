/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_CHIP_CHIP_H
#define _ST7066U_CHIP_CHIP_H

#include <linux/types.h>

#include "charset/rom.h"
#include "screen/geometry.h"

/* The oscillator that the datasheets give their times for. */
#define ST7066U_NOMINAL_HZ		270000
#define ST7066U_SLOWEST_IN_SPEC_HZ	190000
/* The range within which a user may set the frequency. */
#define ST7066U_SLOWEST_HZ		50000
#define ST7066U_FASTEST_HZ		1000000

struct st7066u_controller;

#define ST7066U_DRIVE_VALUES		4

/**
 * struct st7066u_drive - how a controller that makes its own drive voltage suits its glass
 * @contrast: the contrast to start with
 * @values: numbers whose meaning only the chip's own file knows
 */
struct st7066u_drive {
	u32 contrast;
	u32 values[ST7066U_DRIVE_VALUES];
};

/**
 * struct st7066u_drive_choices - what the firmware may say about a chip's drive
 * @five_volts: the property which says that the supply is 5 V
 * @usual: the defaults at 3.3 V, and those at 5 V
 * @properties: for each of &st7066u_drive.values, the property that sets it, if there is one.
 *	That is a number up to @properties.most, or a flag if @properties.most is 0.
 */
struct st7066u_drive_choices {
	const char *five_volts;
	struct st7066u_drive usual[2];
	struct {
		const char *name;
		u32 most;
	} properties[ST7066U_DRIVE_VALUES];
};

/**
 * struct st7066u_chip - what sets one make of controller apart
 * @name: for the log
 * @power_ms: the wait from power-on to the first instruction
 * @settle_ms: the wait from @wake until the drive voltage is steady
 * @instruction_ns: execution time at %ST7066U_NOMINAL_HZ
 * @data_ns: the same for a RAM access
 * @clear_ns: the same for Clear and Return Home
 * @default_hz: the slowest oscillator to expect
 * @layouts: the addresses of its lines, for each number of lines; see &st7066u_geometry.layouts
 * @wraps: the address counter is known to run from the end of one line into the next
 * @hides_clock: its clock cannot be measured by timing Return Home
 * @shows_repair: its pixels are so quick that repair flickers, so repair is off by default
 * @glows: it is an OLED with no backlight. @set_drive is given the brightness as the contrast,
 *	and a brightness of 0 switches the display off. Repair hides its cursor.
 * @no_tall_font: the bit that selects the 5x11 font means something else on it
 * @rom: its usual character set
 * @max_contrast: its highest contrast, or 0 unless it makes its own drive voltage
 * @rom_setup: the bits of the function set that select each character set
 * @choices: how its drive can be suited to the glass, or NULL
 * @wake: bring it from any state into step with the bus, and send &st7066u_controller.setup
 * @send_while_off: send what it takes only while the display is off; optional. Repair cannot
 *	send this again, so such a chip is watched, and started anew if it seems to have lost it.
 * @set_drive: send &st7066u_controller.drive; needed with @max_contrast or @glows
 */
struct st7066u_chip {
	const char *name;
	u32 power_ms;
	u32 settle_ms;
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
	u32 default_hz;
	const struct st7066u_layout *layouts;
	bool wraps;
	bool hides_clock;
	bool shows_repair;
	bool glows;
	bool no_tall_font;
	enum st7066u_rom rom;
	u8 max_contrast;
	u8 rom_setup[ST7066U_ROMS];
	const struct st7066u_drive_choices *choices;
	void (*wake)(const struct st7066u_controller *controller);
	void (*send_while_off)(const struct st7066u_controller *controller);
	void (*set_drive)(const struct st7066u_controller *controller);
};

/**
 * struct st7066u_chip_config - what the firmware says about a display's controllers
 * @chip: their make
 * @oscillator_hz: the clock to compute waits from, unless it can be measured
 * @drive: how they are to drive the glass
 * @may_read: the controllers may be read, since their levels cannot damage the host
 */
struct st7066u_chip_config {
	const struct st7066u_chip *chip;
	u32 oscillator_hz;
	struct st7066u_drive drive;
	bool may_read;
};

extern const struct st7066u_chip st7066u_chip_st7066u;
extern const struct st7066u_chip st7066u_chip_splc780d;
extern const struct st7066u_chip st7066u_chip_ks0066u;
extern const struct st7066u_chip st7066u_chip_ws0010;
extern const struct st7066u_chip st7066u_chip_backpack;
extern const struct st7066u_chip st7066u_chip_clone;
extern const struct st7066u_chip st7066u_chip_aip31068;
extern const struct st7066u_chip st7066u_chip_st7032;
extern const struct st7066u_chip st7066u_chip_st7036;
extern const struct st7066u_chip st7066u_chip_us2066;

#endif /* _ST7066U_CHIP_CHIP_H */
