// SPDX-License-Identifier: GPL-2.0
/* e2e GROUP [TEXT]: runs the tests of that group whose names hold TEXT, or A or B of A|B. */

#include <fcntl.h>
#include <stdarg.h>
#include <sys/syscall.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <syslog.h>

#include "boards.h"
#include "rig.h"

/* Virtual time passes in no time while the guest idles. */
#define VIRTUAL_TIMEOUT_S	3000
#define REAL_TIMEOUT_S		400
#define EXIT_SKIPPED		77
#define EXIT_DOES_NOT_APPLY	78

enum test_group current_group;

static struct test *tests, **last_test = &tests;
static char current_context[512];
static int kernel_log;
static int exit_status = EXIT_SUCCESS;
/* The names of the options that the driver was built without, or NULL. */
static const char *left_out;

void test_register(struct test *test)
{
	*last_test = test;
	last_test = &test->next;
}

void context(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(current_context, sizeof(current_context), format, arguments);
	va_end(arguments);
}

void fail_at(const char *file, int line, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	printf("# %s:%d: ", file, line);
	vprintf(format, arguments);
	printf("\n#   %s\n", printable(current_context, strlen(current_context)));
	exit(EXIT_FAILURE);
}

void fail_later(void)
{
	exit_status = EXIT_FAILURE;
}

void skip_unless(bool possible)
{
	if (!possible)
		exit(EXIT_SKIPPED);
}

bool has_option(const char *name)
{
	return !left_out || !strstr(left_out, name);
}

void needs_option(const char *name)
{
	if (!has_option(name))
		exit(EXIT_DOES_NOT_APPLY);
}

bool linux_is_at_least(unsigned int major, unsigned int minor)
{
	struct utsname system;

	expect_ok(uname(&system));
	return strverscmp(system.release, format("%u.%u", major, minor)) >= 0;
}

void check_number(const char *file, int line, const char *what, long long got, long long least,
		  long long most)
{
	if (got < least || got > most)
		fail_at(file, line, "%s is %lld, not %lld to %lld", what, got, least, most);
}

void check_errno(const char *file, int line, int got, int wanted)
{
	if (got != wanted)
		fail_at(file, line, "got \"%s\", not \"%s\"", strerror(got), strerror(wanted));
}

void check_text(const char *file, int line, const char *got, const char *wanted)
{
	if (strcmp(got, wanted))
		fail_at(file, line, "got \"%s\", not \"%s\"", printable(got, strlen(got)),
			printable(wanted, strlen(wanted)));
}

static const char *next_warning(void)
{
	static char record[2048];
	ssize_t length;

	while ((length = read(kernel_log, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		if (length < 0)
			continue;
		record[length] = '\0';
		record[strcspn(record, "\n")] = '\0';

		/*
		 * Lines that a test has logged have a facility, and so a higher number. A late
		 * timer only means that the host was busy. An overlay that switches on one of the
		 * header's buses is said to leak.
		 */
		if (atoi(record) <= LOG_WARNING && !strstr(record, "hrtimer: interrupt") &&
		    !(current_group == HEADER && strstr(record, "leak will occur if overlay")))
			return strchr(record, ';') + 1;
	}
	return NULL;
}

static void expect_one(const char *text, const char *ignored)
{
	unsigned int count = 0;
	const char *warning;

	while ((warning = next_warning())) {
		if (strstr(warning, text))
			count++;
		else if (!ignored || !strstr(warning, ignored))
			fail("the kernel says \"%s\", not \"%s\"", warning, text);
	}
	if (count != 1)
		fail("the kernel says \"%s\" %u times", text, count);
}

void expect_warning(const char *text)
{
	expect_one(text, NULL);
}

void expect_failed_probe(const char *text)
{
	expect_one(text, " failed with error ");
}

unsigned int take_complaints(void)
{
	static const char *const reports[] = { "BUG", "WARNING", "UBSAN", "Oops", "Call trace" };
	unsigned int count = 0;
	const char *warning;

	for (; (warning = next_warning()); count++)
		for (unsigned int i = 0; i < ARRAY_SIZE(reports); i++)
			if (strstr(warning, reports[i]))
				fail("the kernel says \"%s\"", warning);
	return count;
}

static bool log_is_clean(void)
{
	const char *warning;
	bool clean = true;

	for (; (warning = next_warning()); clean = false)
		printf("# kernel: %s\n", warning);
	return clean;
}

/* Returns NULL for a test that does not apply. */
static const char *outcome(const struct test *test, unsigned int variant)
{
	const pid_t child = fork();
	int status;

	if (!child) {
		if (!(current_group & (SOAK | LONG_RACES | WEEK)))
			alarm(current_group == CHECKED ? REAL_TIMEOUT_S : VIRTUAL_TIMEOUT_S);
		test->run(variant);
		rigs_down();
		exit(exit_status);
	}
	if (waitpid(child, &status, 0) < 0)
		return "not ok";
	/* A test that needs it loads it, and others must be able to unload the core. */
	syscall(SYS_delete_module, "st7066u_spi", O_NONBLOCK);
	if (WIFSIGNALED(status))
		printf("# %s\n", strsignal(WTERMSIG(status)));
	if (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SKIPPED)
		return "skip";
	if (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_DOES_NOT_APPLY)
		return log_is_clean() ? NULL : "not ok";
	return log_is_clean() && !status ? "ok" : "not ok";
}

static bool is_picked(const char *name, const char *filter)
{
	for (char *rest = strdupa(filter); rest;)
		if (strstr(name, strsep(&rest, "|")))
			return true;
	return false;
}

static void run(const struct test *test, unsigned int variant, const char *filter)
{
	const char *file = strstr(test->file, "e2e/") + strlen("e2e/");
	const char *result;
	char name[160];
	int length;

	length = snprintf(name, sizeof(name), "%.*s/%s", (int)strcspn(file, "."), file, test->name);
	if (test->variants > 1)
		length += snprintf(name + length, sizeof(name) - length, " %u", variant);
	snprintf(name + length, sizeof(name) - length, "%s%s%s%s",
		 board_suffix(default_board), left_out ? ", no options" : "",
		 current_group & (CHECKED | SOAK | RACES | LONG_RACES) ? ", debug kernel" : "",
		 sizeof(long) == 4 ? ", 32-bit" : "");
	result = is_picked(name, filter) ? outcome(test, variant) : NULL;
	if (result)
		printf("%s %s\n", result, name);
}

int main(int argc, char **argv)
{
	static const char *const groups[] = {
		"timed", "checked", "soak", "bench", "traces", "power-off", "reboot",
		"slow-bench", "panic", "panic-smp", "dimmed", "panic-dimmed", "grid", "core",
		"panic-realtime", "races", "long-races", "rplcd", "week", "header",
		"voluntary-bench",
	};
	const char *filter = argc > 2 ? argv[2] : "";
	unsigned int wanted;

	for (unsigned int i = 0; i < ARRAY_SIZE(groups) && argc > 1; i++)
		if (!strcmp(argv[1], groups[i]))
			current_group = 1 << i;
	kernel_log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (!current_group || kernel_log < 0)
		fail("usage, in the guest: e2e GROUP [TEXT]");
	wanted = current_group;
	if (current_group == CORE) {
		left_out = getenv("LEFT_OUT");
		current_group = TIMED;
		wanted |= TIMED;
	}
	setvbuf(stdout, NULL, _IOLBF, 0);
	lseek(kernel_log, 0, SEEK_END);

	for (const struct test *test = tests; test; test = test->next) {
		if (!(test->groups & wanted))
			continue;
		default_board = PANEL_BARE;
		for (unsigned int variant = 0; variant < test->variants; variant++)
			run(test, variant, filter);
		if (!test->on_both_buses || wanted != TIMED)
			continue;
		for (default_board = PANEL_PCF8574; default_board < PANEL_BOARDS; default_board++)
			if (runs_on_board(test, default_board, filter))
				run(test, 0, filter);
	}
	return EXIT_SUCCESS;
}
