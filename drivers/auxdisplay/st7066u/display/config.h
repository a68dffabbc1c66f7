/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_DISPLAY_CONFIG_H
#define _ST7066U_DISPLAY_CONFIG_H

#include <linux/types.h>

#include "chip/chip.h"
#include "screen/screen.h"

/* For repair_ms and backlight_timeout_ms. */
#define ST7066U_LONGEST_REPAIR_MS	3600000
#define ST7066U_LONGEST_TIMEOUT_MS	S32_MAX

/* Nobody can see something new and press a key for it in less time than this. */
#define ST7066U_GLANCE_MS		150

/* The device tree and sysfs use the same words. */
extern const char *const st7066u_cursor_names[4];
extern const char *const st7066u_encoding_names[3];

/**
 * struct st7066u_config - what the firmware says about a display, whatever its bus
 * @controller: what is known of its controllers
 * @geometry: its size
 * @rom: its character set
 * @encoding: how bytes become characters. Users can change this and the next five.
 * @cursor: ST7066U_CURSOR_*
 * @wrap: text that fills a row goes on in the next row
 * @scroll: the last row is followed by a new one
 * @repair_ms: the time between passes of repair, or 0 for none
 * @backlight_timeout_ms: the time until an unused light goes dark, or 0 for never
 * @greeting: the text to show until the first text comes, or NULL
 * @farewell: the text to leave at shutdown, or NULL to leave the last text
 */
struct st7066u_config {
	struct st7066u_chip_config controller;
	struct st7066u_geometry geometry;
	enum st7066u_rom rom;
	enum st7066u_encoding encoding;
	u8 cursor;
	bool wrap;
	bool scroll;
	u32 repair_ms;
	u32 backlight_timeout_ms;
	const char *greeting;
	const char *farewell;
};

#endif /* _ST7066U_DISPLAY_CONFIG_H */
