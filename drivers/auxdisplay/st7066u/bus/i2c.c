// SPDX-License-Identifier: GPL-2.0
/* The link to a chip on any I2C or SMBus adapter. */

#include <linux/property.h>

#include "bus/i2c.h"

#define CLOCKS_PER_BYTE		9

static_assert(ST7066U_LONGEST_TRANSFER <= 1 + I2C_SMBUS_BLOCK_MAX);

/* Returns 0 if the adapter does not say. */
static u32 bus_frequency(struct i2c_adapter *adapter)
{
	u32 hz = 0, half_period_us = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	/* i2c-gpio goes by a property of its own, whatever clock-frequency says. */
	device_property_read_u32(&adapter->dev, "i2c-gpio,delay-us", &half_period_us);
	if (half_period_us)
		return (u32)USEC_PER_SEC / 2 / half_period_us;
	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);
	return hz;
}

static unsigned int longest_transfer(struct i2c_adapter *adapter)
{
	const unsigned int limit = adapter->quirks ? adapter->quirks->max_write_len : 0;
	unsigned int length = 1;

	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		length = ST7066U_LONGEST_TRANSFER;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		length = 2;
	return min_not_zero(length, limit);
}

/* The first byte goes as SMBus's command byte, which looks like any other on the wire. */
static int i2c_send(struct st7066u_link *link, const u8 *bytes, unsigned int count)
{
	const struct i2c_client *client = to_i2c_client(link->dev);

	if (count == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (count == 2 && i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	return i2c_smbus_write_i2c_block_data(client, bytes[0], count - 1, &bytes[1]);
}

static int i2c_receive(struct st7066u_link *link, int address)
{
	const struct i2c_client *client = to_i2c_client(link->dev);

	if (address == ST7066U_NO_REGISTER)
		return i2c_smbus_read_byte(client);
	return i2c_smbus_read_byte_data(client, address);
}

/* @needs has the I2C_FUNC_* flags without which the chip cannot be driven. */
struct st7066u_link *devm_st7066u_i2c_link_new(struct i2c_client *client, u32 needs)
{
	const unsigned int capacity = longest_transfer(client->adapter);
	const u32 known_hz = bus_frequency(client->adapter);
	/* A bus of unknown speed may be the fastest. */
	const u32 hz = max_t(u32, known_hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ,
			     I2C_MAX_STANDARD_MODE_FREQ);
	struct st7066u_link *link;

	if (!i2c_check_functionality(client->adapter, needs) ||
	    (needs & I2C_FUNC_SMBUS_WRITE_BYTE_DATA && capacity < 2)) {
		dev_err(&client->dev, "the adapter cannot make the transfers that this board needs\n");
		return ERR_PTR(-ENODEV);
	}
	link = devm_kzalloc(&client->dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return ERR_PTR(-ENOMEM);
	*link = (struct st7066u_link){
		.dev = &client->dev,
		.send = i2c_send,
		.receive = i2c_receive,
		.capacity = capacity,
		.header = 1,
		/* Dividers round, and the clock may come out a little fast. */
		.byte_ns = CLOCKS_PER_BYTE * ((u32)NSEC_PER_SEC / hz) / 16 * 15,
		/* At an unknown speed, padding would have to suit the fastest bus. */
		.pads = known_hz,
		.acknowledges = true,
	};
	return link;
}
