// SPDX-License-Identifier: GPL-2.0
/* The fields of lcdctl status that read other programs' files, and rows that change. */

#include <time.h>

#include "harness/computer.h"
#include "harness/glass.h"
#include "harness/script.h"
#include "harness/server.h"

#define W1_BYTES	"57 01 4b 46 7f ff 09 10 c7"
#define W1(crc, millidegrees)	W1_BYTES " : crc=c7 " crc "\n" W1_BYTES " t=" millidegrees "\n"

/* /tmp/file has each content in turn. The outcome is the glass, with * for ° and # for █. */
static void expect_outcomes(const char *page, const struct file *files, unsigned int count)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	pid_t status;

	run(format("printf '%s' > page; : > file", page));
	status = start("lcdctl status page");
	for (unsigned int i = 0; i < count; i++) {
		char *glass = strdup(files[i].outcome);

		for (char *mark = glass; (mark = strpbrk(mark, "*#"));)
			*mark = *mark == '*' ? 0xdf : 0xff;
		save(&files[i]);
		sleep_ms(1100);
		context("file %u", i);
		expect_glass(rig, glass);
		expect_light(rig, 255);
	}
	stop(status);
}

TEST_IN(TIMED, a_key_of_a_state_file)
{
	static const struct file files[] = {
		FILE_OF("file=a.mp3\nartist=Band\ntitle=Song\ntitle=Other\n", "<Song>|<Band>"),
		FILE_OF("subtitle=x\ntitles=y\n title=z\ntitle:  a=b: c\t\nartist=", "<a=b: c>|<>"),
		FILE_OF("\ufefftitle=\" It's \"\r\nartist='Motörhead'\r\n",
			"<It's>|<Mot\357rhead>"),
		FILE_OF("title=\"a\" b\rartist=\"", "<\"a\" b>|<\">"),
		FILE_OF("\377\376t\0i\0t\0l\0e\0=\0\xb0\0\r\0\n\0", "<*>|<-->"),
		FILE_OF("x=\0\ntitle=a\e[2J\e[L-\f\1{host}\nartist=5\xb0", "<a-{host}>|<5*>"),
		FILE_OF("title=5\xb0\nartist=\"Motörhead\"", "<5*>|<Mot\357rhead>"),
		FILE_OF("Title=no", "<-->|<-->"),
		FILE_OF("title    : 12.0 Percent\n\t artist = \"Blue\"\n", "<12.0 Percent>|<Blue>"),
		FILE_OF("[song]\ntitle x = no\n  artist\t=\tyes", "<-->|<yes>"),
	};

	expect_outcomes("<{value:title:file}>\\n<{value:artist:file}>", files, ARRAY_SIZE(files));
}

TEST_IN(TIMED, temperatures)
{
	static const struct file files[] = {
		FILE_OF(W1("YES", "21437"), "21*C 21.4*C 21.437*C|71*F 70.6*F"),
		FILE_OF("22.5\n", "23*C 22.5*C 22.500*C|73*F 72.5*F"),
		FILE_OF("-0,25 °C\r\n", "0*C -0.3*C -0.250*C|32*F 31.6*F"),
		FILE_OF("7C", "7*C 7.0*C 7.000*C|45*F 44.6*F"),
		FILE_OF("72.5°F", "-- -- --|-- --"),
		FILE_OF(W1("NO", "21437"), "-- -- --|-- --"),
		FILE_OF(W1("YES", "-62"), "0*C -0.1*C -0.062*C|32*F 31.9*F"),
		FILE_OF("-49\r\n", "0*C 0.0*C -0.049*C|32*F 31.9*F"),
		FILE_OF("-17950", "-18*C -18.0*C -17.95|0*F -0.3*F"),
		FILE_OF("9950\n", "10*C 10.0*C 9.950*C|50*F 49.9*F"),
		FILE_OF("99999999999999999999", "-- -- --|-- --"),
		FILE_OF("00 00 00 00 00 00 00 00 00 : crc=00 YES\n00 00 00 00 00 00 00 00 00 t=0\n",
			"-- -- --|-- --"),
		FILE_OF("warm", "-- -- --|-- --"),
	};

	expect_outcomes("{temp:file} {celsius:1:file} {celsius:3:file}\\n"
			"{fahrenheit:0:file} {fahrenheit:1:file}", files, ARRAY_SIZE(files));
}

TEST_IN(TIMED, a_bar_takes_the_spare_cells)
{
	static const struct file files[] = {
		FILE_OF(" 50%\n", "1:23 [#####     ] 99|####     ab####@"),
		FILE_OF("25,4", "1:23 [##@       ] 99|##       ab##@"),
		FILE_OF("-5", "1:23 [          ] 99|         ab"),
		FILE_OF("1e9\r\n", "1:23 [##########] 99|######## ab#########"),
		FILE_OF("nan", "1:23 [--] 99|--              ab--"),
	};

	expect_outcomes("1:23 [{bar:file}] 99\\n{bar:file}{fill}ab{bar:file}", files,
			ARRAY_SIZE(files));
}

TEST_IN(TIMED, numbers_are_found_and_scaled)
{
	static const struct file files[] = {
		FILE_OF("52100\n", "52 52100.00|-104200.0"),
		FILE_OF("\ufeffCO2 (eth-0): -1500 ppm, 7\r\n", "-2 -1500.00|3000.0"),
		FILE_OF("v=1.005V", "0 1.01|-2.0"),
		FILE_OF("\u2212.5,40", "0 -0.50|1.0"),
		FILE_OF("{\"blocked\":12,\"all\":99}", "0 12.00|-24.0"),
		FILE_OF("21,5", "-- --|--"),
		FILE_OF("1e300", "-- --|--"),
		FILE_OF("nan", "-- --|--"),
	};

	expect_outcomes("{number:0:1000:file} {number:2:1:file}\\n{number:1:-0.5:file}", files,
			ARRAY_SIZE(files));
}

TEST_IN(TIMED, a_gauge_is_the_bar_of_another_field)
{
	static const struct file files[] = {
		FILE_OF("level=50%", "A #########|B #########"),
		FILE_OF("level=full", "A --|B --"),
	};

	expect_outcomes("A {gauge:value:level:file}\\nB {gauge:number:0:1:file}", files,
			ARRAY_SIZE(files));
}

TEST_IN(TIMED, a_value_outlasts_five_seconds_of_failures)
{
	static const char *const failures[] = {
		"rm file", ": > file", "printf '" W1("NO", "99000") "' > file",
	};
	const struct rig *rig = RIG();
	pid_t status;

	run("echo '{temp:file}' > page; echo 21000 > file");
	status = start("lcdctl status page");
	sleep_ms(1100);
	restart_meters(rig);
	for (unsigned int i = 0; i < 3 * ARRAY_SIZE(failures); i++) {
		run(failures[i % ARRAY_SIZE(failures)]);
		sleep_ms(3900);
		run("echo 21000 > file");
		sleep_ms(1100);
	}
	expect_glass(rig, "21\337C");
	expect_equal(meters(rig).cell_changes, 0);
	run("rm file");
	sleep_ms(7100);
	expect_glass(rig, "--");
	expect_text(stop(status), "lcdctl: {temp:file}: No such file or directory");
}

TEST_IN(TIMED, patterns_in_paths_and_json)
{
	const struct rig *rig = RIG();
	pid_t status;

	run("mkdir -p mon3 mon5; echo 3 > mon3/t; echo 5 > mon5/t; echo own > 'a[1]'; echo no > a1;"
	    "printf '{\\n  \"blocked\": 12\\n}' > file;"
	    "echo '{file:mon*/t} {file:a[1]} {value:blocked:file}' > page");
	status = start("lcdctl status page");
	sleep_ms(500);
	expect_glass(rig, "3 own --");
	run("rm -r mon3");
	sleep_ms(1100);
	expect_glass(rig, "5 own --");
	expect(strstr(stop(status), "{value:blocked:file}: the file is JSON"));
}

TEST_IN(TIMED, rates_are_since_the_last_reading)
{
	static const char *const steps[][2] = {
		{ "echo cpu 10 0 15 70 5 0 0 0 9 9 > stat", "25% \xff\xff\xff|0B 0B --" },
		{ "echo cpu 40 5 20 110 15 4 3 3 9 9 > stat; echo 1530 > rx; echo 20900000 > tx",
		  "50% \xff\xff\xff\xff\xff\xff|1.5K 20M --" },
		{ "echo cpu 40 5 20 210 15 4 3 3 9 9 > stat; echo 7 > rx", "0%|0B 0B --" },
	};
	const struct rig *rig = RIG();
	pid_t status = 0;

	computer_set_up();
	run("mkdir -p /sys/class/net/x/statistics; echo 0 > rx; echo 0 > tx; : > stat;"
	    "ln -s /tmp/rx /sys/class/net/x/statistics/rx_bytes; mount --bind stat /proc/stat;"
	    "ln -s /tmp/tx /sys/class/net/x/statistics/tx_bytes;"
	    "printf '{cpu} {gauge:cpu}\\n{rx:x} {tx:x} {rx:y}' > page");
	expect_ok(clock_settime(CLOCK_REALTIME, &(struct timespec){ time(NULL) }));
	for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
		run(steps[i][0]);
		status = status ?: start("lcdctl status -i 60000 page");
		sleep_ms(i ? 1000 : 300);
		expect_glass(rig, steps[i][1]);
	}
	run("umount /proc/stat");
	expect_text(stop(status), "lcdctl: {rx:y}: there is no such interface; ip link lists them");
}

TEST_IN(TIMED, the_date_is_in_the_language_of_the_user)
{
	static const char *const cases[][4] = {
		{ "LANG=de_DE.UTF-8", "Freitag Fri ", "\n13.02.2009 · FR", "" },
		{ "LC_TIME=ru_RU.KOI8-R", "Пятница Fri ", "\n13.02.2009 · Пт", "" },
		{ "LANG=xx_XX", "Friday Fri ", "\n02/13/09 · FRI", "locale -a" },
	};
	const struct rig *rig = RIG();

	computer_set_up();
	setenv("LOCPATH", "/usr/local/locales", true);
	setenv("GCONV_PATH", "/usr/local/gconv", true);
	run("printf '{date:%%A} {time:%%a}\\n{date} {date:· %%^a}' > page");
	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *lcdctl = format("%s /usr/local/dynamic/lcdctl", cases[i][0]);

		expect_words(0, format("%s status -c 1 page", lcdctl), cases[i][3]);
		expect(strstr(read_screen(rig), cases[i][1]));
		expect(strstr(read_screen(rig), cases[i][2]));
	}
	expect_glass(rig, "Friday Fri|02/13/09 \xa5 FRI");
}

static unsigned int threads_of(pid_t process)
{
	return atoi(strstr(read_file(format("/proc/%d/status", process)), "Threads:") + 8);
}

TEST_IN(TIMED, slow_and_dead_paths_stop_nothing_else)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE, .i2c_hz = 400000);
	struct timespec tick;
	pid_t status;

	computer_set_up();
	mount_dead_server();
	mount_slow_server(W1("YES", "21437"), 750);
	set_attribute(rig, "heal_ms", "0");
	run("echo 0 > file; printf '{time:%%S} {file:file} {celsius:1:slow/w1} {celsius:0}\\n"
	    "{disk:dead} {value:a:dead/f} {bar:dead/f} {fahrenheit:0:slow/w1}\\nnext' > page");
	status = start("lcdctl status -i 600000 page");
	sleep_ms(100);
	expect_glass(rig, "00 0 -- 48\337C|-- -- -- --");

	clock_gettime(CLOCK_REALTIME, &tick);
	tick = (struct timespec){ tick.tv_sec + 1, 20000000 };
	for (unsigned int second = 2; second < 20; second++) {
		clock_nanosleep(CLOCK_REALTIME, TIMER_ABSTIME, &tick, NULL);
		expect_ok(write_file("/tmp/file", format("%u", second % 10)));
		tick.tv_sec++;
		clock_nanosleep(CLOCK_REALTIME, TIMER_ABSTIME, &tick, NULL);
		expect_text(glass_text(glass_now(rig)),
			    format("%02u %u 21.4\337C 48\337C|-- -- -- 71\337F", second,
				   second % 10));
		expect_equal(threads_of(status), 4);
	}
	press_keys(rig, PANEL_KEY_DOWN);
	expect_glass(rig, "next");
	expect_text(stop(status), "lcdctl: {disk:dead}: Connection timed out\n"
				  "lcdctl: {value:a:dead/f}: Connection timed out\n"
				  "lcdctl: {bar:dead/f}: Connection timed out");
}

TEST_IN(TIMED, the_address_of_a_container_bridge_is_passed_over)
{
	static const char *const steps[][2] = {
		{ "ip link add docker0 type bridge; ip addr add 172.17.0.1/16 dev docker0;"
		  "ip link set docker0 up", "No network|172.17.0.1" },
		{ "ip link add pods type bridge; ip addr add 10.1.0.1/24 dev pods;"
		  "ip link add veth0 type dummy; ip addr add 169.254.1.1/16 dev veth0;"
		  "ip link set veth0 master pods; ip link set veth0 up; ip link set pods up",
		  "No network|172.17.0.1" },
		{ "ip link add eth0 type dummy; ip link set eth0 master pods; ip link set eth0 up",
		  "10.1.0.1|172.17.0.1" },
		{ "for name in docker0 pods veth0; do ip link del $name; done",
		  "No network|No network" },
	};
	const struct rig *rig = RIG();
	pid_t status;

	run("printf '{ip}\\n{ip:docker0}' > file");
	status = start("lcdctl status file");
	for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
		run(steps[i][0]);
		sleep_ms(2100);
		expect_glass(rig, steps[i][1]);
	}
	run("ip link del eth0");
	expect_text(stop(status), "");
}

static void wait_for_row(const struct rig *rig, const char *start, unsigned int most_ms)
{
	const size_t length = strlen(start);

	for (unsigned int ms = 0; strncmp(glass_text(glass_now(rig)), start, length); ms += 20) {
		context("no \"%s\", but \"%s\"", start, glass_text(glass_now(rig)));
		expect(ms < most_ms);
		sleep_ms(20);
	}
}

TEST_IN(TIMED, a_changed_row_scrolls_from_its_start)
{
	static const char *const titles[] = {
		"The quick brown fox jumps over it all", "Episode 1 of a long story",
		"Episode 2 of a long story",
	};
	const struct rig *rig = RIG();
	pid_t status;

	run("echo Short > file; printf '{file:file}\\nA row that never changes' > page");
	status = start("lcdctl status --interval 60000 --scroll-interval 100 page");
	sleep_ms(3300);
	for (unsigned int i = 0; i < ARRAY_SIZE(titles); i++) {
		const char *title = titles[i];

		run(format("echo %s > file", title));
		wait_for_row(rig, format("%.15s", title), 1100);
		sleep_ms(1400);
		expect(!strncmp(glass_text(glass_now(rig)), title, 15));
		expect_text(strchr(glass_text(glass_now(rig)), '|'), "|at never changes");
		wait_for_row(rig, title + strlen(title) - 16, 200 + 100 * (strlen(title) - 16));
	}
	expect_text(stop(status), "");
}

TEST_IN(TIMED, a_field_scrolls_by_itself)
{
	static const char title[] = "A title that is too long";
	const struct rig *rig = RIG();
	pid_t status;

	computer_set_up();
	run("echo Short > file; printf 'Now {scroll:file:file} {time:%%S}\\n"
	    "No room is left: {scroll:host}' > page");
	status = start("lcdctl status -i 60000 page");
	sleep_ms(500);
	expect_glass(rig, "Now Short     00|No room is left:");
	run(format("echo %s > file", title));
	for (unsigned int first = 0; first + 9 <= strlen(title); first++)
		wait_for_row(rig, format("Now %.9s 0", title + first), 1600);
	expect_text(strchr(glass_text(glass_now(rig)), '|'), "|room is left: pi");
	expect_text(stop(status), "");
}

TEST_IN(TIMED, a_row_that_keeps_changing_holds_nothing_up)
{
	const struct rig *rig = RIG(.rows = 1);
	pid_t status;

	run("printf '{time:%%T} is the time, to the end\\n{file:file}\\nlast page' > page");
	run(": > file");
	status = start("lcdctl status page");
	wait_for_row(rig, "time, to the end", 8000);
	for (unsigned int i = 0; i < 20 && strcmp(glass_text(glass_now(rig)), "last page"); i++) {
		run(format("echo A long text that changes %c > file", 'a' + i));
		sleep_ms(1000);
	}
	expect_glass(rig, "last page");
	expect_text(stop(status), "");
}
