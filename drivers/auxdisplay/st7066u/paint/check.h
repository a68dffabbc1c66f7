/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PAINT_CHECK_H
#define _ST7066U_PAINT_CHECK_H

#include <linux/types.h>

#include "paint/mirror.h"

enum st7066u_check_step {
	ST7066U_CHECK_RESYNC,
	ST7066U_CHECK_HOME,
	ST7066U_CHECK_MEMORY,
};

/**
 * struct st7066u_check - the check of one controller. All zero is the state to start from.
 * @step: what comes next
 * @slots: the slots still to check
 * @cells: the cells still to check
 * @damaged: cells and glyphs found wrong in this pass
 * @fell_silent: the controller answered in the last pass, but not in this one
 * @bad_passes: how many passes in a row have found damage
 */
struct st7066u_check {
	enum st7066u_check_step step;
	unsigned long slots;
	DECLARE_BITMAP(cells, ST7066U_DDRAM_CELLS);
	unsigned int damaged;
	bool fell_silent;
	unsigned int bad_passes;
};

bool st7066u_check_step(struct st7066u_check *check, struct st7066u_mirror *mirror,
			const struct st7066u_frame *frame);
bool st7066u_check_conclude(struct st7066u_check *check, struct st7066u_mirror *mirror);

#endif /* _ST7066U_PAINT_CHECK_H */
