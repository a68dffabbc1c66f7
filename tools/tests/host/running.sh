#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What st7066u-config does on a running Pi, here a made-up one.
# e2e/programs/st7066u_config.c runs it on a real kernel.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/card.sh
install_tool aqm0802 nhd-0420az piface-cad st7066u st7066u-i2c

export ST7066U_SYSTEM="$root"
PATH=$work/bin:$PATH
tree=$root/proc/device-tree

tool()
{
	"$work/sbin/st7066u-config" "$@"
}

# A Pi that has just started, with the module installed and no display.
# shellcheck disable=SC2016
booted()
{
	given "$1"
	touch -d yesterday "$config"
	rm -rf "$work/calls"
	mkdir -p "$tree" "$root/run" "$root/sys/class/misc" "$root/sys/module" "$root/dev"
	printf 'Raspberry Pi 4 Model B\0' >"$tree/model"
	echo 60.00 200.00 >"$root/proc/uptime"
	for command in modprobe modinfo udevadm dkms dmesg dtparam systemctl sleep sync; do
		mock $command :
	done
	mock dtoverlay 'cd "$ST7066U_SYSTEM"
		case $1 in
		-l) cat run/loaded ;;
		-r) rm -r dev/lcd0 run/loaded proc/device-tree/lcd sys/class/misc/lcd0 ;;
		-d)
			test -f "$2/$3.dtbo" || exit
			echo "0:  $3" >run/loaded
			ln -sf /dev/null dev/lcd0
			mkdir proc/device-tree/lcd sys/class/misc/lcd0
			echo sitronix,st7066u >proc/device-tree/lcd/compatible
			;;
		esac'
}

has_node()
{
	mkdir -p "$tree/display"
	printf '%s\0' "$1" >"$tree/display/compatible"
}

overlay_calls()
{
	sed -n 's/^dtoverlay -d [^ ]* /load /p; s/^dtoverlay -r/remove/p' "$work/calls" | xargs
}

loads_at_once()
{
	booted ''
	output=$(tool enable NHD-0420AZ pin_bl=12)
	same "/dev/lcd0 is ready." "$(echo "$output" | grep -v ^Wrote)"
	says ready tool enable nhd-0420az pin_bl=12
	says ready tool enable aqm0802
	tool disable
	same "load nhd-0420az pin_bl=12 remove nhd-0420az load aqm0802 remove aqm0802" "$(overlay_calls)"
}

# shellcheck disable=SC2016
a_board_on_spi_gets_its_module_and_its_own_advice()
{
	booted ''
	mock dtoverlay 'cd "$ST7066U_SYSTEM"; mkdir sys/class/misc/lcd0 sys/class/misc/lcd1
		ln -s ../spi0.0 sys/class/misc/lcd0/device; ln -s ../spi0.1 sys/class/misc/lcd1/device'
	says "/dev/lcd1 is ready" tool enable piface-cad
	grep -x "modprobe st7066u-spi" "$work/calls"

	rm -r "$root"/sys/class/misc/lcd? "$root/run/st7066u-config"
	mock sync 'case $1 in */dev/lcd*) exit 1 ;; esac'
	says "has the chip select" tool enable piface-cad cs=0

	booted ''
	mock modprobe '[ "$1" = st7066u ]'
	says "reboot: the running kernel has no st7066u-spi" tool enable piface-cad
	rm "$root/run/st7066u-config"
	has_node piface,control-and-display
	touch "$tree/display/spi-max-frequency"
	mkdir "$root/sys/module/st7066u"
	refuses "sudo modprobe st7066u-spi" tool check
}

asks_for_a_reboot_where_it_must()
{
	booted ''
	has_node hit,hd44780
	says "reboot: a display overlay is loaded already" tool enable st7066u
	says reboot tool enable st7066u
	same "" "$(overlay_calls)"
	booted ''
	mock modprobe 'exit 1'
	says "reboot: the running kernel has no st7066u module" tool enable st7066u
	booted ''
	mock dtoverlay 'exit 1'
	says "reboot: the running kernel did not take" tool enable st7066u
	grep -qx dtoverlay=st7066u "$config"
}

leaves_the_host_of_a_card_alone()
{
	booted ''
	tool --root "$root" enable st7066u
	same "" "$(grep -v ^sync "$work/calls")"
}

knows_the_board()
{
	booted ''
	refuses "GPIO 21" tool print st7066u pin_en=40
	printf 'Raspberry Pi Compute Module 3\0' >"$tree/model"
	mkdir "$tree/aliases"
	mock modinfo 'exit 1'
	says "no pwm-gpio" tool enable st7066u pin_en=40 pwm_bl=12
	says "no bus i2c3" tool enable st7066u-i2c i2c-path=i2c3
}

starts_the_status_page()
{
	booted ''
	install -D /dev/null "$root/usr/lib/systemd/system/lcd-status.service"
	mkdir -p "$root/run/systemd/system" "$root/sys/class/misc/lcd0"
	tool status-page on
	mkdir "$root/etc/systemd/system/dev-lcd1.device.wants"
	ln -s unit "$root/etc/systemd/system/dev-lcd1.device.wants/lcd-status@lcd1.service"
	tool status-page off
	same "start lcd-status stop lcd-status stop lcd-status@lcd1" \
		"$(sed -n 's/^systemctl --no-block \(.*\).service/\1/p' "$work/calls" | xargs)"
	same "" "$(ls "$root/etc/systemd/system")"
}

clears_a_stray_file_away()
{
	booted ''
	echo Hello >"$root/dev/lcd0"
	refuses "/dev/lcd0 is an ordinary file" tool check
	says "Removed /dev/lcd0" tool enable st7066u
	test ! -f "$root/dev/lcd0"
}

knows_the_multiplexer()
{
	booted ''
	tool enable st7066u-i2c i2c-path=i2c0
	same "dtparam i2c_vc=on" "$(grep -B 1 '^dtoverlay -d' "$work/calls" | head -n 1)"
	booted ''
	mkdir -p "$tree/soc/i2c0mux/i2c@0/lcd"
	printf 'disabled\0' >"$tree/soc/i2c0mux/status"
	printf 'okay\0' >"$tree/soc/i2c0mux/i2c@0/status"
	echo sitronix,st7066u-pcf8574 >"$tree/soc/i2c0mux/i2c@0/lcd/compatible"
	refuses "on /soc/i2c0mux, which is switched off" tool check
	refuses "add dtparam=i2c_vc=on" tool check
}

check_repeats_the_warnings()
{
	booted ''
	tool enable st7066u 'startup_message=* is up' pin_rs=5
	echo dtparam=i2s=on >>"$config"
	refuses "set pin_d6=24 pin_en=16" tool check
}

# add_bus NUMBER NODE
add_bus()
{
	mkdir -p "$tree$2" "$root/sys/bus/i2c/devices/i2c-$1"
	ln -sfn "$tree$2" "$root/sys/bus/i2c/devices/i2c-$1/of_node"
	touch "$root/dev/i2c-$1"
}

names_the_bus()
{
	booted ''
	install -D /dev/null "$work/libexec/st7066u/i2c-ping"
	mkdir "$tree/aliases" "$tree/__symbols__"
	printf '/soc/i2c@7e205600\0' >"$tree/aliases/i2c3"
	printf '/soc/i2c@7e804000\0' >"$tree/__symbols__/i2c_arm"
	add_bus 1 /soc/i2c@7e804000
	offers '3e\n30\n' grove-lcd
	add_bus 3 /soc/i2c@7e205600
	offers '3e\n30\n' "grove-lcd i2c-path=i2c3" 3
	add_bus 3 /i2c@3
	offers '3e\n30\n' "grove-lcd i2c-path=/i2c@3" 3
	touch "$root/dev/i2c-7"
	offers '3e\n30\n' "grove-lcd bus=7" 7
}

# offers ANSWERS LINES: all that detect prints after "enable".
offers()
{
	printf '#!/bin/sh\nprintf "%s"\n' "$1" >"$work/libexec/st7066u/i2c-ping"
	{ tool detect ${3:+"$3"} || true; } | sed -n 's/.* enable \([^#]*\)#.*/\1/p' >"$work/offers"
	same "$2" "$(xargs <"$work/offers")"
	cat "$work/offers" >>"$work/offered"
}

names_the_boards()
{
	booted ''
	refuses "dtparam=i2c_arm=on" tool detect
	refuses "a bus is a number" tool detect i2c1
	touch "$root/dev/i2c-1"
	rm -f "$work/offered"
	install -D /dev/null "$work/libexec/st7066u/i2c-ping"
	offers '3f\n' "st7066u-i2c addr=0x3f st703x chip=st7036 addr=0x3f"
	offers '20\n' "adafruit-lcd-plate adafruit-lcd-backpack st7066u-i2c addr=0x20 \
st7066u-mcp23017 addr=0x20"
	offers '3c\n3e\n62 taken\n' "nhd-c0220biz us2066 nhd-0216aw nhd-0216cw nhd-0216mw nhd-0220cw \
nhd-0420cw st7066u-i2c addr=0x3c grove-lcd"
	says "needs 5 V" tool detect
	offers '3e\n60\n' "waveshare-lcd-rgb dfrobot-lcd-rgb dfrobot-lcd"
	offers '3e\n30\n' grove-lcd
	offers '3e\n2d\n' dfrobot-lcd-rgb
	offers '3e\n6b\n' "dfrobot-lcd waveshare-lcd"
	says "do not try both" tool detect
	offers '62\n' ""
	refuses "0x62 answers, which may be a board's light" tool detect
	offers '' ""
	refuses "ST7032i" tool detect
	offers '3e\n' "st703x aqm0802 nhd-c0216ciz midas-mccog21605 aip31068 st7066u-i2c addr=0x3e"
	same "$(grep -l 'st7066u-\(i2c\|us2066\)\.dtsi' dts/*.dts | sed 's/^dts.//; s/-overlay.dts//' | sort)" \
		"$(cut -d ' ' -f 1 "$work/offered" | sort -u)"
}

# Each step cures the problem before it.
check_names_the_first_problem()
{
	booted '[pi5]\n'
	mock modinfo 'exit 1'
	mkdir -p "$root/lib/modules/$(uname -r)"
	refuses "no st7066u module for Linux $(uname -r)" tool check
	mock modinfo :
	refuses "loads no display overlay" tool check
	echo dtoverlay=nhd-0420az,pin_bl=12 >>"$config"
	refuses "overlays/nhd-0420az.dtbo is missing" tool check
	tool copy-overlays
	refuses "under the filter [pi5]" tool check
	sed -i 's/pi5/all/' "$config"
	refuses "has changed since the system started" tool check
	touch -d yesterday "$config"
	refuses vclog tool check
	has_node sitronix,st7066u
	mkdir -p "$root/sys/bus/platform/drivers/hd44780/display/of_node"
	refuses "hd44780 driver has the display" tool check
	rm -r "$root/sys/bus"
	refuses "not loaded" tool check
	mkdir "$root/sys/module/st7066u" "$tree/lcd-pwm@c"
	refuses "waits for pwm-gpio" tool check
	rmdir "$tree/lcd-pwm@c"
	mock dmesg 'echo "[ 3.1] st7066u display-controller: rs-gpios: busy"'
	refuses "take the display: st7066u display-controller: rs-gpios: busy" tool check
	mock dmesg 'cat <<-EOF
	[ 3.0] pinctrl-bcm2835 fe200000.gpio: pin gpio19 already requested by fe203000.i2s; cannot claim for pinctrl-bcm2711:531
	[ 3.0] pinctrl-bcm2835 fe200000.gpio: error -EINVAL: pin-19 (pinctrl-bcm2711:531)
	[ 3.1] st7066u display-controller: error -EINVAL: data-gpios: cannot get it
	[ 3.1] st7066u display-controller: probe with driver st7066u failed with error -22
	EOF'
	refuses "Problem: The display's pin gpio19 is already requested by fe203000.i2s." tool check
	refuses "log:       [ 3.0] pinctrl-bcm2835 fe200000.gpio: pin gpio19 already" tool check
	mkdir "$root/sys/class/misc/lcd0"
	echo utf-8 >"$root/sys/class/misc/lcd0/encoding"
	ln -s /dev/null "$root/dev/lcd0"
	refuses "/dev/lcd0 is not in the group lcd" tool check
	refuses "board:     Raspberry Pi 4 Model B" tool check
}

check "running: a board on SPI gets its module and its own advice" \
	a_board_on_spi_gets_its_module_and_its_own_advice
check "running: enable loads the overlay, replaces it and disable removes it" loads_at_once
check "running: a reboot is asked for where it is needed" asks_for_a_reboot_where_it_must
check "running: --root loads nothing" leaves_the_host_of_a_card_alone
check "running: a Compute Module's pins, a missing bus or driver" knows_the_board
check "running: the status page starts and stops" starts_the_status_page
check "running: an ordinary file in the node's place is named and removed" clears_a_stray_file_away
check "running: i2c0 is switched on, or named as the cause" knows_the_multiplexer
check "running: check warns of pins that were taken later" check_repeats_the_warnings
check "running: detect names a bus by its node" names_the_bus
check "running: detect has a line for every board" names_the_boards
check "running: check names the first problem" check_names_the_first_problem
finish
