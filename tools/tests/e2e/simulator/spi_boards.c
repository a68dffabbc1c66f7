// SPDX-License-Identifier: GPL-2.0
/* The simulated boards on SPI, driven by hand: each rule is just kept, and then broken. */

#include <linux/spi/spidev.h>

#include "harness/glass.h"

static void send_at(int spidev, const void *bytes, size_t count, unsigned int hz)
{
	const struct spi_ioc_transfer transfer = {
		.tx_buf = (uintptr_t)bytes, .len = count, .speed_hz = hz, .delay_usecs = 1,
	};

	expect_equal(ioctl(spidev, SPI_IOC_MESSAGE(1), &transfer), count);
}

TEST_EACH(TIMED, the_clock_may_be_too_fast, 2)
{
	const enum panel_board board = variant ? PANEL_PIFACE : PANEL_ST7036_SPI;
	const struct rig *rig = rig_unclaimed((struct wiring){ .board = board });
	const int spidev = open(spidev_path(rig, true), O_RDWR);
	const unsigned int most_hz = variant ? 10000000 : 5000000;

	send_at(spidev, "\x06", 1, most_hz);
	expect_only_broken(rig, PANEL_RULES);
	sleep_ms(1);
	send_at(spidev, "\x06", 1, most_hz + most_hz / 50);
	expect_only_broken(rig, PANEL_RULE_SERIAL);
}

TEST_IN(TIMED, an_st7036_takes_no_burst)
{
	const struct rig *rig = rig_unclaimed((struct wiring){ .board = PANEL_ST7036_SPI });

	send_at(open(spidev_path(rig, true), O_RDWR), "\x06\x06", 2, 1000000);
	expect_only_broken(rig, PANEL_RULE_BUSY);
}

/* The light is on the last output. */
TEST_EACH(TIMED, a_74hc595_shifts_while_it_is_not_selected, 2)
{
	const struct rig *rig =
		rig_unclaimed((struct wiring){ .board = PANEL_74HC595, .spi_gpio = variant });
	const int own = open(spidev_path(rig, true), O_RDWR);

	send_at(open(spidev_path(rig, false), O_RDWR), "\x80", 1, 1000000);
	expect_equal(glass_now(rig).light, 0);
	send_at(own, NULL, 0, 1000000);
	expect_equal(glass_now(rig).light, 255);
	expect_only_broken(rig, PANEL_RULE_LATCH);

	send_at(own, "", 1, 1000000);
	expect_equal(glass_now(rig).light, 0);
}
