// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "address.h"
#include "clock.h"
#include "fields.h"

#define CPU_TEMPERATURE	"/sys/class/thermal/thermal_zone0/temp"

static int fail_with(int error)
{
	errno = error;
	return -1;
}

/*
 * Ends the text with a zero. Only regular files are read: a pipe or a device could block, and
 * stop the clock.
 */
static int read_file(char *text, const char *path)
{
	struct stat status;
	int file, length;

	if (stat(path, &status))
		return -1;
	if (!S_ISREG(status.st_mode))
		return fail_with(S_ISDIR(status.st_mode) ? EISDIR : ENOTSUP);
	file = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
	if (file < 0)
		return -1;

	/* An even number of bytes is read, so that UTF-16 is not cut within a character. */
	length = read(file, text, FIELD_BYTES - 2);
	close(file);
	if (length >= 0)
		text[length] = '\0';
	return length;
}

static int read_host(char *text, const char *argument)
{
	struct utsname names;

	return uname(&names) ?: sprintf(text, "%s", names.nodename);
}

static int read_ip(char *text, const char *interface)
{
	return sprintf(text, "%s", address_of(interface) ?: "No network");
}

static int read_time(char *text, const char *format)
{
	/* time() can be a tick behind the clock that wakes us. */
	const time_t now = clock_ms(CLOCK_REALTIME) / 1000;
	const struct tm *local = localtime(&now);

	return local ? (int)strftime(text, FIELD_BYTES, format ?: "%H:%M", local) : -1;
}

static int read_uptime(char *text, const char *argument)
{
	int minutes, hours;

	if (read_file(text, "/proc/uptime") < 0)
		return -1;
	minutes = atol(text) / 60;
	hours = minutes / 60;
	if (hours >= 24)
		return sprintf(text, "%dd %dh", hours / 24, hours % 24);
	return hours ? sprintf(text, "%dh %dm", hours, minutes % 60) :
		       sprintf(text, "%dm", minutes);
}

static int read_load(char *text, const char *argument)
{
	return read_file(text, "/proc/loadavg") < 0 ? -1 : (int)strcspn(text, " ");
}

static int read_temp(char *text, const char *path)
{
	long millidegrees;
	char *end;

	if (read_file(text, path ?: CPU_TEMPERATURE) < 0)
		return -1;
	millidegrees = strtol(text, &end, 10);
	if (end == text || end[strspn(end, " \r\n")])
		return fail_with(EINVAL);
	return sprintf(text, "%ld°C", millidegrees / 1000 + millidegrees % 1000 / 500);
}

static long long memory_figure(const char *meminfo, const char *name)
{
	const char *line = strstr(meminfo, name);

	return line ? atoll(line + strlen(name)) : -1;
}

static int read_mem(char *text, const char *argument)
{
	long long total, available;

	if (read_file(text, "/proc/meminfo") < 0)
		return -1;
	total = memory_figure(text, "MemTotal:");
	available = memory_figure(text, "MemAvailable:");
	if (total <= 0 || available < 0)
		return fail_with(ENODATA);
	return sprintf(text, "%lld%%", (100 * (total - available) + total / 2) / total);
}

/* As df has it: rounded up, and without what is reserved for root. */
static int read_disk(char *text, const char *path)
{
	struct statvfs disk;
	uint64_t used, usable;

	if (statvfs(path ?: "/", &disk))
		return -1;
	used = disk.f_blocks - disk.f_bfree;
	usable = used + disk.f_bavail;
	if (!usable)
		return fail_with(ENODATA);
	return sprintf(text, "%d%%", (int)((100 * used + usable - 1) / usable));
}

const struct field fields[] = {
	{ "host", ARGUMENT_NONE, read_host },
	{ "ip", ARGUMENT_OPTIONAL, read_ip },
	{ "time", ARGUMENT_OPTIONAL, read_time },
	{ "uptime", ARGUMENT_NONE, read_uptime },
	{ "load", ARGUMENT_NONE, read_load },
	{ "temp", ARGUMENT_OPTIONAL, read_temp },
	{ "mem", ARGUMENT_NONE, read_mem },
	{ "disk", ARGUMENT_OPTIONAL, read_disk },
	{ "file", ARGUMENT_NEEDED, read_file },
	{ "fill", ARGUMENT_NONE, NULL },
	{}
};
