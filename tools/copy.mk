# SPDX-License-Identifier: GPL-2.0
# A copy of the project that has been through Windows, or a FAT drive, has scripts that cannot run.

CR := $(shell printf '\r')
HASH := \#

ifneq ($(filter install% uninstall deb demo shell test% lint soak bench,$(MAKECMDGOALS)),)
ifneq ($(shell grep -l '$(CR)' tools/host.sh tools/packaging/*.sh),)
$(error These files have the line ends of Windows (CRLF). To mend them, run: make mend-copy)
endif
endif

# Installing and packaging need no run bits.
ifneq ($(filter demo shell test% lint soak bench,$(MAKECMDGOALS)),)
ifneq ($(shell test -x tools/tests/run.sh || echo lost),)
$(error The scripts may not be run. Move the folder off any FAT drive, and run: make mend-copy)
endif
endif

.PHONY: mend-copy

mend-copy: ## put back the line ends and the run bits, if a copy has lost them
	@grep -rlIZ --exclude-dir=.git --exclude-dir=$(BUILD) '$(CR)$$' . | xargs -0r sed -i 's/\r$$//'
	@find .ci debian tools -type f \
		-exec awk 'FNR == 1 && /^$(HASH)!/ { print FILENAME }' {} + | xargs chmod +x
