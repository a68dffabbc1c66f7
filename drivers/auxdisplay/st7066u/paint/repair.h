/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PAINT_REPAIR_H
#define _ST7066U_PAINT_REPAIR_H

#include <linux/ktime.h>

#include "paint/panel.h"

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

/**
 * struct st7066u_repair - the passes of repair over a panel. All zero is the state to start from.
 * @period_ms: the time between passes, or 0 for none; the worker sets this
 * @checks: how far each controller has been checked
 * @unit: the controller that the pass has reached
 * @in_pass: a pass is under way
 * @look_again: the last pass has found a reason for the next one to come early
 * @mark: in a pass, when the next step is due; else when the last pass ended
 * @paused_ns: the pauses between the steps of the present or the last pass
 */
struct st7066u_repair {
	u32 period_ms;
	struct st7066u_check checks[ST7066U_MAX_CONTROLLERS];
	unsigned int unit;
	bool in_pass;
	bool look_again;
	ktime_t mark;
	u32 paused_ns;
};

ktime_t st7066u_repair_due(const struct st7066u_repair *repair);
int st7066u_repair_step(struct st7066u_repair *repair, struct st7066u_panel *panel);
int st7066u_repair_pass(struct st7066u_repair *repair, struct st7066u_panel *panel);
void st7066u_repair_rewind(struct st7066u_repair *repair);
bool st7066u_repair_gets_no_answer(const struct st7066u_repair *repair,
				   const struct st7066u_panel *panel);

/* Outside repair.c, only the KUnit tests call these. */
bool st7066u_check_step(struct st7066u_check *check, struct st7066u_mirror *mirror,
			const struct st7066u_frame *frame);
bool st7066u_check_conclude(struct st7066u_check *check, struct st7066u_mirror *mirror);

#endif /* _ST7066U_PAINT_REPAIR_H */
