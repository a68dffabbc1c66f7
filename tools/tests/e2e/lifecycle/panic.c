// SPDX-License-Identifier: GPL-2.0
/* Each of these ends its guest. It says first what the panels must be left with; see panic.sh. */

#include <sched.h>
#include <termios.h>

#include "harness/glass.h"
#include "harness/load.h"

#define BY_SYSRQ	"Kernel panic|sysrq triggered"
#define BY_FAULT	"Kernel panic|simulated fault"
#define AS_IT_WAS	"All well"

#define OPEN_DRAIN_DATA	"data-gpios = <&panel2 6 6 &panel2 13 6 &panel2 19 6 &panel2 26 6>;"

#define ALL_IS_WELL(escapes, ...)	all_is_well(RIG(__VA_ARGS__), escapes)

/* @rows has '|' between the rows. */
static void will_show(const struct rig *rig, const char *rows, unsigned int light)
{
	char *rest = strdup(rows);

	for (unsigned int row = 0; row < rig->wiring.rows; row++)
		printf("wanted: panel%u left with |%-*s| light %u\n", rig->wiring.panel,
		       rig->wiring.columns, strsep(&rest, "|") ?: "", light);
}

/* Write some text, switch the light off, and then send @escapes. */
static const struct rig *all_is_well(const struct rig *rig, const char *escapes)
{
	put(rig->lcd, format("All well\e[L-%s", escapes));
	expect_ok(fsync(rig->lcd));
	expect_ok(write_file("/sys/module/panel_sim/parameters/last_glass", "1"));
	return rig;
}

static void dim(const struct rig *rig)
{
	expect_ok(ioctl_value(rig->lcd, ST7066U_IOC_SET_BACKLIGHT, 20));
	expect_ok(fsync(rig->lcd));
}

/* If anything schedules after the panic, this program is there to be run. */
static void prepare_to_panic(void)
{
	expect_ok(tcdrain(STDOUT_FILENO));
	sleep_ms(50);
	SPAWN(busy_loop());
}

/* The third display to come up is a console, and may show that this is under way. */
static void panic_by_sysrq(void)
{
	prepare_to_panic();
	write_file("/proc/sysrq-trigger", "c");
	fail("there was no panic");
}

/* At the @count'th edge of E or SCL from now. */
static void arm_panic(const struct rig *rig, enum panel_panic from, unsigned int count)
{
	prepare_to_panic();
	inject(rig, PANEL_PANIC, from, count);
}

static void await_panic(void)
{
	sleep_ms(5000);
	fail("there was no panic");
}

TEST_IN(PANIC, by_request)
{
	const struct rig *silenced = ALL_IS_WELL("", .panel = 2);
	const struct rig *narrow = ALL_IS_WELL("", .columns = 8, .wide = true);
	const struct rig *tall = ALL_IS_WELL("\e[LF", .panel = 1, .columns = 8, .rows = 1);

	set_attribute(silenced, "panic_message", "0");
	will_show(narrow, "Kernel p|anic: sy", 255);
	will_show(tall, "Kernel p", 255);
	will_show(silenced, AS_IT_WAS, 0);
	panic_by_sysrq();
}

/* The other tests restart at once. */
static void panic_with_timeout(const char *seconds)
{
	will_show(ALL_IS_WELL("", .reads = true), BY_SYSRQ, 255);
	expect_ok(write_file("/proc/sys/kernel/panic", seconds));
	panic_by_sysrq();
}

TEST_IN(PANIC, with_no_restart_due)
{
	panic_with_timeout("0");
}

TEST_IN(PANIC, with_a_restart_due_later)
{
	panic_with_timeout("10");
}

TEST_IN(PANIC, in_half_a_byte)
{
	const struct rig *gpio =
		ALL_IS_WELL("\e[LC", .columns = 20, .rows = 4, .link_wake_ns = 9000);

	will_show(gpio, BY_FAULT, 255);
	will_show(ALL_IS_WELL("\e[Ld", .panel = 1, .columns = 40, .rows = 4, .two_enables = true),
		  "Kernel panic: simulated fault", 255);
	will_show(ALL_IS_WELL("", .panel = 2, .board = PANEL_PLATE), AS_IT_WAS, 0);
	arm_panic(gpio, PANEL_PANIC_IN_INTERRUPT, 5);
	put(gpio->lcd, "\fin the middle");
	await_panic();
}

/* Each of these would need the direction of a line to change. */
TEST_IN(PANIC, in_a_read_and_on_open_drains)
{
	const struct rig *reading = ALL_IS_WELL("", .reads = true);

	will_show(reading, AS_IT_WAS, 0);
	will_show(ALL_IS_WELL("", .panel = 1, .properties = "backlight-gpios = <&panel1 12 2>;"),
		  BY_FAULT, 0);
	will_show(ALL_IS_WELL("", .panel = 2, .properties = OPEN_DRAIN_DATA), AS_IT_WAS, 0);

	/* The wake-up and an address are 28 edges, and the next begins a read of the status. */
	arm_panic(reading, PANEL_PANIC_IN_INTERRUPT, 29);
	await_panic();
}

TEST_IN(PANIC, under_the_lock_of_the_gpio_driver)
{
	const struct rig *rig = ALL_IS_WELL("");

	will_show(rig, AS_IT_WAS, 0);
	arm_panic(rig, PANEL_PANIC_UNDER_LOCK, 1);
	put(rig->lcd, "!");
	await_panic();
}

static void move_to_cpu(unsigned int cpu)
{
	cpu_set_t set = {};

	CPU_SET(cpu, &set);
	expect_ok(sched_setaffinity(0, sizeof(set), &set));
}

TEST_IN(PANIC_SMP, while_another_cpu_is_stuck_in_the_gpio_driver)
{
	const struct rig *rig = ALL_IS_WELL("");
	const int sysrq = open("/proc/sysrq-trigger", O_WRONLY);

	set_attribute(rig, "heal_ms", "0");
	expect_ok(fsync(rig->lcd));
	will_show(rig, AS_IT_WAS, 0);
	expect_ok(tcdrain(STDOUT_FILENO));
	move_to_cpu(0);
	SPAWN(move_to_cpu(1); inject(rig, PANEL_LOCK_UP, 0, 0));
	while (*read_file("/sys/module/panel_sim/parameters/locked_up") != 'Y')
		sleep_ms(10);
	put(sysrq, "c");
	fail("there was no panic");
}

/* Any task may have been preempted while it holds the lock of the GPIO driver. */
TEST_IN(PANIC_REALTIME, on_a_real_time_kernel)
{
	will_show(ALL_IS_WELL(""), AS_IT_WAS, 0);
	panic_by_sysrq();
}

/* i2c-gpio yields the CPU between its attempts to reach a board. */
TEST_IN(PANIC, with_a_board_missing_from_i2c_gpio)
{
	const struct rig *unplugged = ALL_IS_WELL("", .i2c_gpio = true, .i2c_hz = 500000);

	will_show(unplugged, "", 0);
	will_show(ALL_IS_WELL("", .panel = 1, .on_expander = true), AS_IT_WAS, 0);
	will_show(ALL_IS_WELL("", .panel = 2), BY_SYSRQ, 255);
	inject(unplugged, PANEL_UNPLUG_BACKPACK, 0, true);
	panic_by_sysrq();
}

TEST_IN(PANIC, in_the_transfer_of_another_device)
{
	const struct rig *rig = ALL_IS_WELL("", .i2c_gpio = true, .i2c_hz = 500000);

	will_show(rig, AS_IT_WAS, 0);
	arm_panic(rig, PANEL_PANIC_IN_INTERRUPT, 25);
	wire_write(rig, PANEL_BYSTANDER_ADDRESS, "precious", 8);
	await_panic();
}

TEST_IN(PANIC, in_a_transfer_on_spi)
{
	const struct rig *rig = ALL_IS_WELL("", .board = PANEL_74HC595, .spi_gpio = true);

	will_show(rig, AS_IT_WAS, 0);
	will_show(ALL_IS_WELL("", .panel = 1, .board = PANEL_PIFACE), AS_IT_WAS, 0);
	will_show(ALL_IS_WELL("", .panel = 2, .board = PANEL_ST7036_SPI), AS_IT_WAS, 255);
	arm_panic(rig, PANEL_PANIC_IN_INTERRUPT, 25);
	put(rig->lcd, "!");
	await_panic();
}

/* Only the second panel's PWM can be set without sleeping. Open drains are not drawn on. */
TEST_IN(PANIC, with_lights_on_pwms)
{
	const struct rig *open_drain;

	skip_unless(linux_is_at_least(6, 11));
	open_drain = ALL_IS_WELL("", .panel = 2, .pwm_gpio = true,
				 .properties = OPEN_DRAIN_DATA);
	dim(open_drain);
	will_show(open_drain, AS_IT_WAS, 255);
	will_show(ALL_IS_WELL("", .flags = PANEL_LED_ON_PWM), BY_SYSRQ, 0);
	will_show(ALL_IS_WELL("", .panel = 1, .flags = PANEL_LED_ON_PWM), BY_SYSRQ, 255);
	panic_by_sysrq();
}

/* At a duty of 0 pwm-gpio has stopped, and starting it would set the direction of its line. */
TEST_IN(PANIC, with_an_active_low_pwm_gpio_at_rest)
{
	skip_unless(linux_is_at_least(6, 11));
	will_show(ALL_IS_WELL("", .pwm_gpio = true, .flags = PANEL_LED_ACTIVE_LOW), BY_SYSRQ, 255);
	panic_by_sysrq();
}

/* Both pins are at the level that hides the text for over nine tenths of the time. */
TEST_IN(PANIC_DIMMED, with_pwm_bl_and_pwm_contrast)
{
	const struct rig *rig = all_is_well(rig_from_overlay(), "");

	set_attribute(rig, "contrast", "10");
	dim(rig);
	will_show(rig, BY_SYSRQ, 255);
	printf("wanted: panel0 left with contrast 255\n");
	panic_by_sysrq();
}
