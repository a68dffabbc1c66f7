# SPDX-License-Identifier: GPL-2.0

GUEST_TRIPLET := $(if $(filter armhf,$(GUEST_ARCH)),arm-linux-gnueabihf,aarch64-linux-gnu)
GUEST_CC := $(GUEST_TRIPLET)-gcc
GUEST_CFLAGS := -O2 -static -Wall -Wextra -Werror -D_GNU_SOURCE -Idrivers/auxdisplay/st7066u/uapi
GUEST_BIN := $(BUILD)/guest/bin

define guest-link
	@mkdir -p $(@D)
	@$(GUEST_CC) $(GUEST_CFLAGS) -o $@ $(filter %.c,$^)
endef

.PHONY: guest-packages demo shell

guest-packages:
	@. tools/guest/lib.sh && need_guest

$(GUEST_BIN)/glass: $(wildcard tools/sim/glass/*.[ch]) tools/sim/panel.h | guest-packages
	@mkdir -p $(@D)
	@png=$$(tools/guest/userland.sh libpng-dev zlib1g-dev) && usr=$${png%.cpio}/usr && \
		$(GUEST_CC) $(GUEST_CFLAGS) -isystem "$$usr/include" -o $@ $(filter %.c,$^) \
		-L"$$usr/lib/$(GUEST_TRIPLET)" -lpng16 -lz -lm

$(addprefix $(GUEST_BIN)/,wire press tiny_usb): $(GUEST_BIN)/%: tools/sim/%.c $(wildcard tools/sim/*.h) | guest-packages
	$(guest-link)

$(GUEST_BIN)/lcdctl: GUEST_CFLAGS += $(LCDCTL_FLAGS)
$(GUEST_BIN)/lcdctl: $(LCDCTL_SOURCES) | guest-packages
	$(guest-link)

$(BUILD)/demo-bus.dtbo: tools/guest/demo.dts | guest-packages
	@mkdir -p $(@D)
	@dtc -q -@ -o $@ $<

GUEST_TOOLS := $(GUEST_BIN)/glass $(GUEST_BIN)/wire $(GUEST_BIN)/press

# Through the environment and unexpanded, so that TEXT may hold any character.
demo shell: export DEMO_MODULE = $(value MODULE)
demo: export DEMO_TEXT = $(value TEXT)
unexport TEXT

demo: $(GUEST_TOOLS) ## show text on a simulated panel: [MODULE=nhd-0420az] [TEXT='Hello\nWorld']
	@tools/guest/demo.sh show

shell: $(GUEST_TOOLS) $(GUEST_BIN)/lcdctl ## get a prompt beside a simulated panel: [MODULE=nhd-0420az] [FILES=dir] [RUN=script]
	@FILES="$(FILES)" RUN="$(RUN)" tools/guest/demo.sh shell
