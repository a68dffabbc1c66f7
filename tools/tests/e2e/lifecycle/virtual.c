// SPDX-License-Identifier: GPL-2.0
/* st7066u-virtual.ko. It has no glass, so these tests read what it holds. */

#include <poll.h>
#include <sys/syscall.h>

#include "harness/script.h"

#define LOAD	"insmod /modules/st7066u-virtual.ko"

TEST_IN(TIMED | CHECKED, a_virtual_display_works_as_any_other)
{
	struct pollfd reader = { .events = POLLPRI };
	char text[16];

	run(LOAD);
	expect_text(run_for(0, "cat /sys/class/misc/lcd0/geometry"), "20x4");
	run("echo Hello 21°C > /dev/lcd0; sync /dev/lcd0; printf '\\033[L-' > /dev/lcd0");
	expect_text(run_for(0, "head -1 /dev/lcd0"), "Hello 21°C          ");
	expect_text(run_for(0, "cat /sys/class/leds/lcd0::backlight/brightness"), "0");

	reader.fd = open("/dev/lcd0", O_RDWR | O_CLOEXEC);
	run("rmmod st7066u-virtual");
	expect_equal(poll(&reader, 1, 0), 1);
	expect(reader.revents & POLLHUP);
	expect_errno(read(reader.fd, text, sizeof(text)), ENODEV);
	expect_errno(write(reader.fd, "a", 1), ENODEV);
	expect_errno(fsync(reader.fd), ENODEV);
	expect_errno(access("/dev/lcd0", F_OK), ENOENT);
}

TEST_IN(TIMED, a_virtual_display_has_any_size_that_real_ones_have)
{
	static const char *const sizes[] = { "1x1", "16x2", "16x3", "24x4", "40x4", "80x1" };

	for (unsigned int i = 0; i < ARRAY_SIZE(sizes); i++) {
		run(format(LOAD " size=%s", sizes[i]));
		expect_text(run_for(0, "sync /dev/lcd0; cat /sys/class/misc/lcd0/geometry"),
			    sizes[i]);
		run("rmmod st7066u-virtual");
	}
}

TEST_IN(TIMED, a_bad_size_is_refused_with_its_cause)
{
	static const char *const cases[][2] = {
		{ "", "not columns and rows" }, { "20", "not columns and rows" },
		{ "20x4x1", "not columns and rows" }, { "-1x2", "not columns and rows" },
		{ "4294967316x4", "not columns and rows" }, { "0x2", "0x2 is not from" },
		{ "20x0", "20x0 is not from" }, { "20x5", "20x5 is not from" },
		{ "41x2", "41x2 is not from" }, { "81x1", "81x1 is not from" },
		{ "276x4", "276x4 is not from" },
	};
	const int module = open("/modules/st7066u-virtual.ko", O_RDONLY);

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		context("size=%s", cases[i][0]);
		expect_errno(syscall(SYS_finit_module, module, format("size=%s", cases[i][0]), 0),
			     EINVAL);
		expect_warning(cases[i][1]);
		expect_errno(access("/dev/lcd0", F_OK), ENOENT);
	}
}
