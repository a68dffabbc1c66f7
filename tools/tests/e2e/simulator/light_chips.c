// SPDX-License-Identifier: GPL-2.0
/* The simulated light chips, under the vendors' bytes and under the kernel's own drivers. */

#include "harness/glass.h"
#include "harness/node.h"

static const struct rig *with_light(enum panel_light light, unsigned int address)
{
	return rig_unclaimed((struct wiring){ .board = PANEL_AIP31068, .light = light,
					      .light_address = address });
}

/* Pairs of a register and its value. Returns how many were not acknowledged. */
#define send_pairs(rig, pairs)	send_bytes(rig, pairs, sizeof(pairs) - 1)

static unsigned int send_bytes(const struct rig *rig, const char *pairs, size_t length)
{
	unsigned int refused = 0;

	for (size_t i = 0; i < length; i += 2)
		refused += wire_write(rig, rig->wiring.light_address, &pairs[i], 2) < 0;
	return refused;
}

/* With the registers that Seeed's library writes. */
TEST_IN(TIMED, a_pca9633_dims_only_when_awake)
{
	const struct rig *rig = with_light(PANEL_PCA9633, 0x62);

	expect_equal(send_pairs(rig, "\x08\xff\x01\x20"), 0);
	expect_ok(wire_write(rig, 0x62, "\x82\x33\x22\x11", 4));
	expect_equal(glass_now(rig).colour, 0);
	expect_equal(send_pairs(rig, "\x00\x00"), 0);
	expect_equal(glass_now(rig).colour, 0x112233);
}

/* The same. */
TEST_IN(TIMED, an_sgm31323_does_not_answer_its_reset_and_glows_at_0)
{
	const struct rig *rig = with_light(PANEL_SGM31323, 0x30);
	uint8_t byte;

	expect_equal(send_pairs(rig, "\x00\x07"), 1);
	usleep(200);
	expect_equal(send_pairs(rig, "\x04\x15\x06\xff\x07\x5f\x08\x00"), 0);
	expect_equal(glass_now(rig).colour, 0xff7f01);
	expect_errno(wire_read(rig, 0x30, &byte, 1), ENXIO);
	expect_only_broken(rig, PANEL_RULE_READ);
}

/* DFRobot's bytes on each of the two boards at 0x6b, and then Waveshare's. */
TEST_EACH(TIMED, the_boards_at_6b_take_different_currents, 2)
{
	const bool waveshare = variant;
	const struct rig *rig = with_light(waveshare ? PANEL_SN3193 : PANEL_IS31FL3193, 0x6b);

	expect_equal(send_pairs(rig, "\x2f\x00\x00\x20\x01\x00\x02\x01\x03\x04"), 1);
	expect_equal(send_pairs(rig, "\x06\xff\x05\xff\x04\xff"), 0);
	expect_equal(glass_now(rig).light, 0);
	expect_equal(send_pairs(rig, "\x07\xff"), 0);
	expect_equal(glass_now(rig).light, waveshare ? 255 * 10 / 42 : 255);
	expect_no_rule_broken(rig);

	expect_equal(send_pairs(rig, "\x00\x20\x02\x00\x03\x00\x04\xff\x07\x00"), 0);
	expect_equal(glass_now(rig).light, 255);
	expect_only_broken(rig, waveshare ? PANEL_RULES : PANEL_RULE_CURRENT);
}

#define SUPPLY	"v: volts { compatible = \"regulator-fixed\"; regulator-name = \"volts\"; };"

/* The chip gets a node with three LEDs, numbered from @first. */
static void give_to(const char *module, struct rig *rig, const char *properties,
		    unsigned int first, const char *led_properties)
{
	const unsigned int address = rig->wiring.light_address;
	const char *leds = "";

	skip_unless(!access(format("/modules/%s.ko", module), F_OK));
	expect_equal(shell(format("insmod /modules/%s.ko", module)), 0);
	for (unsigned int i = 0; i < 3; i++)
		leds = format("%s led@%u { reg = <%u>; label = \"led%u\"; %s };", leds, first + i,
			      first + i, i, led_properties);
	leds = format("leds@%x { reg = <%u>; %s %s %s };", address, address, properties,
		      ADDRESSED_CHILDREN, leds);
	rig->overlay = apply_overlay(format("%s %s", SUPPLY, adapter_node(&rig->wiring, leds)));
}

static void expect_shown(const struct rig *rig, unsigned int first, unsigned int second,
			 unsigned int third, unsigned int colour)
{
	const unsigned int levels[] = { first, second, third };

	for (unsigned int i = 0; i < ARRAY_SIZE(levels); i++)
		expect_ok(write_file(format("/sys/class/leds/led%u/brightness", i),
				     format("%u", levels[i])));
	sleep_ms(50);
	expect_equal(glass_now(rig).colour, colour);
}

static void take_back(const char *module, struct rig *rig)
{
	rig_down(rig);
	expect_equal(shell(format("rmmod %s", module)), 0);
}

TEST_IN(TIMED, under_leds_ktd202x)
{
	struct rig *rig = rig_build((struct wiring){
		.board = PANEL_AIP31068, .light = PANEL_SGM31323, .light_address = 0x30 });

	give_to("leds-ktd202x", rig,
		"compatible = \"kinetic,ktd2026\"; vin-supply = <&v>; vio-supply = <&v>;", 0, "");
	expect_shown(rig, 192, 96, 0, 0xff7f00);
	expect_shown(rig, 0, 1, 192, 0x0001ff);
	expect_shown(rig, 0, 0, 0, 0);
	take_back("leds-ktd202x", rig);
}

/* That driver needs an answer to its reset. */
TEST_EACH(TIMED, under_leds_is31fl319x, 2)
{
	const bool waveshare = variant;
	struct rig *rig = rig_build((struct wiring){
		.board = PANEL_AIP31068, .light = waveshare ? PANEL_SN3193 : PANEL_IS31FL3193,
		.light_address = 0x6b, .flags = PANEL_RESET_IS_ANSWERED });

	give_to("leds-is31fl319x", rig, "compatible = \"si-en,sn3193\";", 1,
		format("led-max-microamp = <%u>;", waveshare ? 42000 : 10000));
	expect_shown(rig, 255, 255, 255, 0xffffff);
	expect_shown(rig, 0x60, 0, 0x30, waveshare ? 0x606060 : 0x303030);
	expect_shown(rig, 0, 0, 0, 0);
	take_back("leds-is31fl319x", rig);
}

/* The three LEDs are the first of three zones, and the glass gives the mean. */
TEST_IN(TIMED, under_leds_is31fl32xx)
{
	struct rig *rig = rig_build((struct wiring){
		.board = PANEL_AIP31068, .light = PANEL_SN3218_3000, .light_address = 0x54 });

	give_to("leds-is31fl32xx", rig, "compatible = \"si-en,sn3218\";", 1, "");
	expect_shown(rig, 255, 96, 3, 0x552001);
	expect_shown(rig, 0, 0, 0, 0);
	take_back("leds-is31fl32xx", rig);
}

/* That driver logs each write that fails. */
TEST_IN(TIMED, leds_that_follow_a_trigger_and_fail_do_not_flood_the_log)
{
	struct rig *light = rig_build((struct wiring){
		.panel = 1, .board = PANEL_AIP31068, .light = PANEL_SN3218_3000,
		.light_address = 0x54 });
	const struct rig *rig = RIG(.properties = "sitronix,backlight-triggers = \"all\";");

	give_to("leds-is31fl32xx", light, "compatible = \"si-en,sn3218\";", 1,
		"linux,default-trigger = \"all\";");
	inject(light, PANEL_LIGHT_ABSENT, 0, true);
	for (unsigned int i = 0; i < 200; i++) {
		put(rig->lcd, i % 2 ? "\e[L+" : "\e[L-");
		expect_full_page(rig, i);
		sleep_ms(20);
	}
	expect_within(take_complaints(), 1, 20);
	inject(light, PANEL_LIGHT_ABSENT, 0, false);
	sleep_ms(3000);
	take_back("leds-is31fl32xx", light);
	take_complaints();
}
