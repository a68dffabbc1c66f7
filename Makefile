# SPDX-License-Identifier: GPL-2.0

BUILD := build
KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: module clean help

module: ## build st7066u.ko for the running kernel, or for KDIR (the default)
	@test -d "$(KDIR)" || { echo "No kernel headers in $(KDIR): install them, or set KDIR" >&2; false; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

include dts/overlays.mk tools/lcdctl/lcdctl.mk tools/st7066u-config/config.mk
include tools/packaging/packaging.mk tools/guest/guest.mk tools/tests/programs.mk tools/tests/tests.mk

clean: ## remove what was built here; downloads and guest kernels stay in the cache
	rm -rf $(BUILD) Module.symvers modules.order
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o \
		-name '*.mod.c' -o -name '.*.cmd' \) -exec rm {} +

help: ## list these targets
	@sed -n 's/^\([a-z-]*\):.* ## /\1\t/p' $(MAKEFILE_LIST) | expand -t 20
