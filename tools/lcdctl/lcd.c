// SPDX-License-Identifier: GPL-2.0
/* Opening a display, writing to it, and explaining why that failed. */

#include <err.h>
#include <errno.h>
#include <glob.h>
#include <linux/major.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "lcd.h"
#include "charset/font.h"
#include "charset/rom.h"
#include "charset/utf8.h"

#define DEFAULT_DEVICE	"/dev/lcd0"
#define CHARLCD_MINOR	156

static noreturn void explain_absence(const char *path)
{
	glob_t others;

	if (!glob("/dev/lcd[0-9]*", 0, NULL, &others))
		errx(EXIT_FAILURE, "there is no %s, but there is a display: try --device %s", path,
		     others.gl_pathv[0]);

	errx(EXIT_FAILURE,
	     "there is no %s: no display is enabled, or the driver refused it.\n"
	     "This says which, and what to do:\n"
	     "    sudo st7066u-config check", path);
}

/* A shell that is told to write to a display which is not there makes a file of that name. */
static void explain_stray_file(const char *path)
{
	struct stat status;

	if (!strncmp(path, "/dev/", strlen("/dev/")) && !stat(path, &status) &&
	    S_ISREG(status.st_mode))
		errx(EXIT_FAILURE,
		     "%s is an ordinary file, made by writing to it before there was a display.\n"
		     "Remove it, and reboot.", path);
}

static noreturn void explain(const char *path)
{
	const int error = errno;

	explain_stray_file(path);
	errno = error;
	switch (errno) {
	case ENOENT:
		explain_absence(path);
	case EACCES:
		errx(EXIT_FAILURE, "%s is for the group lcd. Join it, then log in again:\n"
		     "    sudo usermod -aG lcd $USER", path);
	case ENOTTY:
		errx(EXIT_FAILURE, "%s is not a display of the st7066u driver, such as %s", path,
		     DEFAULT_DEVICE);
	case ENODEV:
	case EBADF:
		errx(EXIT_FAILURE, "%s has been removed", path);
	case ENOSPC:
		errx(EXIT_FAILURE, "%s has shrunk, and the area is now off the screen", path);
	default:
		err(EXIT_FAILURE, "%s", path);
	}
}

bool lcd_picture(const struct lcd *lcd, struct st7066u_picture *picture)
{
	return !ioctl(lcd->file, ST7066U_IOC_GET_PICTURE, picture);
}

bool lcd_refresh(struct lcd *lcd)
{
	struct st7066u_picture corner = {};
	const char *encoding;

	if (ioctl(lcd->file, ST7066U_IOC_GET_INFO, &lcd->info))
		return false;
	encoding = lcd_attribute(lcd, "encoding");
	lcd->takes_utf8 = !encoding || !strcmp(encoding, "utf-8");
	lcd->takes_latin1 = encoding && !strcmp(encoding, "latin1");
	lcd->takes_pictures = lcd_picture(lcd, &corner) || errno != ENOTTY;
	return true;
}

static bool open_node(struct lcd *lcd)
{
	struct stat status;

	lcd->file = open(lcd->path, lcd->access | O_NOCTTY | O_NONBLOCK);
	if (lcd->file < 0 || fstat(lcd->file, &status))
		return false;
	if (status.st_rdev == makedev(MISC_MAJOR, CHARLCD_MINOR))
		errx(EXIT_FAILURE, "%s speaks the protocol of the kernel's charlcd: use %s",
		     lcd->path, DEFAULT_DEVICE);
	snprintf(lcd->sysfs, sizeof(lcd->sysfs), "/sys/dev/char/%u:%u", major(status.st_rdev),
		 minor(status.st_rdev));
	return lcd_refresh(lcd);
}

static void close_node(struct lcd *lcd)
{
	const int error = errno;

	if (lcd->file >= 0)
		close(lcd->file);
	lcd->file = -1;
	errno = error;
}

bool lcd_connect(struct lcd *lcd)
{
	close_node(lcd);
	if (!open_node(lcd)) {
		close_node(lcd);
		return false;
	}
	lcd->connections++;
	lcd->is_quiet = false;
	lcd_set_quiet(lcd, false);
	return true;
}

struct lcd *lcd_open(const struct arguments *args, int access)
{
	static struct lcd lcd;

	lcd.path = args->value[OPT_DEVICE] ?: DEFAULT_DEVICE;
	lcd.access = access;
	lcd.file = -1;
	lcd.never_wakes = args->given & OPTION(QUIET);
	if (!lcd_connect(&lcd))
		explain(lcd.path);
	return &lcd;
}

size_t lcd_read(struct lcd *lcd, u8 *text, size_t size)
{
	const ssize_t length = pread(lcd->file, text, size, 0);

	if (length >= 0 && lcd_refresh(lcd))
		return length;
	if (!lcd->stays)
		explain(lcd->path);
	return 0;
}

bool lcd_note_screen(struct lcd *lcd)
{
	u8 byte;

	lcd->has_changed = false;
	return pread(lcd->file, &byte, 1, 0) >= 0;
}

bool lcd_has_changed(struct lcd *lcd)
{
	struct pollfd change = { .fd = lcd->file, .events = POLLPRI };

	lcd->has_changed = lcd->has_changed || poll(&change, 1, 0);
	return lcd->has_changed;
}

/* A driver that is too old for this has no time-out either. */
void lcd_set_quiet(struct lcd *lcd, bool quiet)
{
	const u32 value = quiet || lcd->never_wakes;

	if (value != lcd->is_quiet && !ioctl(lcd->file, ST7066U_IOC_SET_QUIET, &value))
		lcd->is_quiet = value;
}

void lcd_wake_once(struct lcd *lcd)
{
	if (!lcd->never_wakes)
		ioctl(lcd->file, ST7066U_IOC_WAKE);
	lcd->never_wakes = true;
	lcd_set_quiet(lcd, true);
}

void lcd_ioctl(const struct lcd *lcd, unsigned long request, void *argument)
{
	if (!ioctl(lcd->file, request, argument))
		return;
	if (errno == ENOTTY)
		errx(EXIT_FAILURE, LCD_OLD_DRIVER);
	if (errno == EBUSY)
		errx(EXIT_FAILURE, "%s has too many notices and menus on it already", lcd->path);
	explain(lcd->path);
}

const char *lcd_attribute(const struct lcd *lcd, const char *name)
{
	static char value[32];
	char path[2 * sizeof(lcd->sysfs)];
	FILE *file;
	bool found;

	snprintf(path, sizeof(path), "%s/%s", lcd->sysfs, name);
	file = fopen(path, "r");
	if (!file)
		return NULL;
	found = fscanf(file, "%31s", value) == 1;
	fclose(file);
	return found ? value : NULL;
}

const char *lcd_find(const struct lcd *lcd, const char *pattern)
{
	static char path[256];
	glob_t found;

	snprintf(path, sizeof(path), "%s/%s", lcd->sysfs, pattern);
	if (glob(path, 0, NULL, &found))
		return NULL;
	snprintf(path, sizeof(path), "%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

struct st7066u_window lcd_area(const struct lcd *lcd, const struct arguments *args)
{
	const u32 column = number_option(args, OPT_COLUMN, 0, lcd->info.columns - 1, 0);
	const u32 row = number_option(args, OPT_ROW, 0, lcd->info.rows - 1, 0);
	const u32 columns = lcd->info.columns - column, rows = lcd->info.rows - row;

	return (struct st7066u_window){
		.column = column,
		.row = row,
		.columns = number_option(args, OPT_WIDTH, 1, columns, columns),
		.rows = number_option(args, OPT_HEIGHT, 1, rows, rows),
	};
}

struct st7066u_window lcd_enter_area(const struct lcd *lcd, const struct arguments *args)
{
	struct st7066u_window area = lcd_area(lcd, args);

	lcd_ioctl(lcd, ST7066U_IOC_SET_WINDOW, &area);
	return area;
}

static void append(struct lcd *lcd, const u8 *bytes, size_t count)
{
	if (lcd->length + count > sizeof(lcd->output))
		lcd_flush(lcd);
	while (count--) {
		if (*bytes > 0x7f && !lcd->takes_utf8 && !lcd->stays)
			errx(EXIT_FAILURE, "%s is not set to UTF-8, which this needs:\n"
			     "    echo utf-8 > %s/encoding", lcd->path, lcd->sysfs);
		lcd->output[lcd->length++] = *bytes++;
	}
}

static void put_picture(struct lcd *lcd, const u8 *dots)
{
	char escape[32];

	snprintf(escape, sizeof(escape), "\033[LP%02x%02x%02x%02x%02x%02x%02x%02x;", dots[0],
		 dots[1], dots[2], dots[3], dots[4], dots[5], dots[6], dots[7]);
	lcd_put_bytes(lcd, escape);
}

/* Other commands refuse a display that is not set to UTF-8. One that stays shows what it can. */
static unsigned int encode(const struct lcd *lcd, u32 character, u8 bytes[ST7066U_UTF8_MAX])
{
	int code;

	if (lcd->takes_utf8 || !lcd->stays || character <= 0x7f)
		return st7066u_utf8_encode(character, bytes);
	if (lcd->takes_latin1)
		code = character <= 0xff ? (int)character : -1;
	else
		code = st7066u_rom_code(lcd->info.rom, character);
	bytes[0] = code < ' ' ? '?' : code;
	return 1;
}

void lcd_put(struct lcd *lcd, u32 cell)
{
	const u32 character = cell & ~PICTURE_FLAG;
	u8 bytes[ST7066U_UTF8_MAX];

	/* What the ROM has needs no slot. */
	if (cell & PICTURE_FLAG && lcd->takes_pictures &&
	    st7066u_rom_code(lcd->info.rom, character) < 0)
		put_picture(lcd, st7066u_font_glyph(character));
	else
		append(lcd, bytes, encode(lcd, character, bytes));
}

void lcd_put_bytes(struct lcd *lcd, const char *bytes)
{
	append(lcd, (const u8 *)bytes, strlen(bytes));
}

void lcd_move(struct lcd *lcd, unsigned int column, unsigned int row)
{
	char escape[32];

	snprintf(escape, sizeof(escape), "\033[%u;%uH", row + 1, column + 1);
	lcd_put_bytes(lcd, escape);
}

bool lcd_send(struct lcd *lcd)
{
	const size_t length = lcd->length;

	lcd->length = 0;
	if (length && write(lcd->file, lcd->output, length) < 0)
		return false;

	/* The driver only compares, so it would miss this change once a clear has undone it. */
	lcd_has_changed(lcd);
	return true;
}

void lcd_flush(struct lcd *lcd)
{
	static bool warned;
	const bool sent = lcd_send(lcd);

	if (sent && !fsync(lcd->file))
		return;
	if (!sent || errno == ENODEV || errno == EBADF) {
		if (!lcd->stays)
			explain(lcd->path);
		return;
	}
	if (!lcd->stays)
		errx(EXIT_FAILURE, "%s does not answer (%s): check its power and wiring.\n"
		     "The driver keeps the text, and shows it when the display is back.", lcd->path,
		     strerror(errno));
	if (!warned)
		warnx("%s does not answer (%s): check its power and wiring", lcd->path,
		      strerror(errno));
	warned = true;
}
