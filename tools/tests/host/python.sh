#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The Python package, as far as it needs no driver.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
need git python3-build python3-setuptools python3-venv python3-wheel

export PYTHONDONTWRITEBYTECODE=1 PIP_NO_INDEX=1 PIP_NO_CACHE_DIR=1
version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' tools/packaging/dkms.conf)

run_test()
{
	PYTHONPATH=tools/python /usr/bin/python3 "tools/tests/python/$1.py"
}

matches_the_header()
{
	run_test layouts >"$work/layouts.c"
	grep -q 'offsetof(struct st7066u_levels, max_contrast)' "$work/layouts.c"
	"$1" -Idrivers/auxdisplay/st7066u/uapi -fsyntax-only "$work/layouts.c"
}

# pip builds in the folder that it is given, so it gets a copy.
make_environment()
{
	/usr/bin/python3 -m venv --system-site-packages "$work/venv"
	mkdir -p "$work/clone/tools"
	cp -R tools/python "$work/clone/tools"
	git -C "$work/clone" init -q
	git -C "$work/clone" add .
	git -C "$work/clone" -c user.name=test -c user.email=test@st7066u.example commit -qm test
	/usr/bin/python3 -m build --no-isolation -o "$work/dist" "$work/clone/tools/python"
}

pip_installs()
{
	"$work/venv/bin/pip" install --no-build-isolation --ignore-installed "$1"
	says "Version: $version" "$work/venv/bin/pip" show st7066u
	says "$work/venv/" "$work/venv/bin/python" -c 'import st7066u.rplcd as m; print(m.__file__)'
	ls "$work"/venv/lib/python3*/site-packages/st7066u/py.typed
	"$work/venv/bin/pip" uninstall -y st7066u
}

check "python: pictures, errors and docstrings" run_test without_driver
check "python: the ioctls are the header's, for 64 bits" matches_the_header aarch64-linux-gnu-gcc
check "python: the ioctls are the header's, for 32 bits" matches_the_header arm-linux-gnueabihf-gcc
check "python: a wheel builds" make_environment
check "python: pip installs the folder" pip_installs "$work/clone/tools/python"
check "python: pip installs the wheel" pip_installs "$work/dist/st7066u-$version-py3-none-any.whl"
check "python: pip installs from git" pip_installs "git+file://$work/clone#subdirectory=tools/python"
finish
