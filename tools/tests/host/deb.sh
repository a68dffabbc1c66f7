#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The Debian package's contents. "make test-install" installs it.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
need lintian

builds()
{
	make -s deb BUILD="$work"
	dpkg-deb -c "$work"/st7066u-dkms_*.deb >"$work/contents"
	for file in /dkms.conf /st7066u-i2c.dtbo /60-st7066u.rules /modprobe.d/st7066u.conf \
		/usr/include/linux/st7066u.h /usr/bin/lcdctl /st7066u.4.gz /lcdctl.1.gz \
		/libexec/st7066u/i2c-ping /config/kernels.sh /lcd-status.service /getting-started.md \
		/usr/lib/python3/dist-packages/st7066u/rplcd.py /st7066u/py.typed; do
		grep -q "$file\$" "$work/contents" || die "the package has no $file"
	done
	says 'word_size_trouble()' dpkg-deb -I "$work"/st7066u-dkms_*.deb preinst
	same "" "$(grep -E ' \./(boot|var|usr/local)/' "$work/contents")"
}

check "deb: builds, with every part" builds
check "deb: passes lintian" lintian --allow-root --fail-on error,warning "$work"/st7066u-dkms_*.deb
finish
