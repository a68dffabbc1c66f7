// SPDX-License-Identifier: GPL-2.0
/* lcdctl notice. The driver takes a cover away when its file is closed, even by a kill. */

#include <err.h>
#include <stdlib.h>

#include "clock.h"
#include "commands.h"
#include "keys.h"
#include "wrap.h"

#define NOTICE_MS	3000
/* One of several pages stays for a second, and then for as long as a slow reader needs. */
#define PAGE_MS	1000
#define CELL_MS		80
#define MOST_ROWS	256

struct notice {
	struct view view;
	struct keys keys;
	enum align align;
	unsigned int rows;	/* of a page */
};

/* Returns how many rows there are, without empty ones at the end. */
static unsigned int read_rows(struct line *rows, struct wrap *wrap)
{
	unsigned int count = 0;

	for (unsigned int row = 0; wrap_next(wrap, &rows[row]); row++) {
		if (row == MOST_ROWS)
			errx(EXIT_FAILURE, "%s is too long: a notice holds %u rows",
			     wrap->input->source.name, MOST_ROWS);
		if (rows[row].length)
			count = row + 1;
	}
	return count;
}

/*
 * Every notice locks one byte of the node, whose place is the time when it came. So the earlier
 * ones have ended once all the bytes before that are free. The locks end with the process.
 */
static void join_queue(const struct lcd *lcd, bool waits)
{
	const int file = fcntl(lcd->file, F_DUPFD, 0);
	struct flock lock = { .l_type = F_WRLCK, .l_len = 1 };
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	lock.l_start = now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
	fcntl(file, F_OFD_SETLK, &lock);
	if (!waits)
		return;

	lock = (struct flock){ .l_type = F_RDLCK, .l_len = lock.l_start };
	if (fcntl(file, F_OFD_SETLKW, &lock))
		err(EXIT_FAILURE, "%s: --queue", lcd->path);
	lock.l_type = F_UNLCK;
	fcntl(file, F_OFD_SETLK, &lock);
}

static u32 reading_ms(const struct line *page, unsigned int rows)
{
	u32 ms = PAGE_MS;

	while (rows--)
		ms += page[rows].length * CELL_MS;
	return ms > NOTICE_MS / 2 ? ms : NOTICE_MS / 2;
}

/* Its time counts from when it is on the glass. Returns false if a key has dismissed it. */
static bool show_page(struct notice *notice, const struct line *page, u32 ms)
{
	const struct st7066u_window *area = &notice->view.area;
	struct lcd *lcd = notice->view.lcd;
	int64_t end = 0;

	do {
		const bool is_there = view_refresh(&notice->view);

		if (lcd->info.flags & ST7066U_INFO_DISMISSED)
			return false;
		for (unsigned int row = 0; is_there && row < area->rows; row++) {
			static const struct line empty;

			lcd_move(lcd, 0, row);
			line_put(row < notice->rows ? &page[row] : &empty, lcd, area->columns,
				 notice->align);
		}
		lcd_flush(lcd);
		end = end ?: clock_ms(CLOCK_MONOTONIC) + ms;

		/* Only an older driver leaves the key to us. */
		if (keys_wait(&notice->keys, -1, view_next_refresh(end)))
			return false;
	} while (ms_until(end));
	return true;
}

/* Text that needs more rows than the area has is shown in pages, which share --time. */
void run_notice(const struct arguments *args)
{
	const u32 time = number_option(args, OPT_TIME, 1, INTERVAL_MAX_MS, 0);
	struct notice notice = { .align = align_option(args) };
	struct input input = input_from_arguments(args);
	struct lcd *lcd = lcd_open(args, O_RDWR);
	struct wrap wrap = { .input = &input, .rom = lcd->info.rom };
	struct line *rows = calloc(MOST_ROWS + VIEW_ROWS, sizeof(*rows));
	unsigned int pages;

	if (!rows)
		err(EXIT_FAILURE, NULL);
	notice.view = view_open(lcd, args, VIEW_NOTICE);
	notice.rows = notice.view.area.rows;
	wrap.width = notice.view.area.columns;
	input.goes_on = true;
	pages = (read_rows(rows, &wrap) + notice.rows - 1) / notice.rows ?: 1;
	join_queue(lcd, args->given & OPTION(QUEUE));
	notice.keys = keys_open(&notice.view, args);

	view_refresh(&notice.view);
	lcd_wake_once(lcd);
	for (unsigned int i = 0; i < pages; i++) {
		const struct line *page = &rows[i * notice.rows];
		const u32 usual = pages > 1 ? reading_ms(page, notice.rows) : NOTICE_MS;

		if (!show_page(&notice, page, time ? time / pages : usual))
			break;
	}
	free(rows);
	view_close(&notice.view);
}
