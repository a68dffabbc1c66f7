/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _E2E_SCRIPT_H
#define _E2E_SCRIPT_H

/* Commands, typed as a user would type them in /tmp. */

#include "rig.h"

#define NOBODY	65534

/* Returns what the script prints, errors included. */
char *run_for(int status, const char *script);
/* It must succeed and print nothing. */
void run(const char *script);
void expect_words(int status, const char *script, const char *words);

/* A command in the background, which ends with the test. It prints to /tmp/log. */
pid_t start(const char *command);
/* It must still be running. Returns what it has printed. */
char *stop(pid_t process);

/* The same, with its output in /tmp/@log. *@input is a pipe to it, unless that is NULL. */
pid_t start_apart(const char *command, const char *log, int *input);
/* It must end within half a second, with that status, and have printed that in /tmp/@log. */
void expect_end(pid_t process, int exit_status, const char *log, const char *output);
bool is_running(pid_t process);

struct file {
	const char *bytes;
	size_t length;
	const char *outcome;
};

#define FILE_OF(bytes, outcome)	{ bytes, sizeof(bytes) - 1, outcome }

/* As /tmp/file. */
void save(const struct file *file);

#endif /* _E2E_SCRIPT_H */
