/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The boards on I2C. This is included once for each table that is made of it.
 *
 * The fields are the compatible, the name for new_device in sysfs, the controller,
 * and the function that makes the board's parts.
 */

BOARD("sitronix,st7066u-pcf8574", "st7066u-pcf8574", st7066u_chip_backpack, st7066u_connect_pcf8574)
BOARD("winstar,ws0010-pcf8574", "ws0010-pcf8574", st7066u_chip_ws0010, st7066u_connect_pcf8574)
BOARD("sitronix,st7066u-mcp23008", "st7066u-mcp23008", st7066u_chip_backpack,
      st7066u_connect_mcp23008)
BOARD("adafruit,rgb-lcd-plate", "rgb-lcd-plate", st7066u_chip_backpack, st7066u_connect_plate)
BOARD("icore,aip31068", "aip31068", st7066u_chip_aip31068, st7066u_connect_native)
BOARD("sitronix,st7032", "st7032", st7066u_chip_st7032, st7066u_connect_native)
BOARD("sitronix,st7036", "st7036", st7066u_chip_st7036, st7066u_connect_native)
