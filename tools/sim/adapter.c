// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter that takes as long as the wire would, and the faults of that wire. */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>

#include "sim.h"

struct adapter {
	struct i2c_adapter i2c;
	struct i2c_adapter_quirks quirks;
	struct sim *sim;
	u32 bit_ns;
	u32 functionality;
	bool spins;
};

static const struct target *const targets[PANEL_BOARDS] = {
	[PANEL_PCF8574] = &pcf8574_target,
	[PANEL_MCP23008] = &mcp230xx_target,
	[PANEL_MCP23017] = &mcp230xx_target,
	[PANEL_PLATE] = &mcp230xx_target,
	[PANEL_AIP31068] = &native_target,
	[PANEL_ST7032] = &native_target,
	[PANEL_ST7036] = &native_target,
	[PANEL_US2066] = &native_target,
};

static void stranger_write(struct sim *sim, unsigned int index, u8 byte, s64 now)
{
	sim->meters.stranger_writes += !!index;
}

static u8 stranger_read(struct sim *sim, s64 now)
{
	return 0;
}

static const struct target stranger_target = { .write = stranger_write, .read = stranger_read };

/* Reset the chips on the board, but not the display's controller. */
void adapter_reset_targets(struct sim *sim, s64 now)
{
	const struct target *target = targets[sim->build.board];

	if (target && target->reset)
		target->reset(sim, now);
	if (sim->build.light)
		sim->light_model->target.reset(sim, now);
}

/* The chip that acknowledges the address, if any. */
const struct target *adapter_find_target(struct sim *sim, u16 address, bool read)
{
	const struct target *target = targets[sim->build.board];

	if (address && address == sim->build.stranger_address)
		return &stranger_target;
	if (address == sim->build.light_address && sim->build.light && !sim->light_absent)
		target = &sim->light_model->target;
	else if (address != sim->build.address)
		return NULL;
	if (!target || sim->unplugged || (target->acknowledges && !target->acknowledges(sim, read)))
		return NULL;
	return target;
}

/* True if the byte is acknowledged. */
bool adapter_write(struct sim *sim, const struct target *target, unsigned int index, u8 byte,
		   s64 now)
{
	sim->refused_byte = false;
	target->write(sim, index, byte, now);
	return !sim->refused_byte;
}

static const struct target *target_of(struct sim *sim, const struct i2c_msg *message)
{
	return adapter_find_target(sim, message->addr, message->flags & I2C_M_RD);
}

/* How a message is going to end, and after how many of its bytes. */
struct fate {
	unsigned int bytes;
	int err;
};

static struct fate foresee(struct sim *sim, const struct i2c_msg *message)
{
	if (!target_of(sim, message))
		return (struct fate){ .err = -ENXIO };
	if (sim->losses && !(message->flags & I2C_M_RD) && message->len > sim->lost_after) {
		sim->losses--;
		return (struct fate){ .bytes = sim->lost_after, .err = -EAGAIN };
	}
	return (struct fate){ .bytes = message->len };
}

/* A byte takes effect at its acknowledgment, and is fetched before its first bit. */
static int deliver(struct adapter *adapter, const struct i2c_msg *message, unsigned int bytes,
		   s64 start, s64 end)
{
	const s64 byte_ns = 9 * adapter->bit_ns;
	s64 now = start + adapter->bit_ns + byte_ns;
	struct sim *sim = adapter->sim;
	const struct target *target;
	unsigned int i;

	sim->meters.transfers++;
	sim->meters.longest_transfer = max_t(u32, sim->meters.longest_transfer, message->len);
	sim->meters.wire_ns += end - start;
	if (!bytes)
		return 0;
	target = target_of(sim, message);
	if (!target)
		return -ENXIO;
	for (i = 0; i < bytes; i++, now += byte_ns) {
		if (message->flags & I2C_M_RD)
			message->buf[i] = target->read(sim, now);
		else if (!adapter_write(sim, target, i, message->buf[i], now + byte_ns))
			return -EREMOTEIO;
	}
	return 0;
}

/* A start bit, nine bits a byte, a stop bit. Each edge gets the time that it has on the wire. */
static int carry(struct adapter *adapter, const struct i2c_msg *message)
{
	const bool bystander = message->addr == PANEL_BYSTANDER_ADDRESS;
	struct fate fate = { .bytes = message->len };
	struct sim *sim = adapter->sim;
	unsigned long flags;
	s64 start, end;
	int err;

	if (ending_panic_ns) {
		ending_harm("I2C was used");
		return -EIO;
	}
	if (READ_ONCE(sim->stuck_bus)) {
		sleep_until(ktime_add_ms(ktime_get(), MSEC_PER_SEC));
		return -ETIMEDOUT;
	}

	raw_spin_lock_irqsave(&sim->lock, flags);
	if (!bystander)
		fate = foresee(sim, message);
	raw_spin_unlock_irqrestore(&sim->lock, flags);

	start = ktime_get_ns();
	end = start + (s64)adapter->bit_ns * (9 * (1 + fate.bytes) + 2);
	if (adapter->spins)
		spin_until(end);
	else
		sleep_until(end);
	if (bystander)
		return 0;

	raw_spin_lock_irqsave(&sim->lock, flags);
	err = deliver(adapter, message, fate.bytes, start, end);
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	return err ?: fate.err;
}

static int adapter_xfer(struct i2c_adapter *i2c, struct i2c_msg *messages, int count)
{
	int i, err = 0;

	for (i = 0; i < count && !err; i++)
		err = carry(i2c_get_adapdata(i2c), &messages[i]);
	return err ?: count;
}

static int adapter_smbus_xfer(struct i2c_adapter *i2c, u16 address, unsigned short flags,
			      char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct adapter *adapter = i2c_get_adapdata(i2c);
	const bool reads = direction == I2C_SMBUS_READ;
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg out = { .addr = address, .len = 1, .buf = bytes };
	struct i2c_msg in = { .addr = address, .flags = I2C_M_RD, .len = 1 };

	if (size == I2C_SMBUS_BYTE && !reads)
		return carry(adapter, &out);
	if (size == I2C_SMBUS_BYTE) {
		in.buf = &data->byte;
		return carry(adapter, &in);
	}

	if (size == I2C_SMBUS_BYTE_DATA && adapter->functionality & I2C_FUNC_SMBUS_BYTE_DATA) {
		in.buf = &data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA &&
		   adapter->functionality & I2C_FUNC_SMBUS_I2C_BLOCK) {
		in.buf = &data->block[1];
		in.len = data->block[0];
	} else {
		return -EOPNOTSUPP;
	}
	if (reads)
		return carry(adapter, &out) ?: carry(adapter, &in);
	memcpy(&bytes[1], in.buf, in.len);
	out.len += in.len;
	return carry(adapter, &out);
}

static u32 adapter_functionality(struct i2c_adapter *i2c)
{
	const struct adapter *adapter = i2c_get_adapdata(i2c);

	return adapter->functionality;
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = adapter_xfer,
	.functionality = adapter_functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = adapter_smbus_xfer,
	.functionality = adapter_functionality,
};

/* "smbus-level" is 1 for single bytes only, 2 with byte data, 3 with I2C blocks. */
static int adapter_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct adapter *adapter = devm_kzalloc(dev, sizeof(*adapter), GFP_KERNEL);
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ, level = 0, longest = 0, panel = 0;

	if (!adapter)
		return -ENOMEM;
	device_property_read_u32(dev, "panel", &panel);
	device_property_read_u32(dev, "clock-frequency", &hz);
	device_property_read_u32(dev, "unlisted-frequency", &hz);
	device_property_read_u32(dev, "smbus-level", &level);
	device_property_read_u32(dev, "longest-write", &longest);
	if (panel >= PANELS || !hz)
		return -EINVAL;
	if (!sims[panel])
		return -EPROBE_DEFER;

	adapter->sim = sims[panel];
	adapter->bit_ns = NSEC_PER_SEC / hz;
	adapter->spins = device_property_read_bool(dev, "spins");
	adapter->functionality = !level ? I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL :
		I2C_FUNC_SMBUS_BYTE | (level > 1 ? I2C_FUNC_SMBUS_BYTE_DATA : 0) |
		(level > 2 ? I2C_FUNC_SMBUS_I2C_BLOCK : 0);
	adapter->quirks.max_write_len = longest;
	adapter->i2c.quirks = &adapter->quirks;
	adapter->i2c.owner = THIS_MODULE;
	adapter->i2c.algo = level ? &smbus_algorithm : &plain_algorithm;
	adapter->i2c.retries = 3;	/* as on a Raspberry Pi 5 */
	adapter->i2c.dev.parent = dev;
	device_set_node(&adapter->i2c.dev, dev_fwnode(dev));
	strscpy(adapter->i2c.name, dev_name(dev), sizeof(adapter->i2c.name));
	i2c_set_adapdata(&adapter->i2c, adapter);
	return devm_i2c_add_adapter(dev, &adapter->i2c);
}

static const struct of_device_id adapter_ids[] = { { .compatible = "test,panel-i2c" }, { } };

struct platform_driver adapter_driver = {
	.driver = { .name = "panel-i2c", .of_match_table = adapter_ids },
	.probe = adapter_probe,
};
