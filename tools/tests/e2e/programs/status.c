// SPDX-License-Identifier: GPL-2.0
/* lcdctl status, on a computer whose every figure the test has set. */

#include <time.h>

#include "harness/computer.h"
#include "harness/glass.h"
#include "harness/script.h"

#define ADDRESS		"192.0.2.17"
#define CELSIUS		"48\337C"
#define PAGE_MS		5000

/* Page after page, from the start of lcdctl status, and round to the first again. */
static void expect_pages(const struct rig *rig, const char *const *pages)
{
	sleep_ms(500);
	for (unsigned int i = 0; pages[i]; i++) {
		expect_glass(rig, pages[i]);
		sleep_ms(PAGE_MS);
	}
	expect_glass(rig, pages[0]);
}

/* The guest's root file system has no size. host/lcdctl.sh holds {disk} against df. */
static const struct size {
	unsigned int columns;
	unsigned int rows;
	const char *pages[7];
} sizes[] = {
	{ 8, 2, { "pi|192.0.2.", "09:05|13 Feb", "Ld  0.42|CPU " CELSIUS, "Mem  25%|Dsk   --" } },
	{ 16, 1, { "pi " ADDRESS, "Fri 13 Feb 09:05", "Load 0.42   " CELSIUS,
		   "Mem 25%  Disk --" } },
	{ 16, 2, { "pi|" ADDRESS, "Fri 13 Feb 09:05|Up 3d 4h",
		   "Load 0.42   " CELSIUS "|Mem 25%  Disk --" } },
	{ 16, 4, { "pi|" ADDRESS "|Fri 13 Feb 09:05|Up 3d 4h",
		   "Load        0.42|CPU         " CELSIUS "|Memory       25%|Disk          --" } },
	{ 20, 4, { "pi             09:05|" ADDRESS "|Load 0.42       " CELSIUS
		   "|Mem 25%      Disk --" } },
	{ 40, 2, { "pi " ADDRESS "                      09:05|Load 0.42    " CELSIUS
		   "    Mem 25%     Disk --" } },
	{ 40, 4, { "pi                      Fri 13 Feb 09:05|" ADDRESS
		   "                      Up 3d 4h|Load 0.42                       CPU " CELSIUS
		   "|Memory 25%                       Disk --" } },
};

TEST_EACH(TIMED, built_in_pages_suit_the_size, ARRAY_SIZE(sizes))
{
	const struct size *size = &sizes[variant];
	const struct rig *rig = RIG(.columns = size->columns, .rows = size->rows,
				    .two_enables = size->columns * size->rows > 80);
	pid_t status;

	computer_set_up();
	add_interface("eth0", ADDRESS);
	status = start("lcdctl status");
	expect_pages(rig, size->pages);
	expect_text(stop(status), "");
}

TEST_IN(TIMED, a_row_that_is_too_wide_scrolls_before_its_page_turns)
{
	static const char row[] = "pi 198.51.100.200";
	const struct rig *rig = RIG(.columns = 8, .rows = 1);
	pid_t status;

	computer_set_up();
	add_interface("eth0", "198.51.100.200");
	status = start("lcdctl status --interval 1000");
	sleep_ms(1350);
	for (unsigned int first = 0; first + 8 <= strlen(row); first++) {
		expect_text(glass_text(glass_now(rig)), format("%.8s", row + first));
		sleep_ms(300);
	}
	sleep_ms(1000);
	expect_glass(rig, ".100.200");
	sleep_ms(1000);
	expect_glass(rig, "09:05");
	expect_text(stop(status), "");
}

TEST_IN(TIMED, keys_turn_the_pages)
{
	static const struct {
		unsigned int key;
		const char *glass;
	} steps[] = {
		{ PANEL_KEY_RIGHT, "3|4" }, { PANEL_KEY_DOWN, "other" }, { PANEL_KEY_DOWN, "1|2" },
		{ PANEL_KEY_LEFT, "other" }, { PANEL_KEY_UP, "3|4" }, { PANEL_KEY_SELECT, "1|2" },
	};
	struct rig *rig = RIG(.board = PANEL_PLATE);
	pid_t status;

	run("seq 4 > file; echo other > other");
	status = start("lcdctl status file other");
	sleep_ms(500);
	for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
		press_keys(rig, steps[i].key);
		expect_glass(rig, steps[i].glass);

		/* Each page gets its whole time. */
		sleep_ms(PAGE_MS - 500);
		expect_glass(rig, steps[i].glass);
	}

	rig_rebind(rig, 2000);
	sleep_ms(1100);
	press_keys(rig, PANEL_KEY_UP);
	expect_glass(rig, "other");
	expect_text(stop(status), "");
}

TEST_IN(TIMED, follows_the_address)
{
	static const char *const steps[][2] = {
		{ "true", "No network|No network" },
		{ "ip link add eth0 type dummy; ip link set eth0 up", "No network|No network" },
		{ "ip addr add 169.254.3.4/16 dev eth0", "169.254.3.4|169.254.3.4" },
		{ "ip addr add 192.0.2.5/24 dev eth0", "192.0.2.5|192.0.2.5" },
		{ "ip addr flush dev eth0; ip addr add 192.0.2.6/24 dev eth0",
		  "192.0.2.6|192.0.2.6" },
		{ "ip link add wlan0 type dummy; ip link set wlan0 up;"
		  "ip addr add 198.51.100.7/24 dev wlan0", "192.0.2.6|192.0.2.6" },
		{ "ip route add default dev wlan0 metric 600", "198.51.100.7|192.0.2.6" },
		{ "ip route add default dev eth0 metric 100", "192.0.2.6|192.0.2.6" },
		{ "echo 0 > /sys/devices/virtual/net/eth0/carrier", "198.51.100.7|No network" },
		{ "ip link set wlan0 down", "No network|No network" },
	};
	const struct rig *rig = RIG();
	pid_t status;

	computer_set_up();
	run("ip link set lo up; printf '{ip}\\n{ip:eth0}' > file");
	status = start("lcdctl status file");
	for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
		run(steps[i][0]);

		/* The kernel takes up to a second to pass on a lost carrier. */
		sleep_ms(2100);
		expect_glass(rig, steps[i][1]);
	}
	expect_text(stop(status), "");
}

TEST_IN(TIMED, the_clock_ticks_on_time_and_alone)
{
	const struct rig *rig = RIG();
	struct timespec tick;
	pid_t status;

	computer_set_up();
	put(rig->lcd, "Radio\n");
	run("echo '{time:%T}' > file");
	status = start("lcdctl status -x 8 -H 1 file");
	sleep_ms(500);
	clock_gettime(CLOCK_REALTIME, &tick);
	tick.tv_nsec = 20000000;
	restart_meters(rig);
	for (unsigned int second = 1; second < 8; second++) {
		tick.tv_sec++;
		clock_nanosleep(CLOCK_REALTIME, TIMER_ABSTIME, &tick, NULL);
		expect_text(glass_text(glass_now(rig)), format("Radio   09:05:0%u", second));
	}
	expect_equal(meters(rig).cell_changes, 7);
	put(rig->lcd, "On air");
	expect_glass(rig, "Radio   09:05:07|On air");
	expect_text(stop(status), "");
}

TEST_IN(TIMED, outlives_unbinding_resizing_and_a_dead_bus)
{
	struct rig *rig = RIG(.columns = 20, .rows = 4, .i2c_hz = 400000);
	const char *const first_page = sizes[4].pages[0];
	pid_t status;

	computer_set_up();
	add_interface("eth0", ADDRESS);
	status = start("lcdctl status");
	sleep_ms(500);
	rig_rebind(rig, 7000);
	sleep_ms(1100);
	expect_glass(rig, first_page);

	set_attribute(rig, "geometry", "16x2");
	sleep_ms(1100);
	expect_glass(rig, "pi|" ADDRESS);
	sleep_ms(2 * PAGE_MS);
	set_attribute(rig, "geometry", "20x4");
	set_attribute(rig, "encoding", "latin1");
	sleep_ms(1100);
	expect_glass(rig, first_page);

	set_attribute(rig, "encoding", "raw");
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
	put(rig->lcd, "\fscribble");
	sleep_ms(3000);
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
	sleep_ms(5000);
	expect_glass(rig, first_page);
	expect_text(stop(status), "");
	take_complaints();
	forgive(rig);
}

TEST_IN(TIMED, waits_while_its_area_is_off_the_screen)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	pid_t status;

	computer_set_up();
	status = start("lcdctl status --row 2 --interval 60000");
	sleep_ms(500);
	set_attribute(rig, "geometry", "20x2");
	sleep_ms(2000);
	expect_text(read_screen(rig), format("%20s\n%20s\n", "", ""));
	set_attribute(rig, "geometry", "20x4");
	sleep_ms(1100);
	expect_glass(rig, "||pi|No network");
	expect_text(stop(status), "");
}

/* Users have files like this one. Never change it, nor what it shows. */
TEST_IN(TIMED, version_1_page_file)
{
	static const char *const pages[] = {
		"pi        " ADDRESS "|     2009 09:05||0.42    -3\337C",
		"25% -- No network|{\365} # } first|                " CELSIUS "|--/3d 4h",
		NULL
	};
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	pid_t status;

	computer_set_up();
	add_interface("eth0", ADDRESS);
	run("echo -2500 > probe; printf ' first \\nsecond\\n' > a:b");
	status = start("lcdctl status /usr/local/pages/version-1.page");
	expect_pages(rig, pages);
	expect_text(stop(status), "lcdctl: {disk:/proc}: No data available");
}

TEST_IN(TIMED, page_files_as_people_save_them)
{
	static const struct file files[] = {
		FILE_OF("5°\n{host}\n", ""),
		FILE_OF("\ufeff5°          \r\n{host}\t\r\n\r\n \r\n\x1a", ""),
		FILE_OF("5°\r{host}", ""),
		FILE_OF("5\xb0\r\n{host}\r\n", "file, line 1: not UTF-8"),
		FILE_OF("\377\3765\0\xb0\0\r\0\n\0{\0h\0o\0s\0t\0}\0\r\0\n\0", ""),
	};
	const struct rig *rig = RIG(.columns = 8, .rows = 2);

	computer_set_up();
	for (unsigned int i = 0; i < ARRAY_SIZE(files); i++) {
		save(&files[i]);
		put(rig->lcd, "\f");
		expect_words(0, "lcdctl status -c 1 file", files[i].outcome);
		expect_glass(rig, "5\xdf|pi");
	}
	run("printf '\\344' > other; lcdctl status -c 2 --encoding windows-1252 other other");
	expect_glass(rig, "\xe1");
}

TEST_IN(TIMED, a_faulty_page_is_named_with_its_line)
{
	static const struct file files[] = {
		FILE_OF("{host}\r\n\r\nIP {addr:eth0}", "file, line 3: there is no field {addr}"),
		FILE_OF("{}", "The fields are: host ip time"),
		FILE_OF("\n{host\n}", "file, line 2: a { has no }"),
		FILE_OF("{host:x}", "{host} takes no argument"),
		FILE_OF("{file}", "{file:} needs something"),
		FILE_OF("{value:title}", "needs a key and a path"),
		FILE_OF("{celsius}", "0 to 3 decimals"),
		FILE_OF("{fahrenheit:10}", "0 to 3 decimals"),
		FILE_OF("{number:0:0:file}", "a divisor and a path"),
		FILE_OF("{number:1:file}", "a divisor and a path"),
		FILE_OF("{gauge}", "needs a field"),
		FILE_OF("{scroll:gauge:cpu}", "needs a field that is text"),
		FILE_OF("{gauge:ram}", "there is no field {ram}"),
		FILE_OF("{scroll:file}", "{file:} needs something"),
		FILE_OF("{scroll:ip}{scroll:ip}", "only one {scroll}"),
		FILE_OF("{ip:}", "{ip:} needs something"),
		FILE_OF("{\e[2J}", "control code"),
		FILE_OF(" \r\n", "file is empty"),
	};
	const struct rig *rig = RIG();

	put(rig->lcd, "as it was");
	run("echo fine > other");
	for (unsigned int i = 0; i < ARRAY_SIZE(files); i++) {
		save(&files[i]);
		expect_words(1, "lcdctl status other file", files[i].outcome);
	}
	expect_words(1, "lcdctl status absent", "absent: No such file");
	expect_words(1, "lcdctl status /dev/zero", "line 1: a line may have 1024 bytes");
	expect_words(1, "yes | lcdctl status -", "line 257: a page may have 256 lines");
	expect_glass(rig, "as it was");
}

TEST_IN(TIMED, what_a_field_reads_stays_text)
{
	static const struct file files[] = {
		FILE_OF("a\e[2J\e[1;32mb\f\b\a\1\0c\177\r\nd", "<abc>"),
		FILE_OF("a\e[L-\e[Ld\ec", "<a-d>"),
		FILE_OF("a\302\2332J\e]0;title", "<a2J>"),
		FILE_OF("a\e[", "<a>"),
		FILE_OF("{host}$(id)", "<{host}$(id)>"),
		FILE_OF("\377\3765\0\xb0\0\0\xd8", "<5\xdf>"),
		FILE_OF("5\xb0", "<5\xdf>"),
		FILE_OF("", "<>"),
	};
	const struct rig *rig = RIG();
	pid_t status;

	computer_set_up();
	expect_ok(sethostname("p\e[2J\e[?25hi\f", 13));
	run("printf '{host}\\n<{file:file}>' > page; : > file");
	status = start("lcdctl status page");
	for (unsigned int i = 0; i < ARRAY_SIZE(files); i++) {
		save(&files[i]);
		sleep_ms(1100);
		expect_glass(rig, format("pi|%s", files[i].outcome));
		expect_cursor(rig, "");
		expect_light(rig, 255);
	}

	/* Reading a pipe would stop the clock, or take another program's data. */
	run("rm file; mkfifo file");
	sleep_ms(8000);
	run("rm file");
	expect_glass(rig, "pi|<-->");
	expect_text(stop(status), "lcdctl: {file:file}: Operation not supported");
}
