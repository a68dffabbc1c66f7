// SPDX-License-Identifier: GPL-2.0
/* st7066u-config's detect and check, on a real I2C adapter and the real driver. */

#include <sched.h>
#include <sys/mount.h>
#include <sys/stat.h>

#include "harness/glass.h"
#include "harness/node.h"

/* Checks the exit status, and gives the output. */
static char *configure(const char *arguments, int status)
{
	const int got = shell(format("/usr/local/sbin/st7066u-config %s >/said 2>&1", arguments));
	char *said = read_file("/said");

	context("it said: %s", said);
	expect_equal(got, status);
	return said;
}

/* Until the test ends. */
static void be_a_pi(void)
{
	expect_equal(shell("mkdir -p /boot"), 0);
	expect_ok(unshare(CLONE_NEWNS));
	expect_ok(mount("boot", "/boot", "ramfs", 0, NULL));
	expect_equal(shell(": > /boot/config.txt"), 0);
}

static char *search_bus(int status)
{
	return configure("detect $(ls /dev/i2c-*)", status);
}

/* A byte written or read would take time on the wire, and show as a longer transfer. */
TEST_IN(TIMED, detect_sends_addresses_alone)
{
	struct rig *rig = rig_build((struct wiring){ .i2c_hz = 100000, .no_node = true });

	be_a_pi();
	rig_describe(rig);
	expect(strstr(search_bus(0), "enable st7066u-i2c addr=0x27 i2c-path=/"));
	expect(meters(rig).transfers > 16);
	expect_equal(meters(rig).longest_transfer, 0);

	inject(rig, PANEL_UNPLUG_BACKPACK, 0, 1);
	expect(strstr(search_bus(1), "no board answers"));
}

/* As on a Grove of version 4 that has only 3.3 V. */
TEST_IN(TIMED, detect_and_check_notice_a_light_without_its_display)
{
	struct rig *rig = rig_build((struct wiring){ .board = PANEL_AIP31068 });

	inject(rig, PANEL_ABSENT, 0, true);
	rig_describe(rig);
	expect(strstr(configure("check", 1), "needs 5 V"));
	expect_warning("no answer");
	rig_down(rig);

	inject(rig_unclaimed((struct wiring){ .board = PANEL_AIP31068 }), PANEL_ABSENT, 0, true);
	expect(strstr(search_bus(1), "needs 5 V"));
}

TEST_IN(TIMED, detect_leaves_a_display_alone)
{
	RIG(.i2c_hz = 100000);
	expect(strstr(search_bus(0), "is in use, by the driver st7066u-pcf8574"));
}

TEST_IN(TIMED, detect_never_falls_back_on_reading)
{
	struct rig *rig = rig_build((struct wiring){
		.i2c_hz = 1, .no_node = true, .adapter = "smbus-level = <3>;" });

	rig_describe(rig);
	expect(strstr(search_bus(1), "cannot send an address without data"));
	expect_equal(meters(rig).transfers, 0);
}

/* The program has a copy of the driver's rules for sizes, so the two are compared at the limit. */
TEST_IN(TIMED, print_takes_the_sizes_that_the_driver_takes)
{
	static const struct {
		struct wiring wiring;
		const char *arguments;
		unsigned int first_rows;
	} boards[] = {
		{ { .board = PANEL_ST7032 }, "st703x", 3 },
		{ { .board = PANEL_ST7036 }, "st703x chip=st7036", 1 },
		{ { .board = PANEL_US2066 }, "us2066", 2 },
		{ { .two_enables = true, .columns = 40, .rows = 4 }, "st7066u pin_en2=5", 4 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(boards); i++) {
		struct rig *rig = rig_up(boards[i].wiring);

		for (unsigned int rows = boards[i].first_rows; rows <= 4; rows++) {
			const char *start = format("print %s display_height=%u display_width",
						   boards[i].arguments, rows);
			unsigned int widest = 81;

			while (try_attribute(rig, "geometry", format("%ux%u", widest, rows)))
				expect(--widest);
			configure(format("%s=%u", start, widest), 0);
			configure(format("%s=%u", start, widest + 1), 1);
		}
		rig_down(rig);
	}
}

static void give_to_the_group(const struct rig *rig)
{
	expect_equal(shell("mkdir -p /etc && printf 'root:x:0:\\nlcd:x:9:\\n' >/etc/group"), 0);
	expect_equal(shell("echo root:x:0:0::/:/bin/sh >/etc/passwd"), 0);
	expect_ok(chown(rig->path, 0, 9));
}

TEST_IN(TIMED, check_times_a_frame_and_puts_the_text_back)
{
	const struct rig *rig = RIG(.i2c_hz = 100000, .columns = 8, .rows = 2);
	const char *said, *frame;

	give_to_the_group(rig);
	set_attribute(rig, "encoding", "latin1");
	put(rig->lcd, "01234567\n\xe4");
	said = configure("check", 0);
	expect(strstr(said, "Nothing is wrong"));
	expect(strstr(said, "sitronix,st7066u-pcf8574"));
	expect(strstr(said, "bus_errors=0") && strstr(said, "encoding=latin1"));

	/* 16 cells of four bytes, at 90 us each, and a little more for addresses. */
	frame = strstr(said, "frame:");
	expect(frame);
	expect_within(1000 * atof(frame + strlen("frame:")), 16 * 4 * 90, 9000);
	put(rig->lcd, "b");
	/* ROM A00 has the a-umlaut at 0xe1. */
	expect_glass(rig, "01234567|\341b");
}

TEST_IN(TIMED, check_finds_a_dead_bus)
{
	const struct rig *rig = RIG(.i2c_hz = 100000);

	inject(rig, PANEL_UNPLUG_BACKPACK, 0, 1);
	expect(strstr(configure("check", 1), "Problem: lcd0 does not answer"));
	take_complaints();
}

TEST_IN(TIMED, check_knows_that_an_st7032i_is_weak)
{
	inject(RIG(.board = PANEL_ST7032), PANEL_ABSENT, 0, true);
	expect(strstr(configure("check", 1), "pull-up"));
	take_complaints();
}

TEST_IN(TIMED, check_quotes_a_failed_probe)
{
	rig_describe(rig_build((struct wiring){ .properties = "display-height-chars = <5>;" }));
	expect_failed_probe("display-height-chars");
	expect(strstr(configure("check", 1), "from 1 to 4\nCure:"));
}

/* As "echo Hello | sudo tee /dev/lcd0" leaves it, if there is no display yet. */
TEST_IN(TIMED, enable_gives_a_display_its_node_back)
{
	struct rig *rig = rig_build((struct wiring){ 0 });
	struct stat node;

	be_a_pi();
	expect_equal(shell("echo Hello > /dev/lcd0"), 0);
	rig_describe(rig);
	expect(strstr(configure("check", 1), "/dev/lcd0 is an ordinary file"));
	configure("enable st7066u", 0);
	expect(!stat("/dev/lcd0", &node) && S_ISCHR(node.st_mode));
	expect_equal(shell("lcdctl print Hello"), 0);
	expect(rig_open(rig));
	expect_glass(rig, "Hello");
}

TEST_IN(TIMED, enable_and_check_look_for_a_board_that_does_not_answer)
{
	const char *node = "display { reg = <0x3f>; compatible = \"sitronix,st7066u-pcf8574\"; };";
	struct rig *rig = rig_build((struct wiring){ .board = PANEL_PCF8574 });

	be_a_pi();
	configure("enable st7066u-i2c addr=0x3f", 0);
	rig->overlay = apply_overlay(adapter_node(&rig->wiring, node));
	expect(strstr(configure("set", 0), "Run:\n    sudo st7066u-config set addr=0x27"));
	expect(!strstr(read_file("/said"), "ready"));
	expect(strstr(configure("check", 1), "sudo st7066u-config set addr=0x27"));
	inject(rig, PANEL_UNPLUG_BACKPACK, 0, 1);
	expect(strstr(configure("set", 0), "Nothing answers at 0x3f"));
	take_complaints();
}

#define NC	PANEL_UNWIRED

/* The pins are RS, R/W, E, E2, the light, and DB4 to DB7. */
static const struct backpack {
	const char *wiring;
	enum panel_board board;
	unsigned char port[9];
	unsigned int flags;
} backpacks[] = {
	{ "usual", PANEL_PCF8574, { 0, 1, 2, NC, 3, 4, 5, 6, 7 } },
	{ "lcm1602", PANEL_PCF8574, { 0, 1, 2, NC, 3, 4, 5, 6, 7 }, PANEL_LED_ACTIVE_LOW },
	{ "mjkdz", PANEL_PCF8574, { 6, 5, 4, NC, 7, 0, 1, 2, 3 }, PANEL_LED_ACTIVE_LOW },
	{ "lcdxio", PANEL_PCF8574, { 4, 5, 6, NC, NC, 0, 1, 2, 3 } },
	{ "mjkdz bl_active_low=off", PANEL_PCF8574, { 6, 5, 4, NC, 7, 0, 1, 2, 3 } },
	{ "widehk", PANEL_MCP23008, { 4, 5, 7, NC, 6, 0, 1, 2, 3 } },
	{ "lcdplug", PANEL_MCP23008, { 4, NC, 6, NC, 7, 0, 1, 2, 3 } },
};

#define PCF8574_BACKPACKS	5

/* The property that a parameter in @settings gives, as the overlay would. */
static char *pin_property(const char *settings, const char *parameter, const char *property)
{
	const char *found = strstr(settings, format("\n%s=", parameter));

	return found ? format("sitronix,%s = <%c>;", property, strchr(found, '=')[1]) : "";
}

/* As after a reboot: the driver gets the pins that st7066u-config has stored, and no others. */
static void start_as_configured(struct rig *rig)
{
	const char *settings = format("%s\n", configure("show", 0)), *data = "", *node;
	const bool is_pcf8574 = strstr(settings, "st7066u-i2c\n");

	for (const char *pin = settings; (pin = strstr(pin, "\npin_d")); pin++)
		data = format("%s %c", data, strchr(pin, '=')[1]);
	node = format("display { reg = <%u>; compatible = \"sitronix,st7066u-%s\"; %s%s%s%s%s%s };",
		      boards[rig->wiring.board].address, is_pcf8574 ? "pcf8574" : "mcp23008",
		      pin_property(settings, "pin_rs", "rs-pin"),
		      pin_property(settings, "pin_rw", "rw-pin"),
		      pin_property(settings, "pin_en", "enable-pins"),
		      pin_property(settings, "pin_bl", "backlight-pin"),
		      *data ? format("sitronix,data-pins = <%s>;", data) : "",
		      strstr(settings, "bl_active_low\n") ? "sitronix,backlight-active-low;" : "");
	rig_close(rig);
	close(rig->overlay);
	forgive(rig);
	rig->overlay = apply_overlay(adapter_node(&rig->wiring, node));
	expect(rig_open(rig));
	expect_ok(fsync(rig->lcd));
	give_to_the_group(rig);
}

static struct rig *build_backpack(const struct backpack *backpack)
{
	be_a_pi();
	return rig_build((struct wiring){ .board = backpack->board, .port = backpack->port,
					  .flags = backpack->flags });
}

TEST_EACH(TIMED, each_wiring_shows_text_and_check_leaves_it_alone, ARRAY_SIZE(backpacks))
{
	struct rig *rig = build_backpack(&backpacks[variant]);
	const char *said;

	configure(format("enable st7066u-i2c wiring=%s addr=%u", backpacks[variant].wiring,
			 boards[rig->wiring.board].address), 0);
	start_as_configured(rig);
	put(rig->lcd, "Right");
	set_attribute(rig, "heal_ms", "700");
	said = configure("check", 0);
	expect(strstr(said, "Nothing is wrong") && !strstr(said, "Hint"));
	expect_equal(get_number(rig, "heal_ms"), 700);
	expect_glass(rig, "Right");
	expect_light(rig, 255);
}

/* Each board is first driven as each of the others would need. */
TEST_EACH(TIMED, check_names_a_wiring_that_cures_the_display, PCF8574_BACKPACKS)
{
	const char *cure = format("st7066u-config set wiring=%s\n", backpacks[variant].wiring);
	struct rig *rig = build_backpack(&backpacks[variant]);

	for (unsigned int other = 0; other < 4; other++) {
		if (other == variant)
			continue;
		configure(format("enable st7066u-i2c wiring=%s", backpacks[other].wiring), 0);
		start_as_configured(rig);
		put(rig->lcd, "Text that goes astray");
		/* Where only the light is wrong, the reading is not sure enough for an error. */
		expect(strstr(configure("check", backpacks[other].port[0] != rig->wiring.port[0]),
			      cure));
	}
	configure(format("set wiring=%s", backpacks[variant].wiring), 0);
	start_as_configured(rig);
	put(rig->lcd, "Cured");
	expect_glass(rig, "Cured");
	expect_light(rig, 255);
	forgive(rig);
}

TEST_IN(TIMED, check_only_hints_at_a_light_whose_pin_is_pulled_up)
{
	const struct rig *rig = RIG(.board = PANEL_PCF8574, .flags = PANEL_LED_PULLED_UP);

	give_to_the_group(rig);
	expect(strstr(configure("check", 0), "light is off when it should be on"));
	expect_light(rig, 255);
}

/* Pin 1 is the second E here, and an MCP23008's pins are strong enough to do damage. */
TEST_EACH(TIMED, check_reads_no_board_that_must_not_be_read, 2)
{
	const struct rig *rig = variant ? RIG(.board = PANEL_MCP23008) :
		RIG(.board = PANEL_PCF8574, .two_enables = true, .columns = 40, .rows = 4);

	give_to_the_group(rig);
	put(rig->lcd, "Safe");
	configure("check", 0);
	expect_equal(meters(rig).reads, 0);
	expect_glass(rig, "Safe");
}
