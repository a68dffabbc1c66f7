// SPDX-License-Identifier: GPL-2.0

#include <utmp.h>

#include "load.h"
#include "tty.h"

char *tty_path(const struct rig *rig)
{
	needs_option("TTY");
	return format("/dev/ttyLCD%s", rig->name + strlen("lcd"));
}

int open_tty(const struct rig *rig)
{
	const int tty = open(tty_path(rig), O_RDWR | O_NOCTTY | O_CLOEXEC);

	expect_ok(tty);
	return tty;
}

void make_raw(int tty)
{
	struct termios settings;

	expect_ok(tcgetattr(tty, &settings));
	cfmakeraw(&settings);
	settings.c_cc[VMIN] = 0;
	settings.c_cc[VTIME] = 5;
	expect_ok(tcsetattr(tty, TCSANOW, &settings));
}

char *read_tty(int tty)
{
	char text[256] = "";

	expect_ok(read(tty, text, sizeof(text) - 1));
	return strdup(text);
}

int defer_writes(const struct rig *rig)
{
	int tty;

	needs_option("TTY");
	tty = open_tty(rig);
	make_raw(tty);
	set_real_time(50);
	return tty;
}

void log_in(const struct rig *rig)
{
	expect_ok(login_tty(open_tty(rig)));
}
