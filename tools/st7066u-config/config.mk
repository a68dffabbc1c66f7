# SPDX-License-Identifier: GPL-2.0

CONFIG_DIR := tools/st7066u-config
CONFIG_HELPERS := $(notdir $(basename $(wildcard $(CONFIG_DIR)/*.c)))
CONFIG_UAPI := drivers/auxdisplay/st7066u/uapi

.PHONY: install-config install-config-scripts guest-config

$(BUILD)/libexec/%: $(CONFIG_DIR)/%.c $(CONFIG_UAPI)/linux/st7066u.h
	@mkdir -p $(@D)
	$(CC) -Wall -Wextra -I$(CONFIG_UAPI) $(CPPFLAGS) $(or $(CFLAGS),-O2) $(LDFLAGS) -o $@ $<

install-config-scripts:
	install -Dm 755 $(CONFIG_DIR)/st7066u-config "$(DESTDIR)$(PREFIX)/sbin/st7066u-config"
	install -Dm 644 -t "$(DESTDIR)$(PREFIX)/share/st7066u/config" $(CONFIG_DIR)/*.sh

install-config: install-config-scripts $(OVERLAYS) $(CONFIG_HELPERS:%=$(BUILD)/libexec/%)
	install -Dm 644 -t "$(DESTDIR)$(PREFIX)/share/st7066u/overlays" $(OVERLAYS)
	install -Dm 755 -t "$(DESTDIR)$(PREFIX)/libexec/st7066u" $(CONFIG_HELPERS:%=$(BUILD)/libexec/%)

$(BUILD)/guest/libexec/st7066u/%: $(CONFIG_DIR)/%.c $(CONFIG_UAPI)/linux/st7066u.h | guest-packages
	$(guest-link)

guest-config: $(CONFIG_HELPERS:%=$(BUILD)/guest/libexec/st7066u/%)
	@$(MAKE) -s install-config-scripts DESTDIR=$(BUILD)/guest PREFIX=

test-programs: guest-config
