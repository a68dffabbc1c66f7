// SPDX-License-Identifier: GPL-2.0
/*
 * A backlight on an SN3218, which is on I2C wherever the display is. The Display-O-Trons have one.
 *
 * The kernel's leds-is31fl32xx sets this chip up only once, so under that driver a light that has
 * lost its power stays dark. Here each colour is sent with the whole set-up.
 *
 * The I2C adapter is held only while it is used. So it may come and go, and text never needs it.
 */

#include <dt-bindings/leds/common.h>
#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus/backoff.h"
#include "light/sn3218.h"

#define BUS_PROPERTY		"sitronix,sn3218-i2c-bus"
#define COLOURS_PROPERTY	"sitronix,sn3218-colors"

/* The chip has no other address. */
#define SN3218_ADDRESS		0x54
#define SN3218_OUTPUTS		18

enum sn3218_register {
	SN3218_AWAKE = 0x00,
	SN3218_LEVELS = 0x01,
	SN3218_ENABLES = 0x13,	/* three, for six outputs each */
	SN3218_UPDATE = 0x16,	/* levels and enables count once this is written */
};

/**
 * struct sn3218 - the light
 * @light: what the lamp sees
 * @dev: the display
 * @retry_at: the chip is left alone until then
 * @logged_failure: the log has been told that the chip could not be reached
 * @count: how many outputs light the display, from the first on. The rest keep their levels.
 * @colours: the LED_COLOR_ID_* of each
 */
struct sn3218 {
	struct st7066u_light light;
	struct device *dev;
	ktime_t retry_at;
	bool logged_failure;
	unsigned int count;
	u32 colours[SN3218_OUTPUTS];
};

static int write_registers(struct i2c_adapter *adapter, enum sn3218_register first,
			   const u8 *values, unsigned int count)
{
	union i2c_smbus_data data = { .block = { count } };

	memcpy(&data.block[1], values, count);
	return i2c_smbus_xfer(adapter, SN3218_ADDRESS, 0, I2C_SMBUS_WRITE, first,
			      I2C_SMBUS_I2C_BLOCK_DATA, &data);
}

static int send_levels(const struct sn3218 *sn3218, const u8 *levels)
{
	static const u8 one = 1, all_enabled[] = { 0x3f, 0x3f, 0x3f };
	struct device_node *bus = of_parse_phandle(dev_of_node(sn3218->dev), BUS_PROPERTY, 0);
	struct i2c_adapter *adapter = bus ? of_get_i2c_adapter_by_node(bus) : NULL;
	int err;

	of_node_put(bus);
	if (!adapter)
		return -ENODEV;
	err = write_registers(adapter, SN3218_AWAKE, &one, 1) ?:
	      write_registers(adapter, SN3218_LEVELS, levels, sn3218->count) ?:
	      write_registers(adapter, SN3218_ENABLES, all_enabled, sizeof(all_enabled)) ?:
	      write_registers(adapter, SN3218_UPDATE, &one, 1);
	i2c_put_adapter(adapter);
	return err;
}

static void sn3218_show(struct st7066u_light *light, struct st7066u_colour colour)
{
	struct sn3218 *sn3218 = container_of(light, struct sn3218, light);
	const ktime_t start = ktime_get();
	u8 levels[SN3218_OUTPUTS];
	unsigned int i;
	int err;

	if (ktime_before(start, sn3218->retry_at))
		return;
	for (i = 0; i < sn3218->count; i++)
		levels[i] = colour.level[sn3218->colours[i] - LED_COLOR_ID_RED];
	err = send_levels(sn3218, levels);
	if (!err)
		return;

	/* Text has had to wait, so all of that time counts as a cost, even if it was slept. */
	sn3218->retry_at = st7066u_backoff_until(ktime_get() - start);
	if (!sn3218->logged_failure)
		dev_warn(sn3218->dev, "cannot reach the light on I2C (error %d); repair will try again\n",
			 err);
	sn3218->logged_failure = true;
}

static const struct st7066u_light_ops sn3218_ops = {
	.show = sn3218_show,
};

static bool read_colours(struct sn3218 *sn3218)
{
	const int count = device_property_count_u32(sn3218->dev, COLOURS_PROPERTY);
	unsigned int i;

	if (count < 1 || count > SN3218_OUTPUTS ||
	    device_property_read_u32_array(sn3218->dev, COLOURS_PROPERTY, sn3218->colours, count))
		return false;
	sn3218->count = count;
	for (i = 0; i < sn3218->count; i++)
		if (sn3218->colours[i] < LED_COLOR_ID_RED || sn3218->colours[i] > LED_COLOR_ID_BLUE)
			return false;
	return true;
}

struct st7066u_light *devm_st7066u_sn3218_light_new(struct device *dev)
{
	struct sn3218 *sn3218;

	if (!device_property_present(dev, BUS_PROPERTY))
		return NULL;
	sn3218 = devm_kzalloc(dev, sizeof(*sn3218), GFP_KERNEL);
	if (!sn3218)
		return ERR_PTR(-ENOMEM);
	sn3218->light = (struct st7066u_light){ &sn3218_ops, .dims = true, .has_colours = true };
	sn3218->dev = dev;
	if (!read_colours(sn3218))
		return ERR_PTR(dev_err_probe(dev, -EINVAL, COLOURS_PROPERTY
					     ": needs 1, 2 or 3 for each of up to 18 outputs\n"));
	return &sn3218->light;
}
