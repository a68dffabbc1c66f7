# SPDX-License-Identifier: GPL-2.0

.PHONY: test lint bench soak $(addprefix test-,realtime rplcd week guests hosts install kernels service recipes)

test: ## run the linters and all tests; ONLY=text picks end-to-end tests by name
	@ONLY="$(ONLY)" tools/tests/run.sh

lint: ## run only the linters
	@tools/tests/run.sh lint

soak: ## fuzz and race under the debug kernel for much longer
	@ONLY="$(ONLY)" tools/tests/run.sh soak long-races

test-realtime: ## run the debug kernel's tests on one with PREEMPT_RT
	@ONLY="$(ONLY)" DEBUG_KERNEL=realtime tools/tests/run.sh checked races kunit panic-realtime

test-rplcd: ## compare st7066u.rplcd with a copy of RPLCD itself: RPLCD=dir
	@test -n "$(RPLCD)" || { echo "Give the folder of a copy of RPLCD 1.4 as RPLCD=dir" >&2; false; }
	@ONLY="$(ONLY)" RPLCD="$(RPLCD)" tools/tests/run.sh rplcd

test-week: ## run lcdctl's commands together through a simulated week of faults (slow)
	@tools/tests/run.sh week

test-guests: test-packages ## run the end-to-end tests on other kernels and on 32-bit ARM (slow)
	@ONLY="$(ONLY)" tools/tests/slow/guests.sh

bench: ## compare speed with the kernel's hd44780 driver and with RPLCD, in virtual time: [RPLCD=dir]
	@ONLY="$(ONLY)" RPLCD="$(RPLCD)" tools/tests/run.sh grid slow-bench bench voluntary-bench

test-hosts: ## make demo and make test on bare Debian systems (slow): [DEBIAN=13] [KEEP=dir]
	@tools/tests/slow/hosts.sh

test-install: ## install, upgrade, boot and remove on a bare Debian system (slow)
	@tools/tests/slow/install.sh

test-kernels: ## build for three kernels, four architectures and each option (slow)
	@tools/tests/slow/kernels.sh

test-service: $(GUEST_TOOLS) $(BUILD)/guest/dynamic/lcdctl ## run the services under systemd in the guest (slow)
	@tools/tests/slow/service.sh

test-recipes: $(GUEST_TOOLS) $(BUILD)/guest/dynamic/lcdctl ## run the manual's recipes that need a server in the guest (slow)
	@tools/tests/slow/recipes.sh
