// SPDX-License-Identifier: GPL-2.0

#include <sys/wait.h>

#include "python.h"

static FILE *questions, *answers;
static pid_t process;

static void python_start(void)
{
	int in[2], out[2];

	expect_ok(pipe(in));
	expect_ok(pipe(out));
	process = fork_for_test();
	if (!process) {
		dup2(in[0], STDIN_FILENO);
		dup2(out[1], STDOUT_FILENO);
		closefrom(STDERR_FILENO + 1);
		execl("/usr/bin/python3", "python3", "/project/python/prompt.py", NULL);
		_exit(EXIT_FAILURE);
	}
	close(in[0]);
	close(out[1]);
	questions = fdopen(in[1], "w");
	answers = fdopen(out[0], "r");
}

char *python(const char *source)
{
	char *answer = NULL;
	size_t size;

	if (!process)
		python_start();
	context("%s", source);
	for (; *source; source++)
		fputc(*source == '\n' ? '\x1e' : *source, questions);
	fputc('\n', questions);
	fflush(questions);
	expect(getline(&answer, &size, answers) > 0);
	answer[strcspn(answer, "\n")] = '\0';
	return answer;
}

void python_exit(void)
{
	int status;

	fclose(questions);
	expect_ok(waitpid(process, &status, 0));
	expect_equal(status, 0);
	fclose(answers);
	process = 0;
}

bool has_real_rplcd(void)
{
	return !access("/usr/lib/python3/dist-packages/RPLCD", F_OK);
}

void open_rplcd(const struct rig *rig, const char *arguments)
{
	const bool is_real = rig->wiring.no_node;

	/* RPLCD lacks the datasheet's first pauses, and the simulated panel insists on them. */
	for (unsigned int pulse = 0; is_real && pulse < 3; pulse++) {
		poke(rig, "\x30\x34\x30");
		sleep_ms(5);
	}
	py(format("from %s import CharLCD\n"
		  "lcd = CharLCD('PCF8574', %#x, port=%s, charmap='A00', %s)",
		  is_real ? "RPLCD.i2c" : "st7066u.rplcd", boards[PANEL_PCF8574].address,
		  is_real ? strrchr(wire_path(rig), '-') + 1 : "1", arguments));
}

struct panel_glass glass_after_script(const struct rig *rig)
{
	sleep_ms(50);
	if (!rig->wiring.no_node)
		return glass_settled(rig);

	/* It is not for these tests to judge RPLCD's timing. */
	forgive(rig);
	return glass_now(rig);
}
