# SPDX-License-Identifier: GPL-2.0

# The tool measures and decodes text with the driver's charset layer, which is freestanding.
LCDCTL_DRIVER := drivers/auxdisplay/st7066u
LCDCTL_SOURCES := $(wildcard tools/lcdctl/*.[ch] tools/lcdctl/status/*.[ch] \
	$(LCDCTL_DRIVER)/charset/*.[ch]) $(LCDCTL_DRIVER)/uapi/linux/st7066u.h tools/packaging/dkms.conf
LCDCTL_VERSION = $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' tools/packaging/dkms.conf)
LCDCTL_FLAGS = -I$(LCDCTL_DRIVER)/uapi -iquote $(LCDCTL_DRIVER) -iquote tools/lcdctl \
	-D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -pthread -Wno-unused-parameter -DVERSION='"$(LCDCTL_VERSION)"'

# None of ncurses, systemd and udev searches an arbitrary prefix.
SYSTEMDDIR ?= $(if $(filter /usr /usr/local,$(PREFIX)),$(PREFIX)/lib,/etc)/systemd/system
TERMINFODIR ?= $(if $(filter /usr,$(PREFIX)),/usr/share,/etc)/terminfo
UDEVDIR ?= $(if $(filter /usr,$(PREFIX)),/usr/lib,/etc)/udev/rules.d

LCDCTL_BIN = $(DESTDIR)$(PREFIX)/bin/lcdctl
LCDCTL_MAN = $(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1
LCDCTL_COMPLETION = $(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl
LCDCTL_TERMINFO = $(DESTDIR)$(TERMINFODIR)/s
LCDCTL_UNITS = $(DESTDIR)$(SYSTEMDDIR)
LCDCTL_SERVICES := lcd-status.service lcd-status@.service lcd-recipe@.service
LCDCTL_HEADER = $(DESTDIR)$(PREFIX)/include/linux/st7066u.h
LCDCTL_RULES = $(DESTDIR)$(UDEVDIR)/60-st7066u.rules

.PHONY: lcdctl install-lcdctl uninstall-lcdctl

lcdctl: $(BUILD)/lcdctl ## build the lcdctl tool

$(BUILD)/lcdctl: $(LCDCTL_SOURCES)
	@mkdir -p $(@D)
	$(CC) -Wall -Wextra $(LCDCTL_FLAGS) $(CPPFLAGS) $(or $(CFLAGS),-O2) $(LDFLAGS) -o $@ \
		$(filter %.c,$^)

%/terminfo/s/st7066u: tools/terminfo/st7066u.terminfo
	@command -v tic >/dev/null || { . tools/host.sh && need ncurses-bin; }
	@mkdir -p $*/terminfo
	@tic -o $*/terminfo $<

# lcd-status.service is the template, filled in for lcd0.
install-lcdctl: $(BUILD)/lcdctl $(BUILD)/terminfo/s/st7066u
	install -Dm 755 $(BUILD)/lcdctl "$(LCDCTL_BIN)"
	install -Dm 644 tools/lcdctl/lcdctl.1 "$(LCDCTL_MAN)"
	install -Dm 644 tools/lcdctl/completion.bash "$(LCDCTL_COMPLETION)"
	install -Dm 644 $(LCDCTL_DRIVER)/uapi/linux/st7066u.h "$(LCDCTL_HEADER)"
	install -Dm 644 tools/packaging/udev.rules "$(LCDCTL_RULES)"
	install -Dm 644 -t "$(LCDCTL_TERMINFO)" $(BUILD)/terminfo/s/*
	sed 's|@BIN@|"$(PREFIX)/bin/lcdctl"|' tools/lcdctl/lcd-status@.service >$(BUILD)/lcd-status@.service
	sed 's/@%i//; s/%i/lcd0/' $(BUILD)/lcd-status@.service >$(BUILD)/lcd-status.service
	sed 's|@PREFIX@|$(PREFIX)|' tools/lcdctl/lcd-recipe@.service >$(BUILD)/lcd-recipe@.service
	install -Dm 644 -t "$(LCDCTL_UNITS)" $(LCDCTL_SERVICES:%=$(BUILD)/%)

uninstall-lcdctl:
	[ -n "$(DESTDIR)" ] || [ ! -d /run/systemd/system ] || systemctl stop 'lcd-status*' 'lcd-recipe@*'
	rm -f "$(LCDCTL_BIN)" "$(LCDCTL_MAN)" "$(LCDCTL_COMPLETION)" "$(LCDCTL_HEADER)" "$(LCDCTL_RULES)" \
		$(LCDCTL_SERVICES:%="$(LCDCTL_UNITS)"/%) \
		"$(DESTDIR)"/etc/systemd/system/dev-lcd0.device.wants/lcd-recipe@*.service \
		"$(DESTDIR)"/etc/systemd/system/dev-lcd*.device.wants/lcd-status*.service \
		"$(LCDCTL_TERMINFO)"/st7066u "$(LCDCTL_TERMINFO)"/st7066u-*x[124]
