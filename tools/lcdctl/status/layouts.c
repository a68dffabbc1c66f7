// SPDX-License-Identifier: GPL-2.0
/* The built-in pages. Each is a page file, which is shown a screenful at a time. */

#include <string.h>

#include "layouts.h"

#define DATE_AND_TIME	"{time:%a %d %b}{fill}{time}\n"
#define LOAD_AND_TEMP	"Load {load}{fill}{temp}\n"
#define MEM_AND_DISK	"Mem {mem}{fill}Disk {disk}\n"
#define HEALTH_WIDE	"Load {load}{fill}{temp}{fill}Mem {mem}{fill}Disk {disk}\n"
#define HEALTH_NARROW	"Ld{fill}{load}\nCPU{fill}{temp}\nMem{fill}{mem}\nDsk{fill}{disk}\n"

/* The first layout that fits the area is used. In each, the name and the address come first. */
static const struct {
	unsigned int columns;
	unsigned int rows;
	const char *text;
} layouts[] = {
	{ 40, 4, "{host}{fill}{time:%a %d %b %H:%M}\n{ip}{fill}Up {uptime}\n"
		 "Load {load}{fill}CPU {temp}\nMemory {mem}{fill}Disk {disk}" },
	{ 40, 1, "{host} {ip}{fill}{time}\n" HEALTH_WIDE },
	{ 20, 4, "{host}{fill}{time}\n{ip}\n" LOAD_AND_TEMP MEM_AND_DISK },
	{ 16, 4, "{host}\n{ip}\n" DATE_AND_TIME "Up {uptime}\n"
		 "Load{fill}{load}\nCPU{fill}{temp}\nMemory{fill}{mem}\nDisk{fill}{disk}" },
	{ 16, 2, "{host}\n{ip}\n" DATE_AND_TIME "Up {uptime}\n" LOAD_AND_TEMP MEM_AND_DISK },
	{ 16, 1, "{host} {ip}\n" DATE_AND_TIME LOAD_AND_TEMP MEM_AND_DISK },
	{ 0, 2, "{host}\n{ip}\n{time}\n{time:%d %b}\n" HEALTH_NARROW },
	{ 0, 0, "{host} {ip}\n{time}\n" HEALTH_NARROW },
};

const struct page *layout_for(unsigned int columns, unsigned int rows)
{
	static struct page pages[ARRAY_SIZE(layouts)];
	unsigned int i = 0;

	while (columns < layouts[i].columns || rows < layouts[i].rows)
		i++;
	if (!pages[i].count) {
		const char *text = layouts[i].text;
		struct input input = {
			.source = source_from_memory("the layout", (char *)text, strlen(text)),
		};

		pages[i] = page_parse(&input);
	}
	return &pages[i];
}
