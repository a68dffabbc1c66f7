/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_CHIP_OSCILLATOR_H
#define _ST7066U_CHIP_OSCILLATOR_H

#include <linux/types.h>

#include "chip/controller.h"

/**
 * struct st7066u_oscillator - how fast one controller may be written to
 * @default_hz: the firmware's figure, for when nothing better is known
 * @forced_hz: the figure that a user has set, or 0
 * @measured_hz: what the time of the last Return Home suggests, or 0
 * @proven_hz: the highest at which written bytes have been read back right, or 0
 * @answers: the controller gave sensible answers when it was last read
 */
struct st7066u_oscillator {
	u32 default_hz;
	u32 forced_hz;
	u32 measured_hz;
	u32 proven_hz;
	bool answers;
};

u32 st7066u_oscillator_hz(const struct st7066u_oscillator *oscillator);
u32 st7066u_oscillator_careful_hz(const struct st7066u_oscillator *oscillator);
void st7066u_oscillator_measure(struct st7066u_oscillator *oscillator,
				const struct st7066u_controller *controller);
void st7066u_oscillator_prove(struct st7066u_oscillator *oscillator,
			      struct st7066u_controller *controller);
bool st7066u_oscillator_slow_down(struct st7066u_oscillator *oscillator);

#endif /* _ST7066U_CHIP_OSCILLATOR_H */
