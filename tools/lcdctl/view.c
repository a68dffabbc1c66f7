// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <stdint.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "view.h"
#include "charset/rom.h"

/* The keys appear a moment after the display, and udev gives them their group later still. */
#define KEY_TRIES	30

/* The light then follows keys, notices and other programs, but not our own clock. */
static bool set_time_out(struct view *view)
{
	const int file = view->lcd->file;
	const u32 quiet = 1;

	return !view->dark_after_ms ||
	       (!ioctl(file, ST7066U_IOC_SET_QUIET, &quiet) &&
		!ioctl(file, ST7066U_IOC_SET_TIMEOUT, &view->dark_after_ms));
}

struct view view_open(const struct arguments *args)
{
	struct view view = {
		.dark_after_ms = number_option(args, OPT_DARK_AFTER, 1, INT32_MAX, 0),
		.key_tries = KEY_TRIES,
	};

	view.lcd = lcd_open(args, O_RDWR);
	view.keys = keys_open(view.lcd, args);
	if (view.dark_after_ms && !view.lcd->info.max_brightness)
		errx(EXIT_FAILURE, "%s has no backlight control, which --dark-after needs",
		     view.lcd->path);
	view.wanted = lcd_enter_area(view.lcd, args);
	view.area = view.wanted;
	if (!(args->given & OPTION(WIDTH)))
		view.wanted.columns = 0;
	if (!(args->given & OPTION(HEIGHT)))
		view.wanted.rows = 0;
	if (!set_time_out(&view))
		err(EXIT_FAILURE, "%s: --dark-after", view.lcd->path);
	return view;
}

static bool reconnect(struct view *view)
{
	struct lcd *lcd = view->lcd;

	if (lcd->file >= 0)
		close(lcd->file);
	view->area = (struct st7066u_window){};
	view->key_tries = KEY_TRIES;
	if (lcd_connect(lcd, O_RDWR))
		return set_time_out(view);

	/*
	 * systemd lets the service open only the device number that it started with, so a new
	 * number needs a restart.
	 */
	if (errno == EPERM)
		err(EXIT_FAILURE, "%s", lcd->path);
	return false;
}

static u32 clip(u32 start, u32 wanted, u32 limit)
{
	const u32 room = start < limit ? limit - start : 0;

	return wanted && wanted < room ? wanted : room;
}

bool view_refresh(struct view *view)
{
	struct st7066u_window area = view->wanted;
	struct lcd *lcd = view->lcd;

	if (!lcd_refresh(lcd) && !reconnect(view))
		return false;
	keys_reopen(&view->keys, view->key_tries);
	view->key_tries -= !!view->key_tries;

	area.columns = clip(area.column, area.columns, lcd->info.columns);
	area.rows = clip(area.row, area.rows ?: VIEW_ROWS, lcd->info.rows);
	if (memcmp(&area, &view->area, sizeof(area)) &&
	    ioctl(lcd->file, ST7066U_IOC_SET_WINDOW, &area))
		return false;
	view->area = area;
	return true;
}

/* Other commands refuse a display that is not set to UTF-8. A service shows what it can on one. */
static void put_cell(struct lcd *lcd, u32 cell)
{
	int code;

	if (lcd->takes_utf8 || cell <= 0x7f) {
		lcd_put(lcd, cell);
		return;
	}
	if (lcd->takes_latin1)
		code = cell <= 0xff ? (int)cell : -1;
	else
		code = st7066u_rom_code(lcd->info.rom, cell);
	lcd->output[lcd->length++] = code < ' ' ? '?' : code;
}

void view_put(const struct view *view, unsigned int row, const struct line *line,
	      unsigned int first)
{
	const unsigned int end = first + view->area.columns, length = line_fit(line, end);

	lcd_move(view->lcd, 0, row);
	for (unsigned int i = first; i < end; i++)
		put_cell(view->lcd, i < length ? line->cells[i] : ' ');
}

void view_show(const struct view *view)
{
	struct lcd *lcd = view->lcd;

	if (write(lcd->file, lcd->output, lcd->length) < 0 && errno != ENODEV && errno != ENOSPC)
		warn("%s", lcd->path);
	lcd->length = 0;
}
