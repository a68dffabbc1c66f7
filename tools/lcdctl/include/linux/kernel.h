/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_LINUX_KERNEL_H
#define _LCDCTL_LINUX_KERNEL_H

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

#endif /* _LCDCTL_LINUX_KERNEL_H */
