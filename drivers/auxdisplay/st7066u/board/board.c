// SPDX-License-Identifier: GPL-2.0
/* The end of every probe: adding a display made of the board's parts, and its interfaces. */

#include "board/board.h"
#include "user/interfaces.h"

/* The panel is started later, by the worker, so that a probe never waits for it. */
int devm_st7066u_board_add(struct device *dev, const struct st7066u_config *config,
			   const struct st7066u_parts *parts)
{
	const struct st7066u_bus *bus = parts->bus;
	struct st7066u_display *display;
	int err;

	if (config->controller.may_read && (!bus->ops->read || bus->status_only))
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,read-enable: this board cannot be read\n");
	display = devm_st7066u_display_new(dev, config, parts);
	if (IS_ERR(display))
		return PTR_ERR(display);
	err = devm_st7066u_interfaces_add(display);
	err = devm_st7066u_display_guard(display) ?: err;
	if (err)
		return err;
	st7066u_display_start(display);
	dev_info(dev, "%s: %ux%u %s, %u-bit bus\n", display->name, config->geometry.columns,
		 config->geometry.rows, config->controller.chip->name, bus->wide ? 8 : 4);
	return 0;
}
