/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _E2E_TEST_H
#define _E2E_TEST_H

#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>
#include <unistd.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

/* Which boot of the guest runs a test. */
enum test_group {
	TIMED = 1,	/* the plain kernel, in virtual time */
	CHECKED = 2,	/* the debug kernel, on two CPUs, in real time */
	SOAK = 4,	/* the same, for make soak */
	BENCH = 8,
	TRACES = 16,
	POWER_OFF = 32,
	REBOOT = 64,
	SLOW_BENCH = 128,	/* one CPU, at 8 ns an instruction */
	PANIC = 256,
	PANIC_SMP = 512,	/* on two CPUs, in real time */
	DIMMED = 1024,		/* booted with the overlay st7066u, pwm_bl and pwm_contrast */
	PANIC_DIMMED = 2048,
	GRID = 4096,		/* as BENCH; a group of its own so that the two run side by side */
	CORE = 8192,		/* a driver with no options; the TIMED tests run there too */
	PANIC_REALTIME = 16384,	/* under PREEMPT_RT, for make test-realtime */
	RACES = 32768,		/* the debug kernel, on one CPU, in virtual time */
	LONG_RACES = 65536,	/* the same, for make soak */
	RPLCD = 131072,		/* as TIMED, with a copy of that library */
	WEEK = 262144,		/* as TIMED, for make test-week */
	HEADER = 524288,	/* as TIMED, booted with the buses of a Raspberry Pi's header */
	VOLUNTARY_BENCH = 1048576,	/* as SLOW_BENCH, on a kernel that does not preempt */
};

struct test {
	const char *file;
	const char *name;
	void (*run)(unsigned int variant);
	unsigned int groups;
	unsigned int variants;
	bool on_both_buses;
	struct test *next;
};

void test_register(struct test *test);

#define DEFINE_TEST(name, groups, variants, both)					\
	static void name(unsigned int variant);						\
	static void __attribute__((constructor)) register_##name(void)			\
	{										\
		static struct test test = { __FILE__, #name, name, groups, variants, both }; \
		test_register(&test);							\
	}										\
	static void name(unsigned int variant)

/* Each runs in a process of its own. The first two run on GPIO and again on a backpack. */
#define TEST(name)			DEFINE_TEST(name, TIMED | SOAK, 1, true)
#define TEST_CHECKED(name)		DEFINE_TEST(name, TIMED | CHECKED | SOAK, 1, true)
#define TEST_IN(groups, name)		DEFINE_TEST(name, groups, 1, false)
#define TEST_EACH(groups, name, count)	DEFINE_TEST(name, groups, count, false)

extern enum test_group current_group;

noreturn void fail_at(const char *file, int line, const char *format, ...);
/* The test goes on to its end, and then fails. */
void fail_later(void);
void check_number(const char *file, int line, const char *what, long long got, long long least,
		  long long most);
void check_errno(const char *file, int line, int got, int wanted);
void check_text(const char *file, int line, const char *got, const char *wanted);

#define fail(...)	fail_at(__FILE__, __LINE__, __VA_ARGS__)
#define expect_within(got, least, most)	check_number(__FILE__, __LINE__, #got, got, least, most)
#define expect(condition)	check_number(__FILE__, __LINE__, #condition, !!(condition), 1, 1)
#define expect_equal(got, wanted) \
	({ const long long _n = (wanted); check_number(__FILE__, __LINE__, #got, got, _n, _n); })
#define expect_text(got, wanted)	check_text(__FILE__, __LINE__, got, wanted)
/* For calls that return -1 and set errno; 0 means success. */
#define expect_errno(call, wanted) \
	check_errno(__FILE__, __LINE__, (call) < 0 ? errno : 0, wanted)
#define expect_ok(call)			expect_errno(call, 0)

/* Ends the test as skipped, for a kernel that lacks what it needs. */
void skip_unless(bool possible);
/* Whether the driver has CONFIG_ST7066U_@name. If not, the second ends the test uncounted. */
bool has_option(const char *name);
void needs_option(const char *name);
bool linux_is_at_least(unsigned int major, unsigned int minor);

/* Printed if the test fails later: which case of a loop it was at. */
void context(const char *format, ...);

/*
 * A test fails if it leaves a kernel message of warning level or worse.
 * This takes all those logged so far; there must be exactly one, holding @text.
 */
void expect_warning(const char *text);
/* The same, apart from the line that the driver core adds. */
void expect_failed_probe(const char *text);
/* Accept and count all the messages logged so far, unless one is the report of a bug. */
unsigned int take_complaints(void);

#endif /* _E2E_TEST_H */
