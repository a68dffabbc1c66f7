/* SPDX-License-Identifier: GPL-2.0 */
/* How each board comes from its maker, for the programs that build one. */
#ifndef _PANEL_BOARDS_H
#define _PANEL_BOARDS_H

#include "panel.h"

#define NC	PANEL_UNWIRED

/* The order of a board's pins. */
static const enum panel_pin port_pins[] = {
	PANEL_RS, PANEL_RW, PANEL_E, PANEL_E2, PANEL_LED,
	PANEL_DB4, PANEL_DB4 + 1, PANEL_DB4 + 2, PANEL_DB7,
};

static const struct board {
	const char *name;
	__u8 address;
	__u8 port[sizeof(port_pins) / sizeof(*port_pins)];
} boards[PANEL_BOARDS] = {
	/* On the pins that the overlays use by default. */
	[PANEL_BARE] = { "gpio", 0, { 20, NC, 21, NC, NC, 6, 13, 19, 26 } },
	[PANEL_PCF8574] = { "pcf8574", 0x27, { 0, 1, 2, NC, 3, 4, 5, 6, 7 } },
	[PANEL_MCP23008] = { "mcp23008", 0x20, { 1, NC, 2, NC, 7, 3, 4, 5, 6 } },
	[PANEL_MCP23017] = { "mcp23017", 0x20, { 1, NC, 2, NC, 7, 3, 4, 5, 6 } },
	[PANEL_PLATE] = { "plate", 0x20, { 15, 14, 13, NC, NC, 12, 11, 10, 9 } },
	[PANEL_AIP31068] = { "aip31068", 0x3e, { NC, NC, NC, NC, NC, NC, NC, NC, NC } },
	[PANEL_ST7032] = { "st7032", 0x3e, { NC, NC, NC, NC, NC, NC, NC, NC, NC } },
	[PANEL_ST7036] = { "st7036", 0x3c, { NC, NC, NC, NC, NC, NC, NC, NC, NC } },
	[PANEL_US2066] = { "us2066", 0x3c, { NC, NC, NC, NC, NC, NC, NC, NC, NC } },
	[PANEL_74HC595] = { "74hc595", 0, { 1, NC, 2, NC, 7, 6, 5, 4, 3 } },
	[PANEL_PIFACE] = { "piface", 1, { 14, 13, 12, NC, 15, 8, 9, 10, 11 } },
	/* RS is on a GPIO. */
	[PANEL_ST7032_SPI] = { "st7032-spi", 0, { 25, NC, NC, NC, NC, NC, NC, NC, NC } },
	[PANEL_ST7036_SPI] = { "st7036-spi", 0, { 25, NC, NC, NC, NC, NC, NC, NC, NC } },
};

#undef NC

#endif /* _PANEL_BOARDS_H */
