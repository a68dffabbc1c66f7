// SPDX-License-Identifier: GPL-2.0
/* The bus to a controller's own serial port, which takes RS on a pin. It cannot be read. */

#include "bus/instructions.h"
#include "bus/spi/serial.h"

/**
 * struct serial - that port
 * @bus: what the worker sees
 * @link: how it is reached
 * @rs: register select
 * @rs_is_high: the level that it was last set to
 */
struct serial {
	struct st7066u_bus bus;
	struct st7066u_link *link;
	struct gpio_desc *rs;
	bool rs_is_high;
};

static void set_rs(struct serial *serial, bool high)
{
	if (serial->bus.error)
		return;
	gpiod_set_value_cansleep(serial->rs, high);
	serial->rs_is_high = high;
}

static void serial_reset(struct st7066u_bus *bus)
{
	set_rs(container_of(bus, struct serial, bus), false);
}

static void serial_write(struct st7066u_bus *bus, unsigned int unit, u16 word, u32 busy_ns)
{
	struct serial *serial = container_of(bus, struct serial, bus);
	const bool data = word & ST7066U_WORD_DATA;
	const u8 byte = word;

	if (data != serial->rs_is_high)
		set_rs(serial, data);
	st7066u_link_send(serial->link, bus, &byte, 1);
	/* To be safe, the next byte is not shifted in while the chip is busy. */
	st7066u_link_mark_busy(serial->link, bus, busy_ns, 0);
}

/* Nothing is ever queued. */
static void serial_flush(struct st7066u_bus *bus)
{
}

static const struct st7066u_bus_ops serial_ops = {
	.reset = serial_reset,
	.write = serial_write,
	.flush = serial_flush,
};

/* @rs is an output, and low. */
struct st7066u_bus *devm_st7066u_serial_new(struct st7066u_link *link, struct gpio_desc *rs)
{
	struct serial *serial = devm_kzalloc(link->dev, sizeof(*serial), GFP_KERNEL);

	if (!serial)
		return ERR_PTR(-ENOMEM);
	serial->bus = (struct st7066u_bus){ .ops = &serial_ops, .wide = true, .sleeps = true };
	serial->link = link;
	serial->rs = rs;
	return &serial->bus;
}
