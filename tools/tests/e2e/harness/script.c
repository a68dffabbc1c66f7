// SPDX-License-Identifier: GPL-2.0

#include <signal.h>
#include <sys/wait.h>

#include "script.h"

char *run_for(int status, const char *script)
{
	const int got = shell(format("set -e; cd /tmp; { %s; } > output 2>&1", script));
	char *output = read_file("/tmp/output");

	context("%s: %s", script, output);
	expect_equal(got, status);
	return output;
}

void run(const char *script)
{
	expect_text(run_for(0, script), "");
}

void expect_words(int status, const char *script, const char *words)
{
	expect(strstr(run_for(status, script), words));
}

pid_t start(const char *command)
{
	const pid_t process = fork_for_test();

	if (!process) {
		closefrom(STDERR_FILENO + 1);
		execl("/bin/sh", "sh", "-c", format("cd /tmp; exec %s > log 2>&1", command), NULL);
		_exit(EXIT_FAILURE);
	}
	context("%s", command);
	return process;
}

char *stop(pid_t process)
{
	int status;

	expect_ok(kill(process, SIGTERM));
	expect_ok(waitpid(process, &status, 0));
	if (status != SIGTERM)
		fail("it had ended, with status %#x: %s", status, read_file("/tmp/log"));
	return read_file("/tmp/log");
}

void save(const struct file *file)
{
	const int saved = creat("/tmp/file", 0644);

	expect_equal(write(saved, file->bytes, file->length), file->length);
	close(saved);
}
