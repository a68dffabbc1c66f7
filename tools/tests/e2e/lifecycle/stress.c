// SPDX-License-Identifier: GPL-2.0
/* Nothing that programs do can hurt the kernel. KASAN, UBSAN and lockdep are the judges. */

#include <glob.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "harness/chaos.h"
#include "harness/glass.h"
#include "harness/load.h"
#include "harness/tty.h"

static const struct wiring wirings[] = {
	{ .columns = 20, .rows = 4, .reads = true, .flags = PANEL_LED_ON_PWM },
	{ .columns = 40, .rows = 4, .two_enables = true, .i2c_hz = 1000000 },
};

static unsigned int scaled(unsigned int count)
{
	return current_group == SOAK ? 20 * count : count;
}

static bool is_an_honest_refusal(int error)
{
	return error == EINVAL || error == ENOSPC || error == ENODEV || error == ENOENT ||
	       error == EBADF || error == EOPNOTSUPP || error == ENODATA;
}

static int change_termios(int tty)
{
	struct termios settings;

	if (tcgetattr(tty, &settings))
		return -1;
	settings.c_oflag = random_below(OFILL) | (random_below(2) ? XTABS : 0);
	settings.c_lflag ^= random_below(2) ? ECHO | ICANON : ECHOCTL;
	return tcsetattr(tty, random_below(8) ? TCSANOW : TCSAFLUSH, &settings);
}

static int act_on_the_tty(const struct rig *rig, int *tty)
{
	char bytes[64];

	switch (random_below(12)) {
	case 0:
		close(*tty);
		*tty = open(tty_path(rig), O_RDWR | O_NOCTTY | O_NONBLOCK);
		return *tty;
	case 1:
		return read(*tty, bytes, sizeof(bytes));
	case 2:
		return change_termios(*tty);
	case 3:
		return random_below(4) ? tcflush(*tty, TCIOFLUSH) : tcdrain(*tty);
	case 4:
		return random_below(8) ? 0 : ioctl(*tty, TIOCVHANGUP);
	default:
		return random_write(*tty);
	}
}

/* A tty that has been hung up says EIO, and one that is going away ENXIO. */
static void act_on_the_tty_at_random(const struct rig *rig, int *tty)
{
	if (act_on_the_tty(rig, tty) < 0 && !is_an_honest_refusal(errno) && errno != EIO &&
	    errno != ENXIO && errno != EAGAIN)
		fail("the tty: %s", strerror(errno));
}

static void act_at_random(const struct rig *rig, int *file)
{
	char bytes[700];
	int result;

	switch (random_below(17)) {
	case 0:
		close(*file);
		*file = open(random_below(2) ? rig->path : "/dev/lcd", O_RDWR);
		result = *file;
		break;
	case 1:
		result = pread(*file, bytes, random_below(sizeof(bytes)), random_below(200));
		break;
	case 2:
		result = random_below(8) ? 0 : fsync(*file);
		break;
	case 3:
		for (unsigned int i = 0; i < sizeof(bytes); i++)
			bytes[i] = random_below(3) ? random_below(256) :
						     "\e[L;Gx0"[random_below(7)];
		result = write(*file, bytes, sizeof(bytes));
		break;
	case 4 ... 6:
		result = random_attribute(rig);
		break;
	case 7 ... 10:
		result = random_ioctl(*file);
		break;
	case 11:
		result = write(*file, random_below(2) ? "\e[?2026h" : "\e[?2026l", 8);
		break;
	default:
		result = random_write(*file);
	}
	if (result < 0 && !is_an_honest_refusal(errno))
		fail("%s", strerror(errno));
}

static void expect_still_working(struct rig *rig)
{
	rig_close(rig);
	expect(rig_open(rig));
	set_attribute(rig, "geometry", format("%ux4", rig->wiring.columns));
	set_attribute(rig, "wrap", "1");
	set_attribute(rig, "heal_ms", "0");
	set_attribute(rig, "oscillator_hz", "auto");
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_ENTRY_MODE, 0));
	put(rig->lcd, "\ec");
	expect_full_page(rig, 0);
}

TEST_EACH(CHECKED | SOAK, fuzz, ARRAY_SIZE(wirings))
{
	struct rig *rig = rig_up(wirings[variant]);
	int files[3] = { open_lcd(rig), open_lcd(rig), open("/dev/lcd", O_RDWR) };
	int tty = -1;

	random_seed(variant);
	for (unsigned int action = 0; action < scaled(1000); action++) {
		context("action %u", action);
		set_real_time(action / 100 % 2 * 2);
		act_at_random(rig, &random_from(files));
		act_on_the_tty_at_random(rig, &tty);
	}
	close(tty);
	for (unsigned int i = 0; i < ARRAY_SIZE(files); i++)
		close(files[i]);
	expect_still_working(rig);
}

static void act_until_told(const struct rig *rig, unsigned int seed, const bool *stop)
{
	int file = -1, tty = -1;

	random_seed(seed);
	set_real_time(seed < 2 ? 2 : 0);
	while (!__atomic_load_n(stop, __ATOMIC_RELAXED)) {
		act_at_random(rig, &file);
		act_on_the_tty_at_random(rig, &tty);
		usleep(500);
	}
}

TEST_EACH(CHECKED | SOAK, eight_writers_race_geometry_and_unbind, ARRAY_SIZE(wirings))
{
	bool *stop = mmap(NULL, 1, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	struct rig *rig = rig_up(wirings[variant]);

	for (unsigned int writer = 0; writer < 8; writer++)
		SPAWN(act_until_told(rig, writer, stop));
	for (unsigned int round = 0; round < scaled(4); round++) {
		sleep_ms(20 + 40 * (round % 8));
		try_attribute(rig, "geometry", round % 2 ? "8x1" : "20x4");
		write_file("/sys/class/leds/lcd0::backlight/trigger", "timer");
		rig_unbind(rig);
		expect_ok(rig_bind(rig));
	}
	*stop = true;
	expect_children_succeed();
	expect_still_working(rig);
}

/* Every allocation is followed by one of kmemleak's own, and failing that one tests nothing. */
static void let_allocations_fail(void)
{
	glob_t caches;

	expect(!glob("/sys/kernel/slab/*/failslab", 0, NULL, &caches));
	for (size_t i = 0; i < caches.gl_pathc; i++) {
		const char *cache = caches.gl_pathv[i];

		expect_ok(write_file(cache, strstr(cache, "/kmemleak_") ? "0" : "1"));
	}
	globfree(&caches);
	expect_ok(write_file("/sys/kernel/debug/failslab/cache-filter", "Y"));
	expect_ok(write_file("/sys/kernel/debug/failslab/ignore-gfp-wait", "N"));
	expect_ok(write_file("/sys/kernel/debug/failslab/verbose", "0"));
}

static void fail_each_allocation(struct rig *rig)
{
	const int bind = open(format("%s/driver/bind", rig->device), O_WRONLY);
	const int fail_nth = open("/proc/self/fail-nth", O_RDWR);
	const char *name = basename(rig->device);
	unsigned int failures = 0;
	char left[16] = "0";

	let_allocations_fail();
	rig_close(rig);
	rig_unbind(rig);

	for (unsigned int nth = 1; !atoi(left); nth++) {
		bool bound;

		context("allocation %u", nth);
		put(fail_nth, format("%u", nth));
		bound = write(bind, name, strlen(name)) > 0;
		expect_ok(pread(fail_nth, left, sizeof(left) - 1, 0));
		put(fail_nth, "0");

		if (bound)
			rig_unbind(rig);
		failures += !bound;
		expect_errno(access("/sys/class/misc/lcd0", F_OK), ENOENT);
		expect_errno(access("/sys/class/tty/ttyLCD0", F_OK), ENOENT);
		expect_errno(access("/sys/class/leds/lcd0::backlight", F_OK), ENOENT);
		take_complaints();
	}
	expect(failures > 20);

	expect_ok(rig_bind(rig));
	expect(rig_open(rig));
	expect_text(rig->name, "lcd0");
	expect_full_page(rig, 0);
}

TEST_IN(CHECKED | SOAK, every_allocation_in_probe_may_fail)
{
	fail_each_allocation(RIG(.flags = PANEL_SWITCHED_SUPPLY | PANEL_LED_ON_PWM,
				 .properties = "sitronix,startup-message = \"Hi\\x1b[L*\";"));
}

TEST_IN(CHECKED | SOAK, a_cover_may_find_no_memory)
{
	const struct st7066u_window area = { .columns = 4, .rows = 1 };
	const int fail_nth = open("/proc/self/fail-nth", O_RDWR);
	const struct rig *rig = RIG();
	const int notice = open_lcd(rig);

	let_allocations_fail();

	/* The first cover makes a second allocation, for the picture that all covers share. */
	put(fail_nth, "2");
	expect_errno(ioctl(notice, ST7066U_IOC_SET_COVER, &area), ENOMEM);

	/* The text goes where it went before: to the screen, and then to the first cover. */
	for (unsigned int round = 0; round < 2; round++) {
		put(fail_nth, "1");
		expect_errno(ioctl(notice, ST7066U_IOC_SET_COVER, &area), ENOMEM);
		put(notice, round ? "c" : "ab");
		expect_ok(ioctl(notice, ST7066U_IOC_SET_COVER, &area));
	}
	expect_glass(rig, "cb");
	close(notice);
	expect_glass(rig, "ab");
}

/* The first allocation is for the bytes, and the second would be for the backlog. */
TEST_IN(RACES, a_deferred_write_may_find_no_memory)
{
	const int fail_nth = open("/proc/self/fail-nth", O_RDWR);
	const struct rig *rig = RIG();

	/* This is slow, so it comes first: a real-time task that runs for long is interrupted. */
	let_allocations_fail();
	put(defer_writes(rig), "a");
	put(fail_nth, "2");
	put(rig->lcd, "b");
	expect_text(read_file("/proc/self/fail-nth"), "0");
	expect_glass(rig, "ab");
}

TEST_IN(SOAK, every_allocation_in_probe_of_a_backpack_may_fail)
{
	fail_each_allocation(RIG(.i2c_hz = 400000));
}

TEST_EACH(CHECKED | SOAK, each_allocation_may_fail_on_spi, 2)
{
	fail_each_allocation(RIG(.board = variant ? PANEL_PIFACE : PANEL_ST7036_SPI,
				 .adapter = "polls;"));
}

static void ignore(int signal)
{
}

TEST_IN(TIMED, a_signal_interrupts_a_long_write)
{
	const struct rig *rig = RIG();
	const char *text = repeat("0123456789abcde\n", 10 << 16);
	ssize_t written;

	expect_ok(sigaction(SIGALRM, &(struct sigaction){ .sa_handler = ignore }, NULL));
	ualarm(20000, 0);
	written = write(rig->lcd, text, 10 << 20);
	expect_within(written, 4096, (10 << 20) - 1);
	expect_equal(written % 4096, 0);
	expect_glass(rig, "0123456789abcde|0123456789abcde");
}
