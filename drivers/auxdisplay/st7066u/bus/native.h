/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_BUS_NATIVE_H
#define _ST7066U_BUS_NATIVE_H

#include "bus/link.h"

struct st7066u_bus *devm_st7066u_native_new(struct st7066u_link *link);

#endif /* _ST7066U_BUS_NATIVE_H */
