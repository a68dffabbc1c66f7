// SPDX-License-Identifier: GPL-2.0

#include <glob.h>
#include <linux/input-event-codes.h>

#include "buttons.h"
#include "node.h"
#include "script.h"

#define KNOB_A	BUTTONS
#define KNOB_B	(BUTTONS + 1)

void set_sim_line(unsigned int line, bool up)
{
	glob_t found;

	expect(!glob(format("/sys/devices/platform/pins/gpiochip*/sim_gpio%u/pull", line), 0, NULL,
		     &found));
	expect_ok(write_file(found.gl_pathv[0], up ? "pull-up" : "pull-down"));
}

int buttons_add(const char *knob)
{
	static const unsigned int codes[] = { KEY_UP, KEY_DOWN, KEY_LEFT, KEY_ENTER, BTN_0 };
	const char *keys = "", *pins, *buttons, *encoder;
	int overlay;

	for (unsigned int i = 0; i < BUTTONS; i++)
		keys = format("%s key%u { gpios = <&pins %u 0>; linux,code = <%u>; };", keys, i, i,
			      codes[i]);
	pins = format("pins { compatible = \"gpio-simulator\"; pins: bank { %s ngpios = <8>; }; };",
		      GPIO_CONTROLLER);
	buttons = format("buttons { compatible = \"gpio-keys\"; %s };", keys);
	encoder = format("gpios = <&pins %u 0 &pins %u 0>; %s", KNOB_A, KNOB_B, knob);
	encoder = format("knob { compatible = \"rotary-encoder\"; %s };", encoder);
	overlay = apply_overlay(format("%s %s %s", pins, buttons, encoder));
	run("for name in buttons knob; do event=$(echo /sys/devices/platform/$name/input/*/event*);"
	    "test -e $event; ln -sf /dev/input/${event##*/} $name; done");
	return overlay;
}

void press_button(enum button button)
{
	for (unsigned int edge = 0; edge < 6; edge++) {
		set_sim_line(button, edge % 2 == 0);
		usleep(edge % 3 == 2 ? 100000 : 300);
	}
}

void hold_button(enum button button, bool down)
{
	set_sim_line(button, down);
}

void turn_knob(int clicks)
{
	for (int edge = 0; edge < 4 * abs(clicks); edge++) {
		set_sim_line((edge % 2 == 0) == (clicks > 0) ? KNOB_A : KNOB_B, edge % 4 < 2);
		sleep_ms(2);
	}
	sleep_ms(100);
}
