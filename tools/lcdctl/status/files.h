/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_STATUS_FILES_H
#define _LCDCTL_STATUS_FILES_H

/* The ways to read a path. Any thread may use them. */

#include <stdint.h>

#include "reading.h"

/*
 * The start of one of the kernel's own files, which never keep a reader waiting, as a string.
 * Returns its length, or -1 with errno set.
 */
int read_kernel_file(char *text, size_t size, const char *path);
/* In five cells at most, and rounded up, as df -h has it. */
int print_size(char *text, uint64_t bytes);

/* A path that does not exist may be a pattern, of which these take the first match. */
reading_fetch fetch_file;
/* How full the file system is, such as "41%", and the room that is left, such as "12G". */
reading_fetch fetch_disk, fetch_free;

#endif /* _LCDCTL_STATUS_FILES_H */
