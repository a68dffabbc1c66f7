/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_BACKOFF_H
#define _ST7066U_BUS_BACKOFF_H

#include <linux/ktime.h>
#include <linux/types.h>

/**
 * struct st7066u_outage - a run of failures in another driver, which logs each of them
 * @error: the last failure, or 0 if the last try has succeeded
 * @began: when the first one was
 * @retry_at: when that driver may be called again
 */
struct st7066u_outage {
	int error;
	ktime_t began;
	ktime_t retry_at;
};

int st7066u_outage_error(const struct st7066u_outage *outage);
void st7066u_outage_note(struct st7066u_outage *outage, int result);

u64 st7066u_own_cpu_ns(void);
ktime_t st7066u_backoff_until(u64 cost_ns);

#endif /* _ST7066U_BUS_BACKOFF_H */
