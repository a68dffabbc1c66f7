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
 * @may_read: its memory may be read
 * @watched: it has &st7066u_chip.send_while_off, and its address counter can be read
 * @lost: it has been found reset or confused, and may have lost what that sent
 */
struct st7066u_mirror {
	struct st7066u_controller controller;
	struct st7066u_oscillator oscillator;
	struct st7066u_contents contents;
	bool may_read;
	bool watched;
	bool lost;
};

void st7066u_mirror_init(struct st7066u_mirror *mirror, const struct st7066u_chip_config *config,
			 struct st7066u_bus *bus, unsigned int unit);
void st7066u_mirror_watch_for_reset(struct st7066u_mirror *mirror);
bool st7066u_mirror_obeys(struct st7066u_mirror *mirror);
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
