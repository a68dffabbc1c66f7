// SPDX-License-Identifier: GPL-2.0
/* lcdctl status: which screenful is shown when. */

#include <err.h>
#include <sys/ioctl.h>

#include "clock.h"
#include "commands.h"
#include "keys.h"
#include "layouts.h"
#include "row.h"
#include "scrolling.h"
#include "view.h"

#define PAGE_MS		5000
/* A row that keeps changing must not keep the other pages away for ever. */
#define MOST_DELAYS	3

struct status {
	struct view view;
	struct keys keys;
	bool sets_timeout;
	u32 timeout_ms;
	unsigned int connection;	/* of the display, when it was last refreshed */
	u32 interval;
	u32 step_ms;
	struct page *files;
	unsigned int file_count;

	unsigned int screen;		/* counted through all the pages */
	int64_t since;			/* when it came up */
	int64_t ends;			/* when it is to give way */
	unsigned int delays;		/* how often a changed row has put that off */
	bool has_news;			/* since the last drawing, and not just by a turn */
	struct scrolling rows[VIEW_ROWS];
};

static const struct page *page_at(const struct status *status, unsigned int index)
{
	const struct st7066u_window *area = &status->view.area;

	if (!status->file_count)
		return index ? NULL : layout_for(area->columns, area->rows);
	return index < status->file_count ? &status->files[index] : NULL;
}

static unsigned int screens_of(const struct status *status, const struct page *page)
{
	return (page->count + status->view.area.rows - 1) / status->view.area.rows;
}

static unsigned int count_screens(const struct status *status)
{
	unsigned int count = 0;

	for (unsigned int i = 0; page_at(status, i); i++)
		count += screens_of(status, page_at(status, i));
	return count;
}

/* What the page has for a row of the screen that is up, or NULL. */
static struct part *parts_in(const struct status *status, unsigned int row)
{
	const struct page *page = page_at(status, 0);
	unsigned int screen = status->screen;

	for (unsigned int next = 1; screen >= screens_of(status, page); next++) {
		screen -= screens_of(status, page);
		page = page_at(status, next);
	}
	row += screen * status->view.area.rows;
	return row < page->count ? page->rows[row] : NULL;
}

/* Lay out the screen that is up. It stays until its rows have scrolled to their ends. */
static void render(struct status *status, int64_t now)
{
	const struct st7066u_window *area = &status->view.area;
	static struct row_text text;
	bool delayed = false;

	for (unsigned int i = 0; i < area->rows; i++) {
		struct scrolling *row = &status->rows[i];
		int64_t ends;

		row_render(&text, parts_in(status, i), status->view.lcd->info.rom, area->columns);
		status->has_news |= now != status->since && !scrolling_shows(row, &text);
		delayed |= scrolling_replace(row, &text, status->step_ms, now);
		ends = row->since + scroll_pass_ms(row->excess, status->step_ms);
		if (status->ends < ends && status->delays < MOST_DELAYS)
			status->ends = ends;
	}
	status->delays += delayed && now != status->since;
}

/* Draws @all rows, or those that scroll. Returns when the glass is next due to change. */
static int64_t draw(struct status *status, int64_t now, bool all)
{
	struct lcd *lcd = status->view.lcd;
	int64_t next = status->ends;

	lcd_set_quiet(lcd, !status->has_news);
	status->has_news = false;
	for (unsigned int i = 0; i < status->view.area.rows; i++) {
		if (!all && !status->rows[i].excess)
			continue;
		lcd_move(lcd, 0, i);
		scrolling_put(&status->rows[i], lcd, status->step_ms, now, &next);
	}
	lcd_send(lcd);
	return next;
}

static void show_from_now(struct status *status, unsigned int screen, int64_t now)
{
	status->screen = screen % count_screens(status);
	status->since = now;
	status->ends = now + status->interval;
	status->delays = 0;
	for (unsigned int i = 0; i < VIEW_ROWS; i++)
		status->rows[i].since = now;
}

/* Any other key turns forward, as the time does, so that one button is enough. */
static void turn(struct status *status, enum press key, int64_t now)
{
	const bool back = key == PRESS_UP || key == PRESS_LEFT;
	const unsigned int step = back ? count_screens(status) - 1 : 1;

	show_from_now(status, key == PRESS_ENTER ? 0 : status->screen + step, now);
}

/* A display that has come back, or has a new size, starts again from the first page. */
static bool refresh(struct status *status, bool was_there, int64_t now)
{
	const struct st7066u_window old = status->view.area, *area = &status->view.area;
	const struct lcd *lcd = status->view.lcd;

	if (!view_refresh(&status->view))
		return false;
	if (status->sets_timeout && status->connection != lcd->connections)
		ioctl(lcd->file, ST7066U_IOC_SET_TIMEOUT, &status->timeout_ms);
	status->connection = lcd->connections;
	if (!was_there || area->columns != old.columns || area->rows != old.rows) {
		show_from_now(status, 0, now);
		status->has_news = true;
	}
	for (unsigned int row = 0; row < area->rows; row++)
		row_start_readings(parts_in(status, row));
	readings_await();
	render(status, now);
	return true;
}

/* Fields are read as each second begins, so that a clock is on time. */
static void rotate(struct status *status, u32 rounds)
{
	int64_t refresh_at = 0;
	bool there = false;

	for (enum press key = PRESS_NONE;;) {
		const int64_t next_second = view_next_refresh(NEVER);
		const int64_t now = clock_ms(CLOCK_MONOTONIC);
		const bool answered = readings_collect();
		int64_t wake_at;
		bool is_due;

		if (there && (key || now >= status->ends)) {
			turn(status, key, now);
			if (!key && !status->screen && rounds && !--rounds)
				return;
			refresh_at = now;
		}
		is_due = now >= refresh_at;
		if (is_due) {
			there = refresh(status, there, now);
			refresh_at = next_second;
		} else if (answered && there) {
			render(status, now);
		}

		wake_at = there ? draw(status, now, is_due || answered) : refresh_at;
		key = keys_wait(&status->keys, readings_file(), earlier(wake_at, refresh_at));
	}
}

void run_status(const struct arguments *args)
{
	const u32 rounds = number_option(args, OPT_COUNT, 1, UINT32_MAX, 0);
	static struct status status;
	struct lcd *lcd;

	status.sets_timeout = args->given & OPTION(DARK_AFTER);
	status.timeout_ms = number_option(args, OPT_DARK_AFTER, 0, INT32_MAX, 0);
	status.interval = number_option(args, OPT_INTERVAL, 1, INTERVAL_MAX_MS, PAGE_MS);
	status.step_ms = number_option(args, OPT_SCROLL_INTERVAL, 1, INTERVAL_MAX_MS,
				       SCROLL_STEP_MS);
	status.file_count = args->count;
	status.files = calloc(args->count + 1, sizeof(*status.files));
	if (!status.files)
		err(EXIT_FAILURE, NULL);
	for (unsigned int i = 0; i < args->count; i++) {
		struct input input = input_open(source_from_file(args->operands[i]), args);

		status.files[i] = page_parse(&input);
		free(input.source.bytes);
	}

	lcd = lcd_open(args, O_RDWR);
	if (status.timeout_ms && !lcd->info.max_brightness)
		errx(EXIT_FAILURE, "%s has no backlight control, which --dark-after needs",
		     lcd->path);
	/* The light then follows keys, notices and other programs, but not our own clock. */
	lcd->never_wakes |= status.sets_timeout;
	status.view = view_open(lcd, args, VIEW_WINDOW);
	status.view.is_silent = true;
	status.keys = keys_open(&status.view, args);
	rotate(&status, rounds);
}
