// SPDX-License-Identifier: GPL-2.0
/* Debian's programs on the tty, unchanged, with TERM and no other setting. */

#include "harness/glass.h"
#include "harness/tty.h"

static const char *const terms[] = { "linux", "vt100", "xterm" };

static void run_on_tty(const struct rig *rig, const char *term, const char *command)
{
	char *environment[3] = { format("TERM=%s", term), format("PATH=%s", getenv("PATH")), NULL };

	log_in(rig);
	execle("/bin/sh", "sh", "-c", format("exec %s", command), NULL, environment);
	exit(EXIT_FAILURE);
}

static pid_t start(const struct rig *rig, const char *term, const char *command)
{
	set_attribute(rig, "heal_ms", "0");
	context("TERM=%s %s", term, command);
	return SPAWN(run_on_tty(rig, term, command));
}

static void await_text(const struct rig *rig, const char *text)
{
	for (unsigned int i = 0; i < 200 && !strstr(glass_text(glass_now(rig)), text); i++)
		sleep_ms(100);
	sleep_ms(50);
	if (!strstr(glass_text(glass_now(rig)), text))
		fail("\"%s\" is not in \"%s\"", text, glass_text(glass_now(rig)));
}

TEST_IN(TIMED, python_shows_each_line_as_it_is_printed)
{
	const struct rig *rig = RIG();
	const pid_t python = start(rig, "linux", "/usr/bin/python3 -c 'import os, time\n"
				   "for n in range(60):\n"
				   "    print(n, *os.get_terminal_size())\n"
				   "    time.sleep(1)'");

	await_text(rig, "0 16 2");
	expect_glass(rig, "0 16 2");
	sleep_ms(1000);
	expect_glass(rig, "0 16 2|1 16 2");
	sleep_ms(1000);
	expect_glass(rig, "1 16 2|2 16 2");
	end_child(python);
}

static void set_page(const char *text)
{
	FILE *page = fopen("/tmp/page", "w");

	fputs(text, page);
	expect_ok(fclose(page));
}

TEST_EACH(TIMED, watch_follows_its_command_and_the_geometry, ARRAY_SIZE(terms))
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	pid_t watch;

	put(rig->lcd, "before");
	set_page("Load 0.42\nDisk ==============\nClock\nLink is up, 100 Mb/s");
	watch = start(rig, terms[variant], "/usr/bin/watch -t -n 1 cat /tmp/page");
	sleep_ms(500);
	expect_glass(rig, "Load 0.42|Disk ==============|Clock|Link is up, 100 Mb/s");

	/* ncurses does these by scrolling and by inserting. */
	set_page("News\nLoad 0.42\nDisk ==============\nLink is up, 100 Mb/s");
	sleep_ms(1000);
	expect_glass(rig, "News|Load 0.42|Disk ==============|Link is up, 100 Mb/s");
	set_page("Load 0.42\nDisk ==============\n\n*Link is up, 100 Mb/");
	sleep_ms(1000);
	expect_glass(rig, "Load 0.42|Disk ==============||*Link is up, 100 Mb/");

	set_attribute(rig, "geometry", "12x2");
	sleep_ms(1500);
	expect_glass(rig, "Load 0.42|Disk =======");
	end_child(watch);
}

/* The glass is the same as when @picture is written to /dev/lcdN. */
static void expect_picture(const struct rig *rig, const char *picture)
{
	const struct panel_glass theirs = glass_settled(rig);
	struct panel_glass ours;

	context("%s", glass_text(theirs));
	put(rig->lcd, format("\e7\e[H%s\e8", picture));
	ours = glass_settled(rig);
	expect(same_glass(&theirs, &ours));
}

TEST_EACH(TIMED, dialog_draws_an_info_box, ARRAY_SIZE(terms))
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);

	start(rig, terms[variant],
	      "dialog --no-shadow --infobox 'Backup is done in 5 minutes' 4 20");
	expect_children_succeed();
	expect_picture(rig, format("┌%1$s┐│ %2$-17s││ %3$-17s│└%1$s┘",
				   repeat("─", 18), "Backup is done", "in 5 minutes"));
}

/* Its menus need four rows and a prompt, and then show one item. */
TEST_EACH(TIMED, dialog_has_a_menu_that_the_keys_work, ARRAY_SIZE(terms))
{
	const struct rig *rig = RIG(.board = PANEL_PLATE, .i2c_hz = 400000, .columns = 20,
				    .rows = 4);

	start(rig, terms[variant],
	      "dialog --no-shadow --menu Drink 4 20 1 1 Tea 2 Coffee 3 Milk 2> /tmp/choice");
	await_text(rig, " Tea ");
	press_keys(rig, PANEL_KEY_DOWN);
	await_text(rig, " Coffee ");
	press_keys(rig, PANEL_KEY_DOWN);
	await_text(rig, " Milk ");
	press_keys(rig, PANEL_KEY_UP);
	await_text(rig, " Coffee ");
	press_keys(rig, PANEL_KEY_SELECT);
	expect_children_succeed();
	expect_text(read_file("/tmp/choice"), "2");
}

TEST_IN(TIMED, lcdproc_shows_its_clients_screens)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	pid_t server, client;

	expect_equal(shell("ip link set lo up && hostname kitchen && mkdir -p /etc"), 0);
	expect_equal(shell("echo nobody:x:65534:65534::/: >> /etc/passwd"), 0);
	expect_equal(shell("echo 127.0.0.1 localhost >> /etc/hosts"), 0);
	expect_equal(shell(format("sed s/aarch64-linux-gnu/%s/ %s > /tmp/LCDd.conf", TRIPLET,
				  "/project/Documentation/LCDd.conf")), 0);
	server = start(rig, "linux", "/usr/sbin/LCDd -c /tmp/LCDd.conf 2> /tmp/LCDd.log");
	await_text(rig, "LCDproc Server");
	client = SPAWN(expect_ok(execlp("lcdproc", "lcdproc", "-f", "U", NULL)));
	await_text(rig, "## SYSTEM UPTIME ##");
	await_text(rig, "|      kitchen|");
	await_text(rig, " Linux ");
	end_child(client);
	end_child(server);
}
