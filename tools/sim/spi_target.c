// SPDX-License-Identifier: GPL-2.0
/* The boards on SPI, bit by bit: a 74HC595, an MCP23S17, and the serial port of an ST703x. */

#include "sim.h"

/* In ns */
#define MCP23S17_CYCLE		100
#define ST703X_CYCLE		200
#define ST703X_SELECT_HOLD	350
#define ST703X_POWER_UP		40000000

#define MCP23S17_OPCODE		0x40	/* at address 0 */

static void show_byte(struct sim *sim, u8 byte, s64 now)
{
	wires_drive(sim, wires_pins(sim, byte), 0, now);
}

void serial_reset(struct sim *sim, u8 latch, s64 now)
{
	sim->serial = (struct serial_port){ };
	if (sim->build.board == PANEL_PIFACE)
		mcp230xx_target.reset(sim, now);
	else if (sim->build.board == PANEL_74HC595)
		show_byte(sim, latch, now);
}

static bool is_there(const struct sim *sim)
{
	return sim->built && is_on_spi(sim->build.board) && !sim->unplugged;
}

/* A 74HC595 has no chip select: that wire is the clock of its output latch. */
void serial_select(struct sim *sim, unsigned int chip_select, bool selected, s64 now)
{
	struct serial_port *port = &sim->serial;

	if (!is_there(sim) || chip_select != sim->build.address || selected == port->selected)
		return;
	port->selected = selected;
	if (selected) {
		sim->meters.transfers++;
		port->bits = 0;
		port->reading = false;
		return;
	}
	sim->meters.longest_transfer = max(sim->meters.longest_transfer, port->bits / 8);
	if (sim->build.board == PANEL_74HC595) {
		sim_check(sim, PANEL_RULE_LATCH, port->bits >= 8);
		show_byte(sim, port->shifted, now);
	} else if (sim_is_st703x(sim)) {
		sim_check(sim, PANEL_RULE_SERIAL, now - port->clocked >= ST703X_SELECT_HOLD);
	}
}

static void mcp23s17_take(struct sim *sim, unsigned int index, s64 now)
{
	struct serial_port *port = &sim->serial;

	if (!index) {
		port->ignoring = (port->shifted & ~1) != MCP23S17_OPCODE;
		port->reading = port->shifted & 1;
	} else if (!port->ignoring && (index == 1 || !port->reading)) {
		mcp230xx_target.write(sim, index - 1, port->shifted, now);
	}
}

/* RS counts at the eighth clock. The chip must be ready from the first. */
static void st703x_take(struct sim *sim, s64 now)
{
	struct serial_port *port = &sim->serial;
	struct chip *chip = &sim->chip[0];

	if (!sim_has_power(sim) ||
	    (sim->build.flags & PANEL_RESET_ON_GPIO && !(sim->line_levels & BIT(PANEL_RESET_LINE))))
		return;
	if (port->bits % 8 == 1)
		port->ignoring = !sim_check(sim, PANEL_RULE_POWER_UP,
					    now - sim->powered >= ST703X_POWER_UP) ||
				 !sim_check(sim, PANEL_RULE_BUSY, now >= chip->busy_until);
	if (port->bits % 8 == 0 && !port->ignoring)
		chip_execute(sim, chip, sim->pin_levels & BIT(PANEL_RS), port->shifted, now);
}

/* The clock rises, for whichever device on the bus. Returns the level of MISO. */
bool serial_clock(struct sim *sim, bool mosi, s64 now)
{
	struct serial_port *port = &sim->serial;
	const bool is_mcp = sim->build.board == PANEL_PIFACE;
	const unsigned int bit = port->bits % 8;

	if (!is_there(sim))
		return sim->floating;
	port->shifted = port->shifted << 1 | mosi;
	if (!port->selected)
		return false;
	port->bits++;
	if (sim->build.board == PANEL_74HC595)
		return false;

	sim_check(sim, PANEL_RULE_SERIAL,
		  now - port->clocked >= (is_mcp ? MCP23S17_CYCLE : ST703X_CYCLE));
	port->clocked = now;
	if (!is_mcp) {
		st703x_take(sim, now);
		return false;
	}
	if (!bit)
		port->answer = port->reading && !port->ignoring && port->bits > 16 ?
			       mcp230xx_target.read(sim, now) : 0;
	if (bit == 7)
		mcp23s17_take(sim, port->bits / 8 - 1, now);
	return port->answer & 0x80 >> bit;
}
