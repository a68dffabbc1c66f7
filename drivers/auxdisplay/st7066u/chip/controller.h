/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_CHIP_CONTROLLER_H
#define _ST7066U_CHIP_CONTROLLER_H

#include <linux/types.h>

#include "bus/bus.h"
#include "chip/chip.h"

/**
 * struct st7066u_mode - what can change only at initialisation
 * @lines: how many lines the controller's memory is divided into
 * @tall: the 5x11 font is in use
 * @rom: the character set, which some chips can switch
 */
struct st7066u_mode {
	u8 lines;
	bool tall;
	enum st7066u_rom rom;
};

/**
 * struct st7066u_controller - one chip on a bus
 * @bus: the wires to it
 * @chip: its make
 * @unit: which enable pin it has
 * @setup: the function set to wake it with
 * @lines: how many lines it is woken with
 * @drive: how it is to drive the glass, if it makes that voltage itself
 * @instruction_ns: execution time at the clock last set
 * @data_ns: the same for a RAM access
 * @clear_ns: the same for Clear and Return Home
 */
struct st7066u_controller {
	struct st7066u_bus *bus;
	const struct st7066u_chip *chip;
	unsigned int unit;
	u8 setup;
	u8 lines;
	struct st7066u_drive drive;
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
};

u8 st7066u_controller_setup(const struct st7066u_controller *controller,
			    const struct st7066u_mode *mode);
void st7066u_controller_set_clock(struct st7066u_controller *controller, u32 hz);
void st7066u_controller_send_timed(const struct st7066u_controller *controller, u16 word,
				   u32 busy_ns);
void st7066u_controller_send(const struct st7066u_controller *controller, u16 word);
void st7066u_controller_set_function(const struct st7066u_controller *controller);
void st7066u_controller_wake(const struct st7066u_controller *controller);
u8 st7066u_controller_status(const struct st7066u_controller *controller);
bool st7066u_controller_echoes(const struct st7066u_controller *controller, u8 address);
void st7066u_controller_read(const struct st7066u_controller *controller, u8 address, u8 *bytes,
			     unsigned int count);

#endif /* _ST7066U_CHIP_CONTROLLER_H */
