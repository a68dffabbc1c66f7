#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Which I2C adapter st7066u-config takes for the display's, on a made-up PC whose paths and names
# are as the kernel's drivers make them. usb.sh has a real kernel and udev.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/card.sh
install_tool st703x st7066u-i2c

export ST7066U_SYSTEM="$root"
stored=$root/etc/st7066u-adapter.conf
xhci=pci0000:00/0000:00:14.0

tool()
{
	"$work/sbin/st7066u-config" "$@"
}

reboot()
{
	rm -rf "$root/sys"
	mkdir -p "$root/sys/bus/i2c/devices" "$root/etc"
}

# adapter NUMBER PARENT NAME
adapter()
{
	mkdir -p "$root/sys/devices/$2/i2c-$1"
	echo "$3" >"$root/sys/devices/$2/i2c-$1/name"
	ln -s "$root/sys/devices/$2/i2c-$1" "$root/sys/bus/i2c/devices"
}

# cp2112 NUMBER USB-BUS PORT SERIAL
cp2112()
{
	usb=$xhci/usb$2/$2-$3
	adapter "$1" "$usb/$2-$3:1.0/0003:10C4:EA90.000$1" "CP2112 SMBus Bridge on hidraw$1"
	echo 10c4 >"$root/sys/devices/$usb/idVendor"
	echo ea90 >"$root/sys/devices/$usb/idProduct"
	[ -z "$4" ] || echo "$4" >"$root/sys/devices/$usb/serial"
}

remember()
{
	tool print st7066u-i2c "bus=$1" addr=0x3f >"$stored"
}

# is_added_to NUMBERS: udev's calls add the board to those buses, and to no other.
is_added_to()
{
	for path in "$root"/sys/bus/i2c/devices/*; do
		tool attach "${path##*/}" 2>/dev/null || true
	done
	same "$1" "$(grep -lsx 'st7066u-pcf8574 0x3f' "$root"/sys/bus/i2c/devices/*/new_device |
		sed 's/.*i2c-\([0-9]*\).new_device/\1/' | xargs)"
}

follows_a_serial_number()
{
	reboot
	cp2112 3 1 2 'A 1,'
	cp2112 4 1 3 B2
	remember 3
	reboot
	cp2112 3 1 2 B2
	cp2112 7 2 4.1 'A 1,'
	is_added_to 7
}

tells_twins_by_their_sockets()
{
	reboot
	cp2112 3 1 2 ''
	remember cp2112
	cp2112 4 1 3 ''
	is_added_to ''
	refuses "Two adapters look like" env PATH="$work/bin:$PATH" "$work/sbin/st7066u-config" check
	refuses "not just one of the I2C adapters" remember cp2112
	remember /dev/i2c-4
	reboot
	cp2112 5 3 3 ''
	cp2112 4 3 2 ''
	is_added_to 5
}

# built_in FIRST SECOND THIRD CHANNEL: their numbers.
built_in()
{
	reboot
	adapter "$1" platform/soc/1c2ac00.i2c 'mv64xxx_i2c adapter'
	adapter "$2" platform/soc/1c2b000.i2c 'mv64xxx_i2c adapter'
	adapter "$3" pci0000:00/0000:00:02.0 'i915 gmbus vga'
	adapter 9 pci0000:00/0000:00:02.0 'i915 gmbus dpc'
	adapter "$4" "platform/soc/1c2b000.i2c/i2c-$2" "i2c-$2-mux (chan_id 1)"
}

follows_a_built_in_one()
{
	for pair in 1:5 2:0 3:1; do
		built_in 0 1 2 3
		remember "${pair%:*}"
		built_in 2 5 0 1
		is_added_to "${pair#*:}"
	done
}

refuses_what_cannot_work()
{
	built_in 0 1 2 3
	rm -f "$stored"
	refuses "bus=2   # i915 gmbus vga" tool enable st7066u-i2c
	refuses "bus=2   # i915 gmbus vga" tool enable st7066u-i2c bus=8
	refuses "has the address 0x50" tool enable st7066u-i2c bus=2 addr=0x50
	refuses "another wiring needs a device tree" tool enable st7066u-i2c bus=2 wiring=mjkdz
	refuses "startup_message needs a device tree" tool enable st7066u-i2c bus=2 startup_message=Hi
	refuses "no parameter 'bus'" tool enable st703x bus=2
	refuses "leave --root out" tool --root "$root" enable st7066u-i2c bus=2
	echo pcf8574 | install -D /dev/stdin "$root/sys/bus/i2c/devices/i2c-2/2-0027/name"
	refuses "in use, by pcf8574" tool enable st7066u-i2c bus=2
	test ! -e "$stored"
}

# As release 1.7.0 wrote it, and as editors save it.
reads_version_1()
{
	for edit in '' 's/$/\r/' '1s/^/\xef\xbb\xbf/' 's/$/ \n/'; do
		reboot
		cp2112 6 1 2 0001A
		sed "$edit" tools/tests/host/support/1.7.0/st7066u-adapter.conf >"$stored"
		is_added_to 6
	done
	rm -r "$root/sys"
	says "when its adapter is plugged in" tool set rom=a02
	same "st7066u-i2c addr=0x3f display_width=20 display_height=4 rom=a02" \
		"$(tool show | grep -v ^bus= | xargs)"
	sed -i s/version=1/version=2/ "$stored"
	refuses "from a later release" tool set rom=a00
	tool disable
	test ! -e "$stored"
}

mock modinfo :
check "adapters: one on USB is known by its serial number, in any socket" follows_a_serial_number
check "adapters: twins are told apart by their sockets" tells_twins_by_their_sockets
check "adapters: a built-in one is found under another number" follows_a_built_in_one
check "adapters: what cannot work is refused" refuses_what_cannot_work
check "adapters: version 1 of the stored settings" reads_version_1
finish
