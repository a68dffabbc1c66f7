/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PAINT_CHECK_H
#define _ST7066U_PAINT_CHECK_H

#include <linux/types.h>

#include "paint/mirror.h"

enum st7066u_repair_step {
	ST7066U_REPAIR_RESYNC,
	ST7066U_REPAIR_HOME,
	ST7066U_REPAIR_MEMORY,
};

/**
 * struct st7066u_repair - a pass over one mirror. All zero is the state to start from.
 * @step: what comes next
 * @slots: those still to check
 * @cells: those still to check
 * @damaged: cells and glyphs found wrong in this pass
 * @fell_silent: the controller answered in the last pass, but not in this one
 * @bad_passes: how many passes in a row have found any
 */
struct st7066u_repair {
	enum st7066u_repair_step step;
	unsigned long slots;
	DECLARE_BITMAP(cells, ST7066U_DDRAM_CELLS);
	unsigned int damaged;
	bool fell_silent;
	unsigned int bad_passes;
};

bool st7066u_repair_step(struct st7066u_repair *repair, struct st7066u_mirror *mirror,
			 const struct st7066u_frame *frame);
bool st7066u_repair_conclude(struct st7066u_repair *repair, struct st7066u_mirror *mirror);

#endif /* _ST7066U_PAINT_CHECK_H */
