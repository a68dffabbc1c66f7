# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Which boards may be on an I2C bus. An address is all there is to go by: reading
# hangs some controllers, and any byte written lands on an expander's pins.

# What i2c-ping has printed: a line for each address that answers.
ANSWERS=

answered()
{
	matches "$NEWLINE$ANSWERS" "*$NEWLINE$1*"
}

# The next three are for each_board. This one prints the addresses of a row's display.
display_addresses()
{
	local high low

	[ "$4" != - ] || return 0
	for high in 0 1 2 3 4 5 6 7; do
		for low in 0 1 2 3 4 5 6 7 8 9 a b c d e f; do
			! matches $high$low "$4" || echo $high$low
		done
	done
}

light_addresses()
{
	[ "$5" = - ] || echo "$5" | tr , '\n'
}

# offer ADDRESS LIGHT BUS-PARAMETER: prints the command for a row that has these two.
offer()
{
	local parameters=

	matches "$1" "$7" && matches ",$8," "*,$2,*" || return 0
	! matches "$3" ' bus=*' || takes_bus "$5" || return 0
	[ "$9" = - ] || parameters=" $(echo "$9" | sed "s/@/0x$1/; s/,/ /g")"
	printf '    %-58s # %s\n' "sudo st7066u-config enable $4$parameters$3" "${10}"
}

lights_that_answer()
{
	local light

	for light in $(each_board light_addresses | sort -u); do
		! answered "$light" || echo "$light"
	done
}

# offer_at ADDRESS BUS-PARAMETER: a light chip that answers tells boards at one address apart.
offer_at()
{
	local light

	for light in $(lights_that_answer); do
		each_board offer "$1" "$light" "$2"
	done | awk '!seen[$0]++' | grep . || each_board offer "$1" - "$2"
	[ "$1" != 3e ] || ! answered 6b ||
		echo "Go by the maker's name on the board, and do not try both: Waveshare's line would" \
			"give DFRobot's light four times its current."
	[ "$1" != 3e ] || ! answered 62 || echo "$OLD_GROVE"
}

# explain_silence BUS
explain_silence()
{
	local light

	for light in $(lights_that_answer); do
		echo "0x$light answers, which may be a board's light, but its display does not."
	done
	if answered 62; then
		echo "$OLD_GROVE"
	else
		printf '%s\n' "$WEAK_ST7032I" "$OPEN_US2066" "$OLD_GROVE"
	fi
	die "no board answers on bus $1: check its power, and SDA and SCL"
}

# open_bus BUS: sees to it that the bus has its node in /dev.
open_bus()
{
	local device="$ROOT/dev/i2c-$1"

	[ ! -e "$device" ] || return 0
	modprobe i2c-dev 2>/dev/null || true
	if [ "$1" = 1 ] && [ ! -e "$ROOT/sys/bus/i2c/devices/i2c-1" ] &&
		dtparam i2c_arm=on >/dev/null 2>&1; then
		echo "Turned I2C on, on GPIO 2 and 3, until the next reboot."
	fi
	udevadm settle --timeout=10 2>/dev/null || true
	[ -e "$device" ] ||
		die "there is no $device: use sudo, or turn the bus on (bus 1: dtparam=i2c_arm=on in config.txt)"
}

# look_for_board DISPLAY: prints what to do about the one that is enabled, which does not answer.
look_for_board()
(
	local bus address offers='' others=''

	! is_on_spi || { echo "$SILENT_SPI" && exit; }
	bus=$(bus_of "$(device_of "$1")")
	# shellcheck disable=SC2046
	ANSWERS=$({ open_bus "$bus" >/dev/null &&
		"$HELPERS/i2c-ping" "$ROOT/dev/i2c-$bus" $(each_board display_addresses | sort -u); } 2>&1) ||
		ANSWERS=
	for address in $(echo "$ANSWERS" | grep -x '..'); do
		if may_be_at "$address"; then
			offers="$offers$NEWLINE    sudo st7066u-config set addr=0x$address"
		else
			others="$others 0x$address"
		fi
	done
	if [ -n "$offers" ]; then
		echo "It is not at 0x$(address), but a board answers at another address. Run:$offers"
	elif [ -n "$others" ]; then
		echo "It is not at 0x$(address), but another kind of board answers at$others." \
			"For its line, run: sudo st7066u-config detect $bus"
	else
		echo "Nothing answers at 0x$(address), or at any other display's address." \
			"Check its power, SDA and SCL."
	fi
)

# tree_string PROPERTY: of the running device tree.
tree_string()
{
	tr -d '\000' 2>/dev/null <"$ROOT/proc/device-tree/$1"
}

# parameter_for BUS: prints what an overlay needs to be on it. The number of a bus need not be
# that of its alias, so this goes by the node of its adapter.
parameter_for()
{
	local node="$ROOT/sys/bus/i2c/devices/i2c-$1/of_node"

	if [ ! -f "$CONFIG" ] || [ ! -e "$node" ]; then
		[ -f "$CONFIG" ] && [ "$1" = 1 ] || echo " bus=$1"
		return 0
	fi
	node=$(readlink -f "$node")
	node=${node#"$(readlink -f "$ROOT/proc/device-tree")"}
	case $node in
	"$(tree_string __symbols__/i2c_arm)" | "$(tree_string aliases/i2c_arm)") ;;
	"$(tree_string "aliases/i2c$1")") echo " i2c-path=i2c$1" ;;
	*) echo " i2c-path=$node" ;;
	esac
}

# detect [BUS]: by default only the header's bus, since others reach monitors and power chips.
detect()
{
	local bus bus_parameter displays lights address driver found

	[ $# = 1 ] || [ -f "$CONFIG" ] || is_unmounted ||
		die "say which bus to search, as in 'detect 3'. The I2C adapters are:$NEWLINE$(list_adapters)"
	bus=${1:-1}
	bus=${bus#bus=}
	bus=${bus#/dev/i2c-}
	case $bus in
	'' | *[!0-9]*) die "a bus is a number, as 1 is for /dev/i2c-1; not '$1'" ;;
	esac
	open_bus "$bus"
	require_root "$ROOT/dev/i2c-$bus"
	bus_parameter=$(parameter_for "$bus")
	displays=$(each_board display_addresses | sort -u)
	lights=$(each_board light_addresses | sort -u)
	# shellcheck disable=SC2086
	ANSWERS=$("$HELPERS/i2c-ping" "$ROOT/dev/i2c-$bus" $displays $lights)

	found=
	for address in $displays; do
		if answered "$address taken"; then
			driver=$(readlink "$ROOT/sys/bus/i2c/devices/$bus-00$address/driver" || echo unknown)
			echo "0x$address on bus $bus is in use, by the driver ${driver##*/}."
		elif answered "$address"; then
			echo "0x$address on bus $bus answers. Choose the line for your board:"
			offer_at "$address" "$bus_parameter"
		else
			continue
		fi
		found=yes
	done
	[ -n "$found" ] || explain_silence "$bus"
	echo "For another size than the usual, add: display_width=20 display_height=4"
}
