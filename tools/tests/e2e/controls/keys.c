// SPDX-License-Identifier: GPL-2.0
/* The five keys of Adafruit's plate. */

#include <linux/input.h>
#include <signal.h>
#include <sys/wait.h>

#include "harness/glass.h"
#include "harness/load.h"
#include "harness/tty.h"

/* A capital for a press and a small letter for a release: Up, Down, Left, Right, Enter. */
static char *events(int keys)
{
	static const char letters[KEY_CNT] = {
		[KEY_UP] = 'U', [KEY_DOWN] = 'D', [KEY_LEFT] = 'L', [KEY_RIGHT] = 'R',
		[KEY_ENTER] = 'E',
	};
	struct input_event event;
	char *text = "";

	while (read(keys, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY)
			text = format("%s%c", text,
				      (letters[event.code] ?: '?') | !event.value << 5);
	return text;
}

TEST_IN(TIMED | SOAK, each_key_has_its_code)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);
	const int keys = open_keys(rig);
	uint8_t bits[KEY_CNT / 8];
	unsigned int count = 0;

	expect_ok(ioctl(keys, EVIOCGBIT(EV_KEY, sizeof(bits)), bits));
	for (unsigned int i = 0; i < sizeof(bits); i++)
		count += __builtin_popcount(bits[i]);
	expect_equal(count, 5);

	for (unsigned int key = PANEL_KEY_SELECT; key <= PANEL_KEY_LEFT; key <<= 1)
		press_keys(rig, key);
	expect_text(events(keys), "EeRrDdUuLl");

	hold_keys(rig, 0, PANEL_KEY_LEFT);
	hold_keys(rig, 0, PANEL_KEY_LEFT | PANEL_KEY_UP);
	hold_keys(rig, 0, PANEL_KEY_UP);
	expect_text(events(keys), "LUl");
}

/* At every phase of the polling, with contacts that bounce for 10 ms. */
static void tap_often(const struct rig *rig, int keys)
{
	for (unsigned int tap = 0; tap < 30; tap++) {
		context("tap %u", tap);
		inject(rig, PANEL_HOLD_KEYS, 10000, PANEL_KEY_DOWN);
		sleep_ms(70);
		inject(rig, PANEL_HOLD_KEYS, 10000, 0);
		sleep_ms(100 + tap);
		expect_text(events(keys), "Dd");
	}
}

TEST_IN(TIMED, a_press_is_one_event_however_it_bounces)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);
	const int keys = open_keys(rig);

	tap_often(rig, keys);

	context("a spike is no press");
	for (unsigned int spike = 0; spike < 40; spike++) {
		inject(rig, PANEL_HOLD_KEYS, 0, PANEL_KEY_UP);
		sleep_ms(3);
		inject(rig, PANEL_HOLD_KEYS, 0, 0);
		sleep_ms(50 + spike);
	}
	expect_text(events(keys), "");
}

TEST_IN(TIMED, none_is_lost_while_frames_stream)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE, .columns = 20, .rows = 4);
	const int keys = open_keys(rig);
	const pid_t writer = SPAWN(stream_frames(rig, 1, true));

	tap_often(rig, keys);
	expect_ok(kill(writer, SIGKILL));
	expect_ok(waitpid(writer, NULL, 0));
	expect(meters(rig).cell_changes > 100 * 80);
	expect_full_page(rig, 0);
}

TEST_IN(TIMED, they_are_polled_only_while_something_listens)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);
	int keys;

	press_keys(rig, PANEL_KEY_UP);
	sleep_ms(5000);
	expect_equal(meters(rig).key_reads, 0);

	keys = open_keys(rig);
	sleep_ms(1000);
	expect_within(meters(rig).key_reads, 20, 200);
	expect_text(events(keys), "");

	close(keys);
	sleep_ms(10);
	restart_meters(rig);
	sleep_ms(5000);
	expect_equal(meters(rig).key_reads, 0);
}

/* If the expander loses its pull-ups, or is read in the wrong bank, all keys could seem pressed. */
TEST_IN(TIMED, no_fault_invents_one)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);
	const int keys = open_keys(rig);

	for (unsigned int fault = 0; fault < 5; fault++) {
		context("fault %u", fault);
		sleep_ms(473 * fault);
		if (fault == 0) {
			inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
			sleep_ms(5000);
			inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
			expect_warning("no answer");
		} else {
			inject(rig, fault % 2 ? PANEL_BROWN_OUT : PANEL_RESET_BOARD, 0, 0);
		}
		sleep_ms(3000);
		press_keys(rig, PANEL_KEY_RIGHT);
		expect_text(events(keys), "Rr");
	}
	forgive(rig);
}

TEST_IN(TIMED | SOAK, they_work_after_resume)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);
	const int keys = open_keys(rig);

	sleep_and_wake();
	expect_glass(rig, "");
	press_keys(rig, PANEL_KEY_SELECT);
	expect_text(events(keys), "Ee");
}

TEST_IN(TIMED | CHECKED | SOAK, unbinding_takes_them_from_a_listener)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);
	const int keys = open_keys(rig);
	struct input_event event;

	hold_keys(rig, 0, PANEL_KEY_UP);
	rig_unbind(rig);
	expect_errno(read(keys, &event, sizeof(event)), ENODEV);
	restart_meters(rig);
	sleep_ms(200);
	expect_equal(meters(rig).transfers, 0);
}

TEST_IN(TIMED, a_program_that_grabs_them_keeps_them_from_the_tty)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);
	const int keys = open_keys(rig), tty = open_tty(rig);

	make_raw(tty);
	expect_ok(ioctl(keys, EVIOCGRAB, 1));
	press_keys(rig, PANEL_KEY_UP);
	expect_ok(ioctl(keys, EVIOCGRAB, 0));
	press_keys(rig, PANEL_KEY_DOWN);
	expect_text(events(keys), "UuDd");
	expect_text(read_tty(tty), "\e[B");
}

static void start_and_stop_listening(const struct rig *rig, unsigned int way)
{
	const int file = way == 0 ? open_tty(rig) : way == 1 ? open_keys(rig) : -1;

	set_attribute(rig, "backlight_timeout_ms", way == 2 ? "60000" : "0");
	sleep_ms(100);
	set_attribute(rig, "backlight_timeout_ms", "0");
	close(file);
}

/* A transfer takes a second to fail, and neither the listener nor a writer may wait for one. */
TEST_EACH(TIMED, listening_on_a_stuck_bus_holds_up_nobody, 3)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);
	const uint64_t start = now_ns();

	set_attribute(rig, "heal_ms", "0");
	inject(rig, PANEL_STUCK_BUS, 0, true);
	SPAWN(start_and_stop_listening(rig, variant));
	for (unsigned int i = 0; i < 20; i++) {
		sleep_ms(10);
		put(rig->lcd, "\e[m");
	}
	expect_children_succeed();
	expect(now_ns() - start < 1000000000);

	inject(rig, PANEL_STUCK_BUS, 0, false);
	expect_full_page(rig, 0);
}
