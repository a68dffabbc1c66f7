// SPDX-License-Identifier: GPL-2.0
/*
 * The US2066, also sold as the SSD1311: a controller of character OLEDs with I2C built in.
 *
 * It has three instruction sets. A function set leads from the fundamental one, which is the
 * HD44780's, to the extended one and back. The OLED set is entered from the extended one.
 */

#include <linux/kernel.h>

#include "bus/instructions.h"
#include "chip/controller.h"
#include "chip/hd44780.h"

#define SETUP_RE		0x02	/* to the extended set */

/* The extended set. The arguments of REGULATOR and ROM go as data. */
#define DIRECTION_USUAL		0x06
#define DIRECTION_TURNED	0x05
#define LINES			0x08
#define LINES_NW		0x01	/* three or four */
#define REGULATOR		0x71
#define REGULATOR_ON		0x5c
#define ROM			0x72
#define ROM_C_WITH_8_GLYPHS	0x08
#define LEAVE_OLED_SET		0x78
#define ENTER_OLED_SET		0x79
#define NO_SCROLL		0x80

/* The OLED set. Each has an argument, which goes as an instruction. */
#define FADE			0x23
#define CONTRAST		0x81
#define CLOCK			0xd5
#define PHASES			0xd9
#define SEGMENT_PINS		0xda
#define VCOMH			0xdb
#define FUNCTION_C		0xdc

enum drive_value { DRIVE_SEGMENT_PINS, DRIVE_FUNCTION_C, DRIVE_TURNED, DRIVE_REGULATOR };

/* An argument of 1 must not get the long wait of a Clear. */
static void send_all(const struct st7066u_controller *controller, const u16 *words, size_t count)
{
	while (count--)
		st7066u_controller_send_timed(controller, *words++, controller->instruction_ns);
}

/* N is set for two lines and for four. */
static u8 function_set(const struct st7066u_controller *controller)
{
	return ST7066U_SETUP | (controller->lines % 2 ? 0 : ST7066U_SETUP_N);
}

/* What the datasheet calls contrast is the brightness of the dots. */
static void set_drive(const struct st7066u_controller *controller)
{
	const u16 words[] = {
		function_set(controller) | SETUP_RE, ENTER_OLED_SET,
		CONTRAST, controller->drive.contrast,
		LEAVE_OLED_SET, function_set(controller),
	};

	send_all(controller, words, ARRAY_SIZE(words));
}

/*
 * The chip may be in the OLED set, where a function set does nothing, so this first leaves that
 * set. It does so twice, in case the chip takes the first byte for an earlier instruction's
 * argument. The fixed values are those of Newhaven's example code.
 */
static void wake(const struct st7066u_controller *controller)
{
	const u32 *values = controller->drive.values;
	const u16 words[] = {
		LEAVE_OLED_SET, LEAVE_OLED_SET, function_set(controller) | SETUP_RE,
		REGULATOR, ST7066U_WORD_DATA | values[DRIVE_REGULATOR],
		LINES | (controller->lines > 2 ? LINES_NW : 0),
		values[DRIVE_TURNED] ? DIRECTION_TURNED : DIRECTION_USUAL,
		NO_SCROLL, ENTER_OLED_SET,
		SEGMENT_PINS, values[DRIVE_SEGMENT_PINS],
		FUNCTION_C, values[DRIVE_FUNCTION_C],
		CONTRAST, controller->drive.contrast,
		CLOCK, 0x70, PHASES, 0xf1, VCOMH, 0x40, FADE, 0x00,
		LEAVE_OLED_SET, function_set(controller),
	};

	send_all(controller, words, ARRAY_SIZE(words));
}

/* Section 9.2.2 of the datasheet asks for the display to be off. A reset selects another ROM. */
static void select_rom(const struct st7066u_controller *controller)
{
	const u16 words[] = {
		function_set(controller) | SETUP_RE,
		ROM, ST7066U_WORD_DATA | ROM_C_WITH_8_GLYPHS,
		function_set(controller),
	};

	send_all(controller, words, ARRAY_SIZE(words));
}

static const struct st7066u_layout layouts[ST7066U_MAX_ROWS] = {
	{ 1, 80, { 0x00 } },
	{ 2, 40, { 0x00, 0x40 } },
	{ 3, 20, { 0x00, 0x20, 0x40 } },
	{ 4, 20, { 0x00, 0x20, 0x40, 0x60 } },
};

static const struct st7066u_drive_choices choices = {
	.five_volts = "solomon,five-volts",
	.usual = {
		{ .values = { [DRIVE_SEGMENT_PINS] = 0x10 } },
		{ .values = { [DRIVE_SEGMENT_PINS] = 0x10, [DRIVE_REGULATOR] = REGULATOR_ON } },
	},
	.properties = {
		[DRIVE_SEGMENT_PINS] = { "solomon,segment-pins", U8_MAX },
		[DRIVE_FUNCTION_C] = { "solomon,function-selection-c", U8_MAX },
		[DRIVE_TURNED] = { "solomon,upside-down" },
	},
};

/* The one source for its times gives the ST7066U's, and no clock. ROM C is the ST7032's. */
const struct st7066u_chip st7066u_chip_us2066 = {
	.name = "US2066",
	ST7066U_SITRONIX_TIMES,
	.default_hz = ST7066U_SLOWEST_IN_SPEC_HZ,
	.layouts = layouts,
	.glows = true,
	.no_tall_font = true,
	.rom = ST7066U_ROM_ST7032,
	.choices = &choices,
	.wake = wake,
	.send_while_off = select_rom,
	.set_drive = set_drive,
};
