/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_INSTRUCTIONS_H
#define _ST7066U_BUS_INSTRUCTIONS_H

#include <linux/bits.h>

/* The instruction table, with the datasheet's names for the flags. */
#define ST7066U_CLEAR		0x01
#define ST7066U_HOME		0x02
#define ST7066U_ENTRY		0x04
#define ST7066U_ENTRY_ID	0x02
#define ST7066U_CONTROL		0x08
#define ST7066U_CONTROL_D	0x04
#define ST7066U_CONTROL_C	0x02
#define ST7066U_CONTROL_B	0x01
#define ST7066U_SETUP		0x20	/* "function set" */
#define ST7066U_SETUP_DL	0x10
#define ST7066U_SETUP_N		0x08
#define ST7066U_SETUP_F		0x04
#define ST7066U_CGRAM		0x40
#define ST7066U_DDRAM		0x80

#define ST7066U_STATUS_BF	0x80

/* A word is a byte for the controller, with these flags. */
#define ST7066U_WORD_DATA	BIT(8)	/* RS is high */
#define ST7066U_WORD_SINGLE	BIT(9)	/* one E pulse: a 4-bit bus sends only the high half */

#endif /* _ST7066U_BUS_INSTRUCTIONS_H */
