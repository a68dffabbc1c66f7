/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_CHIP_HD44780_H
#define _ST7066U_CHIP_HD44780_H

/* For the entries of chips that are like the HD44780. */

#include "chip/chip.h"

/* The ST7066U's. Its sheet's 37 us is ten oscillator cycles, rounded down. */
#define ST7066U_SITRONIX_TIMES \
	.power_ms = 50, .instruction_ns = 37038, .data_ns = 37038, .clear_ns = 1520000

extern const struct st7066u_layout st7066u_hd44780_layouts[ST7066U_MAX_ROWS];

#endif /* _ST7066U_CHIP_HD44780_H */
