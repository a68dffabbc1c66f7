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

pid_t start_apart(const char *command, const char *log, int *input)
{
	int ends[2] = { STDIN_FILENO };
	pid_t process;

	if (input)
		expect_ok(pipe2(ends, O_CLOEXEC));
	process = fork_for_test();
	if (!process) {
		dup2(ends[0], STDIN_FILENO);
		closefrom(STDERR_FILENO + 1);
		execl("/bin/sh", "sh", "-c", format("cd /tmp; exec %s > %s 2>&1", command, log),
		      NULL);
		_exit(EXIT_FAILURE);
	}
	if (input) {
		close(ends[0]);
		*input = ends[1];
	}
	context("%s", command);
	return process;
}

pid_t start(const char *command)
{
	return start_apart(command, "log", NULL);
}

/* Closing an input device waits for RCU several times, which is slow at 100 ticks a second. */
void expect_end(pid_t process, int exit_status, const char *log, const char *output)
{
	int status;

	sleep_ms(500);
	expect_equal(waitpid(process, &status, WNOHANG), process);
	expect_text(read_file(format("/tmp/%s", log)), output);
	expect_equal(status, exit_status << 8);
}

bool is_running(pid_t process)
{
	return !waitpid(process, NULL, WNOHANG);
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
