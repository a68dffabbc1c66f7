// SPDX-License-Identifier: GPL-2.0
/*
 * Shows a battery and its charge in the top right corner, and leaves the rest of
 * the screen to other programs.
 *
 *	cc battery.c -o battery && ./battery 60
 */

#include <err.h>
#include <fcntl.h>
#include <linux/st7066u.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define DEVICE	"/dev/lcd0"
#define SLOT	0
#define WIDTH	5
#define LEVELS	5

int main(int argc, char **argv)
{
	struct st7066u_glyph glyph = {
		.slot = SLOT,
		.bitmap = { 0x0e, 0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f },
	};
	struct st7066u_window corner = { .columns = WIDTH, .rows = 1 };
	struct st7066u_info info;
	char *end = NULL;
	const long percent = argc == 2 ? strtol(argv[1], &end, 10) : -1;
	int lcd;

	if (percent < 0 || percent > 100 || end == argv[1] || *end)
		errx(EXIT_FAILURE, "give the charge, from 0 to 100");
	for (int level = 0; level < percent * LEVELS / 100; level++)
		glyph.bitmap[LEVELS + 1 - level] = 0x1f;

	lcd = open(DEVICE, O_WRONLY);
	if (lcd < 0 || ioctl(lcd, ST7066U_IOC_GET_INFO, &info))
		err(EXIT_FAILURE, DEVICE);
	corner.column = info.columns - WIDTH;

	/* \f clears only the window. fsync() waits for the glass, and reports a bus error. */
	if (ioctl(lcd, ST7066U_IOC_SET_GLYPH, &glyph) ||
	    ioctl(lcd, ST7066U_IOC_SET_WINDOW, &corner) ||
	    dprintf(lcd, "\f%3ld%%%c", percent, SLOT) < 0 || fsync(lcd))
		err(EXIT_FAILURE, DEVICE);
	return EXIT_SUCCESS;
}
