/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_STATUS_DATE_H
#define _LCDCTL_STATUS_DATE_H

/* The local time in English, and in the user's language. */

#include "fields.h"

field_format format_time, format_date;

#endif /* _LCDCTL_STATUS_DATE_H */
