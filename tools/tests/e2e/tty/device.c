// SPDX-License-Identifier: GPL-2.0
/* /dev/ttyLCDN as a tty. Its escapes are tested in vterm.c. */

#include <poll.h>
#include <signal.h>

#include "harness/glass.h"
#include "harness/tty.h"

static char *size_of(int tty)
{
	struct winsize size;

	expect_ok(ioctl(tty, TIOCGWINSZ, &size));
	return format("%ux%u", size.ws_col, size.ws_row);
}

TEST_CHECKED(echo_wastes_no_row)
{
	const struct rig *rig = RIG();

	expect(!isatty(rig->lcd));
	expect_equal(shell("for word in one two three; do echo $word > /dev/ttyLCD0; done"), 0);
	expect_glass(rig, "two|three");
}

TEST_IN(TIMED, the_first_text_ends_the_greeting)
{
	struct rig *rig = rig_build((struct wiring){
		.properties = "sitronix,startup-message = \"Starting up\";" });

	rig_describe(rig);
	expect_equal(shell("stty -F /dev/ttyLCD0 > /dev/null && sync /dev/lcd0"), 0);
	expect_text(glass_text(glass_now(rig)), "Starting up");
	expect_equal(shell("echo Up > /dev/ttyLCD0"), 0);
	sleep_ms(50);
	expect_text(glass_text(glass_now(rig)), "Up");
}

TEST(tcdrain_waits_for_the_glass)
{
	const struct rig *rig = RIG();
	const int tty = open_tty(rig);

	put(tty, "cooked\n");
	expect_ok(tcdrain(tty));
	expect_text(glass_text(glass_now(rig)), "cooked");
	make_raw(tty);
	put(tty, "raw\a\n!");
	expect_ok(tcdrain(tty));
	expect_text(glass_text(glass_now(rig)), "raw|   !");
}

TEST_CHECKED(writes_to_both_nodes_keep_their_order)
{
	const struct rig *rig = RIG();
	const int tty = open_tty(rig);

	make_raw(tty);
	for (unsigned int i = 0; i < 8; i++) {
		put(tty, format("%c", 'a' + i));
		put(rig->lcd, format("%u", i));
	}
	put(tty, "\e[=L-");
	expect_glass(rig, "a0b1c2d3e4f5g6h7");
	expect_light(rig, 0);
}

/* The line discipline hands this over in many pieces. */
TEST_CHECKED(a_page_in_one_write_does_not_flicker)
{
	const struct rig *rig = RIG();
	const int tty = open_tty(rig);

	put(tty, "RPM\t1200\nLoad\t10");
	expect_ok(tcdrain(tty));
	restart_meters(rig);
	for (unsigned int i = 0; i < 50; i++)
		put(tty, format("%s\e[H\e[JRPM\t1201\nLoad\t10", repeat("\n", 100)));
	expect_glass(rig, "RPM     1201|Load    10");
	expect_equal(meters(rig).cell_changes, 1);
}

TEST_EACH(TIMED | CHECKED, a_long_write_loses_nothing, 2)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	const int tty = open_tty(rig);

	if (variant)
		make_raw(tty);
	/* One lost byte would move the last letter. */
	put(tty, format("%s%s%s*", repeat("\n", 5000), variant ? "\r" : "",
			repeat("0123456", 3001)));
	expect_glass(rig,
		     "34560123456012345601|23456012345601234560|12345601234560123456|0123456*");
}

TEST_IN(TIMED, raw_writes_show_though_nobody_waits)
{
	const struct rig *rig = RIG();
	const int tty = open_tty(rig);

	make_raw(tty);
	for (unsigned int i = 0; i < 4; i++) {
		put(tty, "ab");
		usleep(200);
	}
	sleep_ms(20);
	expect_text(glass_text(glass_now(rig)), "abababab");
}

TEST_IN(TIMED, output_can_be_stopped)
{
	const struct rig *rig = RIG();
	const int tty = open_tty(rig);

	expect_ok(tcflow(tty, TCOOFF));
	SPAWN(put(tty, "later"));
	sleep_ms(100);
	expect_glass(rig, "");
	expect_ok(tcflow(tty, TCOON));
	expect_children_succeed();
	expect_glass(rig, "later");
}

TEST_IN(TIMED, it_answers_where_the_cursor_is_and_nothing_else)
{
	const struct rig *rig = RIG();
	const int tty = open_tty(rig);
	struct termios settings;

	expect_ok(tcgetattr(tty, &settings));
	expect(!(settings.c_lflag & ECHO));
	make_raw(tty);
	put(tty, "\e[c\eZ\5\e[5n\e[?6n");
	put(rig->lcd, "\e[6n");
	expect_text(read_tty(tty), "");
	put(tty, "\e[99;99H\e[6n\rlast\n\e[6n");
	sleep_ms(20);
	expect_text(read_tty(tty), "\e[2;16R\e[2;5R");
	expect_glass(rig, "|last");
}

TEST_IN(TIMED | CHECKED, echo_can_be_switched_on)
{
	const struct rig *rig = RIG();
	const int tty = open_tty(rig);

	expect_equal(shell("stty -F /dev/ttyLCD0 echo -icanon"), 0);
	put(tty, "\e[6n");
	expect_text(read_tty(tty), "\e[1;1R");
	expect_glass(rig, "^[[1;1R");
}

TEST_IN(TIMED, keys_are_arrows_and_enter_while_it_is_open)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE);
	const int tty = open_tty(rig);

	press_keys(rig, PANEL_KEY_UP);
	press_keys(rig, PANEL_KEY_DOWN);
	press_keys(rig, PANEL_KEY_RIGHT);
	press_keys(rig, PANEL_KEY_LEFT);
	put(tty, "\e[?1h");
	press_keys(rig, PANEL_KEY_UP);
	press_keys(rig, PANEL_KEY_SELECT);
	expect_text(read_tty(tty), "\e[A\e[B\e[C\e[D\eOA\n");
	expect_glass(rig, "");

	close(tty);
	sleep_ms(10);
	restart_meters(rig);
	press_keys(rig, PANEL_KEY_SELECT);
	expect_equal(meters(rig).key_reads, 0);
}

static void press_for_ever(const struct rig *rig)
{
	for (;;)
		press_keys(rig, PANEL_KEY_SELECT);
}

TEST_IN(CHECKED | SOAK, keys_that_are_echoed_race_unbind)
{
	const struct rig *rig = RIG(.board = PANEL_PLATE, .i2c_hz = 400000);
	const pid_t finger = SPAWN(press_for_ever(rig));

	for (unsigned int round = 0; round < 3; round++) {
		const int tty = open_tty(rig);

		expect_equal(shell("stty -F /dev/ttyLCD0 echo"), 0);
		expect_text(read_tty(tty), "\n");
		rig_unbind(rig);
		expect_ok(rig_bind(rig));
		close(tty);
	}
	end_child(finger);
}

TEST_IN(TIMED, modes_end_with_the_last_close)
{
	const struct rig *rig = RIG(.columns = 8);
	int tty = open_tty(rig);

	put(tty, "\e[?7l\e(0\e[4h\e]unfinished");
	close(tty);
	tty = open_tty(rig);
	put(tty, "abcdefghi\rj");
	expect_glass(rig, "abcdefgh|j");
}

static void expect_signal(int signal)
{
	sigset_t set;

	sigemptyset(&set);
	sigaddset(&set, signal);
	expect_equal(sigtimedwait(&set, NULL, &(struct timespec){ .tv_sec = 30 }), signal);
}

/* Failures must not go to the tty. */
static int become_its_session(const struct rig *rig)
{
	const int tty = open_tty(rig);
	sigset_t all;

	sigfillset(&all);
	sigdelset(&all, SIGALRM);
	expect_ok(sigprocmask(SIG_BLOCK, &all, NULL));
	expect_ok(setsid());
	expect_ok(ioctl(tty, TIOCSCTTY, 0));
	return tty;
}

TEST_IN(TIMED | CHECKED, its_size_is_the_geometry)
{
	const struct rig *rig = RIG(.columns = 20, .rows = 4);
	const int tty = become_its_session(rig);

	expect_text(size_of(tty), "20x4");
	set_attribute(rig, "geometry", "16x2");
	expect_signal(SIGWINCH);
	expect_text(size_of(tty), "16x2");
	set_attribute(rig, "columns", "8");
	expect_signal(SIGWINCH);
	set_attribute(rig, "rows", "1");
	expect_signal(SIGWINCH);

	expect_errno(ioctl(tty, TIOCSWINSZ, &(struct winsize){ 24, 80 }), EINVAL);
	expect_ok(ioctl(tty, TIOCSWINSZ, &(struct winsize){ 1, 8 }));
	expect_text(size_of(tty), "8x1");
}

TEST_IN(TIMED, each_display_has_its_own)
{
	const struct rig *first = RIG(), *second = RIG(.panel = 1, .columns = 8, .rows = 1);
	const int tty = open_tty(second);

	expect_text(ttyname(tty), "/dev/ttyLCD1");
	expect_text(size_of(tty), "8x1");
	expect_ok(access(format("%s/tty/ttyLCD1", second->device), F_OK));
	put(tty, "second");
	put(open_tty(first), "first");
	expect_glass(first, "first");
	expect_glass(second, "second");
}

static void read_until_hung_up(int tty)
{
	char byte;

	expect(read(tty, &byte, 1) <= 0);
}

TEST_CHECKED(unbinding_hangs_it_up)
{
	struct rig *rig = RIG();
	const int tty = become_its_session(rig);
	struct pollfd waiter = { .fd = tty, .events = POLLIN };

	SPAWN(read_until_hung_up(tty));
	put(tty, "\e[?2026hBye");
	rig_unbind(rig);
	expect_signal(SIGHUP);
	expect_children_succeed();
	expect_text(glass_text(glass_now(rig)), "Bye");
	expect_errno(write(tty, "x", 1), EIO);
	expect_equal(poll(&waiter, 1, 0), 1);
	expect(waiter.revents & POLLHUP);
	expect_errno(access("/dev/ttyLCD0", F_OK), ENOENT);

	/* The old file is still open. */
	rig_close(rig);
	expect_ok(rig_bind(rig));
	expect(rig_open(rig));
	put(open_tty(rig), "Back");
	expect_glass(rig, "Back");
}

TEST_IN(TIMED, text_behind_the_alternate_screen_outlasts_a_reset)
{
	const struct rig *rig = RIG();
	const int tty = open_tty(rig);
	const char *dots;

	put(tty, "é");
	dots = glass_dots(glass_settled(rig), 0, 0);
	put(tty, "\e[?47h");
	expect_ok(ioctl(rig->lcd, ST7066U_IOC_RESET));
	put(tty, "\e[?47l");
	expect_glass(rig, "@");
	expect_dots(rig, 0, 0, dots);
}
