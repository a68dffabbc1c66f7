# SPDX-License-Identifier: GPL-2.0

BUILD := build
# Yocto gives the kernel as KERNEL_SRC.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)

.PHONY: modules modules_install module clean help

modules: ## build the modules for the running kernel, or for KDIR (the default)
modules_install: ## install only the modules, under INSTALL_MOD_PATH
modules modules_install:
	@test -d "$(KDIR)" || { echo "No kernel headers in $(KDIR): install them, or set KDIR" >&2; false; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" $@

module: modules

include dts/overlays.mk tools/lcdctl/lcdctl.mk tools/st7066u-config/config.mk
include tools/packaging/packaging.mk tools/guest/guest.mk tools/tests/programs.mk tools/tests/tests.mk
include tools/copy.mk

clean: ## remove what was built here; downloads and guest kernels stay in the cache
	rm -rf $(BUILD) Module.symvers modules.order
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o \
		-name '*.mod.c' -o -name '.*.cmd' \) -exec rm {} +

help: ## list these targets
	@sed -n 's/^\([a-z_-]*\):.* ## /\1\t/p' $(MAKEFILE_LIST) | expand -t 20
