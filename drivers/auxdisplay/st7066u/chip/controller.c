// SPDX-License-Identifier: GPL-2.0
/* Instructions, and how long each one takes. */

#include <linux/math64.h>

#include "bus/instructions.h"
#include "bus/trace.h"
#include "chip/controller.h"

/* The function set that @mode needs. */
u8 st7066u_controller_setup(const struct st7066u_controller *controller,
			    const struct st7066u_mode *mode)
{
	return ST7066U_SETUP | (controller->bus->wide ? ST7066U_SETUP_DL : 0) |
	       (mode->lines > 1 ? ST7066U_SETUP_N : 0) | (mode->tall ? ST7066U_SETUP_F : 0) |
	       controller->chip->rom_setup[mode->rom];
}

static u32 scale(u32 ns, u32 hz)
{
	return DIV_ROUND_UP_ULL(mul_u32_u32(ns, ST7066U_NOMINAL_HZ), hz);
}

void st7066u_controller_set_clock(struct st7066u_controller *controller, u32 hz)
{
	controller->instruction_ns = scale(controller->chip->instruction_ns, hz);
	controller->data_ns = scale(controller->chip->data_ns, hz);
	controller->clear_ns = scale(controller->chip->clear_ns, hz);
}

void st7066u_controller_send_timed(const struct st7066u_controller *controller, u16 word,
				   u32 busy_ns)
{
	struct st7066u_bus *bus = controller->bus;

	trace_st7066u_write(bus->id, controller->unit, word);
	bus->ops->write(bus, controller->unit, word, busy_ns);
}

void st7066u_controller_send(const struct st7066u_controller *controller, u16 word)
{
	u32 busy_ns = controller->instruction_ns;

	if (word & ST7066U_WORD_DATA)
		busy_ns = controller->data_ns;
	else if (word < ST7066U_ENTRY)
		busy_ns = controller->clear_ns;
	st7066u_controller_send_timed(controller, word, busy_ns);
}

/* Ends a wake-up, which leaves the chip in 8-bit mode. Sitronix asks for two function sets. */
void st7066u_controller_set_function(const struct st7066u_controller *controller)
{
	if (!controller->bus->wide)
		st7066u_controller_send(controller, ST7066U_WORD_SINGLE | controller->setup);
	st7066u_controller_send(controller, controller->setup);
	st7066u_controller_send(controller, controller->setup);
}

/*
 * From any state, such as half way through a byte, make the chip take whole instructions again,
 * and set its modes. Nothing is cleared or switched off.
 */
void st7066u_controller_wake(const struct st7066u_controller *controller)
{
	controller->chip->wake(controller);
	st7066u_controller_send(controller, ST7066U_ENTRY | ST7066U_ENTRY_ID);
}

static u8 read_byte(const struct st7066u_controller *controller, bool data)
{
	struct st7066u_bus *bus = controller->bus;
	const u8 byte = bus->ops->read(bus, controller->unit, data, data ? controller->data_ns : 0);

	trace_st7066u_read(bus->id, controller->unit, byte | (data ? ST7066U_WORD_DATA : 0));
	return byte;
}

/* Returns the busy flag and the address counter. The last instruction must be 80 us old. */
u8 st7066u_controller_status(const struct st7066u_controller *controller)
{
	return read_byte(controller, false);
}

/* Set the address counter to @address in DDRAM, and say whether it reads back so. */
bool st7066u_controller_echoes(const struct st7066u_controller *controller, u8 address)
{
	/* The counter changes a little after the busy flag clears. */
	st7066u_controller_send_timed(controller, ST7066U_DDRAM | address,
				      2 * controller->instruction_ns);
	return st7066u_controller_status(controller) == address;
}

/* @address is the whole instruction that sets the first address, in DDRAM or in CGRAM. */
void st7066u_controller_read(const struct st7066u_controller *controller, u8 address, u8 *bytes,
			     unsigned int count)
{
	st7066u_controller_send(controller, address);
	while (count--)
		*bytes++ = read_byte(controller, true);
}
