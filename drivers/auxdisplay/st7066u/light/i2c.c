// SPDX-License-Identifier: GPL-2.0
/*
 * A backlight on an LED chip that shares the display's I2C bus.
 *
 * Buyers do not know which version of a board they have, so the chip is looked for. The search
 * is left until the display answers, since the board may be plugged in late. A failure of the
 * light is never the display's: the next change or pass of repair tries again.
 */

#include <linux/string.h>

#include "light/i2c.h"

/**
 * struct i2c_light - the light of one board
 * @light: what the lamp sees
 * @display: the display's controller
 * @bus: the display's bus
 * @board: where to look
 * @chip: the make of the chip that was found
 * @client: that chip, or NULL until it is found
 * @is_set_up: it has taken all writes since it was last set up
 * @logged_absence: the log has been told that a search failed
 * @colour: what it was last told to show
 */
struct i2c_light {
	struct st7066u_light light;
	struct i2c_client *display;
	struct st7066u_bus *bus;
	const struct st7066u_light_versions *board;
	const struct st7066u_light_chip *chip;
	struct i2c_client *client;
	bool is_set_up;
	bool logged_absence;
	struct st7066u_colour colour;
};

/* The test is a write that only selects register 0, since a read hangs some of these chips. */
static int answers(struct i2c_adapter *adapter, unsigned short address)
{
	return !i2c_smbus_xfer(adapter, address, 0, I2C_SMBUS_WRITE, 0, I2C_SMBUS_BYTE, NULL);
}

/* Claim the first chip that is @recognised, or else that answers, unless a driver has it. */
static bool claim_first(struct i2c_light *i2c, bool recognised)
{
	const struct st7066u_light_version *version;

	for (version = i2c->board->versions; version->chip; version++) {
		struct i2c_board_info info = { .type = "dummy" };
		struct i2c_client *client;

		if (recognised && !version->chip->recognise)
			continue;
		client = i2c_new_scanned_device(i2c->display->adapter, &info,
						I2C_ADDRS(version->address),
						recognised ? version->chip->recognise : answers);
		if (!IS_ERR(client)) {
			i2c->client = client;
			i2c->chip = version->chip;
			return true;
		}
	}
	return false;
}

/*
 * Some other device may be at the address of another version, and must not be written to.
 * So a chip that can be recognised goes before one that only answers.
 */
static bool find(struct i2c_light *i2c)
{
	if (i2c->bus->error)
		return false;
	if (i2c->client || claim_first(i2c, true) || claim_first(i2c, false))
		return true;
	if (!i2c->logged_absence)
		dev_warn(&i2c->display->dev, "no light chip answers; looking for it at each repair\n");
	i2c->logged_absence = true;
	return false;
}

static int set_up(const struct i2c_light *i2c)
{
	const struct st7066u_register_write *write = i2c->chip->setup;
	int err = 0;

	for (; !err && write < i2c->chip->setup + i2c->chip->setup_count; write++)
		err = i2c_smbus_write_byte_data(i2c->client, write->address, write->value);
	return err;
}

static int set_levels(const struct i2c_light *i2c)
{
	const struct st7066u_light_chip *chip = i2c->chip;
	unsigned int i;
	int err = 0;
	u8 lit = 0;

	for (i = 0; !err && i < ST7066U_CHANNELS && chip->level_registers[i]; i++) {
		const u8 level = i2c->light.has_colours ? i2c->colour.level[i] :
							  st7066u_colour_brightest(i2c->colour);

		lit |= level ? chip->on_bits[i] : 0;
		err = i2c_smbus_write_byte_data(i2c->client, chip->level_registers[i],
						level * chip->full_level / U8_MAX);
	}
	if (!err && chip->last_register)
		err = i2c_smbus_write_byte_data(i2c->client, chip->last_register, lit);
	return err;
}

static void i2c_light_start(struct st7066u_light *light)
{
	container_of(light, struct i2c_light, light)->is_set_up = false;
}

static void i2c_light_show(struct st7066u_light *light, struct st7066u_colour colour)
{
	struct i2c_light *i2c = container_of(light, struct i2c_light, light);

	/* Queued text is sent first, so that a light which comes on shows the new text. */
	i2c->bus->ops->flush(i2c->bus);

	/* The same colour again means a pass of repair, which sets the chip up anew. */
	if (!memcmp(&colour, &i2c->colour, sizeof(colour)))
		i2c->is_set_up = false;
	i2c->colour = colour;
	i2c->is_set_up = find(i2c) && (i2c->is_set_up || !set_up(i2c)) && !set_levels(i2c);
}

static const struct st7066u_light_ops i2c_light_ops = {
	.start = i2c_light_start,
	.show = i2c_light_show,
};

static void release_chip(void *data)
{
	const struct i2c_light *i2c = data;

	i2c_unregister_device(i2c->client);
}

struct st7066u_light *devm_st7066u_i2c_light_new(struct i2c_client *display,
						 struct st7066u_bus *bus,
						 const struct st7066u_light_versions *board)
{
	struct i2c_light *i2c = devm_kzalloc(&display->dev, sizeof(*i2c), GFP_KERNEL);
	int err;

	if (!i2c)
		return ERR_PTR(-ENOMEM);
	*i2c = (struct i2c_light){
		.light = { .ops = &i2c_light_ops, .dims = true, .has_colours = board->has_colours },
		.display = display,
		.bus = bus,
		.board = board,
	};
	err = devm_add_action_or_reset(&display->dev, release_chip, i2c);
	return err ? ERR_PTR(err) : &i2c->light;
}
