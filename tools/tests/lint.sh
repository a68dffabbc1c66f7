#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: lint.sh
# checkpatch, shellcheck and flake8 on all code; sparse, kernel-doc and the layers on the driver;
# mypy on the Python package and its example.
# The links of the manual; host/install.sh checks them as installed.
# W=1 is part of every guest build. Prints an "ok" or "not ok" line for each.
set -eu
. tools/guest/lib.sh

linux=$(tools/guest/kernel.sh source)
driver=drivers/auxdisplay/st7066u

sources()
{
	find Documentation debian drivers dts tools .ci -type f "$@" | sort
}

# silent NAME COMMAND...: passes if the command succeeds and prints nothing.
silent()
{
	name=$1
	shift
	if output=$("$@" 2>&1) && [ -z "$output" ]; then
		echo "ok $name"
	else
		printf '%s\n' "$output" | sed 's/^/# /'
		echo "not ok $name"
	fi
}

scripts()
{
	# shellcheck disable=SC2046
	grep -l -e '^#!/bin/.*sh' -e '^# shellcheck shell=' \
		$(sources ! -name '*.md' ! -name '*.png' ! -path 'tools/st7066u-config/*')
}

# shellcheck disable=SC2046
silent "checkpatch --strict" tools/tests/checkpatch.sh \
	$(sources -name '*.[ch]' -o -name '*.dts*' -o -name '*.yaml' -o -name Kconfig)
# shellcheck disable=SC2046
silent shellcheck shellcheck -x -P SCRIPTDIR $(scripts)
# Its files are one program, and its globals have names in capitals.
silent "shellcheck on st7066u-config" shellcheck -x -a -P SCRIPTDIR -o check-unassigned-uppercase \
	tools/st7066u-config/st7066u-config
# shellcheck disable=SC2046
silent flake8 flake8 --max-line-length 100 $(sources -name '*.py')
silent "mypy --strict" mypy --strict --python-version 3.9 --no-error-summary \
	--cache-dir build/mypy tools/python/st7066u tools/examples/*.py
silent "links in the manual" tools/tests/links.sh README.md Documentation
silent "sparse and W=1" tools/guest/modules.sh plain C=2 CF=-Wsparse-error
silent layers tools/tests/layers.sh $driver
objects=build/plain/$(basename "$(kernel_dir plain)")
for module in st7066u tools/sim/panel_sim; do
	silent "calls go one way in ${module##*/}" env NM=${CROSS}nm tools/tests/circles.sh "$objects/$module.mod"
done
# shellcheck disable=SC2046
silent kernel-doc "$linux/scripts/kernel-doc" -none $(find drivers -name '*.[ch]')
