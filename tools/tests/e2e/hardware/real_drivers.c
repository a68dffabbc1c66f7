// SPDX-License-Identifier: GPL-2.0
/* The kernel's own drivers under ours, on simulated pins. They are less kind than a stand-in. */

#include "harness/glass.h"
#include "harness/node.h"

/* The Raspberry Pi's overlay for it runs at 250 kHz. */
TEST_EACH(TIMED, every_board_on_i2c_gpio, PANEL_FIRST_ON_SPI - PANEL_PCF8574)
{
	const struct rig *rig = RIG(.board = PANEL_PCF8574 + variant, .i2c_gpio = true,
				    .i2c_hz = variant % 2 ? 250000 : 500000, .reads = !variant,
				    .chip = PANEL_KS0066U);

	expect_full_page(rig, 0);
	sleep_ms(2500);
	expect_full_page(rig, 1);
	expect_equal(get_number(rig, "heal_passes"), 1);
	expect_equal(get_number(rig, "repairs"), 0);
}

/* It has no clock-frequency, and on a bus of unknown speed each character is a transfer. */
TEST_IN(TIMED, the_speed_of_i2c_gpio_is_known)
{
	const struct rig *rig = RIG(.i2c_gpio = true, .i2c_hz = 250000);

	expect_full_page(rig, 0);
	expect_within(meters(rig).transfers, 4, 8);
}

TEST_IN(TIMED | CHECKED | SOAK, a_board_comes_back_to_i2c_gpio)
{
	const struct rig *rig = RIG(.i2c_gpio = true, .i2c_hz = 500000);

	inject(rig, PANEL_UNPLUG_BACKPACK, 0, true);
	put(rig->lcd, "kept");
	expect_errno(fsync(rig->lcd), EIO);
	expect_warning("no answer");
	plug_back_in(rig);
	expect_glass(rig, "kept");
}

/* i2c-gpio spins while it waits for SCL, here for about 50 ms in each transfer. */
TEST_IN(TIMED, fsync_does_not_keep_a_stuck_i2c_gpio_spinning)
{
	const struct rig *rig = RIG(.i2c_gpio = true, .i2c_hz = 500000,
				    .adapter = "i2c-gpio,timeout-ms = <1>;");

	inject(rig, PANEL_STUCK_BUS, 0, true);
	put(rig->lcd, "kept");
	for (unsigned int i = 0; i < 20; i++) {
		expect_errno(fsync(rig->lcd), EIO);
		sleep_ms(10);
	}
	expect_warning("no answer");
	expect_equal(get_number(rig, "bus_errors"), 1);

	inject(rig, PANEL_STUCK_BUS, 0, false);
	sleep_ms(3000);
	expect_text(glass_text(glass_now(rig)), "kept");
}

/* The kernel's own driver for the two expanders checks that they are simulated right. */
TEST_EACH(TIMED, on_pinctrl_mcp23s08, 4)
{
	const bool kernel_driver = variant & 2;
	const struct rig *rig = RIG(.board = variant & 1 ? PANEL_PLATE : PANEL_MCP23008,
				    .on_expander = true, .i2c_hz = 400000, .hz = 270000,
				    .kernel_driver = kernel_driver);

	put(rig->lcd, "\fThrough\nan expander");
	sleep_ms(kernel_driver ? 0 : 2500);
	expect_text(glass_text(glass_now(rig)), "Through|an expander");
}

/* So do gpio-74x164 and pinctrl-mcp23s08 for those on SPI, on spi-gpio and on the controller. */
TEST_EACH(TIMED, on_the_kernels_expanders_for_spi, 8)
{
	const bool kernel_driver = variant & 2;
	const struct rig *rig = RIG(.board = variant & 1 ? PANEL_PIFACE : PANEL_74HC595,
				    .on_expander = true, .spi_gpio = variant & 4, .hz = 270000,
				    .kernel_driver = kernel_driver);

	put(rig->lcd, "\fThrough\nan expander\e[L+");
	sleep_ms(kernel_driver ? 0 : 2500);
	expect_text(glass_text(glass_now(rig)), "Through|an expander");
	expect_equal(glass_now(rig).light, 255);
}

static void write_pages(const struct rig *rig)
{
	for (unsigned int page = 0; page < 4; page++)
		expect_full_page(rig, 2 * page + rig->wiring.panel);
}

/* They have the same address, so a byte on the wrong channel would show. */
TEST_IN(TIMED | CHECKED | SOAK, two_backpacks_behind_i2c_mux_pca954x)
{
	const char *channels = "", *mux;
	struct rig *rigs[2];

	for (unsigned int i = 0; i < ARRAY_SIZE(rigs); i++) {
		rigs[i] = rig_build((struct wiring){
			.panel = i, .i2c_hz = 500000, .reads = i,
			.device = format("/sys/bus/i2c/devices/*-0070/channel-%u/*-0027", i) });
		channels = format("%s i2c@%u { reg = <%u>; %s %s };", channels, i, i,
				  ADDRESSED_CHILDREN, board_node(&rigs[i]->wiring));
	}
	mux = format("switch@70 { compatible = \"nxp,pca9548\"; reg = <0x70>; %s %s };",
		     ADDRESSED_CHILDREN, channels);
	rigs[0]->overlay =
		apply_overlay(i2c_gpio_nodes(&rigs[0]->wiring, "switch-address = <0x70>;", mux));

	for (unsigned int i = 0; i < ARRAY_SIZE(rigs); i++) {
		expect(rig_open(rigs[i]));
		SPAWN(write_pages(rigs[i]));
	}
	expect_children_succeed();

	context("one is unplugged");
	inject(rigs[1], PANEL_UNPLUG_BACKPACK, 0, true);
	put(rigs[1]->lcd, "\fkept");
	expect_errno(fsync(rigs[1]->lcd), EIO);
	expect_warning("no answer");
	expect_full_page(rigs[0], 0);

	context("it is back");
	plug_back_in(rigs[1]);
	expect_glass(rigs[1], "kept");
}

struct average {
	unsigned int light;
	unsigned int contrast;
};

/* What the eye and the filter on V0 make of the pulses. The looks come at random times. */
static struct average average(const struct rig *rig)
{
	const unsigned int looks = 2000;
	struct average sum = {};

	expect_ok(fsync(rig->lcd));
	sleep_ms(5);
	for (unsigned int look = 0; look < looks; look++) {
		const struct panel_glass glass = glass_now(rig);

		sum.light += glass.light;
		sum.contrast += glass.contrast;
		usleep(random_below(2000));
	}
	return (struct average){ sum.light / looks, sum.contrast / looks };
}

/* The tolerance is more than four standard deviations of the sampling. */
#define expect_about(got, wanted)	expect_within((int)(got) - (wanted), -12, 12)

TEST_IN(DIMMED, pwm_bl_and_pwm_contrast_drive_pwm_gpio)
{
	const struct rig *rig = rig_from_overlay();
	struct average seen = average(rig);

	expect_equal(seen.light, 255);
	expect_about(seen.contrast, 216);

	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_BACKLIGHT, 64));
	set_attribute(rig, "contrast", "128");
	for (unsigned int resumed = 0; resumed <= 1; resumed++) {
		seen = average(rig);
		expect_about(seen.light, 64);
		expect_about(seen.contrast, 128);
		expect_full_page(rig, resumed);
		sleep_and_wake();
	}

	put(rig->lcd, "\e[L-");
	expect_equal(average(rig).light, 0);
}
