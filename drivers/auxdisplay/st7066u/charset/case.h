/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_CHARSET_CASE_H
#define _ST7066U_CHARSET_CASE_H

#include "charset/base.h"

/* The capital of a small @letter or the reverse, or 0. Most Latin letters give 0. */
u32 st7066u_other_case(u32 letter);

#endif /* _ST7066U_CHARSET_CASE_H */
