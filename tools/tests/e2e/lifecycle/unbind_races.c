// SPDX-License-Identifier: GPL-2.0
/*
 * Everything that a program can do, against the removal of every kind of board. KASAN is
 * the judge.
 *
 * A race of a few instructions seldom happens by chance. So the guest has one CPU, and one side
 * of the race runs at SCHED_IDLE, where the other side can keep it stopped at any point.
 */

#include <glob.h>
#include <linux/input.h>
#include <poll.h>
#include <sched.h>
#include <search.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "harness/chaos.h"
#include "harness/glass.h"
#include "harness/load.h"
#include "harness/tty.h"

static const struct wiring wirings[] = {
	{ .board = PANEL_PLATE },
	{ .reads = true, .flags = PANEL_LED_ON_PWM | PANEL_V0_ON_PWM | PANEL_SWITCHED_SUPPLY },
	{ .on_expander = true },
	{ .board = PANEL_PCF8574 },
	{ .board = PANEL_MCP23008 },
	{ .board = PANEL_AIP31068 },
	{ .board = PANEL_AIP31068, .triggers = true },
	{ .board = PANEL_ST7032, .flags = PANEL_LED_ON_PWM },
	{ .board = PANEL_ST7036 },
	{ .board = PANEL_US2066 },
	{ .board = PANEL_MCP23017 },
	{ .board = PANEL_74HC595, .adapter = "polls;" },
	{ .board = PANEL_PIFACE, .adapter = "polls;" },
	{ .board = PANEL_ST7036_SPI, .adapter = "polls;" },
};

/* @run works on @file, which is @path, opened before the race. Its result does not matter. */
struct operation {
	const char *name;
	void (*run)(const struct operation *operation);
	const char *path;
	int file;
	unsigned long request;
	const char *text;
};

static struct operation operations[128];
static unsigned int operation_count;

static void do_ioctl(const struct operation *operation)
{
	const bool is_area = operation->request == ST7066U_IOC_SET_WINDOW ||
			     operation->request == ST7066U_IOC_SET_COVER ||
			     operation->request == ST7066U_IOC_SET_NOTICE;
	uint32_t words[16] = { !is_area, 0, is_area, is_area };

	ioctl(operation->file, operation->request, words);
}

static void do_write(const struct operation *operation)
{
	write(operation->file, operation->text, strlen(operation->text));
}

static void do_read(const struct operation *operation)
{
	char bytes[256];

	lseek(operation->file, 0, SEEK_SET);
	read(operation->file, bytes, sizeof(bytes));
}

static void do_open(const struct operation *operation)
{
	close(open(operation->path, O_RDWR | O_NOCTTY | O_NONBLOCK));
}

static void do_poll(const struct operation *operation)
{
	poll(&(struct pollfd){ operation->file, POLLIN | POLLPRI | POLLOUT }, 1, 0);
}

static void do_sync(const struct operation *operation)
{
	fsync(operation->file);
}

static void do_raw_write(const struct operation *operation)
{
	struct termios settings;

	if (tcgetattr(operation->file, &settings))
		return;
	settings.c_oflag ^= OPOST;
	tcsetattr(operation->file, TCSANOW, &settings);
	do_write(operation);
}

/* Behind the raw tty's queue, the write is deferred. @text is the tty's path. */
static void do_deferred_write(const struct operation *operation)
{
	const int tty = open(operation->text, O_RDWR | O_NOCTTY | O_NONBLOCK);
	const int policy = sched_getscheduler(0);

	set_real_time(2);
	do_raw_write(&(struct operation){ .file = tty, .text = "ahead" });
	do_write(operation);
	expect_ok(sched_setscheduler(0, policy, &(struct sched_param){}));
	close(tty);
}

static void do_hang_up(const struct operation *operation)
{
	const int tty = open(operation->path, O_RDWR | O_NOCTTY | O_NONBLOCK);

	ioctl(tty, TIOCVHANGUP);
	close(tty);
}

static void do_inhibit(const struct operation *operation)
{
	write(operation->file, "1", 1);
	write(operation->file, "0", 1);
}

static void add(const char *verb, void (*run)(const struct operation *operation), const char *path,
		unsigned long request, const char *text)
{
	expect(operation_count < ARRAY_SIZE(operations));
	operations[operation_count++] = (struct operation){
		format("%s %s", verb, path), run, path, -1, request, text };
}

static void add_file(const char *path)
{
	add("open", do_open, path, 0, NULL);
	add("read", do_read, path, 0, NULL);
	add("poll", do_poll, path, 0, NULL);
}

static const char *value_for(const char *path)
{
	const char *name = basename(path);

	if (!strcmp(name, "trigger"))
		return "timer";
	return strcmp(name, "backlight_timeout_ms") ? read_file(path) : "60000";
}

static void add_attributes(const char *pattern)
{
	glob_t found = {};

	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];
		struct stat status;

		expect_ok(stat(path, &status));
		if (!S_ISREG(status.st_mode) || !strcmp(basename(path), "uevent"))
			continue;
		add("read", do_read, path, 0, NULL);
		if (status.st_mode & 0200)
			add("write", do_write, path, 0, value_for(path));
	}
}

static void add_keys(const struct rig *rig)
{
	const char *inhibited = format("%s/input/input*/inhibited", rig->device);

	if (rig->wiring.board != PANEL_PLATE && rig->wiring.board != PANEL_PIFACE)
		return;
	add_file("/dev/input/event0");
	add("EVIOCGKEY", do_ioctl, "/dev/input/event0", EVIOCGKEY(32), NULL);
	add("EVIOCGRAB", do_ioctl, "/dev/input/event0", EVIOCGRAB, NULL);
	add("write", do_inhibit, inhibited, 0, NULL);
}

static void list_operations(const struct rig *rig)
{
	static const unsigned long tty_requests[] = { TCSBRK, TIOCGWINSZ, TIOCSWINSZ, TIOCOUTQ };
	const char *const text = "\e[?2026h\e[=L+text\e[=L*\n\e[6n\e[?2026l";
	const char *const nodes[] = { rig->path, "/dev/lcd", tty_path(rig) };

	for (unsigned int i = 0; i < ARRAY_SIZE(nodes); i++) {
		add_file(nodes[i]);
		add("write", do_write, nodes[i], 0, text);
	}
	add("fsync", do_sync, rig->path, 0, NULL);
	for (unsigned int i = 0; i < IOCTLS; i++)
		add(format("ioctl %#lx", all_ioctls[i]), do_ioctl, rig->path, all_ioctls[i], NULL);
	add_attributes(format("/sys/class/misc/%s/*", rig->name));
	add_attributes(format("/sys/class/leds/%s::backlight/*", rig->name));
	add_keys(rig);
	for (unsigned int i = 0; i < ARRAY_SIZE(tty_requests); i++)
		add(format("ioctl %#lx", tty_requests[i]), do_ioctl, tty_path(rig), tty_requests[i],
		    NULL);
	add("raw write", do_raw_write, tty_path(rig), 0, text);
	add("deferred write", do_deferred_write, rig->path, 0, tty_path(rig));
	add("hang up", do_hang_up, tty_path(rig), 0, NULL);
}

static void open_file(struct operation *operation)
{
	const int mode = operation->run == do_read ? O_RDONLY : O_RDWR;
	glob_t found;

	expect(!glob(operation->path, 0, NULL, &found));
	operation->file = open(found.gl_pathv[0], mode | O_NOCTTY | O_NONBLOCK);
	expect_ok(operation->file);
	globfree(&found);

	/* An open that is not the first, and a close that is not the last, do less. */
	if (operation->run == do_open || operation->run == do_hang_up) {
		close(operation->file);
		operation->file = -1;
	}
}

static void become_idle(void)
{
	expect_ok(sched_setscheduler(0, SCHED_IDLE, &(struct sched_param){}));
}

static void bind_again(struct rig *rig)
{
	rig_close(rig);
	expect_ok(rig_bind(rig));
	expect(rig_open(rig));
	expect_ok(fsync(rig->lcd));
}

static noreturn void repeat_idly(const struct operation *operation, int ready)
{
	become_idle();
	operation->run(operation);
	put(ready, "!");
	for (;;)
		operation->run(operation);
}

static bool is_at_new_place(pid_t caller)
{
	const ENTRY place = { .key = read_file(format("/proc/%d/stack", caller)) };

	return strstr(place.key, "[st7066u]") && !hsearch(place, FIND) && hsearch(place, ENTER);
}

/*
 * Returns a busy loop that keeps @caller stopped. Most stops are at the same few places, such as
 * where the caller wakes the worker, so up to @tries are made to find a new one.
 * The loop ends in time, since the removal has to wait for whoever it has stopped.
 */
static pid_t stop(pid_t caller, unsigned int tries)
{
	for (;;) {
		const unsigned int delay_us = 2000 + random_below(8000);
		const pid_t hog = SPAWN(usleep(delay_us); alarm(2); busy_loop());

		sleep_ms(25);
		if (is_at_new_place(caller) || !--tries)
			return hog;
		end_child(hog);
	}
}

static void unbind_during(struct rig *rig, struct operation *operation, unsigned int tries)
{
	pid_t caller, hog;
	int ready[2];
	char byte;

	context("%s", operation->name);
	open_file(operation);
	expect_ok(pipe(ready));
	caller = SPAWN(repeat_idly(operation, ready[1]));
	close(operation->file);
	expect_equal(read(ready[0], &byte, 1), 1);
	close(ready[0]);
	close(ready[1]);

	hog = stop(caller, tries);
	rig_unbind(rig);
	end_child(hog);

	/* The caller goes on from where it was stopped. */
	sleep_ms(20);
	end_child(caller);
	bind_again(rig);
}

static struct rig *set_up(unsigned int variant)
{
	struct rig *rig = rig_up(wirings[variant]);

	random_seed(variant);
	expect(hcreate(4096));
	list_operations(rig);
	return rig;
}

/* make test takes each operation on the plate, which has most, and shares them among the rest. */
TEST_EACH(RACES | LONG_RACES, each_operation_is_stopped_while_the_board_goes, ARRAY_SIZE(wirings))
{
	const bool all = current_group == LONG_RACES || !variant;
	const unsigned int rounds = current_group == LONG_RACES ? 5 : 1;
	struct rig *rig = set_up(variant);

	for (unsigned int i = 0; i < rounds * operation_count; i++)
		if (all || i % ARRAY_SIZE(wirings) == variant)
			unbind_during(rig, &operations[i % operation_count], rounds);
	expect_full_page(rig, 0);
}

/* It reaches from a file, which outlives the board, to the keys, which do not. */
TEST_IN(RACES | LONG_RACES, setting_the_time_out_is_stopped_while_the_keys_go)
{
	struct rig *rig = set_up(0);

	for (unsigned int i = 0; i < operation_count; i++)
		if (operations[i].request == ST7066U_IOC_SET_TIMEOUT)
			for (unsigned int round = 0; round < 60; round++)
				unbind_during(rig, &operations[i], 10);
	expect_full_page(rig, 0);
}

/* Once anything has been taken apart, the display must already be gone. */
static void expect_gone_first(const struct rig *rig)
{
	const bool whole = !access(rig->path, F_OK) && !access("/dev/lcd", F_OK);
	struct st7066u_info info;

	if (!whole)
		expect_errno(ioctl(rig->lcd, ST7066U_IOC_GET_INFO, &info), ENODEV);
}

TEST_EACH(RACES | LONG_RACES, the_board_goes_in_steps_between_operations, ARRAY_SIZE(wirings))
{
	struct rig *rig = set_up(variant);
	unsigned int steps = 0;
	pid_t remover;
	int status;

	for (unsigned int i = 0; i < operation_count; i++)
		open_file(&operations[i]);
	remover = SPAWN(become_idle(); rig_unbind(rig));
	for (; !waitpid(remover, &status, WNOHANG); steps++) {
		expect_gone_first(rig);
		for (unsigned int i = 0; i < operation_count; i++)
			operations[i].run(&operations[i]);
		usleep(current_group == LONG_RACES ? 1000 : 10000);
	}
	expect_equal(status, 0);
	expect(steps > 5);

	for (unsigned int i = 0; i < operation_count; i++)
		close(operations[i].file);
	bind_again(rig);
	expect_full_page(rig, 0);
}
