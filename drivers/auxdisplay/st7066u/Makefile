# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_ST7066U) += st7066u.o
obj-$(CONFIG_ST7066U_SPI) += st7066u-spi.o
obj-$(CONFIG_ST7066U_VIRTUAL) += st7066u-virtual.o

st7066u-spi-y := board/spi.o board/piface.o $(addprefix bus/spi/,74hc595.o serial.o link.o)
st7066u-virtual-y := board/virtual.o

# The core. A folder is a layer, and may include only those that come after it here.
st7066u-y := main.o
st7066u-y += $(addprefix board/,board.o gpio.o properties.o)
st7066u-y += $(addprefix user/,interfaces.o nodes.o ioctl.o client.o sysfs.o)
st7066u-y += $(addprefix display/,life.o display.o config.o backlog.o hold.o cover.o look.o)
st7066u-y += $(addprefix worker/,worker.o budget.o)
st7066u-y += $(addprefix paint/,repair.o panel.o mirror.o diff.o frame.o)
st7066u-y += $(addprefix light/,backlight.o lamp.o gpio.o pwm.o)
st7066u-y += $(addprefix chip/,hd44780.o ws0010.o oscillator.o controller.o)
st7066u-y += $(addprefix bus/,gpio.o pwm.o bus.o backoff.o trace.o)
st7066u-y += $(addprefix parse/,terminal.o escapes.o ansi.o charlcd.o text.o)
st7066u-y += $(addprefix screen/,readout.o slots.o window.o screen.o queue.o cell.o geometry.o)
st7066u-y += $(addprefix charset/,accents.o cluster.o rom.o unicode.o utf8.o)

# What comes with a part of the kernel.
st7066u-y += $(if $(CONFIG_LEDS_CLASS),user/led.o)
st7066u-$(CONFIG_LEDS_TRIGGERS) += light/triggers.o

# What comes with an option of the driver's.
st7066u-$(CONFIG_ST7066U_LINKS) += \
	$(addprefix board/,backpack.o pinmap.o) \
	chip/st703x.o \
	$(addprefix bus/,mcp230xx.o port.o link.o)
st7066u-$(CONFIG_ST7066U_I2C) += \
	$(addprefix board/,i2c.o plate.o native.o) \
	$(addprefix light/,i2c.o chips.o sn3218.o) \
	chip/us2066.o \
	$(addprefix bus/,pcf8574.o native.o i2c.o)
st7066u-$(CONFIG_ST7066U_KEYS) += user/keys.o
st7066u-$(CONFIG_ST7066U_TTY) += user/tty/tty.o user/tty/stream.o parse/vt.o
st7066u-$(CONFIG_ST7066U_CONSOLE) += user/tty/console.o
st7066u-$(CONFIG_ST7066U_PANIC) += $(addprefix user/panic/,panic.o draw.o pwm.o wires.o)
st7066u-$(CONFIG_ST7066U_FONT) += \
	$(addprefix charset/,stand_in.o substitute.o case.o) \
	$(addprefix charset/,font.o font_letters.o font_signs.o)

st7066u-$(CONFIG_ST7066U_KUNIT_TEST) += tests/fixture.o tests/fake.o tests/worker/budget_test.o \
	$(patsubst %,tests/paint/%_test.o,repair mirror diff frame) \
	$(patsubst %,tests/chip/%_test.o,oscillator controller) \
	$(patsubst %,tests/parse/%_test.o,terminal vt escapes ansi charlcd) \
	$(patsubst %,tests/screen/%_test.o,window screen slots cell geometry) \
	$(patsubst %,tests/charset/%_test.o,cluster stand_in substitute rom font unicode utf8)

ccflags-y += -I$(src)
