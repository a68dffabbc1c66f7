/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_LINUX_TYPES_H
#define _LCDCTL_LINUX_TYPES_H

/* This directory lets the driver's character tables compile outside the kernel. */

#include_next <linux/types.h>
#include <stdbool.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32

#endif /* _LCDCTL_LINUX_TYPES_H */
