// SPDX-License-Identifier: GPL-2.0
/* What only boards on SPI have to do. boards.c has what they share with the others. */

#include <linux/input.h>
#include <linux/spi/spidev.h>
#include <sched.h>
#include <sys/param.h>

#include "harness/buttons.h"
#include "harness/glass.h"
#include "harness/load.h"
#include "harness/node.h"
#include "harness/script.h"
#include "harness/tty.h"

#define BOARDS	(PANEL_BOARDS - PANEL_FIRST_ON_SPI)

enum controller { SLEEPS, POLLS, HIDES_SPEED, SPI_GPIO, CONTROLLERS };

/* Each board on each controller, with the slowest chip that it may have. */
static struct wiring wiring_for(unsigned int variant)
{
	static const char *const properties[CONTROLLERS] = {
		[POLLS] = "polls;", [HIDES_SPEED] = "polls; hides-speed;",
	};

	return (struct wiring){
		.board = PANEL_FIRST_ON_SPI + variant % BOARDS, .chip = PANEL_KS0066U,
		.adapter = properties[variant / BOARDS], .spi_gpio = variant / BOARDS == SPI_GPIO,
		.columns = COLUMNS, .rows = ROWS,
	};
}

/* spi-gpio takes no notice of the speed, and some of these are more than a chip can take. */
TEST_EACH(TIMED, any_controller_at_any_speed, BOARDS * CONTROLLERS)
{
	static const unsigned int speeds_hz[] = { 100000, 500000, 1000000, 3000000, 100000000 };

	for (unsigned int i = 0; i < ARRAY_SIZE(speeds_hz); i++) {
		struct wiring wiring = wiring_for(variant);
		struct rig *rig;

		wiring.spi_hz = speeds_hz[i];
		context("%s at %u Hz", boards[wiring.board].name, wiring.spi_hz);
		rig = rig_up(wiring);
		expect_full_page(rig, 0);
		sleep_ms(2500);
		expect_full_page(rig, 1);
		expect_equal(get_number(rig, "heal_passes"), 1);
		rig_down(rig);
	}
}

/* Random bytes for the other device, which would raise E and clear the glass if they got there. */
static void talk_to_the_other_device(int spidev, unsigned int number)
{
	const uint8_t mode = number % 2 ? SPI_MODE_3 : SPI_MODE_0;
	const unsigned int count = 1 + number % 3;
	uint8_t bytes[3];

	for (unsigned int i = 0; i < count; i++)
		bytes[i] = random_below(256);
	if (number % 16 < 2)
		expect_ok(ioctl(spidev, SPI_IOC_WR_MODE, &mode));
	expect_equal(write(spidev, bytes, count), count);
}

static noreturn void chatter(const struct rig *rig)
{
	const int spidev = open(spidev_path(rig, false), O_WRONLY);

	for (unsigned int number = 0;; number++) {
		talk_to_the_other_device(spidev, number);
		usleep(random_below(60));
	}
}

TEST_EACH(TIMED, the_traffic_of_another_device_never_reaches_the_glass, BOARDS * CONTROLLERS)
{
	const struct rig *rig = rig_up(wiring_for(variant));
	pid_t other;

	set_attribute(rig, "heal_ms", "0");
	other = SPAWN(chatter(rig));
	for (unsigned int page = 0; page < 6; page++) {
		expect_full_page(rig, page);
		sleep_ms(5);
	}
	expect(is_running(other));
	end_child(other);
	expect_equal(meters(rig).cell_changes, 6 * CELLS);
	expect_equal(meters(rig).light_changes, 0);
}

/* The wait is counted in the display's characters, and a frame has 80. */
TEST_EACH(TIMED, another_device_does_not_wait_for_a_frame, BOARDS * CONTROLLERS)
{
	const struct rig *rig = rig_up(wiring_for(variant));
	const int spidev = open(spidev_path(rig, false), O_WRONLY);
	const pid_t writer = SPAWN(stream_frames(rig, 1, true));
	unsigned int most = 0;

	/* An equal of the worker could wait for the CPU, which is not what is tested here. */
	expect_ok(sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }));
	for (unsigned int number = 0; number < 300; number++) {
		const unsigned int before = meters(rig).data_writes;

		talk_to_the_other_device(spidev, number);
		most = MAX(most, meters(rig).data_writes - before);
		usleep(100 + random_below(200));
	}
	end_child(writer);
	expect_within(most, 0, 2);
	expect(meters(rig).data_writes > 5 * CELLS);
	expect_full_page(rig, 0);
}

/* The SPI core logs each failed message itself, in up to three lines. */
TEST_EACH(TIMED, a_controller_that_fails_does_not_flood_the_log, 2 * BOARDS)
{
	const struct rig *rig = rig_up(wiring_for(variant % BOARDS));
	const enum panel_fault_kind fault =
		variant < BOARDS ? PANEL_REFUSE_TRANSFERS : PANEL_STUCK_BUS;
	const uint64_t end = now_ns() + 10000000000;

	set_attribute(rig, "backlight_timeout_ms", "999000");
	inject(rig, fault, 0, ~0U);
	for (unsigned int number = 0; now_ns() < end; number++) {
		put(rig->lcd, format("\f%u", number));
		expect_errno(fsync(rig->lcd), EIO);
		sleep_ms(5);
	}
	put(rig->lcd, "\fkept");
	expect_within(take_complaints(), 2, 64);

	inject(rig, fault, 0, 0);
	sleep_ms(3000);
	expect_text(glass_text(glass_now(rig)), "kept");

	context("in the second half of ten minutes");
	inject(rig, fault, 0, ~0U);
	sleep_ms(300000);
	take_complaints();
	sleep_ms(300000);
	expect_within(take_complaints(), 1, 33);
	inject(rig, fault, 0, 0);
	sleep_ms(31000);
	expect_text(glass_text(glass_now(rig)), "kept");
	take_complaints();
	forgive(rig);
}

/* Chip select rises all the same, so a 74HC595 then shows what the other device was sent. */
TEST_EACH(TIMED, a_failure_at_any_step_is_repaired, BOARDS)
{
	const struct rig *rig = rig_up(wiring_for(variant));
	const int spidev = open(spidev_path(rig, false), O_WRONLY);

	for (unsigned int step = 0; step < 12; step++) {
		struct panel_glass scene;

		context("after %u transfers", step);
		put(rig->lcd, "\fwhole and Ж");
		scene = glass_settled(rig);
		put(rig->lcd, "\f");
		sleep_ms(20);
		talk_to_the_other_device(spidev, step);
		inject(rig, PANEL_REFUSE_TRANSFERS, step, 1);
		put(rig->lcd, "whole and Ж");
		expect_repaired(rig, &scene);
		expect_equal(get_number(rig, "bus_errors"), step + 1);
		take_complaints();
		forgive(rig);
	}
}

/* No transfer fails, and MISO may float either way. Only a PiFace can be missed. */
TEST_EACH(TIMED, unplugging_and_plugging_in, 2 * BOARDS)
{
	const struct rig *rig = rig_up(wiring_for(variant % BOARDS));
	const bool is_piface = rig->wiring.board == PANEL_PIFACE;
	const int keys = is_piface ? open_keys(rig) : -1;
	struct panel_glass scene;
	struct input_event event;

	put(rig->lcd, "kept");
	scene = glass_settled(rig);
	inject(rig, PANEL_UNPLUG_BACKPACK, variant / BOARDS, true);
	sleep_ms(5000);
	expect_errno(fsync(rig->lcd), is_piface ? EIO : 0);
	if (is_piface) {
		expect_warning("no answer");
		expect_errno(read(keys, &event, sizeof(event)), EAGAIN);
	}
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
	expect_repaired(rig, &scene);
	forgive(rig);
}

/* If E comes up high, its fall gives the controller an instruction. */
TEST_IN(TIMED, a_74hc595_may_come_up_with_anything_on_its_pins)
{
	const struct rig *rig = RIG(.board = PANEL_74HC595);
	struct panel_glass scene;

	put(rig->lcd, "whole and\nЖ");
	scene = glass_settled(rig);
	/* The register's first output is not wired. */
	for (unsigned int latch = 0; latch < 256; latch += 2) {
		context("%02x", latch);
		set_attribute(rig, "oscillator_hz", "auto");
		expect_ok(fsync(rig->lcd));
		inject(rig, PANEL_BROWN_OUT, 0, latch);
		expect_repaired(rig, &scene);
		forgive(rig);
	}
}

TEST_IN(TIMED | SOAK, a_reset_line_is_let_go)
{
	const struct rig *rig = RIG(.board = PANEL_ST7036_SPI, .rows = 3,
				    .flags = PANEL_RESET_ON_GPIO);

	expect_full_page(rig, 0);
}

TEST_EACH(TIMED | CHECKED | SOAK, the_module_goes_while_a_file_is_open, BOARDS)
{
	struct rig *rig = rig_up(wiring_for(variant));
	const int old = open_lcd(rig);

	put(old, "Bye");
	/* An upgrade goes by this to see that a display is open. */
	expect_text(read_file("/sys/module/st7066u/refcnt"), "4");
	run("rmmod st7066u-spi");
	expect_text(glass_text(glass_now(rig)), "Bye");
	expect_errno(write(old, "x", 1), ENODEV);
	rig_close(rig);
	run("insmod /modules/st7066u-spi.ko");
	close(old);
	expect_text(read_file("/sys/module/st7066u/refcnt"), "1");
	expect(rig_open(rig));
	expect_full_page(rig, 0);
}

TEST_IN(TIMED | SOAK, a_device_that_does_not_match_is_refused)
{
	const struct rig *rig = RIG(.board = PANEL_74HC595);
	const char *other = format("spi%s", spidev_path(rig, false) + strlen("/dev/spidev"));

	expect_ok(write_file("/sys/bus/spi/drivers/spidev/unbind", other));
	expect_ok(write_file(format("/sys/bus/spi/devices/%s/driver_override", other),
			     "st7066u-spi"));
	expect_errno(write_file("/sys/bus/spi/drivers/st7066u-spi/bind", other), ENODEV);
	expect_full_page(rig, 0);
}

TEST_EACH(TIMED, each_switch_of_a_piface_is_a_key, 2)
{
	static const unsigned int codes[] = {
		KEY_LEFT, KEY_DOWN, KEY_UP, KEY_RIGHT, KEY_ENTER,
		KEY_SELECT, KEY_PREVIOUS, KEY_NEXT,
	};
	const struct rig *rig = RIG(.board = PANEL_PIFACE, .spi_gpio = variant, .columns = COLUMNS,
				    .rows = ROWS);
	const int keys = open_keys(rig), tty = open_tty(rig);
	struct input_event events[4];
	struct input_id id;

	make_raw(tty);
	expect_ok(ioctl(keys, EVIOCGID, &id));
	expect_equal(id.bustype, BUS_SPI);
	for (unsigned int i = 0; i < ARRAY_SIZE(codes); i++) {
		context("switch %u", i);
		put(rig->lcd, full_frame(i).input);
		press_keys(rig, 1 << i);
		expect_equal(read(keys, events, sizeof(events)), sizeof(events));
		expect(events[0].code == codes[i] && events[0].value);
		expect(events[2].code == codes[i] && !events[2].value);
		expect_glass(rig, full_frame(i).glass);
	}
	expect_text(read_tty(tty), "\e[D\e[B\e[A\e[C\r\r\e[A\e[B");
}

TEST_IN(TIMED, a_pifaces_rocker_works_a_menu)
{
	const struct rig *rig = RIG(.board = PANEL_PIFACE);
	const pid_t menu = start_apart("lcdctl number 5", "number", NULL);

	sleep_ms(500);
	press_keys(rig, 0x40);
	press_keys(rig, 0x80);
	press_keys(rig, 0x80);
	press_keys(rig, 0x20);
	expect_end(menu, 0, "number", "4");
}

/* The panel's GPIOs have no interrupts, so the joystick gets the same pins of a gpio-sim. */
static void move_the_joystick_to_gpio_sim(void)
{
	apply_overlay("pins { compatible = \"gpio-simulator\";"
		      "bank { " GPIO_CONTROLLER NAMED_LATER "ngpios = <28>; }; };");
	run(format("uses=$(fdtget loaded.dtbo /__fixups__ gpio | xargs -n 1);"
		   "fdtput -ts loaded.dtbo /__fixups__ gpio $(echo \"$uses\" | grep -v joystick);"
		   "for key in $(echo \"$uses\" | grep joystick | cut -d : -f 1); do\n"
		   "  pin=$(fdtget loaded.dtbo $key gpios | cut -d ' ' -f 2-);"
		   "  fdtput loaded.dtbo $key gpios %u $pin;"
		   "done", phandle_of("pins/bank")));
}

/* The real overlays. */
static struct rig *display_o_tron(bool hat)
{
	struct rig *rig = rig_build((struct wiring){
		.board = PANEL_ST7036_SPI, .rows = 3, .flags = hat ? PANEL_RESET_ON_GPIO : 0,
		.light = hat ? PANEL_SN3218_HAT : PANEL_SN3218_3000, .light_address = 0x54,
		.device = "/sys/bus/spi/devices/spi*.0" });

	/* The Pi's dtoverlay command leaves the symbols out too. */
	run(format("cp /usr/local/share/st7066u/overlays/display-o-tron%s.dtbo loaded.dtbo;"
		   "fdtput -r loaded.dtbo /__symbols__", hat ? "-hat" : ""));
	if (!hat)
		move_the_joystick_to_gpio_sim();
	rig->overlay = load_overlay("/tmp/loaded.dtbo");
	expect(rig_open(rig));
	return rig;
}

TEST_EACH(HEADER, a_display_o_tron_has_three_rows_and_colours, 2)
{
	const struct rig *rig = display_o_tron(variant);
	struct panel_glass scene;

	expect_full_page(rig, 0);
	expect_colour(rig, 0xffffff);
	expect_contrast(rig, 40);
	expect_equal(glass_now(rig).drive.follower_ratio, 3);
	expect_ok(write_file("/sys/class/leds/lcd0::backlight/multi_intensity", "255 128 3"));
	expect_colour(rig, 0xff8003);

	restart_meters(rig);
	sleep_ms(5000);
	expect_equal(meters(rig).light_changes + meters(rig).cell_changes, 0);

	scene = glass_settled(rig);
	sleep_and_wake();
	expect_repaired(rig, &scene);
	inject(rig, PANEL_BROWN_OUT, 0, 0);
	expect_repaired(rig, &scene);
	forgive(rig);
	inject(rig, PANEL_RESET_BOARD, 0, 0);
	expect_equal(glass_now(rig).colour, 0);
	expect_repaired(rig, &scene);
}

/* Each switch goes to ground. A line that the overlay did not pull up would be held already. */
TEST_IN(HEADER, the_joystick_of_a_3000_works_lcdctl)
{
	static const struct {
		unsigned int gpio;
		const char *name;
	} keys[] = { { 27, "up" }, { 9, "down" }, { 17, "left" }, { 22, "right" }, { 4, "enter" } };

	display_o_tron(false);
	run("event=$(echo /sys/devices/platform/joystick/input/*/event*);"
	    "ln -sf /dev/input/${event##*/} joystick");
	for (unsigned int i = 0; i < ARRAY_SIZE(keys); i++) {
		const pid_t reader = start_apart("lcdctl key --keys /tmp/joystick", "key", NULL);

		context("%s", keys[i].name);
		sleep_ms(500);
		set_sim_line(keys[i].gpio, false);
		sleep_ms(100);
		set_sim_line(keys[i].gpio, true);
		expect_end(reader, 0, "key", keys[i].name);
	}
}
