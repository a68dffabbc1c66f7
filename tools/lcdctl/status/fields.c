// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "address.h"
#include "date.h"
#include "files.h"
#include "rates.h"
#include "values.h"

#define CPU_TEMPERATURE	"/sys/class/thermal/thermal_zone0/temp"

static int format_host(char *text, const struct field_input *input)
{
	struct utsname names;

	return uname(&names) ?: sprintf(text, "%s", names.nodename);
}

static int format_ip(char *text, const struct field_input *input)
{
	return sprintf(text, "%s", address_of(input->argument) ?: "No network");
}

static int format_uptime(char *text, const struct field_input *input)
{
	int minutes, hours;

	if (read_kernel_file(text, FIELD_BYTES, "/proc/uptime") < 0)
		return -1;
	minutes = atol(text) / 60;
	hours = minutes / 60;
	if (hours >= 24)
		return sprintf(text, "%dd %dh", hours / 24, hours % 24);
	return hours ? sprintf(text, "%dh %dm", hours, minutes % 60) :
		       sprintf(text, "%dm", minutes);
}

static int format_load(char *text, const struct field_input *input)
{
	if (read_kernel_file(text, FIELD_BYTES, "/proc/loadavg") < 0)
		return -1;
	return strcspn(text, " ");
}

static long long memory_figure(const char *meminfo, const char *name)
{
	const char *line = strstr(meminfo, name);

	return line ? atoll(line + strlen(name)) : -1;
}

static int format_mem(char *text, const struct field_input *input)
{
	long long total, available;

	if (read_kernel_file(text, FIELD_BYTES, "/proc/meminfo") < 0)
		return -1;
	total = memory_figure(text, "MemTotal:");
	available = memory_figure(text, "MemAvailable:");
	if (total <= 0 || available < 0) {
		errno = ENODATA;
		return -1;
	}
	return sprintf(text, "%lld%%", (100 * (total - available) + total / 2) / total);
}

const struct field fields[] = {
	{ .name = "host", .format = format_host },
	{ "ip", ARGUMENT_OPTIONAL, .format = format_ip },
	{ "time", ARGUMENT_OPTIONAL, .format = format_time },
	{ "date", ARGUMENT_OPTIONAL, .format = format_date },
	{ .name = "uptime", .format = format_uptime },
	{ .name = "load", .format = format_load },
	{ .name = "cpu", .format = format_cpu },
	{ "rx", ARGUMENT_NEEDED, .format = format_received },
	{ "tx", ARGUMENT_NEEDED, .format = format_sent },
	{ "temp", ARGUMENT_OPTIONAL, SHAPE_TEXT, format_temp, fetch_file, CPU_TEMPERATURE },
	{ "celsius", ARGUMENT_DECIMALS, SHAPE_TEXT, format_celsius, fetch_file, CPU_TEMPERATURE },
	{ "fahrenheit", ARGUMENT_DECIMALS, SHAPE_TEXT, format_fahrenheit, fetch_file,
	  CPU_TEMPERATURE },
	{ .name = "mem", .format = format_mem },
	{ "disk", ARGUMENT_OPTIONAL, SHAPE_TEXT, format_start, fetch_disk, "/" },
	{ "free", ARGUMENT_OPTIONAL, SHAPE_TEXT, format_start, fetch_free, "/" },
	{ "file", ARGUMENT_NEEDED, SHAPE_TEXT, format_start, fetch_file, NULL },
	{ "value", ARGUMENT_KEY, SHAPE_TEXT, format_key, fetch_file, NULL },
	{ "number", ARGUMENT_SCALE, SHAPE_TEXT, format_number, fetch_file, NULL },
	{ "bar", ARGUMENT_NEEDED, SHAPE_BAR, format_start, fetch_file, NULL },
	{ "gauge", ARGUMENT_FIELD, .shape = SHAPE_BAR },
	{ "scroll", ARGUMENT_FIELD, .shape = SHAPE_SCROLL },
	{ .name = "fill", .shape = SHAPE_FILL },
	{}
};
