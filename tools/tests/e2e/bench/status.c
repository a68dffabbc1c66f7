// SPDX-License-Identifier: GPL-2.0
/* make bench: what lcdctl status costs, in virtual time. */

#include "harness/computer.h"
#include "harness/glass.h"
#include "harness/load.h"
#include "harness/script.h"
#include "harness/server.h"

/* The whole guest's CPU time counts for this long, so the driver's painting does too. */
#define MEASURED_MS	120000

static long peak_kib(pid_t process)
{
	const char *line = strstr(read_file(format("/proc/%d/status", process)), "VmHWM:");

	expect(line);
	return atol(line + strlen("VmHWM:"));
}

/* With no @page, the built-in ones are shown. */
static pid_t start_status(const char *page)
{
	if (page)
		save(&(struct file){ page, strlen(page) });
	return start(format("/usr/local/dynamic/lcdctl status %s", page ? "file" : ""));
}

TEST_IN(BENCH, cost)
{
	static const struct {
		const char *name;
		struct wiring wiring;
		const char *page;
	} displays[] = {
		{ "8x1", { .columns = 8, .rows = 1 } },
		{ "16x2", { .columns = 16, .rows = 2 } },
		{ "40x4", { .columns = 40, .rows = 4, .two_enables = true } },
		{ "20x4, backpack", { .columns = 20, .rows = 4, .i2c_hz = 100000 } },
		{ "16x2, plate with keys", { .board = PANEL_PLATE } },
		{ "20x4, now playing", { .columns = 20, .rows = 4 },
		  "{value:title:song}\n{value:artist:song}\n{value:elapsed:song} {bar:progress}\n"
		  "{time:%T}{fill}{celsius:1:probe}" },
		{ "20x4, now playing, with a title that scrolls", { .columns = 20, .rows = 4 },
		  "{value:long:song}\n{value:artist:song}\n{value:elapsed:song} {bar:progress}" },
		{ "16x2, plate with keys, and a title that scrolls", { .board = PANEL_PLATE },
		  "{value:long:song}\n{value:elapsed:song} {bar:progress}" },
		{ "20x4, a dead server", { .columns = 20, .rows = 4 },
		  "{time:%T}\n{disk:dead}\n{file:dead/file}\n{ip}" },
	};

	add_interface("eth0", "198.51.100.200");
	mount_dead_server();
	run("(seq 30 | sed 's/.*/key&=some-value/';"
	    "echo long=The quick brown fox jumps over the lazy dog;"
	    "printf 'artist=Motörhead\\ntitle=Song\\nelapsed=1:23\\n') > song;"
	    "echo 45 > progress; echo 21437 > probe");
	printf("\n%-50s %8s %10s\n", "lcdctl status (target 2048 KiB)", "CPU", "memory");
	for (unsigned int i = 0; i < ARRAY_SIZE(displays); i++) {
		struct rig *rig = rig_up(displays[i].wiring);
		const double without = cpu_percent(rig, MEASURED_MS);
		const pid_t status = start_status(displays[i].page);
		const double percent = cpu_percent(rig, MEASURED_MS) - without;
		const long kib = peak_kib(status);

		expect(!*stop(status) || strstr(displays[i].page ?: "", "dead"));
		expect(*glass_text(glass_settled(rig)));
		printf("  %-48s %7.3f%% %6ld KiB%s\n", displays[i].name, percent, kib,
		       verdict(kib < 2048));
		rig_down(rig);
	}
}
