/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _PANEL_MODULES_H
#define _PANEL_MODULES_H

#include "boards.h"

/* Newhaven's modules are the first entries of the table. */
#define NEWHAVEN_MODULES	5

/* What people buy, under the names of the overlays. */
static const struct module {
	const char *name;
	__u32 columns;
	__u32 rows;
	enum panel_board board;
	enum panel_chip chip;
	__u8 light_address;
} modules[] = {
	{ .name = "nhd-0108cz", 8, 1 },
	{ .name = "nhd-0208az", 8, 2 },
	{ .name = "nhd-0208bz", 8, 2, .chip = PANEL_KS0066U },
	{ .name = "nhd-0240az", 40, 2 },
	{ .name = "nhd-0420az", 20, 4 },
	{ .name = "st7066u", 16, 2 },
	{ .name = "st7066u-i2c", 16, 2, PANEL_PCF8574 },
	{ .name = "adafruit-lcd-backpack", 16, 2, PANEL_MCP23008 },
	{ .name = "adafruit-lcd-plate", 16, 2, PANEL_PLATE },
	{ .name = "aip31068", 16, 2, PANEL_AIP31068 },
	{ .name = "grove-lcd", 16, 2, PANEL_AIP31068, .light_address = GROVE_LIGHT_ADDRESS },
	{ .name = "waveshare-lcd-rgb", 16, 2, PANEL_AIP31068, .light_address = 0x60 },
	{ .name = "dfrobot-lcd-rgb", 16, 2, PANEL_AIP31068, .light_address = 0x60 },
	{ .name = "st703x", 16, 2, PANEL_ST7032 },
	{ .name = "aqm0802", 8, 2, PANEL_ST7032 },
	{ .name = "midas-mccog21605", 16, 2, PANEL_ST7032 },
	{ .name = "nhd-c0216ciz", 16, 2, PANEL_ST7032 },
	{ .name = "nhd-c0220biz", 20, 2, PANEL_ST7036 },
};

#endif /* _PANEL_MODULES_H */
