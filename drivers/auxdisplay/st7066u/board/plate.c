// SPDX-License-Identifier: GPL-2.0
/* Adafruit's RGB LCD plate: an MCP23017 with a colour backlight and five keys. */

#include <linux/input.h>

#include "board/connect.h"
#include "board/properties.h"
#include "bus/mcp230xx.h"

/*
 * Port A has the keys from pin 0 on, and then two of the colours. Between them, clones of the
 * plate have a backlight of one colour, on a pin that Adafruit leaves free.
 */
static const unsigned int key_codes[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
#define KEYS	(BIT(ARRAY_SIZE(key_codes)) - 1)
#define PLAIN	BIT(5)
#define RED	BIT(6)
#define GREEN	BIT(7)
#define BLUE	ST7066U_PORT_B(0)

static const struct st7066u_pinmap map = {
	.backlight = PLAIN | RED | GREEN | BLUE,
	.backlight_active_low = true,
	.data = { ST7066U_PORT_B(4), ST7066U_PORT_B(3), ST7066U_PORT_B(2), ST7066U_PORT_B(1) },
	.enable = { ST7066U_PORT_B(5) },
	.rw = ST7066U_PORT_B(6),
	.rs = ST7066U_PORT_B(7),
};

struct plate {
	struct st7066u_port *port;
	struct st7066u_light light;
	struct st7066u_keypad keypad;
};

static void plate_show(struct st7066u_light *light, struct st7066u_colour colour)
{
	struct st7066u_port *port = container_of(light, struct plate, light)->port;
	const u8 *level = colour.level;
	const u16 lit = (level[0] ? RED : 0) | (level[1] ? GREEN : 0) | (level[2] ? BLUE : 0);

	st7066u_port_set(port, map.backlight, lit ? ~(lit | PLAIN) : U16_MAX);
}

static const struct st7066u_light_ops plate_light_ops = { .show = plate_show };

static int read_keys(const struct st7066u_keypad *keypad)
{
	return st7066u_mcp23017_read_switches(container_of(keypad, struct plate, keypad)->port);
}

int st7066u_connect_plate(struct st7066u_link *link, struct st7066u_config *config,
			  struct st7066u_parts *parts)
{
	const int err = st7066u_config_read(link->dev, config);
	struct plate *plate;

	if (err)
		return err;
	plate = devm_kzalloc(link->dev, sizeof(*plate), GFP_KERNEL);
	if (!plate)
		return -ENOMEM;
	plate->port = devm_st7066u_mcp23017_new(link, &map);
	if (IS_ERR(plate->port))
		return PTR_ERR(plate->port);
	st7066u_mcp23017_add_switches(plate->port, KEYS);

	plate->light = (struct st7066u_light){ .ops = &plate_light_ops, .has_colours = true };
	plate->keypad = (struct st7066u_keypad){
		key_codes, ARRAY_SIZE(key_codes), BUS_I2C, read_keys
	};
	*parts = (struct st7066u_parts){ &plate->port->bus, &plate->light, &plate->keypad };
	return 0;
}
