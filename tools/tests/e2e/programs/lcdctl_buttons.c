// SPDX-License-Identifier: GPL-2.0
/* lcdctl menu, number and key, and the keys that they and the status screen take. */

#include <linux/input.h>
#include <signal.h>

#include "harness/buttons.h"
#include "harness/glass.h"
#include "harness/script.h"

#define RELATIVE	"rotary-encoder,relative-axis;"
#define ABSOLUTE	"rotary-encoder,steps = <4>; rotary-encoder,rollover;"

static pid_t open_menu(const char *arguments)
{
	const pid_t menu = start(format("lcdctl menu %s", arguments));

	sleep_ms(100);
	return menu;
}

TEST_IN(TIMED, a_menu_with_loose_buttons)
{
	static const struct {
		enum button button;
		const char *glass;
	} steps[] = {
		{ BUTTON_DOWN, " Stay|>Reboot" }, { BUTTON_DOWN, " Reboot|>Power off" },
		{ BUTTON_OTHER, " Reboot|>Power off" }, { BUTTON_UP, ">Reboot| Power off" },
		{ BUTTON_UP, ">Stay| Reboot" }, { BUTTON_UP, " Reboot|>Power off" },
	};
	const struct rig *rig = RIG();
	const int overlay = buttons_add("");
	pid_t menu;

	put(rig->lcd, "beneath");
	menu = open_menu("--keys buttons Stay Reboot 'Power off'");
	for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
		press_button(steps[i].button);
		expect_glass(rig, steps[i].glass);
	}
	press_button(BUTTON_ENTER);
	expect_end(menu, 0, "log", "Power off");
	expect_glass(rig, "beneath");

	menu = open_menu("--keys buttons only");
	expect_glass(rig, ">only");
	press_button(BUTTON_LEFT);
	expect_end(menu, 1, "log", "");

	menu = open_menu("--keys buttons --time 1000 a b");
	sleep_ms(700);
	press_button(BUTTON_DOWN);
	sleep_ms(700);
	expect_glass(rig, " a|>b");
	sleep_ms(150);
	expect_glass(rig, "beneath");
	expect_end(menu, 1, "log", "");

	menu = open_menu("--keys buttons a");
	close(overlay);
	expect_end(menu, 1, "log", "lcdctl: the keys have been removed");
	expect_glass(rig, "beneath");
}

/* An encoder may report each step, or its position. */
TEST_EACH(TIMED, a_menu_on_one_row_with_an_encoder, 2)
{
	const struct rig *rig = RIG(.columns = 8, .rows = 1);
	pid_t menu;

	buttons_add(variant ? ABSOLUTE : RELATIVE);
	run("{ printf '\\357\\273\\277'; seq 7; printf '\\r\\nKüchenradio\\r\\n'; } > file");
	menu = open_menu("--keys knob --keys buttons < file");
	expect_glass(rig, ">1");
	turn_knob(6);
	expect_glass(rig, ">7");
	turn_knob(-7);
	expect_glass(rig, ">K\365chenr");
	sleep_ms(2900);
	expect_glass(rig, ">enradio");
	press_button(BUTTON_ENTER);
	expect_end(menu, 0, "log", "Küchenradio");
}

TEST_IN(TIMED, a_menu_takes_the_keys_of_the_board_from_the_status_screen)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);
	pid_t status, menu;

	run("seq 6 > file");
	status = start("lcdctl status -i 60000 file");
	sleep_ms(500);
	menu = open_menu("a b");
	press_keys(rig, PANEL_KEY_DOWN);
	press_keys(rig, PANEL_KEY_SELECT);
	expect_end(menu, 0, "log", "b");
	expect_glass(rig, "1|2");
	press_keys(rig, PANEL_KEY_DOWN);
	expect_glass(rig, "3|4");
	stop(status);
}

TEST_IN(TIMED, buttons_and_an_encoder_turn_the_pages)
{
	const struct rig *rig = RIG(.rows = 1);
	const int overlay = buttons_add(RELATIVE);
	pid_t status;

	run("seq 9 > file");
	status = start("lcdctl status -i 60000 --keys buttons --keys knob file");
	sleep_ms(500);
	turn_knob(4);
	expect_glass(rig, "5");
	turn_knob(-1);
	press_button(BUTTON_UP);
	expect_glass(rig, "3");
	press_button(BUTTON_OTHER);
	expect_glass(rig, "4");

	context("they are unplugged, and come back");
	close(overlay);
	sleep_ms(1500);
	buttons_add(RELATIVE);
	sleep_ms(1100);
	press_button(BUTTON_ENTER);
	expect_glass(rig, "1");
	expect_text(stop(status), "");
}

TEST_IN(TIMED, missing_keys_and_items_are_named)
{
	const struct rig *rig = RIG();

	put(rig->lcd, "as it was");
	expect_words(1, "lcdctl menu a", "--keys");
	expect_words(1, "lcdctl menu --keys absent a", "absent: No such file");
	expect_words(1, "lcdctl status --keys /dev/null", "not an input device");
	expect_words(1, "printf '\\n \\n' | lcdctl menu", "is empty");
	expect_words(1, "yes | lcdctl menu", "too long");
	expect_words(1, "lcdctl number", "--keys");
	expect_words(1, "lcdctl key", "--keys");
	expect_glass(rig, "as it was");

	buttons_add("");
	expect_ok(ioctl(open("/tmp/buttons", O_RDONLY | O_CLOEXEC), EVIOCGRAB, 1));
	expect_words(1, "lcdctl menu --keys buttons x", "another program");
	expect_glass(rig, "as it was");
}

/* Variant 0 has loose buttons, which only lcdctl knows of. The driver sees a plate's keys. */
static struct rig *rig_with_keys(unsigned int variant, const char **option)
{
	struct rig *rig = RIG(.board = variant ? PANEL_PLATE : PANEL_BARE);

	if (!variant)
		buttons_add("");
	*option = variant ? "" : "--keys buttons";
	return rig;
}

static void tap(const struct rig *rig, enum button button)
{
	static const unsigned int on_plate[] = {
		[BUTTON_UP] = PANEL_KEY_UP, [BUTTON_DOWN] = PANEL_KEY_DOWN,
		[BUTTON_LEFT] = PANEL_KEY_LEFT, [BUTTON_ENTER] = PANEL_KEY_SELECT,
	};

	if (rig->wiring.board == PANEL_PLATE)
		press_keys(rig, on_plate[button]);
	else
		press_button(button);
	sleep_ms(100);
}

TEST_EACH(TIMED, a_key_that_wakes_the_light_does_nothing_else, 2)
{
	const char *keys;
	const struct rig *rig = rig_with_keys(variant, &keys);
	const char *const commands[][3] = {
		{ "menu Reboot Stay", ">Reboot| Stay", " Reboot|>Stay" },
		{ "number 5", ">5", ">4" },
		{ "status -i 60000 file", "1|2", "3|4" },
	};

	run("seq 4 > file; lcdctl backlight --timeout 2000");
	for (unsigned int i = 0; i < ARRAY_SIZE(commands); i++) {
		const pid_t command = start(format("lcdctl %s %s", commands[i][0], keys));

		for (enum button button = BUTTON_UP; button <= BUTTON_ENTER; button++) {
			sleep_ms(2500);
			expect_light(rig, 0);
			tap(rig, button);
			expect_light(rig, 255);
			expect_glass(rig, commands[i][1]);
		}
		tap(rig, BUTTON_DOWN);
		expect_glass(rig, commands[i][2]);

		context("a light that is switched off cannot wake");
		run("lcdctl backlight off");
		sleep_ms(2500);
		tap(rig, BUTTON_UP);
		expect_glass(rig, commands[i][1]);
		run("lcdctl backlight on");
		expect_text(stop(command), "");
	}
}

/* A busy computer may get round to a key long after the light has woken, or the notice gone. */
TEST_EACH(TIMED, a_key_is_judged_by_when_it_was_pressed, 2)
{
	const char *keys;
	const struct rig *rig = rig_with_keys(variant, &keys);
	const pid_t menu = open_menu(format("%s Reboot Stay", keys));

	run("lcdctl backlight --timeout 2000");
	sleep_ms(2500);
	kill(menu, SIGSTOP);
	tap(rig, BUTTON_ENTER);
	put(rig->lcd, "\e[L+");
	sleep_ms(500);
	kill(menu, SIGCONT);
	sleep_ms(300);
	expect_glass(rig, ">Reboot| Stay");

	kill(menu, SIGSTOP);
	start_apart("lcdctl notice -t 600 Bell", "other", NULL);
	sleep_ms(200);
	tap(rig, BUTTON_ENTER);
	sleep_ms(700);
	kill(menu, SIGCONT);
	sleep_ms(300);
	expect_glass(rig, ">Reboot| Stay");
	tap(rig, BUTTON_ENTER);
	expect_end(menu, 0, "log", "Reboot");
}

/* The notices are not told of the loose buttons. */
TEST_EACH(TIMED, a_key_dismisses_one_notice_and_does_nothing_else, 2)
{
	const char *keys;
	const struct rig *rig = rig_with_keys(variant, &keys);
	const char *const commands[][3] = {
		{ "menu Reboot Stay", ">Reboot| Stay", " Reboot|>Stay" },
		{ "status -i 60000 file", "1|2", "3|4" },
	};
	pid_t first, second;

	run("seq 4 > file");
	for (unsigned int i = 0; i < ARRAY_SIZE(commands); i++) {
		const pid_t command = start(format("lcdctl %s %s", commands[i][0], keys));

		sleep_ms(300);
		first = start_apart("lcdctl notice -t 60000 -y 1 first", "first", NULL);
		sleep_ms(300);
		second = start_apart("lcdctl notice -t 60000 second", "second", NULL);
		sleep_ms(300);
		expect_glass(rig, "second");
		tap(rig, BUTTON_ENTER);
		expect_end(second, 0, "second", "");
		expect(strstr(glass_text(glass_settled(rig)), "|first"));
		tap(rig, BUTTON_DOWN);
		expect_end(first, 0, "first", "");
		expect_glass(rig, commands[i][1]);
		tap(rig, BUTTON_DOWN);
		expect_glass(rig, commands[i][2]);
		expect_text(stop(command), "");
	}

	context("a notice by itself");
	first = start(format("lcdctl notice %s -t 60000 alone", keys));
	sleep_ms(300);
	tap(rig, BUTTON_LEFT);
	expect_end(first, 0, "log", "");
	expect_glass(rig, "3|4");
}

TEST_EACH(TIMED, the_newest_menu_gets_the_keys, 2)
{
	const char *keys;
	const struct rig *rig = rig_with_keys(variant, &keys);
	const pid_t first = start_apart(format("lcdctl menu %s -t 3000 a b", keys), "first", NULL);
	pid_t second, third;

	sleep_ms(300);
	second = start_apart(format("lcdctl menu %s -y 1 x y", keys), "second", NULL);
	sleep_ms(300);
	tap(rig, BUTTON_DOWN);
	expect_glass(rig, ">a|>y");

	context("one that looks the same, and is killed");
	third = open_menu(format("%s -y 1 y z", keys));
	sleep_ms(4000);
	tap(rig, BUTTON_DOWN);
	expect_glass(rig, ">a|>z");
	expect_text(stop(third), "");
	sleep_ms(300);
	tap(rig, BUTTON_ENTER);
	expect_end(second, 0, "second", "y");

	expect_glass(rig, ">a| b");
	tap(rig, BUTTON_DOWN);
	tap(rig, BUTTON_ENTER);
	expect_end(first, 0, "first", "b");
}

TEST_IN(TIMED, a_menu_outlives_the_keys_of_its_board)
{
	struct rig *rig = RIG(.board = PANEL_PLATE);
	const pid_t menu = open_menu("a b c");

	sleep_ms(200);
	press_keys(rig, PANEL_KEY_DOWN);
	rig_rebind(rig, 0);
	sleep_ms(2000);
	rig_rebind(rig, 40000);
	sleep_ms(2000);
	expect_glass(rig, " a|>b");
	press_keys(rig, PANEL_KEY_SELECT);
	expect_end(menu, 0, "log",
		   "lcdctl: /dev/lcd0 has been removed; the text will show when it is back\nb");
}

TEST_IN(TIMED, titles_and_indexes)
{
	static const char *const cases[][3] = {
		{ "menu --title Mode --select 2 --index Off Heat Cool", "Mode|>Cool", "2" },
		{ "menu --title Mode --select 1 -H 1 Off Heat", "Mode >Heat", "Heat" },
		{ "menu --title Temperature -H 1 -W 8 Off", "Temp>Off", "Off" },
		{ "menu --title Mode -H 1 -W 5 Heat", ">Heat", "Heat" },
		{ "menu --tim 9000 --title Küche --index a", "K\365che|>a", "0" },
		{ "number --title Heat --step 0.5 21", "Heat|>21.0", "21.0" },
		{ "number --title Heat -H 1 --step 0.25 -.125", "Heat >-0.13", "-0.13" },
		{ "number --min 4.91 --max 30 --step .1 ''", ">5.0", "5.0" },
		{ "number --max -2.5 7", ">-3", "-3" },
	};
	const struct rig *rig = RIG();

	buttons_add("");
	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		const pid_t command = start(format("lcdctl %s --keys buttons", cases[i][0]));

		sleep_ms(200);
		expect_glass(rig, cases[i][1]);
		press_button(BUTTON_ENTER);
		expect_end(command, 0, "log", cases[i][2]);
	}
}

static int number_shown(const struct rig *rig)
{
	return atoi(glass_text(glass_settled(rig)) + 1);
}

TEST_IN(TIMED, a_number_on_one_row_with_buttons_and_an_encoder)
{
	const struct rig *rig = RIG(.columns = 8, .rows = 1);
	int slowly, before;
	pid_t number;

	buttons_add(RELATIVE);
	number = start("lcdctl number --keys buttons --keys knob --min -0.2 --max 0.4 --step 0.1");
	sleep_ms(200);
	turn_knob(3);
	expect_glass(rig, ">0.3");
	press_button(BUTTON_UP);
	press_button(BUTTON_UP);
	expect_glass(rig, ">0.4");
	turn_knob(-9);
	expect_glass(rig, ">-0.2");
	press_button(BUTTON_LEFT);
	expect_end(number, 1, "log", "");

	number = start("lcdctl number --keys buttons");
	sleep_ms(200);
	hold_button(BUTTON_UP, true);
	sleep_ms(400);
	expect_glass(rig, ">1");
	sleep_ms(1000);
	slowly = number_shown(rig) - 1;
	expect_within(slowly, 4, 6);
	sleep_ms(2000);
	before = number_shown(rig);
	sleep_ms(1000);
	expect(number_shown(rig) - before > 10 * slowly);

	context("a notice ends the repeating, and is not dismissed by it");
	run("lcdctl notice -t 1000 Bell");
	before = number_shown(rig);
	sleep_ms(1000);
	expect_equal(number_shown(rig), before);
	hold_button(BUTTON_UP, false);
	press_button(BUTTON_DOWN);
	sleep_ms(1000);
	press_button(BUTTON_ENTER);
	expect_end(number, 0, "log", format("%d", before - 1));
}

TEST_IN(TIMED, key_prints_each_key)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);
	static const unsigned int keys[] = {
		PANEL_KEY_UP, PANEL_KEY_DOWN, PANEL_KEY_LEFT, PANEL_KEY_RIGHT, PANEL_KEY_SELECT,
	};
	const pid_t loop = start("sh -c 'while lcdctl key --time 3000; do :; done'");

	put(rig->lcd, "Press a key");
	for (unsigned int i = 0; i < ARRAY_SIZE(keys); i++) {
		sleep_ms(300);
		press_keys(rig, keys[i]);
	}
	inject(rig, PANEL_HOLD_KEYS, 0, PANEL_KEY_DOWN);
	sleep_ms(1500);
	inject(rig, PANEL_HOLD_KEYS, 0, 0);
	expect_glass(rig, "Press a key");
	sleep_ms(3000);
	expect_end(loop, 0, "log", "up\ndown\nleft\nright\nenter\ndown\ndown\ndown");
}
