// SPDX-License-Identifier: GPL-2.0
/* poll() and epoll say when what can be seen has changed. */

#include <poll.h>
#include <sys/epoll.h>

#include "harness/glass.h"
#include "harness/tty.h"

static int events(int file, int wanted, int ms)
{
	struct pollfd one = { .fd = file, .events = wanted };

	expect_ok(poll(&one, 1, ms));
	return one.revents;
}

static void look(int file)
{
	char text[1024];

	expect_ok(pread(file, text, sizeof(text), 0));
}

/* Also reads, if there is news. */
static bool has_news(int file)
{
	const bool news = events(file, POLLPRI, 0) == POLLPRI;

	if (news)
		look(file);
	return news;
}

TEST_CHECKED(news_is_what_has_changed_since_the_last_read)
{
	static const struct {
		const char *bytes;
		bool is_news;
	} steps[] = {
		{ "one", true }, { "\fone", false }, { "\e[2;2H", false }, { "\e[?25h", true },
		{ "\b", true }, { "\e[?25l", true }, { "\e[LG11f;", false }, { "\1", true },
		{ "\e[LG11e;", true }, { "\e[LP01;", true }, { "\b\e[LP01;", false },
		{ "\b\e[LP02;", true }, { "\e[LL", true }, { "\e[Ld", true }, { "\e[LD", true },
		{ "\e[?2026h\ftwo", false }, { "\e[?2026l", true },
	};
	const struct rig *rig = RIG();
	const int reader = open(rig->path, O_RDONLY), other = open(rig->path, O_RDONLY);

	expect_equal(events(reader, POLLIN | POLLOUT | POLLPRI, 0), POLLIN | POLLOUT | POLLPRI);
	look(reader);
	look(other);
	expect_equal(events(reader, POLLIN | POLLOUT | POLLPRI, 0), POLLIN | POLLOUT);
	for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
		context("step %u", i);
		put(rig->lcd, steps[i].bytes);
		expect_equal(has_news(reader), steps[i].is_news);
		expect(!has_news(reader));
	}
	expect(has_news(other));
	set_attribute(rig, "geometry", "16x1");
	expect(has_news(reader));
}

TEST(what_a_cover_hides_is_no_news)
{
	struct st7066u_window area = { .columns = 16, .rows = 1 };
	const struct rig *rig = RIG();
	const int reader = open_lcd(rig), cover = open_lcd(rig);

	look(reader);
	expect_ok(ioctl(cover, ST7066U_IOC_SET_COVER, &area));
	put(rig->lcd, "hidden");
	expect(!has_news(reader));
	close(cover);
	expect(has_news(reader));
}

TEST_CHECKED(a_sleeper_is_woken_by_every_way_in)
{
	static const char *const commands[] = {
		"echo a > /dev/lcd0", "printf b > /dev/lcd", "printf '\\033[?2026hc' > /dev/lcd0",
		"echo 0 > /sys/class/misc/lcd0/display", "printf d > /dev/ttyLCD0",
	};
	const struct rig *rig = RIG();
	const int reader = open_lcd(rig), set = epoll_create1(0);
	struct epoll_event event = { .events = EPOLLPRI | EPOLLET };

	look(reader);
	expect_ok(epoll_ctl(set, EPOLL_CTL_ADD, reader, &event));
	for (unsigned int i = 0; i < ARRAY_SIZE(commands) - !has_option("TTY"); i++) {
		context("%s", commands[i]);
		expect_equal(epoll_wait(set, &event, 1, 0), 0);
		SPAWN(sleep_ms(50); shell(commands[i]));
		expect_equal(epoll_wait(set, &event, 1, -1), 1);
		expect_equal(event.events, EPOLLPRI);
		expect_children_succeed();
		look(reader);
	}
}

TEST_CHECKED(removal_hangs_up)
{
	const struct rig *rig = RIG();
	const int reader = open_lcd(rig), set = epoll_create1(0);
	struct epoll_event event = { .events = EPOLLPRI };

	look(reader);
	expect_ok(epoll_ctl(set, EPOLL_CTL_ADD, reader, &event));
	SPAWN(expect(events(reader, 0, -1) & POLLHUP));
	sleep_ms(50);
	rig_unbind(rig);
	expect_children_succeed();
	expect_equal(epoll_wait(set, &event, 1, 0), 1);
	expect(event.events & EPOLLHUP);
}
