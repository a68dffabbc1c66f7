/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_CHARSET_BASE_H
#define _ST7066U_CHARSET_BASE_H

/* All that this layer needs of its host, which is the kernel or a tool such as lcdctl. */

#include <linux/errno.h>
#include <linux/types.h>

#ifdef __KERNEL__
#include <linux/bsearch.h>
#include <linux/kernel.h>

#define ST7066U_HAS_FONT	IS_ENABLED(CONFIG_ST7066U_FONT)
#else
#include <stdbool.h>
#include <stdlib.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32
#define u64	__u64

#define ST7066U_HAS_FONT	true
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif

/* The height of a glyph in the built-in font. */
#define ST7066U_FONT_ROWS	8

#endif /* _ST7066U_CHARSET_BASE_H */
