// SPDX-License-Identifier: GPL-2.0
/* Every command of lcdctl that stays running, together on one display that keeps failing. */

#include <sys/wait.h>

#include "harness/buttons.h"
#include "harness/glass.h"
#include "harness/script.h"

#define WEEK_S		(7 * 24 * 3600)
#define ENDLESS_TEXT	"0123456789ab"

enum command { STATUS, MARQUEE, TITLES, METER, LOG, MENU, SHOW, COMMANDS };

static const char *const commands[COMMANDS] = {
	[STATUS] = "lcdctl status -H 1 page",
	[MARQUEE] = "lcdctl marquee -y 1 -W 6 -i $STEP_MS " ENDLESS_TEXT,
	[TITLES] = "lcdctl marquee -y 1 -x 10 --follow --if-needed --encoding utf-8",
	[METER] = "lcdctl bar -y 2 -W 10 -H 1 --follow --max 10",
	[LOG] = "lcdctl print -y 2 -x 10 -H 1 -e",
	[MENU] = "lcdctl menu -y 3 -W 10 --keys buttons a b c",
	[SHOW] = "sh -c 'exec lcdctl show --follow > /dev/null'",
};

enum fault { PULLED_CABLE, REBIND, CLEAR, RESET, BAD_LINES, FAULTS };

static pid_t processes[COMMANDS];
static int inputs[COMMANDS];

static void send_news(unsigned int round)
{
	const char *value = format("%u", round);

	expect_ok(write_file("/tmp/value", value));
	expect_ok(sethostname(value, strlen(value)));
	dprintf(inputs[TITLES], "Song %u\n", round);
	dprintf(inputs[METER], "%u\n", 1 + round % 10);
	dprintf(inputs[LOG], "Log %u\n", round);
}

/* The news comes in the middle of the fault, and must not be lost. */
static void suffer(struct rig *rig, enum fault fault, unsigned int round)
{
	const unsigned int ms = 1 + random_below(8000);

	if (fault == PULLED_CABLE) {
		inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
		send_news(round);
		sleep_ms(ms);
		inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
	} else if (fault == REBIND) {
		const pid_t sender = SPAWN(sleep_ms(ms / 2); send_news(round));

		rig_rebind(rig, ms);
		expect_equal(waitpid(sender, NULL, 0), sender);
	} else if (fault == BAD_LINES) {
		put(inputs[TITLES], "caf\xe9\n");
		put(inputs[METER], "loud\n");
		put(inputs[LOG], "C:\\temp\n");
		sleep_ms(ms);
		send_news(round);
	} else {
		send_news(round);
		sleep_ms(ms);
		run(fault == CLEAR ? "lcdctl clear" : "lcdctl reset");
	}
}

static void expect_round(const struct rig *rig, unsigned int round)
{
	const char *glass = glass_text(glass_settled(rig));
	const char *marquee = format("%.6s", strchr(glass, '|') + 1);

	expect(strstr(ENDLESS_TEXT "   " ENDLESS_TEXT, marquee));
	expect_text(glass, format("Value %u|%-10sSong %u|%-10sLog %u|>%c", round, marquee, round,
				  repeat("\xff", 1 + round % 10), round, 'a' + round % 3));
}

static long figure(const char *path, const char *name)
{
	return atol(strstr(read_file(path), name) + strlen(name));
}

/* The kilobytes that the commands have allocated, and their open files. */
static long holdings(void)
{
	long sum = 0;

	for (enum command i = 0; i < COMMANDS; i++) {
		sum += figure(format("/proc/%d/status", processes[i]), "RssAnon:");
		sum += atol(run_for(0, format("ls /proc/%d/fd | wc -l", processes[i])));
	}
	return sum;
}

static long kernel_holdings(void)
{
	return figure("/proc/meminfo", "SUnreclaim:");
}

static void expect_each_said_once(void)
{
	for (enum command i = 0; i < COMMANDS; i++) {
		context("%s", commands[i]);
		expect(is_running(processes[i]));
		run(format("sort log%u | uniq -d", i));
		expect_equal(!!strstr(read_file(format("/tmp/log%u", i)), "removed"), i != STATUS);
	}
}

/* Waking is what costs the emulator time, so for the week, scrolling and repair are made rare. */
TEST_IN(TIMED | WEEK, commands_outlast_faults_together)
{
	const bool is_week = current_group == WEEK;
	const unsigned int round_s = is_week ? 600 : 25;
	const unsigned int rounds = is_week ? WEEK_S / round_s : 2 * FAULTS;
	struct rig *rig = RIG(.columns = 20, .rows = 4, .i2c_hz = 400000,
			      .properties = is_week ? "sitronix,heal-ms = <60000>;" : "");
	const char *const own_name = read_file("/proc/sys/kernel/hostname");
	const uint64_t began = now_ns();
	long held = 0, kernel_kb = 0;

	random_seed(29);
	buttons_add("");
	setenv("STEP_MS", is_week ? "30000" : "300", true);
	run("{ yes 'Value {host}' | head -n 9; echo 'Value {file:value}'; } > page");
	run("echo 0 > value");
	for (enum command i = 0; i < COMMANDS; i++)
		processes[i] = start_apart(commands[i], format("log%u", i), &inputs[i]);

	for (unsigned int round = 1; round <= rounds; round++) {
		const pid_t notice = start("lcdctl notice -y 3 -x 10 -t 16000 Bell");
		const uint64_t round_began = now_ns();
		int status;

		sleep_ms(500);
		suffer(rig, round % FAULTS, round);
		sleep_ms(15000 - (now_ns() - round_began) / 1000000);
		context("round %u", round);
		expect(strstr(glass_text(glass_settled(rig)), "Bell"));
		sleep_ms(2000);
		expect_equal(waitpid(notice, &status, WNOHANG), notice);
		expect_equal(status, 0);
		press_button(BUTTON_DOWN);
		expect_round(rig, round);
		take_complaints();
		forgive(rig);

		sleep_ms((began + 1000000000ULL * round_s * round - now_ns()) / 1000000);
		expect_round(rig, round);
		if (round == (is_week ? rounds / 7 : rounds / 2)) {
			held = holdings();
			kernel_kb = kernel_holdings();
		}
		if (round * round_s % (WEEK_S / 28) == 0)
			printf("# hour %u: the commands hold %ld, the kernel %ld KiB\n",
			       round * round_s / 3600, holdings(), kernel_holdings());
	}
	expect_each_said_once();
	expect_ok(sethostname(own_name, strlen(own_name)));

	/* A reader's stack may be there or not, and the kernel's caches grow by whole slabs. */
	expect_within(holdings(), 0, held + 16);
	expect_within(kernel_holdings(), 0, kernel_kb + 256);
}
