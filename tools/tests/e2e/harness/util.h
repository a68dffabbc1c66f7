/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _E2E_UTIL_H
#define _E2E_UTIL_H

#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

/* These return strings that are never freed: a test is a short process. */
char *format(const char *pattern, ...);
char *printable(const char *bytes, size_t length);
char *repeat(const char *text, unsigned int times);
/* Without the last newline. */
char *read_file(const char *path);

/* 0, or -1 with errno set. */
int write_file(const char *path, const char *text);
/* Returns the exit status. */
int shell(const char *command);

/* Run a statement in a new process, and give its number. The tidying up is left to the test. */
#define SPAWN(statement) \
	({ const pid_t _child = fork_for_test(); if (!_child) { statement; _exit(0); } _child; })
/* The child dies with its parent, so that a test which fails does not disturb the next. */
pid_t fork_for_test(void);
void expect_children_succeed(void);
/* Kill a child that would not end, and wait for it. */
void end_child(pid_t child);
void end_all(const pid_t *children, unsigned int count);

void sleep_ms(unsigned int ms);
uint64_t now_ns(void);
double ms_since(uint64_t start_ns);
/* How often a loop comes round in a second. */
double laps_in_a_second(void);

/* Seeded, and the same in every C library. */
void random_seed(uint64_t seed);
uint32_t random_below(uint32_t limit);
#define random_from(array)	((array)[random_below(sizeof(array) / sizeof(*(array)))])

#endif /* _E2E_UTIL_H */
