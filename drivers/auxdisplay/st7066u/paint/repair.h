/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PAINT_REPAIR_H
#define _ST7066U_PAINT_REPAIR_H

#include "paint/check.h"
#include "paint/panel.h"

/**
 * struct st7066u_repair - a pass of repair over a panel. All zero is the state to start from.
 * @checks: how far each controller has been checked
 * @unit: the controller that the pass has reached
 * @look_again: the last pass has found a reason for the next one to come early
 */
struct st7066u_repair {
	struct st7066u_check checks[ST7066U_MAX_CONTROLLERS];
	unsigned int unit;
	bool look_again;
};

void st7066u_repair_rewind(struct st7066u_repair *repair);
bool st7066u_repair_step(struct st7066u_repair *repair, struct st7066u_panel *panel);
u64 st7066u_repair_pause_ns(const struct st7066u_repair *repair, const struct st7066u_panel *panel,
			    u64 step_ns);
bool st7066u_repair_gets_no_answer(const struct st7066u_repair *repair,
				   const struct st7066u_panel *panel);

#endif /* _ST7066U_PAINT_REPAIR_H */
