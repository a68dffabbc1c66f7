# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_ST7066U) += st7066u.o

# A folder is a layer, and may include only those that come after it here.
st7066u-y := main.o
st7066u-y += $(addprefix board/,board.o gpio.o properties.o)
st7066u-y += $(if $(CONFIG_I2C),$(addprefix board/,i2c.o backpack.o plate.o native.o pinmap.o))
st7066u-y += $(addprefix user/,interfaces.o nodes.o file.o ioctl.o client.o sysfs.o panic/panic.o)
st7066u-y += $(if $(CONFIG_LEDS_CLASS),user/led.o)
st7066u-y += $(if $(CONFIG_INPUT),user/keys.o)
st7066u-$(CONFIG_ST7066U_TTY) += $(addprefix user/tty/,tty.o line.o)
st7066u-$(CONFIG_ST7066U_CONSOLE) += user/tty/console.o
st7066u-y += $(addprefix display/,display.o config.o hold.o)
st7066u-y += $(addprefix worker/,worker.o budget.o timetable.o)
st7066u-y += $(addprefix paint/,panel.o check.o mirror.o diff.o frame.o)
st7066u-y += $(addprefix light/,backlight.o lamp.o)
st7066u-y += $(if $(CONFIG_LEDS_TRIGGERS),light/triggers.o)
st7066u-y += $(addprefix chip/,hd44780.o ws0010.o st703x.o oscillator.o controller.o)
st7066u-y += $(addprefix bus/,gpio.o pwm.o bus.o trace.o)
st7066u-y += $(if $(CONFIG_I2C),$(addprefix bus/,pcf8574.o mcp230xx.o port.o native.o i2c.o))
st7066u-y += $(addprefix parse/,terminal.o vt.o escapes.o ansi.o charlcd.o line_drawing.o text.o)
st7066u-y += $(addprefix screen/,window.o screen.o slots.o queue.o cell.o geometry.o)
st7066u-y += $(addprefix charset/,cluster.o stand_in.o substitute.o rom.o unicode.o utf8.o)
st7066u-y += $(addprefix charset/,font.o font_letters.o font_signs.o)

st7066u-$(CONFIG_ST7066U_KUNIT_TEST) += tests/fixture.o tests/fake.o tests/worker/budget_test.o \
	$(patsubst %,tests/paint/%_test.o,check mirror diff frame) \
	$(patsubst %,tests/chip/%_test.o,oscillator controller) \
	$(patsubst %,tests/parse/%_test.o,terminal vt escapes ansi charlcd) \
	$(patsubst %,tests/screen/%_test.o,window screen slots cell geometry) \
	$(patsubst %,tests/charset/%_test.o,cluster stand_in substitute rom font unicode utf8)

ccflags-y += -I$(src)
