# SPDX-License-Identifier: GPL-2.0
# Builds the driver out of tree, as st7066u.ko in this directory.

st7066u-dir := drivers/auxdisplay/st7066u

CONFIG_ST7066U := m
include $(src)/$(st7066u-dir)/Makefile

st7066u-y := $(addprefix $(st7066u-dir)/,$(st7066u-y))
ccflags-y += -I$(src)/$(st7066u-dir)
