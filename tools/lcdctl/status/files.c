// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "files.h"

/* Reading a pipe or a device could take another program's data. */
static int read_regular_file(char *bytes, size_t size, const char *path)
{
	ssize_t got = 1;
	struct stat status;
	size_t length = 0;
	int file, error;

	if (stat(path, &status))
		return -1;
	if (!S_ISREG(status.st_mode)) {
		errno = S_ISDIR(status.st_mode) ? EISDIR : ENOTSUP;
		return -1;
	}
	file = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
	if (file < 0)
		return -1;

	/* The files in /proc come a page at a time. */
	while (length < size && got > 0) {
		got = read(file, bytes + length, size - length);
		length += got > 0 ? got : 0;
	}
	error = errno;
	close(file);
	errno = error;
	return got < 0 && !length ? -1 : (int)length;
}

int read_kernel_file(char *text, size_t size, const char *path)
{
	const int length = read_regular_file(text, size - 1, path);

	if (length >= 0)
		text[length] = '\0';
	return length;
}

int print_size(char *text, uint64_t bytes)
{
	const char *letter = "BKMGTPE";
	uint64_t unit = 1, whole, tenths;

	for (; (bytes + unit - 1) / unit >= 1024; letter++)
		unit *= 1024;
	whole = (bytes + unit - 1) / unit;
	tenths = bytes / unit * 10 + (bytes % unit * 10 + unit - 1) / unit;
	if (unit > 1 && tenths < 100)
		return sprintf(text, "%d.%d%c", (int)tenths / 10, (int)tenths % 10, *letter);
	return sprintf(text, "%d%c", (int)whole, *letter);
}

/* The numbers in paths such as /sys/class/hwmon/hwmon2 can change at each boot. */
static const char *resolve(const char *path, char match[PATH_MAX])
{
	glob_t found;

	if (!strpbrk(path, "*?[") || !access(path, F_OK) || glob(path, 0, NULL, &found))
		return path;
	snprintf(match, PATH_MAX, "%s", found.gl_pathv[0]);
	globfree(&found);
	return match;
}

int fetch_file(char *bytes, const char *path)
{
	char match[PATH_MAX];

	return read_regular_file(bytes, READING_BYTES, resolve(path, match));
}

static int ask_disk(const char *path, struct statvfs *disk)
{
	char match[PATH_MAX];

	if (statvfs(resolve(path, match), disk))
		return -1;
	errno = ENODATA;
	return disk->f_blocks - disk->f_bfree + disk->f_bavail ? 0 : -1;
}

/* As df has it: rounded up, and without what is reserved for root. */
int fetch_disk(char *bytes, const char *path)
{
	struct statvfs disk;
	uint64_t used, usable;

	if (ask_disk(path, &disk))
		return -1;
	used = disk.f_blocks - disk.f_bfree;
	usable = used + disk.f_bavail;
	return sprintf(bytes, "%d%%", (int)((100 * used + usable - 1) / usable));
}

int fetch_free(char *bytes, const char *path)
{
	struct statvfs disk;

	return ask_disk(path, &disk) ?: print_size(bytes, (uint64_t)disk.f_bavail * disk.f_frsize);
}
