// SPDX-License-Identifier: GPL-2.0
/* press KEY...: press keys of the simulated plate or PiFace, one after the other. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "panel.h"

#define USAGE		"usage: press up|down|left|right|select..."
#define BOUNCE_US	5000
#define HOLD_US		150000

static const struct {
	const char *name;
	__u32 on_plate;
	__u32 on_piface;
} keys[] = {
	{ "up", PANEL_KEY_UP, 0x04 },
	{ "down", PANEL_KEY_DOWN, 0x02 },
	{ "left", PANEL_KEY_LEFT, 0x01 },
	{ "right", PANEL_KEY_RIGHT, 0x08 },
	{ "select", PANEL_KEY_SELECT, 0x10 },
};

static __u32 key_named(const char *name, enum panel_board board)
{
	for (size_t i = 0; i < sizeof(keys) / sizeof(*keys); i++)
		if (!strcmp(keys[i].name, name))
			return board == PANEL_PIFACE ? keys[i].on_piface : keys[i].on_plate;
	errx(EXIT_FAILURE, USAGE);
}

static void hold(int panel, __u32 key)
{
	const struct panel_fault fault = { PANEL_HOLD_KEYS, .address = BOUNCE_US, .value = key };

	if (ioctl(panel, PANEL_FAULT, &fault))
		errx(EXIT_FAILURE, "only MODULE=adafruit-lcd-plate and piface-cad have keys");
	usleep(HOLD_US);
}

int main(int argc, char **argv)
{
	const int panel = open("/dev/panel0", O_RDWR);
	static struct panel_glass glass;

	if (argc < 2)
		errx(EXIT_FAILURE, USAGE);
	if (read(panel, &glass, sizeof(glass)) < 0)
		err(EXIT_FAILURE, "/dev/panel0");
	for (int i = 1; i < argc; i++) {
		hold(panel, key_named(argv[i], glass.board));
		hold(panel, 0);
	}
	return EXIT_SUCCESS;
}
