/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_STATUS_VALUES_H
#define _LCDCTL_STATUS_VALUES_H

/* The fields that find something in a file. */

#include "fields.h"

field_format format_start, format_key, format_number, format_percentage;
field_format format_temp, format_celsius, format_fahrenheit;

#endif /* _LCDCTL_STATUS_VALUES_H */
