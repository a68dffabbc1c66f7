/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PAINT_MIRROR_H
#define _ST7066U_PAINT_MIRROR_H

#include <linux/types.h>

#include "chip/controller.h"
#include "chip/oscillator.h"
#include "paint/diff.h"

/**
 * struct st7066u_mirror - one controller, and a copy of what it should be holding
 * @controller: the chip
 * @oscillator: how fast it is
 * @contents: what it is believed to hold
 * @may_read: it may be read
 */
struct st7066u_mirror {
	struct st7066u_controller controller;
	struct st7066u_oscillator oscillator;
	struct st7066u_contents contents;
	bool may_read;
};

void st7066u_mirror_init(struct st7066u_mirror *mirror, const struct st7066u_chip_config *config,
			 struct st7066u_bus *bus, unsigned int unit);
bool st7066u_mirror_must_start(const struct st7066u_mirror *mirror,
			       const struct st7066u_frame *frame);
void st7066u_mirror_start(struct st7066u_mirror *mirror, const struct st7066u_frame *frame);
void st7066u_mirror_wake(struct st7066u_mirror *mirror, const struct st7066u_frame *frame);
void st7066u_mirror_set_contrast(struct st7066u_mirror *mirror, u8 contrast, bool started);
void st7066u_mirror_assume_worst(struct st7066u_mirror *mirror);
void st7066u_mirror_resync(struct st7066u_mirror *mirror);
void st7066u_mirror_home(struct st7066u_mirror *mirror);
unsigned int st7066u_mirror_paint(struct st7066u_mirror *mirror, const struct st7066u_frame *frame);

#endif /* _ST7066U_PAINT_MIRROR_H */
