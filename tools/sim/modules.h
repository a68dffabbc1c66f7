/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _PANEL_MODULES_H
#define _PANEL_MODULES_H

#include "boards.h"

/* Newhaven's modules are the first entries of the table. */
#define NEWHAVEN_MODULES	5

/* What people buy, under the names of the overlays. ":4" marks an older version. */
static const struct module {
	const char *name;
	__u32 columns;
	__u32 rows;
	enum panel_board board;
	enum panel_chip chip;
	enum panel_light light;
	__u8 light_address;
	__u32 flags;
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
	{ .name = "grove-lcd", 16, 2, PANEL_AIP31068, .light = PANEL_SGM31323, 0x30 },
	{ .name = "grove-lcd:4", 16, 2, PANEL_AIP31068, .light = PANEL_PCA9633, 0x62 },
	{ .name = "waveshare-lcd", 16, 2, PANEL_AIP31068, .light = PANEL_SN3193, 0x6b },
	{ .name = "waveshare-lcd-rgb", 16, 2, PANEL_AIP31068, .light = PANEL_PCA9633, 0x60 },
	{ .name = "dfrobot-lcd", 16, 2, PANEL_AIP31068, .light = PANEL_IS31FL3193, 0x6b },
	{ .name = "dfrobot-lcd:1", 16, 2, PANEL_AIP31068, .light = PANEL_PCA9633, 0x60 },
	{ .name = "dfrobot-lcd-rgb", 16, 2, PANEL_AIP31068, .light = PANEL_DFROBOT_2, 0x2d },
	{ .name = "dfrobot-lcd-rgb:1", 16, 2, PANEL_AIP31068, .light = PANEL_PCA9633, 0x60 },
	{ .name = "st703x", 16, 2, PANEL_ST7032 },
	{ .name = "aqm0802", 8, 2, PANEL_ST7032 },
	{ .name = "midas-mccog21605", 16, 2, PANEL_ST7032 },
	{ .name = "nhd-c0216ciz", 16, 2, PANEL_ST7032 },
	{ .name = "nhd-c0220biz", 20, 2, PANEL_ST7036 },
	{ .name = "us2066", 16, 2, PANEL_US2066 },
	{ .name = "nhd-0216aw", 16, 2, PANEL_US2066, .flags = PANEL_SEGMENTS_IN_ORDER },
	{ .name = "nhd-0216mw", 16, 2, PANEL_US2066, .flags = PANEL_SEGMENTS_IN_ORDER },
	{ .name = "nhd-0216cw", 16, 2, PANEL_US2066 },
	{ .name = "nhd-0220cw", 20, 2, PANEL_US2066 },
	{ .name = "nhd-0420cw", 20, 4, PANEL_US2066 },
	{ .name = "st7066u-mcp23017", 16, 2, PANEL_MCP23017 },
	{ .name = "st7066u-spi", 16, 2, PANEL_74HC595 },
	{ .name = "piface-cad", 16, 2, PANEL_PIFACE },
	{ .name = "st703x-spi", 16, 2, PANEL_ST7036_SPI },
	{ .name = "ea-dogm081", 8, 1, PANEL_ST7036_SPI },
	{ .name = "ea-dogm162", 16, 2, PANEL_ST7036_SPI },
	{ .name = "ea-dogm163", 16, 3, PANEL_ST7036_SPI },
	{ .name = "display-o-tron", 16, 3, PANEL_ST7036_SPI, .light = PANEL_SN3218_3000, 0x54 },
	{ .name = "display-o-tron-hat", 16, 3, PANEL_ST7036_SPI, .light = PANEL_SN3218_HAT, 0x54,
	  PANEL_RESET_ON_GPIO },
};

#endif /* _PANEL_MODULES_H */
