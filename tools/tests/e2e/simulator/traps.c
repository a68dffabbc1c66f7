// SPDX-License-Identifier: GPL-2.0
/* The simulated hosts and boards, with no driver: each trap that they are meant to set is there. */

#include <linux/gpio.h>

#include "harness/glass.h"

#define expect_now(rig, text)	expect_text(glass_text(glass_now(rig)), text)

/* A pulse of 1 us on E, with or without a read in it. */
TEST_EACH(TIMED, a_waking_link_shortens_a_pulse, 2)
{
	const struct rig *rig = rig_build((struct wiring){ .link_wake_ns = 9000 });
	struct gpio_v2_line_request request = { .offsets = { 21 }, .num_lines = 1,
						.config.flags = GPIO_V2_LINE_FLAG_OUTPUT };
	struct gpio_v2_line_values level = { .bits = 1, .mask = 1 };
	uint64_t start;

	expect_ok(ioctl(open("/dev/gpiochip0", O_RDWR), GPIO_V2_GET_LINE_IOCTL, &request));
	sleep_ms(50);
	forgive(rig);
	expect_ok(ioctl(request.fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &level));
	if (variant)
		expect_ok(ioctl(request.fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &level));
	for (start = now_ns(); now_ns() < start + 1000;)
		continue;
	level.bits = 0;
	expect_ok(ioctl(request.fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &level));

	expect_equal(panel_log(rig)->edges, 2);
	expect_within(panel_log(rig)->edge[1].after_ns, variant ? 1000 : 50, variant ? 20000 : 50);
	expect_only_broken(rig, variant ? PANEL_RULES : PANEL_RULE_PULSE);
}

TEST_IN(TIMED, lost_arbitration_repeats_bytes)
{
	const struct rig *rig = rig_unclaimed((struct wiring){ .board = PANEL_AIP31068 });

	poke(rig, "\x00\x28\x0c");
	restart_meters(rig);
	inject(rig, PANEL_LOSE_ARBITRATION, 3, 2);
	poke(rig, "\x40xyz");
	expect_now(rig, "xyxyxyz");
	expect_equal(meters(rig).wire_ns, (38 + 38 + 47) * 10000);

	inject(rig, PANEL_LOSE_ARBITRATION, 1, 5);
	expect_errno(wire_write(rig, 0x3e, "\x40!", 2), EAGAIN);
	expect_equal(meters(rig).losses_left, 1);
	expect_ok(wire_write(rig, PANEL_BYSTANDER_ADDRESS, "\x40!", 2));
	expect_errno(wire_write(rig, 0x3f, "\x40!", 2), ENXIO);
	expect_now(rig, "xyxyxyz");
}

TEST_IN(TIMED, a_wandering_cursor_is_timed)
{
	const struct rig *rig = rig_unclaimed((struct wiring){ .board = PANEL_AIP31068 });

	poke(rig, "\x00\x28\x0e\x85");
	restart_meters(rig);
	sleep_ms(50);
	poke(rig, "\x00\x80\x81\x82\x85");
	sleep_ms(50);
	expect_equal(meters(rig).cursor_away_ns, 3 * 90000);
}

/* RS is GP1, E is GP2, DB4 to DB7 are GP3 to GP6, and the light is GP7. */
static void stream_nibbles(const struct rig *rig, bool rs, const char *hex)
{
	uint8_t bytes[64] = { 0x09 }, *end = bytes + 1;

	for (; *hex; hex++) {
		const uint8_t port = 0x80 | strtoul(strndup(hex, 1), NULL, 16) << 3 | rs << 1;

		*end++ = port;
		*end++ = port | 0x04;
		*end++ = port;
	}
	expect_ok(wire_write(rig, 0x20, bytes, end - bytes));
}

TEST_IN(TIMED, an_mcp23008_streams_only_with_seqop)
{
	const struct rig *rig = rig_unclaimed((struct wiring){ .board = PANEL_MCP23008 });

	expect_equal(peek(rig, 0x00), 0xff);
	poke(rig, "\x09\x01\x80\x7f");
	expect_equal(peek(rig, 0x0a), 0x80);
	expect_equal(peek(rig, 0x00), 0x7f);
	expect_equal(glass_now(rig).light, 255);

	poke(rig, "\x00\x00");
	poke(rig, "\x05\x20");
	stream_nibbles(rig, false, "3");
	sleep_ms(5);
	stream_nibbles(rig, false, "332280c");
	stream_nibbles(rig, true, "4869");
	expect_now(rig, "Hi");

	inject(rig, PANEL_BROWN_OUT, 0, 0);
	expect_equal(peek(rig, 0x00), 0xff);
	expect_equal(peek(rig, 0x05), 0);
	expect_equal(glass_now(rig).light, 0);
}

TEST_IN(TIMED, an_mcp23017_has_two_register_maps)
{
	const struct rig *rig = rig_unclaimed((struct wiring){ .board = PANEL_PLATE });

	/* Outputs before latches: all three colours light. */
	expect_equal(glass_now(rig).colour, 0);
	poke(rig, "\x00\x1f\x00");
	expect_equal(glass_now(rig).colour, 0xffffff);

	/* With SEQOP the pointer goes to and fro between A and B. */
	poke(rig, "\x0a\x20");
	poke(rig, "\x13\x00\xc0\x01\x80");
	expect_equal(glass_now(rig).colour, 0xff0000);

	/* In the other bank it stays put. */
	poke(rig, "\x0b\xa0");
	expect_equal(peek(rig, 0x05), 0xa0);
	expect_equal(peek(rig, 0x15), 0xa0);
	poke(rig, "\x19\x01\x00");
	expect_equal(glass_now(rig).colour, 0xff00ff);
	poke(rig, "\x09\x40");
	expect_equal(glass_now(rig).colour, 0x00ffff);

	poke(rig, "\x05\x00");
	expect_equal(peek(rig, 0x14), 0x40);
}

TEST_IN(TIMED, keys_need_pull_ups_and_bounce)
{
	const struct rig *rig = rig_unclaimed((struct wiring){ .board = PANEL_PLATE,
							       .i2c_hz = 400000 });
	unsigned int changes = 0, last = 0x1f;

	expect_equal(peek(rig, 0x12), 0);
	poke(rig, "\x0c\x1f");
	expect_equal(peek(rig, 0x12), last);

	inject(rig, PANEL_HOLD_KEYS, 5000, PANEL_KEY_UP);
	for (unsigned int i = 0; i < 60; i++) {
		const unsigned int levels = peek(rig, 0x12);

		changes += levels != last;
		last = levels;
	}
	expect(changes > 2);
	expect_equal(last, 0x17);
	poke(rig, "\x02\x1f");
	expect_equal(peek(rig, 0x12), 0x08);

	poke(rig, "\x14\x08");
	poke(rig, "\x00\x00");
	expect_only_broken(rig, PANEL_RULE_CONTENTION);
}

TEST_EACH(TIMED, a_burst_at_400_khz_outruns_the_controller, 2)
{
	const struct rig *rig = rig_unclaimed((struct wiring){
		.board = PANEL_AIP31068, .hz = 270000, .i2c_hz = 400000 });

	poke(rig, "\x80\x28\x80\x0c");
	if (variant)
		poke(rig, "\xc0w\xc0x\xc0y\x40z");
	else
		poke(rig, "\x40wxyz");
	expect_now(rig, variant ? "wxyz" : "wy");
	expect_only_broken(rig, variant ? PANEL_RULES : PANEL_RULE_BUSY);
}

TEST_IN(TIMED, a_read_hangs_an_aip31068)
{
	const struct rig *rig = rig_unclaimed((struct wiring){ .board = PANEL_AIP31068 });
	uint8_t byte;

	expect_errno(wire_read(rig, 0x3e, &byte, 1), ENXIO);
	expect_only_broken(rig, PANEL_RULE_READ);
	expect_errno(wire_write(rig, 0x3e, "\x80\x0c", 2), ENXIO);

	inject(rig, PANEL_BROWN_OUT, 0, 0);
	sleep_ms(49);
	poke(rig, "\x80\x0c");
	expect_only_broken(rig, PANEL_RULE_POWER_UP);
	sleep_ms(1);
	poke(rig, "\x01\x0c");
	expect_only_broken(rig, PANEL_RULE_RESERVED);
}

/* With the AQM0802's values. */
TEST_EACH(TIMED, an_st7032_is_dark_without_its_supply, 2)
{
	const struct rig *rig = rig_unclaimed((struct wiring){ .board = PANEL_ST7032,
						.flags = variant ? PANEL_FIVE_VOLTS : 0 });

	poke(rig, "\x80\x38\x80\x0c\x40Hi");
	expect_now(rig, "");
	poke(rig, "\x00\x39\x14\x73\x52\x6c");
	expect_now(rig, variant ? "Hi" : "");
	poke(rig, "\x00\x56");
	expect_now(rig, "Hi");
	expect_equal(glass_now(rig).contrast, 35);
	expect_equal(glass_now(rig).drive.follower_ratio, 4);
	expect_equal(glass_now(rig).drive.asked_mv, variant ? 7100 : 4686);
	expect_only_broken(rig, variant ? PANEL_RULE_BOOSTER : PANEL_RULES);

	/* In table 1 a CGRAM address is an icon's. Codes 8 to 15 are in the ROM. */
	poke(rig, "\x80\x40\xc0\x15\x80\x38\x80\x41\xc0\x0a\x80\x82\x40\x00\x08");
	expect_now(rig, "Hi@\x08");
	expect_text(strndup(glass_dots(glass_now(rig), 2, 0) + 2, 2), "0a");

	poke(rig, "\x00\x34");
	expect(glass_now(rig).cell[0][0].flags & PANEL_CELL_STRETCHED);
	poke(rig, "\x00\x3c");
	expect_only_broken(rig, PANEL_RULE_RESERVED);
}

/* With the DOGM163's values. */
TEST_IN(TIMED, an_st7036_has_three_rows)
{
	const struct rig *rig = rig_unclaimed((struct wiring){ .board = PANEL_ST7036, .rows = 3 });

	poke(rig, "\x00\x39\x14\x55\x6e\x72\x38\x0c\x8f");
	poke(rig, "\xc0w\xc0x\x80\xaf\x40yz");
	expect_now(rig, "");
	poke(rig, "\x00\x39\x15\x38");
	expect_now(rig, "z              w|x|               y");
	poke(rig, "\x00\xc0");
	expect_only_broken(rig, PANEL_RULE_ADDRESS);
}

/* Newhaven's library, which sends each byte by itself and leaves four lines set. */
TEST_IN(TIMED, a_us2066_has_three_instruction_sets)
{
	static const uint16_t start[] = {
		0x2a, 0x71, 0x100, 0x28, 0x08, 0x2a, 0x79, 0xd5, 0x70, 0x78, 0x09, 0x06, 0x72,
		0x108, 0x2a, 0x79, 0xda, 0x10, 0xdc, 0x00, 0x81, 0x7f, 0xd9, 0xf1, 0xdb, 0x40,
		0x78, 0x28, 0x80, 0x0c,
	};
	const struct rig *rig = rig_unclaimed((struct wiring){ .board = PANEL_US2066 });

	for (unsigned int i = 0; i < ARRAY_SIZE(start); i++)
		poke_bytes(rig, (uint8_t[]){ start[i] >> 2 & 0x40, start[i] }, 2);
	poke(rig, "\xc0x\x80\xa0\x40y");
	expect_now(rig, "x|y");
	expect_equal(glass_now(rig).light, 0x7f);

	/* In the extended set an address scrolls the dots. */
	poke(rig, "\x00\x2a\x83");
	expect(glass_now(rig).cell[0][0].flags & PANEL_CELL_GARBLED);
	poke(rig, "\x00\x80\x08");
	expect_now(rig, "x");

	/* An argument is taken whatever it is, and the OLED set has no function set. */
	poke(rig, "\x00\x79\x81\x78");
	expect_equal(glass_now(rig).light, 0x78);
	expect_no_rule_broken(rig);
	poke(rig, "\x00\x28\x08");
	expect_now(rig, "x");
	expect_only_broken(rig, PANEL_RULE_RESERVED);
}

TEST_EACH(TIMED, a_us2066_takes_its_rom_only_while_it_is_off, 2)
{
	const struct rig *rig = rig_unclaimed((struct wiring){ .board = PANEL_US2066 });

	poke_bytes(rig, (uint8_t[]){ 0x00, variant ? 0x0c : 0x08, 0x2a, 0x72 }, 4);
	expect_only_broken(rig, variant ? PANEL_RULE_ROM : PANEL_RULES);
}

TEST_IN(TIMED, a_us2066_gives_its_address_and_then_its_number)
{
	const struct rig *rig = rig_unclaimed((struct wiring){ .board = PANEL_US2066 });

	poke(rig, "\x00\x85");
	expect_equal(peek(rig, 0x00), 0x05);
	expect_equal(peek(rig, 0x00), 0x21);
}
