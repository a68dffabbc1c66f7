// SPDX-License-Identifier: GPL-2.0
/* Sitronix's ST7032 and ST7036, which make the glass's drive voltage themselves. */

#include <linux/export.h>

#include "bus/instructions.h"
#include "chip/controller.h"
#include "chip/hd44780.h"

/* Instruction table 1, with the datasheets' names for the flags. */
#define SETUP_IS	0x01
#define BIAS		0x14	/* on an ST7032, with the middle frame rate */
#define BIAS_BS		0x08
#define BIAS_FX		0x01
#define POWER		0x50
#define POWER_BON	0x04
#define FOLLOWER	0x60
#define FOLLOWER_FON	0x08
#define CONTRAST	0x70

enum drive_value { DRIVE_FOLLOWER_RATIO, DRIVE_QUARTER_BIAS, DRIVE_BOOSTER };

/* This goes back to instruction table 0 at the end, since table 1 cannot address CGRAM. */
static void set_drive(const struct st7066u_controller *controller)
{
	const u32 *values = controller->drive.values;
	const u32 contrast = controller->drive.contrast;

	st7066u_controller_send(controller, controller->setup | SETUP_IS);
	st7066u_controller_send(controller, BIAS | (values[DRIVE_QUARTER_BIAS] ? BIAS_BS : 0) |
						    (controller->lines == 3 ? BIAS_FX : 0));
	st7066u_controller_send(controller, CONTRAST | (contrast & 0xf));
	st7066u_controller_send(controller, POWER | values[DRIVE_BOOSTER] | contrast >> 4);
	st7066u_controller_send(controller,
				FOLLOWER | FOLLOWER_FON | values[DRIVE_FOLLOWER_RATIO]);
	st7066u_controller_send(controller, controller->setup);
}

/* On a serial wire no byte arrives in halves, and every table understands a function set. */
static void wake(const struct st7066u_controller *controller)
{
	st7066u_controller_send(controller, controller->setup);
	set_drive(controller);
}

/*
 * The sheets' 26.3 us and 1.08 ms at 380 kHz are the ST7066U's ten and 410
 * cycles. The sheets give no lowest clock, so the ST7066U's is assumed.
 */
#define ST703X \
	ST7066U_SITRONIX_TIMES, .settle_ms = 200, .default_hz = ST7066U_SLOWEST_IN_SPEC_HZ, \
	.no_tall_font = true, .rom = ST7066U_ROM_ST7032, .max_contrast = 63, .wake = wake, \
	.set_drive = set_drive

/*
 * The glass is asked for (contrast + 36) percent of the supply, times the follower's gain. The
 * booster doubles 3.3 V but must be off at 5 V, so there the product must not exceed 1.
 */
#define CHOICES(contrast, ratio, contrast_at_5_v, ratio_at_5_v) \
	(&(const struct st7066u_drive_choices){ \
		.five_volts = "sitronix,no-booster", \
		.usual = { \
			{ contrast, { [DRIVE_FOLLOWER_RATIO] = ratio, \
				      [DRIVE_BOOSTER] = POWER_BON } }, \
			{ contrast_at_5_v, { [DRIVE_FOLLOWER_RATIO] = ratio_at_5_v } }, \
		}, \
		.properties = { \
			[DRIVE_FOLLOWER_RATIO] = { "sitronix,follower-ratio", 7 }, \
			[DRIVE_QUARTER_BIAS] = { "sitronix,quarter-bias" }, \
		}, \
	})

const struct st7066u_chip st7066u_chip_st7032 = {
	.name = "ST7032",
	ST703X,
	.layouts = st7066u_hd44780_layouts,
	.choices = CHOICES(32, 4, 19, 3),
};
EXPORT_SYMBOL_GPL(st7066u_chip_st7032);

static const struct st7066u_layout st7036_layouts[ST7066U_MAX_ROWS] = {
	{ 1, 80, { 0x00 } },
	{ 2, 40, { 0x00, 0x40 } },
	{ 3, 16, { 0x00, 0x10, 0x20 } },
};

const struct st7066u_chip st7066u_chip_st7036 = {
	.name = "ST7036",
	ST703X,
	.layouts = st7036_layouts,
	.choices = CHOICES(35, 5, 36, 1),
};
EXPORT_SYMBOL_GPL(st7066u_chip_st7036);
