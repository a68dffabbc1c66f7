/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_STATUS_RATES_H
#define _LCDCTL_STATUS_RATES_H

/* The fields that show how fast one of the kernel's counters grows. */

#include "fields.h"

field_format format_cpu, format_received, format_sent;

#endif /* _LCDCTL_STATUS_RATES_H */
