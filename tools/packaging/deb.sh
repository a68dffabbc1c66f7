#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: deb.sh DIRECTORY
# Builds the Debian package there, for the architecture of $CC, and prints its path.
set -eu
export PREFIX=/usr
. tools/packaging/lib.sh

need gcc libc6-dev device-tree-compiler ncurses-bin dpkg-dev
here=$PWD/tools/packaging/debian
work=$(mktemp -d)
root=$work/root
doc=$root/usr/share/doc/st7066u-dkms
tools/packaging/stage.sh "$work"

triplet=$($CC -dumpmachine)
arch=$(dpkg-architecture -t "$triplet" -q DEB_HOST_ARCH 2>/dev/null)
"$triplet-strip" -R .comment -R .note "$root/usr/bin/lcdctl" "$root"/usr/libexec/st7066u/*

mv "$root/usr/share/doc/st7066u" "$doc"
install -m 644 "$here/copyright" "$here/changelog" "$doc"
install -Dm 644 "$here/lintian-overrides" "$root/usr/share/lintian/overrides/st7066u-dkms"
gzip -9n "$doc/changelog" "$root"/usr/share/man/man*/*

# dpkg-shlibdeps runs only in something that looks like a source package.
mkdir "$work/debian" "$root/DEBIAN"
: >"$work/debian/control"
libraries=$(cd "$work" && DEB_HOST_ARCH=$arch DEB_HOST_GNU_TYPE=$triplet \
	dpkg-shlibdeps -O root/usr/bin/lcdctl root/usr/libexec/st7066u/* |
	sed 's/^shlibs:Depends=//')
size=$(du -sk --apparent-size "$root" | cut -f 1)

for file in control preinst postinst prerm; do
	sed -e "s/@VERSION@/$VERSION/; s/@ARCH@/$arch/; s/@SIZE@/$size/" \
		-e "s/@LIBRARIES@/$libraries/" -e '/^# @KERNELS@/{r tools/st7066u-config/kernels.sh' \
		-e 'd}' "$here/$file" >"$root/DEBIAN/$file"
done
(
	cd "$root"
	chmod 755 DEBIAN/p*
	find etc -type f -printf '/%p\n' >DEBIAN/conffiles
	find usr -type f -print0 | sort -z | xargs -0 md5sum >DEBIAN/md5sums
)

mkdir -p "$1"
package=$1/st7066u-dkms_${VERSION}_$arch.deb
quietly "$work/deb.log" dpkg-deb --root-owner-group -Zxz --build "$root" "$package"
rm -r "$work"
echo "$package"
