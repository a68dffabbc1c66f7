/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_CHARSET_SUBSTITUTE_H
#define _ST7066U_CHARSET_SUBSTITUTE_H

#include "charset/base.h"

/* How badly one character reads in place of another. Losses below SIMILAR add up. */
enum st7066u_loss {
	ST7066U_LOSS_NONE,
	ST7066U_LOSS_VARIANT,		/* another form of it: ╔ as ┌ */
	ST7066U_LOSS_DETAIL,		/* é as e, ┌ as + */
	ST7066U_LOSS_CASE,		/* в as В */
	ST7066U_LOSS_SIMILAR = 7,	/* an accent that makes a letter of its own: й as и */
	ST7066U_LOSS_ROUGH,		/* it misleads, but can be guessed: з as 3 */
	ST7066U_LOSS_WRONG,		/* л as l */
	ST7066U_LOSS_ALL,		/* a question mark */
};

/* A plainer character and the @loss in using it, or 0. Repeated, this always reaches 0. */
u32 st7066u_substitute(u32 character, enum st7066u_loss *loss);

#endif /* _ST7066U_CHARSET_SUBSTITUTE_H */
