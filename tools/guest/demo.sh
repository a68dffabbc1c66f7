#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: demo.sh show|shell
# Boots Debian's kernel with the driver, a module's real overlay and a simulated
# panel or board. See `make help` for the variables.
set -eu
. tools/guest/lib.sh

module=$(echo "${DEMO_MODULE:-nhd-0420az}" | tr '[:upper:]' '[:lower:]')
# An older version of a board has a number after its overlay's name, as in grove-lcd:4.
version=${module#"${module%:*}"} module=${module%:*}
[ -e "dts/$module-overlay.dts" ] || module=nhd-$module
[ -e "dts/$module-overlay.dts" ] ||
	die "MODULE must be one of: $(cd dts && echo ./*-overlay.dts | sed 's|\./||g; s/-overlay.dts//g')"

sample_text()
{
	case $module in
	nhd-0108cz | ea-dogm081) printf '%s\n' 'Hello' ;;
	nhd-0208?z | aqm0802) printf '%s\n' 'Hello' '21.5°C' ;;
	nhd-0240az) printf '%s\n' 'Hello from /dev/lcd0' 'Küche 21.5°C  5 €  Привет' ;;
	nhd-0420??) printf '%s\n' 'Hello from /dev/lcd0' 'Küche 21.5°C' 'Привет, 5 €' 'C:\tmp  ▃▆█' ;;
	ea-dogm163 | display-o-tron*) printf '%s\n' 'Hello, /dev/lcd0' 'Küche 21.5°C' 'Привет ▃▆█' ;;
	*) printf '%s\n' 'Hello, /dev/lcd0' 'Küche 21.5°C ▃▆█' ;;
	esac
}

bus=build/demo-bus.dtbo
overlay=build/overlays/$module.dtbo
quietly build/overlays/make.log make "$overlay" $bus
tools/guest/modules.sh debian

root=build/demo-root
rm -rf $root
mkdir -p $root/usr/local
cp -R build/guest/bin $root/usr/local
cat >$root/run <<RUN
export COLUMNS=$(stty size 2>/dev/null | cut -d' ' -f2)
wire $module$version || exit
insmod /modules/st7066u.ko
insmod /modules/st7066u-spi.ko
RUN

[ "$1" != shell ] || exec tools/guest/shell.sh $root -o $bus -o "$overlay"

if [ -n "${DEMO_TEXT:-}" ]; then
	printf '%s\n' "$DEMO_TEXT" | sed 's/\\n/\n/g'
else
	sample_text
fi >$root/text
cat tools/guest/demo.rc >>$root/run

say "Booting the guest with a simulated $module"
log=build/demo.log
tools/guest/boot.sh -o $bus -o "$overlay" -x '-icount shift=0,sleep=off' debian $root </dev/null |
	tr -d '\r' >$log
grep -q '^picture:$' $log || die "the guest did not finish: $(cat $log)"
sed '/^picture:$/,$d' $log
sed -n '/^picture:$/,/^end$/p' $log | sed '1d;$d' | base64 -d >build/demo.png
say "Saved as build/demo.png"
