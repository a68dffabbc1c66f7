/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_BLOCKS_H
#define _LCDCTL_BLOCKS_H

/* The cells that bars are made of. They are pictures, so the driver finds the glyph slots. */

#include "lcd.h"

#define FULL_BLOCK	PICTURE_OF(0x2588)

/* Cell number @cell of a bar that is @cells long, of which @share is lit, to the nearest dot. */
u32 block_from_left(double share, unsigned int cell, unsigned int cells);
u32 block_from_below(double share, unsigned int cell, unsigned int cells);

#endif /* _LCDCTL_BLOCKS_H */
