// SPDX-License-Identifier: GPL-2.0
/* Adafruit's RGB LCD plate: an MCP23017 with a colour backlight and five keys. */

#include <linux/input-event-codes.h>

#include "board/connect.h"
#include "board/properties.h"
#include "bus/mcp230xx.h"

/*
 * Port A has the keys from pin 0 on, and then two of the colours. Between them, clones of the
 * plate have a backlight of one colour, on a pin that Adafruit leaves free. A low pin lights.
 */
static const unsigned int key_codes[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
#define KEYS	(BIT(ARRAY_SIZE(key_codes)) - 1)
#define PLAIN	BIT(5)
#define RED	BIT(6)
#define GREEN	BIT(7)

/* The light's third colour, blue, is on port B, and so is the backlight pin of this map. */
static const struct st7066u_pinmap port_b = {
	.backlight = BIT(0),
	.backlight_active_low = true,
	.data = { BIT(4), BIT(3), BIT(2), BIT(1) },
	.enable = { BIT(5) },
	.rw = BIT(6),
	.rs = BIT(7),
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

	st7066u_port_switch_backlight(port, level[2]);
	st7066u_mcp23017_set_outputs(port, (level[0] ? 0 : RED) | (level[1] ? 0 : GREEN) |
					   (st7066u_colour_brightest(colour) ? 0 : PLAIN));
}

static const struct st7066u_light_ops plate_light_ops = { .show = plate_show };

static int read_keys(const struct st7066u_keypad *keypad)
{
	return st7066u_mcp23017_read_switches(container_of(keypad, struct plate, keypad)->port);
}

int st7066u_connect_plate(struct i2c_client *client, struct st7066u_config *config,
			  struct st7066u_parts *parts)
{
	const int err = st7066u_config_read(&client->dev, config);
	struct plate *plate;

	if (err)
		return err;
	plate = devm_kzalloc(&client->dev, sizeof(*plate), GFP_KERNEL);
	if (!plate)
		return -ENOMEM;
	plate->port = devm_st7066u_mcp23017_new(client, &port_b, KEYS, PLAIN | RED | GREEN);
	if (IS_ERR(plate->port))
		return PTR_ERR(plate->port);

	plate->light = (struct st7066u_light){ .ops = &plate_light_ops, .has_colours = true };
	plate->keypad = (struct st7066u_keypad){ key_codes, ARRAY_SIZE(key_codes), read_keys };
	*parts = (struct st7066u_parts){ &plate->port->bus, &plate->light, &plate->keypad };
	return 0;
}
