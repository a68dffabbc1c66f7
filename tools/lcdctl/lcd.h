/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_LCD_H
#define _LCDCTL_LCD_H

/* The display. Most failures here end the program, with a message that names the cure. */

#include <fcntl.h>
#include <linux/st7066u.h>
#include <stddef.h>

#include "options.h"

/* The most that the driver applies in one piece. */
#define LCD_WRITE_MAX	4096
#define LCD_OLD_DRIVER	"the driver that is loaded is too old for this: reboot"

/* For lcd_put(): the dots that the driver's font has for @character, as a picture. */
#define PICTURE_FLAG		0x1000000
#define PICTURE_OF(character)	(PICTURE_FLAG | (character))

struct lcd {
	const char *path;
	int access;
	int file;			/* negative while the display is gone */
	unsigned int connections;	/* how often it has been opened */
	char sysfs[48];
	struct st7066u_info info;
	bool takes_utf8;
	bool takes_latin1;
	bool takes_pictures;		/* not so if an older driver is still loaded */
	bool stays;			/* the command goes on whatever happens to the display */
	bool never_wakes;		/* --quiet */
	bool is_quiet;			/* as the driver has been told */
	bool has_changed;		/* see lcd_has_changed() */
	size_t length;
	u8 output[LCD_WRITE_MAX];
};

/* @access is O_RDONLY or O_RDWR. */
struct lcd *lcd_open(const struct arguments *args, int access);
/* Open @lcd anew, and read its size and settings again. These fail with errno set. */
bool lcd_connect(struct lcd *lcd);
bool lcd_refresh(struct lcd *lcd);
/*
 * What can be seen, as read() gives it. The size and settings are read anew as well.
 * If a command that stays finds the display gone, this is 0.
 */
size_t lcd_read(struct lcd *lcd, u8 *text, size_t size);
/* Changes of what can be seen count from now, for poll() too. False if the display has gone. */
bool lcd_note_screen(struct lcd *lcd);
/* Whether there has been such a change, or the display has gone. */
bool lcd_has_changed(struct lcd *lcd);
/* False if that cell shows no picture. */
bool lcd_picture(const struct lcd *lcd, struct st7066u_picture *picture);
void lcd_ioctl(const struct lcd *lcd, unsigned long request, void *argument);
/* What is drawn while it is @quiet does not wake the light. With --quiet, it always is. */
void lcd_set_quiet(struct lcd *lcd, bool quiet);
/* Wake the light now, unless --quiet says not to, and be quiet from then on. */
void lcd_wake_once(struct lcd *lcd);
/* NULL if sysfs does not have it. The next call overwrites the text. */
const char *lcd_attribute(const struct lcd *lcd, const char *name);
/* The first path under the display in sysfs that matches, or NULL. The next call overwrites it. */
const char *lcd_find(const struct lcd *lcd, const char *pattern);
/* The area that the options give. */
struct st7066u_window lcd_area(const struct lcd *lcd, const struct arguments *args);
/* Confine output to that area, and return it. */
struct st7066u_window lcd_enter_area(const struct lcd *lcd, const struct arguments *args);

/* Output is held until lcd_flush(), so that the glass never shows half a page. */
void lcd_put(struct lcd *lcd, u32 cell);
void lcd_put_bytes(struct lcd *lcd, const char *bytes);
void lcd_move(struct lcd *lcd, unsigned int column, unsigned int row);
/* Returns once the glass has caught up. A command that stays only warns of a fault, once. */
void lcd_flush(struct lcd *lcd);
/* Neither waits for the glass nor complains: the driver keeps the text while a bus is down. */
bool lcd_send(struct lcd *lcd);

#endif /* _LCDCTL_LCD_H */
