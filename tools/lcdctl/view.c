// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "clock.h"
#include "view.h"

struct view view_open(struct lcd *lcd, const struct arguments *args, enum view_kind kind)
{
	struct view view = { .lcd = lcd, .kind = kind, .area = lcd_area(lcd, args) };

	view.wanted = view.area;
	if (!(args->given & OPTION(WIDTH)))
		view.wanted.columns = 0;
	if (!(args->given & OPTION(HEIGHT)))
		view.wanted.rows = 0;
	lcd->stays = true;
	return view;
}

static bool reconnect(struct view *view)
{
	if (!view->is_silent)
		warnx("%s has been removed; the text will show when it is back", view->lcd->path);
	view->is_silent = true;
	view->is_entered = false;
	if (lcd_connect(view->lcd))
		return true;

	/*
	 * systemd lets the service open only the device number that it started with, so a new
	 * number needs a restart.
	 */
	if (errno == EPERM)
		err(EXIT_FAILURE, "%s", view->lcd->path);
	return false;
}

static u32 clip(u32 start, u32 wanted, u32 limit)
{
	const u32 room = start < limit ? limit - start : 0;

	return wanted && wanted < room ? wanted : room;
}

static bool enter(const struct view *view, struct st7066u_window *area)
{
	const struct lcd *lcd = view->lcd;
	const unsigned long request =
		view->kind == VIEW_WINDOW ? ST7066U_IOC_SET_WINDOW : ST7066U_IOC_SET_COVER;

	/* To an older driver, a notice is a cover like any other. */
	if (view->kind == VIEW_SCREEN ||
	    (view->kind == VIEW_NOTICE && !ioctl(lcd->file, ST7066U_IOC_SET_NOTICE, area)) ||
	    !ioctl(lcd->file, request, area))
		return true;

	/* Waiting does not cure these, so try once more in the way that explains a failure. */
	if (errno != ENOTTY && errno != EBUSY)
		return false;
	lcd_ioctl(lcd, request, area);
	return true;
}

bool view_refresh(struct view *view)
{
	struct st7066u_window area = view->wanted;
	struct lcd *lcd = view->lcd;

	if (!lcd_refresh(lcd) && !reconnect(view))
		return false;
	area.columns = clip(area.column, area.columns, lcd->info.columns);
	area.rows = clip(area.row, area.rows ?: VIEW_ROWS, lcd->info.rows);
	if (!view->is_entered || memcmp(&area, &view->area, sizeof(area))) {
		view->is_entered = enter(view, &area);
		view->is_new = true;
	}
	if (view->is_entered)
		view->area = area;
	return view->is_entered;
}

/* Nobody else can write in a cover, and a window is whole if nothing at all has changed. */
bool view_is_stale(struct view *view)
{
	const bool is_window = view->kind == VIEW_WINDOW;
	bool is_stale;

	if (is_window && view->is_entered && !lcd_has_changed(view->lcd))
		return false;
	if (is_window)
		lcd_note_screen(view->lcd);
	is_stale = view_refresh(view) && (is_window || view->is_new);
	view->is_new = false;
	return is_stale;
}

/* All commands look as a second begins, so that the computer wakes only once for them. */
int64_t view_next_refresh(int64_t due)
{
	const int64_t to_second = REFRESH_MS - clock_ms(CLOCK_REALTIME) % REFRESH_MS;

	/* Both clocks were rounded down, and waking too early would mean waking twice. */
	return earlier(due, clock_ms(CLOCK_MONOTONIC) + to_second + 1);
}

void view_close(struct view *view)
{
	struct lcd *lcd = view->lcd;

	if (view->kind == VIEW_COVER || view->kind == VIEW_NOTICE)
		ioctl(lcd->file, ST7066U_IOC_LEAVE_WINDOW);
	lcd->stays = false;
	lcd_flush(lcd);
}
