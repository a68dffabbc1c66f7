# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Changes to the running system, which spare a reboot where it allows them.

# Holds the name of the overlay that we have loaded since boot, or "reboot".
state_file() { echo "$ROOT/run/st7066u-config"; }
state() { cat "$(state_file)" 2>/dev/null || true; }
awaits_reboot() { [ "$(state)" = reboot ]; }

displays()
{
	local display

	for display in "$ROOT"/sys/class/misc/lcd[0-9]*; do
		[ ! -d "$display" ] || echo "${display##*/}"
	done
}

# device_of DISPLAY: prints the name of its board, which is as in 1-0027 or spi0.1.
device_of()
{
	basename "$(readlink "$ROOT/sys/class/misc/$1/device")"
}

# bus_of DEVICE
bus_of()
{
	echo "${1%-*}"
}

# Prints the display that the arguments describe, if it is there.
own_display()
{
	local display device

	for display in $(displays); do
		device=$(device_of "$display")
		case $device in
		st7066u-virtual*) continue ;;
		[0-9]*-00??) [ "${device##*-00}" = "$(address)" ] || continue ;;
		spi*.?) { is_on_spi && [ "0${device#*.}" = "$(address)" ]; } || continue ;;
		*) ! is_on_spi || continue ;;
		esac
		! is_given bus || [ "$device" = "$(basename "$(board_path)")" ] || continue
		echo "$display"
		return
	done
}

# Prints the nodes of the device tree that the driver would take.
display_nodes()
{
	find "$ROOT/proc/device-tree/" -name compatible -exec grep -alFf "$JOBS/compatibles" {} + \
		2>/dev/null | sed 's|/compatible$||'
}

has_display_node()
{
	[ -n "$(display_nodes)" ]
}

# Prints the ordinary files that have a display's name. Root makes one by writing to /dev/lcd0
# before there is a display, and the kernel then cannot make the device node.
stray_files()
{
	local file

	for file in "$ROOT"/dev/lcd "$ROOT"/dev/lcd[0-9]* "$ROOT"/dev/ttyLCD[0-9]*; do
		[ ! -f "$file" ] || echo "${file#"$ROOT"}"
	done
}

# rebind DISPLAY: the kernel makes a display's device nodes only when the display appears.
rebind()
{
	local device driver

	[ -d "$ROOT/sys/class/misc/$1/device/driver" ] || return 0
	device=$(readlink -f "$ROOT/sys/class/misc/$1/device")
	driver=$(readlink -f "$device/driver")
	echo "${device##*/}" >"$driver/unbind"
	echo "${device##*/}" >"$driver/bind"
}

remove_stray_files()
{
	local file number

	for file in $(stray_files); do
		rm "$ROOT$file"
		echo "Removed $file, which was an ordinary file and not the display."
		number=${file##*[!0-9]}
		rebind "lcd${number:-0}"
	done
}

ask_for_reboot()
{
	echo "The display starts after a reboot: $1."
	[ -n "$(state)" ] || { echo reboot >"$(state_file)"; } 2>/dev/null || true
}

warn_of_missing_parts()
{
	local bus

	[ -d "$ROOT/proc/device-tree/aliases" ] || return 0
	{ ! is_given pwm_bl && ! is_given pwm_contrast; } || modinfo pwm-gpio >/dev/null 2>&1 ||
		warn "this kernel has no pwm-gpio, without which pwm_bl and pwm_contrast leave no display"
	bus=$(given i2c-path /)
	case $bus in
	/*) bus=$ROOT/proc/device-tree$bus ;;
	*) bus=$ROOT/proc/device-tree/aliases/${bus%%/*} ;;
	esac
	[ -e "$bus" ] || warn "there is no bus $(given i2c-path) now; its overlay must come before ours"
}

# Prints the module that drives the board.
board_module()
{
	if is_on_spi; then echo st7066u-spi; else echo st7066u; fi
}

# start_display [FUNCTION]: for a board that the kernel knows of. The function gets the display.
start_display()
{
	local display tries=0

	if ! modprobe "$(board_module)" 2>/dev/null && ! is_loaded "$(board_module)"; then
		ask_for_reboot "the running kernel has no $(board_module) module"
		return
	fi
	until display=$(own_display) && [ -n "$display" ] || [ $((tries += 1)) -gt 30 ]; do
		sleep 0.1
	done
	udevadm settle --timeout=10 2>/dev/null || true
	if [ -z "$display" ]; then
		warn "the driver has not taken the display; run: sudo st7066u-config check"
		return
	fi
	[ $# = 0 ] || "$1" "$display"
	if sync "$ROOT/dev/$display" 2>/dev/null; then
		echo "/dev/$display is ready."
	else
		warn "the display does not answer. $(look_for_board "$display")"
	fi
}

unload_overlay()
{
	case $(state) in
	'' | reboot) return 0 ;;
	esac
	# It may have been removed by hand.
	! dtoverlay -l | grep -Eq "^[0-9]+: +$(state)( |\$)" || dtoverlay -r "$(state)" || return
	rm -f "$(state_file)"
}

# load_overlay OVERLAY [PARAMETER=VALUE]...
load_overlay()
{
	if ! command -v dtoverlay >/dev/null; then
		ask_for_reboot "this system has no dtoverlay command"
	elif ! modprobe "$(board_module)" 2>/dev/null; then
		ask_for_reboot "the running kernel has no $(board_module) module"
	elif ! unload_overlay || has_display_node; then
		ask_for_reboot "a display overlay is loaded already"
	elif is_multiplexed "$(given i2c-path)" && ! dtparam "${MULTIPLEXER_ON#*=}"; then
		ask_for_reboot "the running kernel did not switch the bus on"
	elif ! dtoverlay -d "$OVERLAYS" "$@"; then
		ask_for_reboot "the running kernel did not take the overlay"
	else
		echo "$1" >"$(state_file)"
		start_display
	fi
}
