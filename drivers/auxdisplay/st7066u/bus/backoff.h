/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_BACKOFF_H
#define _ST7066U_BUS_BACKOFF_H

#include <linux/ktime.h>
#include <linux/types.h>

u64 st7066u_own_cpu_ns(void);
ktime_t st7066u_backoff_until(u64 cost_ns);

#endif /* _ST7066U_BUS_BACKOFF_H */
