# SPDX-License-Identifier: GPL-2.0

CONFIG_DIR := tools/st7066u-config
CONFIG_HELPERS := $(notdir $(basename $(wildcard $(CONFIG_DIR)/*.c)))
CONFIG_DRIVER := drivers/auxdisplay/st7066u
CONFIG_UAPI := $(CONFIG_DRIVER)/uapi
CONFIG_JOBS = $(DESTDIR)$(PREFIX)/share/st7066u/config

.PHONY: install-config install-config-scripts

$(BUILD)/libexec/%: $(CONFIG_DIR)/%.c $(CONFIG_UAPI)/linux/st7066u.h
	@mkdir -p $(@D)
	$(CC) -Wall -Wextra -I$(CONFIG_UAPI) $(CPPFLAGS) $(or $(CFLAGS),-O2) $(LDFLAGS) -o $@ $<

# The compatibles come from the driver's own tables.
install-config-scripts:
	install -Dm 755 $(CONFIG_DIR)/st7066u-config "$(DESTDIR)$(PREFIX)/sbin/st7066u-config"
	install -Dm 644 -t "$(CONFIG_JOBS)" $(CONFIG_DIR)/*.sh
	grep -ohE '"[a-z0-9-]+,[a-z0-9-]+"' $(addprefix $(CONFIG_DRIVER)/board/,gpio.c i2c.c spi.c) | \
		tr -d '"' | sort -u | install -m 644 /dev/stdin "$(CONFIG_JOBS)/compatibles"

install-config: install-config-scripts $(OVERLAYS) $(CONFIG_HELPERS:%=$(BUILD)/libexec/%)
	install -Dm 644 -t "$(DESTDIR)$(PREFIX)/share/st7066u/overlays" $(OVERLAYS)
	install -Dm 755 -t "$(DESTDIR)$(PREFIX)/libexec/st7066u" $(CONFIG_HELPERS:%=$(BUILD)/libexec/%)
	sed 's|@PREFIX@|$(PREFIX)|' $(CONFIG_DIR)/adapter.rules >$(BUILD)/adapter.rules
	install -Dm 644 $(BUILD)/adapter.rules "$(DESTDIR)$(UDEVDIR)/61-st7066u-adapter.rules"
