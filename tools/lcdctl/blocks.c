// SPDX-License-Identifier: GPL-2.0

#include "blocks.h"

/* @blocks has one for each number of lit dots, from none to @cell_dots. */
static u32 block(const u32 *blocks, unsigned int cell_dots, double share, unsigned int cell,
		 unsigned int cells)
{
	const double lit = share * cells * cell_dots + 0.5 - cell * cell_dots;

	if (!(lit >= 1))
		return blocks[0];
	return PICTURE_OF(blocks[lit >= cell_dots ? cell_dots : (unsigned int)lit]);
}

u32 block_from_left(double share, unsigned int cell, unsigned int cells)
{
	static const u32 blocks[] = { ' ', 0x258f, 0x258d, 0x258b, 0x258a, 0x2588 };

	return block(blocks, ARRAY_SIZE(blocks) - 1, share, cell, cells);
}

u32 block_from_below(double share, unsigned int cell, unsigned int cells)
{
	static const u32 blocks[] = {
		' ', 0x2581, 0x2582, 0x2583, 0x2584, 0x2585, 0x2586, 0x2587, 0x2588,
	};

	return block(blocks, ARRAY_SIZE(blocks) - 1, share, cell, cells);
}
