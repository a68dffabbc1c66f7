// SPDX-License-Identifier: GPL-2.0
/*
 * frame-time DEVICE
 *
 * Changes every cell a few times, prints how long that takes to reach the glass,
 * and writes back the text that was there.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/st7066u.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#define FRAMES		9
/* One write of this size is applied whole. */
#define PAGE_BYTES	4096

/* Returns the milliseconds until the rows, each ended by \n, are on the glass; or -1. */
static double show(int lcd, const char *rows, size_t size)
{
	char page[PAGE_BYTES];
	size_t length = sprintf(page, "\033[H");
	struct timespec start, end;

	memcpy(page + length, rows, size);
	/* The last newline would scroll. */
	length += size - 1;
	clock_gettime(CLOCK_MONOTONIC, &start);
	if (write(lcd, page, length) < 0 || fsync(lcd))
		return -1;
	clock_gettime(CLOCK_MONOTONIC, &end);
	return (end.tv_sec - start.tv_sec) * 1e3 + (end.tv_nsec - start.tv_nsec) / 1e6;
}

static double show_letter(int lcd, const struct st7066u_info *info, char letter)
{
	const size_t width = info->columns + 1;
	char rows[PAGE_BYTES / 2];

	memset(rows, letter, info->rows * width);
	for (unsigned int row = 1; row <= info->rows; row++)
		rows[row * width - 1] = '\n';
	return show(lcd, rows, info->rows * width);
}

static int compare(const void *a, const void *b)
{
	const double difference = *(const double *)a - *(const double *)b;

	return (difference > 0) - (difference < 0);
}

int main(int argc, char **argv)
{
	struct st7066u_window window = { 0 };
	char text[PAGE_BYTES / 2];
	struct st7066u_info info;
	double ms[FRAMES];
	ssize_t size;
	int lcd;

	if (argc != 2)
		errx(2, "usage: frame-time DEVICE");
	lcd = open(argv[1], O_RDWR);
	if (lcd < 0 || ioctl(lcd, ST7066U_IOC_GET_INFO, &info))
		err(EXIT_FAILURE, "%s", argv[1]);
	if (fsync(lcd))
		err(EXIT_FAILURE, "bus error");

	/* A window has a cursor of its own, so the shared one stays where it is. */
	window.columns = info.columns;
	window.rows = info.rows;
	size = read(lcd, text, sizeof(text));
	if (size <= 0 || ioctl(lcd, ST7066U_IOC_SET_WINDOW, &window))
		err(EXIT_FAILURE, "%s", argv[1]);

	for (int i = 0; i < FRAMES; i++)
		ms[i] = show_letter(lcd, &info, 'A' + i);
	qsort(ms, FRAMES, sizeof(*ms), compare);
	if (show(lcd, text, size) < 0 || ms[0] < 0)
		err(EXIT_FAILURE, "bus error");
	printf("%.1f ms for all %ux%u cells (median of %d, from %.1f to %.1f)\n", ms[FRAMES / 2],
	       info.columns, info.rows, FRAMES, ms[0], ms[FRAMES - 1]);
	return EXIT_SUCCESS;
}
