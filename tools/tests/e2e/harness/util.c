// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>

#include "test.h"
#include "util.h"

char *format(const char *pattern, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, pattern);
	expect_ok(vasprintf(&text, pattern, arguments));
	va_end(arguments);
	return text;
}

char *printable(const char *bytes, size_t length)
{
	char *text = calloc(length + 1, sizeof("\\xff")), *end = text;

	for (size_t i = 0; i < length; i++)
		end += sprintf(end, bytes[i] >= ' ' && bytes[i] <= '~' ? "%c" : "\\x%02x",
			       (uint8_t)bytes[i]);
	return text;
}

char *repeat(const char *text, unsigned int times)
{
	char *result = calloc(times * strlen(text) + 1, 1), *end = result;

	while (times--)
		end = stpcpy(end, text);
	return result;
}

char *read_file(const char *path)
{
	FILE *file = fopen(path, "r");
	size_t size = 0;
	char *text = NULL;
	ssize_t length;

	if (!file)
		fail("%s: %s", path, strerror(errno));
	length = getdelim(&text, &size, '\0', file);
	fclose(file);
	if (length <= 0)
		return strdup("");
	if (text[length - 1] == '\n')
		text[length - 1] = '\0';
	return text;
}

int write_file(const char *path, const char *text)
{
	const int file = open(path, O_WRONLY);
	const ssize_t written = file < 0 ? -1 : write(file, text, strlen(text));
	const int error = errno;

	close(file);
	errno = error;
	return written < 0 ? -1 : 0;
}

int shell(const char *command)
{
	const int status = system(command);

	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

pid_t fork_for_test(void)
{
	const pid_t child = fork();

	if (!child)
		prctl(PR_SET_PDEATHSIG, SIGKILL);
	return child;
}

void expect_children_succeed(void)
{
	int status;

	while (wait(&status) > 0)
		expect_equal(status, 0);
}

void end_child(pid_t child)
{
	expect_ok(kill(child, SIGKILL));
	expect_ok(waitpid(child, NULL, 0));
}

void end_all(const pid_t *children, unsigned int count)
{
	while (count--)
		end_child(*children++);
}

void sleep_ms(unsigned int ms)
{
	usleep(ms * 1000);
}

uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

double ms_since(uint64_t start_ns)
{
	return (now_ns() - start_ns) / 1e6;
}

double laps_in_a_second(void)
{
	const uint64_t end = now_ns() + 1000000000;
	unsigned int count = 0;

	for (; now_ns() < end; count++)
		for (unsigned int i = 0; i < 1000; i++)
			asm volatile("");
	return count;
}

static uint64_t random_state;

void random_seed(uint64_t seed)
{
	random_state = seed * 0x9e3779b97f4a7c15ULL;
}

uint32_t random_below(uint32_t limit)
{
	random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
	return (random_state >> 32) * limit >> 32;
}
