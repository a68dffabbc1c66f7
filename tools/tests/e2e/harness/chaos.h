/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _E2E_CHAOS_H
#define _E2E_CHAOS_H

/* Seeded random things that a program might do to a display. */

#include "rig.h"

#define IOCTLS	(_IOC_NR(ST7066U_IOC_RESET) + 1)

extern const unsigned long all_ioctls[IOCTLS];

/* Text, control codes, escapes and now and then any byte. Returns the length; at most 512. */
size_t random_stream(char *bytes);
/* Mostly plausible arguments. These return 0, or -1 with errno set. */
int random_write(int file);
int random_ioctl(int file);
/* Never a geometry larger than the panel, nor a clock too fast for it. */
int random_attribute(const struct rig *rig);

#endif /* _E2E_CHAOS_H */
