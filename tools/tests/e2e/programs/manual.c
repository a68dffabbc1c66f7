// SPDX-License-Identifier: GPL-2.0
/* The examples of the manual, each with the glass that its comment shows. */

#include <signal.h>

#include "harness/glass.h"
#include "harness/script.h"

static size_t bytes_in_character(const char *text)
{
	size_t length = 1;

	while ((text[length] & 0xc0) == 0x80)
		length++;
	return length;
}

static void expect_row(const struct panel_glass *glass, unsigned int row, const char *drawn,
		       const char **read)
{
	for (unsigned int column = 0; column < glass->columns; column++) {
		const struct panel_cell *cell = &glass->cell[row][column];
		const size_t length = bytes_in_character(drawn);

		if (*drawn == '@')
			expect(cell->flags & PANEL_CELL_CGRAM);
		else
			expect_text(strndup(*read, length), strndup(drawn, length));

		/* ROM A00 is ASCII but for two characters. */
		if (length == 1 && !strchr("@\\~", *drawn))
			expect_equal(cell->code, *drawn);
		else
			expect(cell->code != ' ' && cell->code != '?');
		drawn += length;
		*read += bytes_in_character(*read);
	}
	expect_equal(*drawn, '|');
	++*read;
}

/* The glass must be as the next comment in @text draws it. Returns the rest of @text. */
static char *expect_comment(const struct rig *rig, char *text)
{
	const struct panel_glass glass = glass_settled(rig);
	const char *read = read_screen(rig);

	for (unsigned int row = 0; row < glass.rows; row++) {
		text = strstr(text, "\n# |") + 4;
		expect_row(&glass, row, text, &read);
	}
	return text;
}

static char *page(const char *name)
{
	return read_file(format("/project/Documentation/%s.md", name));
}

static char *script_in(const char *text)
{
	const char *start = strchr(strstr(text, "```"), '\n') + 1;

	return strndup(start, strstr(start, "```") - start);
}

TEST_IN(TIMED, examples_show_what_they_say)
{
	char *next = format("%s%s%s", page("getting-started"), page("text"), page("escapes"));
	unsigned int examples = 0;

	for (; (next = strstr(next, "```sh\n")); examples++) {
		const char *script = script_in(next);
		struct rig *rig = RIG();

		context("%s", script);
		expect_equal(shell(format("set -e; sudo() { \"$@\"; }\n%s", script)), 0);
		next = expect_comment(rig, next);
		rig_down(rig);
	}
	expect(examples >= 10);
}

static void run_python(const char *text)
{
	const char *script = script_in(text);

	save(&(struct file){ script, strlen(script) });
	run("python3 file");
}

TEST_IN(TIMED, python_examples_show_what_they_say)
{
	struct rig *rig = RIG(.board = PANEL_PLATE);
	unsigned int examples = 0;

	run_python(strstr(read_file("/project/README.md"), "```python\n"));
	expect_glass(rig, "Hello|21.5\337C");
	for (char *next = page("python"); (next = strstr(next, "```python\n")); examples++) {
		put(rig->lcd, "\f");
		run_python(next);
		next = expect_comment(rig, next);
	}
	expect(examples >= 7);
}

/* slow/recipes.sh runs the recipes that need a server. */
TEST_IN(TIMED, the_shutdown_menu_powers_off)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);
	const char *recipe = script_in(strstr(page("recipes"), "## A shutdown menu"));

	put(rig->lcd, "Radio");
	run(": > file");
	expect_ok(write_file("/tmp/file", format("sudo() { echo \"$*\"; exit; }\n%s", recipe)));
	start("sh file");
	sleep_ms(1500);
	expect_glass(rig, "Radio|>Keep running");
	press_keys(rig, PANEL_KEY_UP);
	expect_glass(rig, "Radio|>Power off");
	press_keys(rig, PANEL_KEY_SELECT);
	expect_children_succeed();
	expect_text(read_file("/tmp/log"), "-n systemctl poweroff");
}

TEST_IN(TIMED, the_thermostat_keeps_its_settings)
{
	static const struct {
		unsigned int key;
		const char *glass;
	} steps[] = {
		{ PANEL_KEY_SELECT, "Target|>20.0" }, { PANEL_KEY_UP, "Target|>20.5" },
		{ PANEL_KEY_SELECT, ">Target 20.5\337C| Mode Heat" },
		{ PANEL_KEY_SELECT, "Target|>20.5" }, { PANEL_KEY_DOWN, "Target|>20.0" },
		{ PANEL_KEY_LEFT, ">Target 20.5\337C| Mode Heat" },
		{ PANEL_KEY_LEFT, ">Target 20.5\337C| Mode Heat" },
		{ PANEL_KEY_DOWN, " Target 20.5\337C|>Mode Heat" },
		{ PANEL_KEY_SELECT, "Mode|>Heat" }, { PANEL_KEY_UP, "Mode|>Off" },
		{ PANEL_KEY_SELECT, " Target 20.5\337C|>Mode Off" },
	};
	const struct rig *rig = RIG(.board = PANEL_PLATE);
	const char *recipe = script_in(strstr(page("recipes"), "## The settings of a thermostat"));

	save(&(struct file){ recipe, strlen(recipe) });
	for (unsigned int boot = 0; boot < 2; boot++) {
		const pid_t script = start("env HOME=/tmp setsid sh file");

		sleep_ms(500);
		for (unsigned int i = 0; i < ARRAY_SIZE(steps) && !boot; i++) {
			press_keys(rig, steps[i].key);
			sleep_ms(1500);
			expect_glass(rig, steps[i].glass);
		}
		if (boot)
			expect_glass(rig, ">Target 20.5\337C| Mode Off");
		expect_ok(kill(-script, SIGKILL));
		end_child(script);
	}
	expect_text(read_file("/tmp/thermostat"), "target=20.5\nmode=Off");
}

/* Home Assistant gives the message to the command as its input. */
TEST_IN(TIMED, the_command_for_home_assistant_shows_a_message)
{
	const struct rig *rig = RIG();
	const char *command = strstr(page("recipes"), "command: '") + strlen("command: '");

	put(rig->lcd, "an old and longer message");
	run(format("echo '100%% done' | %.*s", (int)strcspn(command, "'"), command));
	expect_glass(rig, "100% done");
}

TEST_IN(TIMED, the_first_steps_of_the_readme_show_what_they_promise)
{
	const struct rig *rig = RIG();
	const char *steps = strstr(read_file("/project/README.md"), "    sudo make install");

	steps = strndup(steps, strstr(steps, "\n\n") - steps);
	expect(!strstr(steps, "STATUS"));
	run(format("sudo() { [ $1 = make ] || \"$@\"; }\n%s", steps));
	expect_glass(rig, "Hello");
}
