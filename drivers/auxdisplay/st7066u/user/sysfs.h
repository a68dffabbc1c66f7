/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_USER_SYSFS_H
#define _ST7066U_USER_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group st7066u_sysfs_group;

#endif /* _ST7066U_USER_SYSFS_H */
