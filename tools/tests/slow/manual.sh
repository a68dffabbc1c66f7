# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For the tests that run the recipes in a guest with real programs.

# recipe HEADING: the shell code under it.
# shellcheck disable=SC2016
recipe()
{
	sed -n "/^##* $1\$/,/^##/p" Documentation/recipes.md | sed -n '/^```sh$/,/^```$/{/^```/!p}' |
		grep . || die "recipes.md has no code under '$1'"
}

# userland_with PACKAGE...: as userland.sh, but with all that they depend on.
userland_with()
{
	refresh arm64
	# shellcheck disable=SC2046
	tools/guest/userland.sh $(foreign arm64 apt-get --simulate --no-install-recommends install "$@" |
		awk '/^Inst / { print $2 }' | sort)
}
