/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_STATUS_READING_H
#define _LCDCTL_STATUS_READING_H

/* What was last read from a path. A path may take long to answer, or never do so. */

#include "charset/base.h"

#define READING_BYTES	16384

/* Puts up to READING_BYTES in @bytes, and returns how many, or -1 with errno set. It may block. */
typedef int reading_fetch(char *bytes, const char *path);

struct reading;

/* Fields that ask for the same path in the same way get the same reading. */
struct reading *reading_for(reading_fetch *fetch, const char *path);
/* Have it read again, unless that is still under way. */
void reading_start(struct reading *reading);
bool reading_is_overdue(const struct reading *reading);
/*
 * Returns the length of *@bytes, or -1 with errno set. That is EINPROGRESS before the first
 * answer, and ETIMEDOUT while one is long overdue.
 */
int reading_result(const struct reading *reading, const char **bytes);

/* Wait a moment for those that have been started, unless they were slow last time. */
void readings_await(void);
/* This file can be read when an answer has come. It is negative if there are no readings. */
int readings_file(void);
/* Take the answers that have come. False if there were none. */
bool readings_collect(void);

#endif /* _LCDCTL_STATUS_READING_H */
