# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Which boards may be on an I2C bus. An address is all there is to go by: reading
# hangs some controllers, and any byte written lands on an expander's pins.

DISPLAYS='20 21 22 23 24 25 26 27 38 39 3a 3b 3c 3d 3e 3f'
LIGHTS='2d 30 60 62 6b'

answered()
{
	echo "$answers" | grep -q "^$1"
}

# offer "OVERLAY [PARAMETER]..." BOARD
offer()
{
	printf '    %-58s # %s\n' "sudo st7066u-config enable $1$bus_parameter" "$2"
}

offer_3e()
{
	if answered 62; then
		offer grove-lcd "Grove LCD RGB Backlight"
	elif answered 60; then
		offer waveshare-lcd-rgb "Waveshare LCD1602 RGB"
		offer dfrobot-lcd-rgb "DFRobot LCD1602 RGB"
	elif answered 30 || answered 6b || answered 2d; then
		offer aip31068 "Grove v5, Waveshare or DFRobot; its light is not supported"
	else
		offer st703x "AQM1602, or another with an ST7032i"
		offer aqm0802 AQM0802
		offer nhd-c0216ciz NHD-C0216CiZ
		offer midas-mccog21605 "Midas MCCOG21605"
		offer aip31068 "a module with an AiP31068"
		offer "st7066u-i2c addr=0x3e" "PCF8574A backpack"
	fi
}

# The likeliest comes first.
offer_at()
{
	case $1 in
	20)
		offer adafruit-lcd-plate "Adafruit plate with keys"
		offer adafruit-lcd-backpack "Adafruit backpack"
		offer "st7066u-i2c addr=0x20" "PCF8574 backpack"
		;;
	2?)
		offer "st7066u-i2c addr=0x$1" "PCF8574 backpack"
		offer "adafruit-lcd-backpack addr=0x$1" "Adafruit backpack"
		;;
	3c)
		offer nhd-c0220biz "NHD-C0220BiZ; graphic OLEDs are here too"
		offer "st7066u-i2c addr=0x3c" "PCF8574A backpack"
		;;
	3e) offer_3e ;;
	3[df])
		offer "st7066u-i2c addr=0x$1" "PCF8574A backpack"
		offer "st703x chip=st7036 addr=0x$1" "a module with an ST7036i"
		;;
	*) offer "st7066u-i2c addr=0x$1" "PCF8574A backpack" ;;
	esac
}

# Only the header's, unless told: other buses reach monitors, cameras and power chips.
open_bus()
{
	device=$root/dev/i2c-$1
	[ ! -e "$device" ] || return 0
	modprobe i2c-dev 2>/dev/null || true
	if [ "$1" = 1 ] && [ ! -e "$root/sys/bus/i2c/devices/i2c-1" ] &&
		dtparam i2c_arm=on >/dev/null 2>&1; then
		echo "Turned I2C on, on GPIO 2 and 3, until the next reboot."
	fi
	udevadm settle --timeout=10 2>/dev/null || true
	[ -e "$device" ] ||
		die "there is no $device: use sudo, or turn the bus on (bus 1: dtparam=i2c_arm=on in config.txt)"
}

# detect [BUS]
detect()
{
	bus=${1:-1}
	bus=${bus#/dev/i2c-}
	case $bus in
	'' | *[!0-9]*) die "a bus is a number, as 1 is for /dev/i2c-1; not '$1'" ;;
	1) bus_parameter= ;;
	*) bus_parameter=" i2c-path=i2c$bus" ;;
	esac
	open_bus "$bus"
	# shellcheck disable=SC2086
	answers=$("$helpers/i2c-ping" "$device" $DISPLAYS $LIGHTS)

	found=
	for address in $DISPLAYS; do
		if answered "$address taken"; then
			driver=$(readlink "$root/sys/bus/i2c/devices/$bus-00$address/driver" || echo unknown)
			echo "0x$address on bus $bus is in use, by the driver ${driver##*/}."
		elif answered "$address"; then
			echo "0x$address on bus $bus answers. Choose the line for your board:"
			offer_at "$address"
		else
			continue
		fi
		found=yes
	done
	[ -n "$found" ] || die "no board answers on bus $bus: check its power, and SDA and SCL"
	echo "For another size than the usual, add: display_width=20 display_height=4"
}
