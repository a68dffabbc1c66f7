/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * The ioctls of /dev/lcdN.
 *
 * Every structure has one layout for 32-bit and 64-bit programs. Reserved
 * fields must be zero. A value out of range gives EINVAL and changes nothing.
 */
#ifndef _UAPI_LINUX_ST7066U_H
#define _UAPI_LINUX_ST7066U_H

#include <linux/const.h>
#include <linux/ioctl.h>
#include <linux/types.h>

#define ST7066U_GLYPH_SLOTS		8
#define ST7066U_GLYPH_COLUMNS		5
#define ST7066U_GLYPH_ROWS		11
#define ST7066U_PICTURE_ROWS		8

enum st7066u_rom {
	ST7066U_ROM_A00,
	ST7066U_ROM_A02,
	ST7066U_ROM_0B,
	ST7066U_ROM_CYRILLIC,
	ST7066U_ROM_ST7032,
};

/* st7066u_info.flags */
#define ST7066U_INFO_DISPLAY_ON		_BITUL(0)
#define ST7066U_INFO_BUSY		_BITUL(1)	/* the glass has yet to catch up */
/* These two are about this file's cover. */
#define ST7066U_INFO_SUPERSEDED		_BITUL(2)	/* a newer one, not a notice, is open */
#define ST7066U_INFO_DISMISSED		_BITUL(3)	/* it is a notice, and a key has ended it */

/* st7066u_cursor.style */
#define ST7066U_CURSOR_UNDERLINE	_BITUL(0)
#define ST7066U_CURSOR_BLINK		_BITUL(1)

/* ST7066U_IOC_SET_ENTRY_MODE */
#define ST7066U_ENTRY_RIGHT_TO_LEFT	_BITUL(0)
#define ST7066U_ENTRY_SHIFT		_BITUL(1)	/* each character shifts the display */

/* ST7066U_IOC_SET_FUNCTION */
#define ST7066U_FUNCTION_FONT_5X11	_BITUL(0)	/* one-row displays only */
#define ST7066U_FUNCTION_ONE_LINE	_BITUL(1)	/* rows 1 and 3 go dark */

/**
 * struct st7066u_info - what a display is and how it is set
 * @columns: width of the whole screen, in cells
 * @rows: height of the whole screen, in cells
 * @glyph_slots: 8, or 4 with the 5x11 font
 * @glyph_rows: 8, or 11 with the 5x11 font
 * @glyphs_defined: bit n is set if the user has defined slot n
 * @rom: an &enum st7066u_rom
 * @flags: ST7066U_INFO_*
 * @entry_mode: ST7066U_ENTRY_*
 * @function: ST7066U_FUNCTION_*
 * @shift: how many cells the display is shifted to the left
 * @brightness: of the backlight
 * @max_brightness: 0 with no backlight, 1 if it switches, 255 if it dims
 * @reserved: zero
 */
struct st7066u_info {
	__u32 columns;
	__u32 rows;
	__u32 glyph_slots;
	__u32 glyph_rows;
	__u32 glyphs_defined;
	__u32 rom;
	__u32 flags;
	__u32 entry_mode;
	__u32 function;
	__u32 shift;
	__u32 brightness;
	__u32 max_brightness;
	__u32 reserved[4];
};

/**
 * struct st7066u_cursor - the shared cursor, or that of this file's window
 * @column: from 0
 * @row: from 0
 * @style: ST7066U_CURSOR_*, or 0 for hidden
 * @reserved: zero
 */
struct st7066u_cursor {
	__u32 column;
	__u32 row;
	__u32 style;
	__u32 reserved;
};

/**
 * struct st7066u_glyph - the dots that the byte @slot shows
 * @slot: below &st7066u_info.glyph_slots
 * @bitmap: a byte a pixel row, top first; bit 4 is the left dot, bits 5-7 are
 *	zero. The 5x8 font shows the first eight rows.
 * @reserved: zero
 */
struct st7066u_glyph {
	__u32 slot;
	__u8 bitmap[ST7066U_GLYPH_ROWS];
	__u8 reserved[9];
};

/**
 * struct st7066u_picture - the picture that is seen in a cell of the screen
 * @column: from 0
 * @row: from 0
 * @bitmap: as in &struct st7066u_glyph
 * @reserved: zero
 */
struct st7066u_picture {
	__u32 column;
	__u32 row;
	__u8 bitmap[ST7066U_PICTURE_ROWS];
	__u8 reserved[8];
};

/**
 * struct st7066u_window - the part of the screen that an open file writes to
 * @column: left edge, from 0
 * @row: top edge, from 0
 * @columns: width, at least 1
 * @rows: height, at least 1
 * @reserved: zero
 */
struct st7066u_window {
	__u32 column;
	__u32 row;
	__u32 columns;
	__u32 rows;
	__u32 reserved[2];
};

/**
 * struct st7066u_rgb - the colour of the backlight
 * @level: the shares of red, green and blue, each up to &st7066u_info.max_brightness
 * @reserved: zero
 */
struct st7066u_rgb {
	__u32 level[3];
	__u32 reserved;
};

/**
 * struct st7066u_levels - how the backlight and the contrast are set
 * @colour: of the backlight
 * @has_colours: 1 if that can be set, else 0
 * @last_brightness: the last brightness that was not 0, to which switching it on returns
 * @timeout_ms: how long after its last use the backlight goes dark, or 0 for never
 * @contrast: higher is darker
 * @max_contrast: 0 if the contrast cannot be set
 * @reserved: zero
 */
struct st7066u_levels {
	struct st7066u_rgb colour;
	__u32 has_colours;
	__u32 last_brightness;
	__u32 timeout_ms;
	__u32 contrast;
	__u32 max_contrast;
	__u32 reserved[3];
};

#define ST7066U_IOC_MAGIC		0xBC

#define ST7066U_IOC_GET_INFO		_IOR(ST7066U_IOC_MAGIC, 0x00, struct st7066u_info)
#define ST7066U_IOC_GET_CURSOR		_IOR(ST7066U_IOC_MAGIC, 0x01, struct st7066u_cursor)
#define ST7066U_IOC_SET_CURSOR		_IOW(ST7066U_IOC_MAGIC, 0x02, struct st7066u_cursor)
#define ST7066U_IOC_GET_GLYPH		_IOWR(ST7066U_IOC_MAGIC, 0x03, struct st7066u_glyph)
#define ST7066U_IOC_SET_GLYPH		_IOW(ST7066U_IOC_MAGIC, 0x04, struct st7066u_glyph)
#define ST7066U_IOC_RELEASE_GLYPH	_IOW(ST7066U_IOC_MAGIC, 0x05, __u32)
#define ST7066U_IOC_SET_WINDOW		_IOW(ST7066U_IOC_MAGIC, 0x06, struct st7066u_window)
#define ST7066U_IOC_LEAVE_WINDOW	_IO(ST7066U_IOC_MAGIC, 0x07)
#define ST7066U_IOC_CLEAR		_IO(ST7066U_IOC_MAGIC, 0x08)
#define ST7066U_IOC_HOME		_IO(ST7066U_IOC_MAGIC, 0x09)
#define ST7066U_IOC_SET_DISPLAY		_IOW(ST7066U_IOC_MAGIC, 0x0a, __u32)
#define ST7066U_IOC_SET_BACKLIGHT	_IOW(ST7066U_IOC_MAGIC, 0x0b, __u32)
/* The two shifts take a number of cells: positive is to the right. */
#define ST7066U_IOC_SHIFT_CURSOR	_IOW(ST7066U_IOC_MAGIC, 0x0c, __s32)
#define ST7066U_IOC_SHIFT_DISPLAY	_IOW(ST7066U_IOC_MAGIC, 0x0d, __s32)
#define ST7066U_IOC_SET_ENTRY_MODE	_IOW(ST7066U_IOC_MAGIC, 0x0e, __u32)
#define ST7066U_IOC_SET_FUNCTION	_IOW(ST7066U_IOC_MAGIC, 0x0f, __u32)
/* As SET_WINDOW, but the window lies over the screen until the file leaves it. */
#define ST7066U_IOC_SET_COVER		_IOW(ST7066U_IOC_MAGIC, 0x10, struct st7066u_window)
#define ST7066U_IOC_GET_LEVELS		_IOR(ST7066U_IOC_MAGIC, 0x11, struct st7066u_levels)
#define ST7066U_IOC_SET_COLOUR		_IOW(ST7066U_IOC_MAGIC, 0x12, struct st7066u_rgb)
#define ST7066U_IOC_SET_CONTRAST	_IOW(ST7066U_IOC_MAGIC, 0x13, __u32)
/* The backlight's time-out, in milliseconds. */
#define ST7066U_IOC_SET_TIMEOUT		_IOW(ST7066U_IOC_MAGIC, 0x14, __u32)
/* With 1, what this file writes does not restart that time-out. WAKE restarts it. */
#define ST7066U_IOC_SET_QUIET		_IOW(ST7066U_IOC_MAGIC, 0x15, __u32)
#define ST7066U_IOC_WAKE		_IO(ST7066U_IOC_MAGIC, 0x16)
/* Fails with ENODATA if the cell shows no picture. */
#define ST7066U_IOC_GET_PICTURE		_IOWR(ST7066U_IOC_MAGIC, 0x17, struct st7066u_picture)
/* As SET_COVER, but a key takes the cover off the glass. */
#define ST7066U_IOC_SET_NOTICE		_IOW(ST7066U_IOC_MAGIC, 0x18, struct st7066u_window)
/*
 * A key was pressed at this time of CLOCK_MONOTONIC, in nanoseconds. Returns 1 if the program is
 * to act on it. Returns 0 if it has woken the light or dismissed a notice instead, or if the
 * person could not see this file's window then.
 */
#define ST7066U_IOC_PRESS		_IOW(ST7066U_IOC_MAGIC, 0x19, __s64)
#define ST7066U_IOC_RESET		_IO(ST7066U_IOC_MAGIC, 0x1a)

#endif /* _UAPI_LINUX_ST7066U_H */
