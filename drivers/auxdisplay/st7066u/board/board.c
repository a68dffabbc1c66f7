// SPDX-License-Identifier: GPL-2.0
/* The end of every probe: adding a display made of the board's parts, and its interfaces. */

#include <linux/export.h>

#include "board/board.h"
#include "user/interfaces.h"

/**
 * devm_st7066u_board_add() - add a display, with its nodes and its other ways in
 * @dev: the board. The display becomes its driver data, and is removed when it is unbound.
 * @config: as st7066u_config_read() has left it. It is copied.
 * @parts: the board's bus, light and keys, which must last until @dev is unbound
 *
 * Context: The end of a probe. The worker starts the panel later, so this never waits for it.
 * Return: 0, or an error number.
 */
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
EXPORT_SYMBOL_GPL(devm_st7066u_board_add);
