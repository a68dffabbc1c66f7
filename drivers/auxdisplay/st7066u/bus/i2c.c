// SPDX-License-Identifier: GPL-2.0
/* Transfers on any I2C or SMBus adapter, and how long they take. */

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

/* @needs has the I2C_FUNC_* flags without which the chip cannot be driven. */
int st7066u_i2c_init(struct st7066u_i2c *i2c, struct st7066u_bus *bus, struct i2c_client *client,
		     u32 needs)
{
	const u32 known_hz = bus_frequency(client->adapter);
	/* A bus of unknown speed may be the fastest. */
	const u32 hz = max_t(u32, known_hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ,
			     I2C_MAX_STANDARD_MODE_FREQ);

	bus->sleeps = true;
	i2c->bus = bus;
	i2c->client = client;
	/* Dividers round, and the clock may come out a little fast. */
	i2c->link.byte_ns = CLOCKS_PER_BYTE * ((u32)NSEC_PER_SEC / hz) / 16 * 15;
	i2c->link.speed_is_known = known_hz;
	i2c->link.capacity = longest_transfer(client->adapter);

	if (!i2c_check_functionality(client->adapter, needs) ||
	    (needs & I2C_FUNC_SMBUS_WRITE_BYTE_DATA && i2c->link.capacity < 2))
		return dev_err_probe(&client->dev, -ENODEV,
				     "the adapter cannot make the transfers that this board needs\n");
	return 0;
}

/* The first byte goes as SMBus's command byte, which looks like any other on the wire. */
static int transfer(const struct i2c_client *client, const u8 *bytes, unsigned int count)
{
	if (count == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (count == 2 && i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	return i2c_smbus_write_i2c_block_data(client, bytes[0], count - 1, &bytes[1]);
}

void st7066u_i2c_send(const struct st7066u_i2c *i2c, const u8 *bytes, unsigned int count)
{
	if (i2c->bus->error)
		return;
	st7066u_bus_wait(i2c->bus);
	i2c->bus->error = transfer(i2c->client, bytes, count);
}

/* A byte from the register at @address, which may be ST7066U_I2C_NO_REGISTER. */
u8 st7066u_i2c_receive(const struct st7066u_i2c *i2c, int address)
{
	int result;

	if (i2c->bus->error)
		return 0;
	if (address == ST7066U_I2C_NO_REGISTER)
		result = i2c_smbus_read_byte(i2c->client);
	else
		result = i2c_smbus_read_byte_data(i2c->client, address);
	i2c->bus->error = min(result, 0);
	return max(result, 0);
}
