# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_ST7066U) += st7066u.o

# In the order that a byte passes through them.
st7066u-y := main.o config.o display.o file.o ioctl.o sysfs.o \
	terminal.o ansi.o charlcd.o utf8.o unicode.o \
	pane.o screen.o cell.o rom.o font.o geometry.o \
	painter.o frame.o panel.o backlight.o repair.o section.o plan.o pace.o \
	controller.o chip.o bus.o gpio.o trace.o
st7066u-y += $(if $(CONFIG_I2C),pcf8574.o pinmap.o)
st7066u-y += $(if $(CONFIG_LEDS_CLASS),led.o)

st7066u-$(CONFIG_ST7066U_KUNIT_TEST) += tests/fixture.o tests/fake.o \
	$(patsubst %,tests/%_test.o,terminal ansi charlcd utf8 unicode \
		pane screen cell rom font geometry frame repair section plan pace controller)

# For define_trace.h to find trace.h.
ccflags-y += -I$(src)
