// SPDX-License-Identifier: GPL-2.0
/* The PiFace Control and Display: an MCP23S17 with a panel on port B, and eight switches. */

#include <linux/input.h>

#include "board/backpack.h"
#include "board/connect.h"
#include "board/properties.h"
#include "bus/mcp230xx.h"

/* The five buttons, and then the rocker: pushed, to the left and to the right. */
static const unsigned int key_codes[] = {
	KEY_LEFT, KEY_DOWN, KEY_UP, KEY_RIGHT, KEY_ENTER, KEY_SELECT, KEY_PREVIOUS, KEY_NEXT,
};

static const struct st7066u_pinmap map = {
	.data = { ST7066U_PORT_B(0), ST7066U_PORT_B(1), ST7066U_PORT_B(2), ST7066U_PORT_B(3) },
	.enable = { ST7066U_PORT_B(4) },
	.rw = ST7066U_PORT_B(5),
	.rs = ST7066U_PORT_B(6),
	.backlight = ST7066U_PORT_B(7),
};

struct piface {
	struct st7066u_port *port;
	struct st7066u_keypad keypad;
};

static int read_keys(const struct st7066u_keypad *keypad)
{
	return st7066u_mcp23017_read_switches(container_of(keypad, struct piface, keypad)->port);
}

int st7066u_connect_piface(struct st7066u_link *link, struct st7066u_config *config,
			   struct st7066u_parts *parts)
{
	struct piface *piface = devm_kzalloc(link->dev, sizeof(*piface), GFP_KERNEL);
	int err;

	if (!piface)
		return -ENOMEM;
	piface->port = devm_st7066u_mcp23017_new(link, &map);
	err = st7066u_config_read(link->dev, config) ?:
	      devm_st7066u_port_parts(link->dev, piface->port, parts);
	if (err)
		return err;
	st7066u_mcp23017_add_switches(piface->port, GENMASK(ARRAY_SIZE(key_codes) - 1, 0));
	piface->keypad = (struct st7066u_keypad){
		key_codes, ARRAY_SIZE(key_codes), BUS_SPI, read_keys
	};
	parts->keypad = &piface->keypad;
	return 0;
}
