/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_LIGHT_SN3218_H
#define _ST7066U_LIGHT_SN3218_H

#include <linux/device.h>

#include "light/light.h"

struct st7066u_light *devm_st7066u_sn3218_light_new(struct device *dev);

#endif /* _ST7066U_LIGHT_SN3218_H */
