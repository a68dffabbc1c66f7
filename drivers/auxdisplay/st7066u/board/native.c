// SPDX-License-Identifier: GPL-2.0
/* Modules whose controller has I2C built in. */

#include "board/connect.h"
#include "board/properties.h"
#include "bus/native.h"

int st7066u_connect_native(struct st7066u_link *link, struct st7066u_config *config,
			   struct st7066u_parts *parts)
{
	const int err = st7066u_config_read(link->dev, config);

	if (err)
		return err;
	parts->bus = devm_st7066u_native_new(link);
	return PTR_ERR_OR_ZERO(parts->bus);
}
