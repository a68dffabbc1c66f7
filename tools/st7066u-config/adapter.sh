# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A display on an I2C adapter that no device tree describes, such as one on USB. Its settings are
# in a file, and udev calls "attach" for each adapter and display that appears.

# find_adapter_file sets this. Every later release must read what this one writes there.
ADAPTER_FILE=
ADAPTER_FORMAT=1
# Without a device tree, a display can have only what sysfs can set.
SYSFS_PARAMETERS='rom oscillator_hz heal_ms wrap scroll encoding cursor backlight_timeout_ms'

find_adapter_file()
{
	ADAPTER_FILE=$ROOT/etc/st7066u-adapter.conf
}

adapter_path()
{
	echo "$ROOT/sys/bus/i2c/devices/i2c-$1"
}

buses()
{
	local path

	for path in "$(adapter_path '')"[0-9]*; do
		[ ! -d "$path" ] || echo "${path##*-}"
	done | sort -n
}

list_adapters()
{
	local bus

	for bus in $(buses); do
		printf '    bus=%-3s # %s\n' "$bus" "$(cat "$(adapter_path "$bus")/name")"
	done | grep . || echo "    none: plug one in, or load its driver"
}

# takes_bus KIND: the other kinds on I2C must be told their supply, which only a device tree can do.
takes_bus()
{
	matches ' pcf8574 mcp23008 mcp23017 i2c ' "* $1 *"
}

# For an error about a missing config.txt, if bus= would do instead.
hint_of_adapters()
{
	[ -z "$RUNNING" ] || ! is_known bus ||
		echo ". On another computer than a Pi, add the display's I2C adapter:$NEWLINE$(list_adapters)"
}

# Takes out of a path in sysfs, or an adapter's name, the numbers that a replug or a reboot changes.
without_counters()
{
	sed -E 's/( at)? bus [0-9]+ device [0-9]+| on hidraw[0-9]+//; s/i2c-[0-9]+/i2c/g
		s,/[0-9A-F]{4}:[0-9A-F]{4}:[0-9A-F]{4}\.[0-9A-F]+,,; s/\.[0-9]+\.auto//g
		s,/usb[0-9]+,/usb,; s,([/-])[0-9]+-([0-9.]+),\1port\2,g' | tr -c 'A-Za-z0-9:./@\n-' _
}

# place_of BUS: prints a name for the adapter that holds for as long as it stays where it is.
place_of()
{
	local path

	path=$(readlink -f "$(adapter_path "$1")")
	echo "device:${path#*/sys/devices}/$(cat "$path/name")" | without_counters
}

# make_of BUS: prints a name for a USB adapter that holds in any socket, or nothing.
make_of()
{
	local path usb

	path=$(readlink -f "$(adapter_path "$1")")
	usb=$path
	until [ -f "$usb/idVendor" ]; do
		usb=${usb%/*}
		[ -n "$usb" ] || return 0
	done
	{
		echo "usb:$(cat "$usb/idVendor"):$(cat "$usb/idProduct"):"
		[ ! -f "$usb/serial" ] || tr -c 'A-Za-z0-9.\n-' _ <"$usb/serial"
		echo "${path#"$usb"}/$(cat "$path/name")" | without_counters | sed 's/port[0-9.]*//g'
	} | paste -sd '\0'
}

# buses_named NAME: prints those that are there now, and have that make, place, number or name.
buses_named()
{
	local bus

	for bus in $(buses); do
		case $1 in
		usb:*) [ "$1" = "$(make_of "$bus")" ] ;;
		device:*) [ "$1" = "$(place_of "$bus")" ] ;;
		"$bus" | "i2c-$bus" | "/dev/i2c-$bus") true ;;
		*) ! echo "$1" | grep -Eqx '(/dev/)?(i2c-)?[0-9]*' &&
			grep -qiF -e "$1" "$(adapter_path "$bus")/name" ;;
		esac && echo "$bus"
	done | xargs
}

# Gives bus= in PARAMETERS and GIVEN a name that lasts, and that no other adapter has.
name_adapter()
{
	local bus name

	case $(given bus) in
	usb:* | device:*) return 0 ;;
	esac
	[ -n "$RUNNING" ] || die "bus= is for the running system; leave --root out"
	bus=$(buses_named "$(given bus)")
	echo "$bus" | grep -Eqx '[0-9]+' ||
		die "bus=$(given bus) is not just one of the I2C adapters, which are:$NEWLINE$(list_adapters)"
	for name in $(make_of "$bus") $(place_of "$bus"); do
		[ "$(buses_named "$name")" = "$bus" ] || continue
		PARAMETERS=$(printf '%s\n' "$PARAMETERS" | grep -v ^bus= || true)${NEWLINE}bus=$name
		GIVEN=$GIVEN${NEWLINE}bus=$name
		return 0
	done
	die "nothing but its number tells bus $bus from another, and that number can change"
}

# Prints the name by which the driver knows the board in new_device.
device_name()
{
	case $OVERLAY in
	st7066u-i2c) echo "$(given chip st7066u)-pcf8574" ;;
	adafruit-lcd-backpack) echo st7066u-mcp23008 ;;
	adafruit-lcd-plate) echo rgb-lcd-plate ;;
	*) echo "$OVERLAY" ;;
	esac
}

check_adapter_parameters()
{
	local name

	for name in $(printf '%s\n' "$GIVEN" | cut -d = -f 1); do
		case " bus addr chip display_width display_height $SYSFS_PARAMETERS " in
		*" $name "*) continue ;;
		esac
		! echo "$name" | grep -Eq "$WIRING_PARAMETERS" || name="another wiring"
		die "$name needs a device tree, so it cannot go with bus=; see building.md"
	done
	# On a PC's own buses, other addresses belong to memory modules and monitors.
	may_be_at "$(address)" || die "no board for $OVERLAY has the address 0x$(address)"
}

adapter_lines()
{
	echo "# The display that st7066u-config has enabled. To change it, use: st7066u-config set"
	printf '%s\n' "version=$ADAPTER_FORMAT" "overlay=$OVERLAY" "$PARAMETERS" | grep .
}

adapter_settings()
{
	local lines

	lines=$(tr -d '\000' <"$ADAPTER_FILE" | tr '\r' '\n' | trim | grep -av -e '^#' -e '^$' || true)
	matches "$lines" "version=$ADAPTER_FORMAT${NEWLINE}overlay=*${NEWLINE}bus=*" ||
		die "$ADAPTER_FILE is damaged, or is from a later release; run enable again"
	printf '%s\n' "${lines#*overlay=}"
}

# Prints the directory that the board has, or would have, if just one adapter of that name is there.
board_path()
{
	local bus

	bus=$(buses_named "$(given bus)")
	[ -z "$bus" ] || matches "$bus" '* *' || echo "$(adapter_path "$bus")/$bus-00$(address)"
}

is_our_board()
{
	[ -d "$1" ] && [ ! -e "$1/of_node" ] && [ "$(cat "$1/name")" = "$(device_name)" ]
}

# add_board PATH: udev may be doing the same at this moment, so only the result counts.
add_board()
{
	[ -d "$1" ] || { echo "$(device_name) 0x$(address)" >"${1%/*}/new_device"; } 2>/dev/null || true
	is_our_board "$1" || die "the address 0x$(address) on bus $(bus_of "${1##*/}") is in use"
}

set_attributes()
{
	local name directory="$ROOT/sys/class/misc/$1"

	size >"$directory/geometry"
	for name in $SYSFS_PARAMETERS; do
		case $name in
		wrap | scroll) ! is_given "$name" || given "$name" | sed 's/^on/1/; s/^off/0/' ;;
		*) ! is_given "$name" || given "$name" ;;
		esac >"$directory/$name"
	done
}

# attach i2c-N|lcdN: that has just appeared.
attach()
{
	local board

	[ -f "$ADAPTER_FILE" ] || return 0
	recall_settings
	board=$(board_path)
	[ -n "$board" ] || return 0
	if [ "${board%/*}" = "$(adapter_path "${1#i2c-}")" ]; then
		add_board "$board"
	elif is_our_board "$board" && [ "$(device_of "$1")" = "${board##*/}" ]; then
		set_attributes "$1"
	fi
}

# Prints the directory of the board that is enabled, if it is there.
enabled_board()
(
	[ -f "$ADAPTER_FILE" ] && [ -n "$RUNNING" ] && recall_settings || exit 0
	! is_our_board "$(board_path)" || board_path
) 2>/dev/null

# remove_board [PATH]
remove_board()
{
	[ -z "$1" ] || echo "0x${1##*-}" >"${1%/*}/delete_device"
}

disable_adapter()
{
	local board

	[ -f "$ADAPTER_FILE" ] || return 0
	board=$(enabled_board || true)
	rm "$ADAPTER_FILE"
	remove_board "$board"
}

enable_adapter()
{
	local earlier board

	earlier=$(enabled_board || true)
	board=${RUNNING:+$(board_path)}
	[ ! -d "$board" ] || [ "$board" = "$earlier" ] || is_our_board "$board" ||
		die "the address 0x$(address) on that adapter is in use, by $(cat "$board/name")"
	# A new board starts with the defaults, which is how a setting is taken away.
	! adapter_lines | cmp -s - "$ADAPTER_FILE" || earlier=
	replace "$ADAPTER_FILE" adapter_lines
	disable_overlay
	remove_board "$earlier"
	if [ -z "$board" ]; then
		echo "The display starts when its adapter is plugged in."
		return
	fi
	remove_stray_files
	add_board "$board"
	start_display set_attributes
}
