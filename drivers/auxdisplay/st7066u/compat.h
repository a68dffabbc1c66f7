/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_COMPAT_H
#define _ST7066U_COMPAT_H

/* Every difference between kernel versions, so that the rest reads as if for the newest. */

#include <linux/kernel.h>
#include <linux/pwm.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(7, 0, 0)
#include <linux/hex.h>
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define ST7066U_I2C_PROBE	probe_new
#else
#define ST7066U_I2C_PROBE	probe
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#define pwm_apply_might_sleep	pwm_apply_state
#endif

#endif /* _ST7066U_COMPAT_H */
