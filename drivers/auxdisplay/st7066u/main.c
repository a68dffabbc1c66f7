// SPDX-License-Identifier: GPL-2.0
/* Character displays with an ST7066U or a compatible controller. */

#include <linux/module.h>

#include "board/board.h"
#include "display/backlog.h"

static int __init st7066u_init(void)
{
	int err = st7066u_backlog_start_thread();

	if (err)
		return err;
	err = platform_driver_register(&st7066u_gpio_driver);
	if (err)
		goto stop_thread;
	err = st7066u_i2c_register();
	if (err)
		goto unregister_gpio;
	return 0;

unregister_gpio:
	platform_driver_unregister(&st7066u_gpio_driver);
stop_thread:
	st7066u_backlog_stop_thread();
	return err;
}
module_init(st7066u_init);

static void __exit st7066u_exit(void)
{
	st7066u_i2c_unregister();
	platform_driver_unregister(&st7066u_gpio_driver);
	st7066u_backlog_stop_thread();
}
module_exit(st7066u_exit);

MODULE_DESCRIPTION("ST7066U and HD44780 character displays");
MODULE_LICENSE("GPL");
