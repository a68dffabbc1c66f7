/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _E2E_TTY_H
#define _E2E_TTY_H

/* A rig's /dev/ttyLCDN. */

#include <termios.h>

#include "rig.h"

char *tty_path(const struct rig *rig);
/* For reading and writing, and not as the controlling terminal. */
int open_tty(const struct rig *rig);
/* No processing in either direction; read() gives what has come within half a second. */
void make_raw(int tty);
char *read_tty(int tty);
/*
 * Make this process real-time, and return the raw tty. On one CPU, what it writes there stays
 * queued until it sleeps or makes a request, and its writes to the nodes are deferred behind that.
 */
int defer_writes(const struct rig *rig);
/* Put this process in a session of its own, with the tty as its terminal and standard files. */
void log_in(const struct rig *rig);

#endif /* _E2E_TTY_H */
