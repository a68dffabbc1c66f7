# SPDX-License-Identifier: GPL-2.0
# Builds the driver out of tree, as st7066u.ko and its two other modules in this directory.

st7066u-dir := drivers/auxdisplay/st7066u

CONFIG_ST7066U := m
CONFIG_ST7066U_VIRTUAL := m
override CONFIG_ST7066U_SPI := $(if $(filter n,$(CONFIG_ST7066U_SPI)),,$(if $(CONFIG_SPI_MASTER),m))

# $(call st7066u-option,NAME,NEEDED): as in Kconfig, an option is on if what it needs is there.
# CONFIG_ST7066U_NAME=n on make's command line leaves it out.
define st7066u-option
override CONFIG_ST7066U_$1 := $(if $(filter n,$(CONFIG_ST7066U_$1)),,$(if $(strip $2),y))
ccflags-$$(CONFIG_ST7066U_$1) += -DCONFIG_ST7066U_$1
endef
$(eval $(call st7066u-option,I2C,$(CONFIG_I2C)))
CONFIG_ST7066U_LINKS := $(if $(CONFIG_ST7066U_I2C)$(CONFIG_ST7066U_SPI),y)
$(eval $(call st7066u-option,KEYS,$(and $(CONFIG_ST7066U_LINKS),$(CONFIG_INPUT))))
$(eval $(call st7066u-option,TTY,$(CONFIG_TTY)))
$(eval $(call st7066u-option,CONSOLE,$(and $(CONFIG_ST7066U_TTY),$(CONFIG_PRINTK))))
$(eval $(call st7066u-option,PANIC,y))
$(eval $(call st7066u-option,FONT,y))

include $(src)/$(st7066u-dir)/Makefile

st7066u-y := $(addprefix $(st7066u-dir)/,$(st7066u-y))
st7066u-spi-y := $(addprefix $(st7066u-dir)/,$(st7066u-spi-y))
st7066u-virtual-y := $(addprefix $(st7066u-dir)/,$(st7066u-virtual-y))
ccflags-y += -I$(src)/$(st7066u-dir)
