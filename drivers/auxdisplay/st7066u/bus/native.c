// SPDX-License-Identifier: GPL-2.0
/*
 * The bus to a controller that has I2C built in. A control byte says whether
 * the rest of a transfer is instructions or data. These chips do not stretch the
 * clock, so bytes share a transfer only where the wire is slow enough for them.
 * Only the status can be read, and only from a US2066: a read can hang an AiP31068 until
 * its power is cut.
 */

#include "bus/instructions.h"
#include "bus/native.h"

#define CONTROL_RS	0x40
/* Bursts of 40 have been seen to fail where 20 worked. */
#define LONGEST_BURST	20U
/* A transfer first reaches the controller after its control byte and one more. */
#define LEAD_BYTES	2

/**
 * struct native - the controller's I2C port
 * @bus: what the worker sees
 * @link: how it is reached
 * @owed_ns: how long the controller needs for the last byte queued
 * @count: how many bytes are queued, the control byte included
 * @queue: the next transfer
 */
struct native {
	struct st7066u_bus bus;
	struct st7066u_link *link;
	u32 owed_ns;
	unsigned int count;
	u8 queue[1 + LONGEST_BURST];
};

static struct native *to_native(struct st7066u_bus *bus)
{
	return container_of(bus, struct native, bus);
}

static void native_reset(struct st7066u_bus *bus)
{
	to_native(bus)->count = 0;
}

static void native_flush(struct st7066u_bus *bus)
{
	struct native *native = to_native(bus);

	if (!native->count)
		return;
	st7066u_link_send(native->link, bus, native->queue, native->count);
	native->count = 0;
	st7066u_link_mark_busy(native->link, bus, native->owed_ns, LEAD_BYTES);
}

static void native_write(struct st7066u_bus *bus, unsigned int unit, u16 word, u32 busy_ns)
{
	const u8 control = word & ST7066U_WORD_DATA ? CONTROL_RS : 0;
	struct native *native = to_native(bus);

	if (control != native->queue[0] || native->owed_ns > native->link->byte_ns ||
	    native->count == min(native->link->capacity, 1 + LONGEST_BURST))
		native_flush(bus);
	if (!native->count)
		native->queue[native->count++] = control;
	native->queue[native->count++] = word;
	native->owed_ns = busy_ns;
}

static u8 native_read(struct st7066u_bus *bus, unsigned int unit, bool data, u32 busy_ns)
{
	struct native *native = to_native(bus);

	/* Only the address passes before a read reaches the chip. */
	native->owed_ns += LEAD_BYTES * native->link->byte_ns;
	native_flush(bus);

	/* The last control byte decides whether a read gives the status or data. */
	if (native->queue[0] == CONTROL_RS) {
		native->queue[0] = 0;
		st7066u_link_send(native->link, bus, native->queue, 1);
	}
	st7066u_bus_wait(bus);
	return st7066u_link_receive(native->link, bus, ST7066U_NO_REGISTER);
}

static const struct st7066u_bus_ops native_ops = {
	.reset = native_reset,
	.write = native_write,
	.read = native_read,
	.flush = native_flush,
};

struct st7066u_bus *devm_st7066u_native_new(struct st7066u_link *link)
{
	struct native *native = devm_kzalloc(link->dev, sizeof(*native), GFP_KERNEL);

	if (!native)
		return ERR_PTR(-ENOMEM);
	native->bus.ops = &native_ops;
	native->bus.wide = true;
	native->bus.status_only = true;
	native->bus.sleeps = true;
	native->link = link;
	return &native->bus;
}
