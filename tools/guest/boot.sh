#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: boot.sh [-a KERNEL-ARGUMENTS] [-o OVERLAY.dtbo]... [-t SECONDS] [-u USERLAND.cpio]
#                [-m 'OVERLAY.dtbo PARAMETER=VALUE...'] [-x QEMU-OPTIONS]
#                debian|plain|core|voluntary|debug|realtime ROOT
# Boots that guest kernel with the files under ROOT and runs ROOT/run in it, with
# the simulated panel loaded. The driver is in /modules, unless ROOT has its own.
# Run from the top of the tree, after modules.sh.
set -eu
. tools/guest/lib.sh

arguments='' overlays='' merged='' seconds=120 userland='' extra=''
while getopts a:m:o:t:u:x: option; do
	case $option in
	a) arguments=$OPTARG ;;
	m) merged=$OPTARG ;;
	o) overlays=$(printf '%s\n%s' "$overlays" "$OPTARG") ;;
	t) seconds=$OPTARG ;;
	u) userland=$OPTARG ;;
	x) extra=$OPTARG ;;
	*) exit 2 ;;
	esac
done
shift $((OPTIND - 1))
name=$1 root=$2
[ -n "$userland" ] || userland=$(tools/guest/userland.sh busybox-static)
kernel=$(kernel_dir "$name")

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

qemu="qemu-system-aarch64 -M virt -cpu cortex-a53"
[ "$GUEST_ARCH" != armhf ] || qemu="qemu-system-arm -M virt,highmem=off -cpu cortex-a7"
qemu="$qemu -m 512 -nodefaults -display none -no-reboot $extra"
# shellcheck disable=SC2086
quietly "$work/log" $qemu -M "dumpdtb=$work/virt.dtb"
dtc -q -I dtb -O dts "$work/virt.dtb" | cat - tools/guest/board.dts |
	dtc -q -@ -I dts -O dtb -o "$work/board.dtb"
echo "$overlays" | sed 1d | xargs -r -d '\n' fdtoverlay -i "$work/board.dtb" -o "$work/board.dtb"
# shellcheck disable=SC2086
[ -z "$merged" ] || build/tests/merge "$work/board.dtb" "$work/board.dtb" $merged

mkdir "$work/root"
cp -R "build/$name/modules" tools/guest/init "$work/root"
cp -R "$root/." "$work/root"
archive "$work/root" | cat "$userland" - >"$work/initramfs"

# shellcheck disable=SC2086
timeout --foreground "$seconds" $qemu -chardev stdio,id=console,signal=off -serial chardev:console \
	-kernel "$kernel/Image" -dtb "$work/board.dtb" -initrd "$work/initramfs" \
	-append "console=ttyAMA0 loglevel=1 oops=panic panic=-1 log_buf_len=1M $arguments"
