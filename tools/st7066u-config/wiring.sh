# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Whether the parameters fit together, and with the defaults of those not given.
# The rules are the driver's, which would only say so in dmesg after the reboot.

# The pins that are in use, each as "|KIND NUMBER=USE".
CLAIMS=
FIVE_VOLT_DANGER="Reading it puts 5 V on the Pi's pins, which can destroy them."

# claim KIND PARAMETER [DEFAULT]: no pin may have two uses.
claim()
{
	local pin="${3-}" use="$2 (by default)" other

	! is_given "$2" || pin=$(given "$2") use=$2
	[ -n "$pin" ] || return 0
	if is_claimed "$1 $pin"; then
		other=${CLAIMS#*"|$1 $pin="}
		die "$1 $pin is both ${other%%|*} and $use"
	fi
	CLAIMS="$CLAIMS|$1 $pin=$use"
}

is_claimed()
{
	matches "$CLAIMS" "*|$1=*"
}

# claim_data KIND FIRST-BIT DEFAULT...
claim_data()
{
	local kind="$1" bit="$2" default

	shift 2
	for default; do
		claim "$kind" "pin_d$bit" "$default"
		bit=$((bit + 1))
	done
}

# claim_controls KIND DEFAULT-RS DEFAULT-E
claim_controls()
{
	claim "$1" pin_rs "$2"
	claim "$1" pin_en "$3"
	claim "$1" pin_en2
	claim "$1" pin_rw
	claim "$1" pin_bl
}

claim_header_pins()
{
	if is_given 'pin_d[0-3]'; then
		[ "$(given eight_bit on)" = on ] || die "pin_d0 to pin_d3 need eight_bit on"
	fi
	if is_given 'pin_d[0-3]' || is_on eight_bit; then
		claim_data GPIO 0 22 23 24 25
	fi
	claim_data GPIO 4 6 13 19 26
	claim_controls GPIO 20 21
}

# claim_expander_pins DEFAULT-RS
claim_expander_pins()
{
	# shellcheck disable=SC2046
	claim_data "expander pin" 4 $(property sitronix,data-pins)
	claim_controls "expander pin" "$1" "$(property sitronix,enable-pins)"
}

# A PCF8574 has R/W on its pin 1, unless that pin is given another use.
has_rw()
{
	is_given pin_rw || { [ "$KIND" = pcf8574 ] && ! is_claimed "expander pin 1"; }
}

# reads_five_volts [OVERLAY]: whether our block in config.txt has the driver read a 5 V module,
# or that one. Releases up to 1.4.0 wrote such a block if they were asked to.
reads_five_volts()
(
	grep -qs read_enable "$CONFIG" && find_block 2>/dev/null &&
		enabled_lines | grep -Eq "$(loading "${1:-$FIVE_VOLT_MODULES}")" &&
		enabled_lines | tr ',:' '\n' | grep -E '^(dtparam=)?read_enable(=|$)' | tail -n 1 |
		grep -Eqv '=(off|0|no|false)$'
)

warn_of_five_volts()
{
	! reads_five_volts || warn "$CONFIG has read_enable for a module that runs on 5 V." \
		"$FIVE_VOLT_DANGER Switch the Pi off and wire R/W to ground;" \
		"then run: sudo st7066u-config set read_enable= pin_rw="
}

# What is in config.txt already passes, so that an upgrade with the same arguments goes through.
check_reading()
{
	is_on read_enable || return 0
	if matches " $FIVE_VOLT_MODULES " "* $OVERLAY *" && ! reads_five_volts "$OVERLAY"; then
		die "$OVERLAY runs on 5 V, so it cannot have read_enable." \
			"$FIVE_VOLT_DANGER Wire R/W to ground."
	fi
	has_rw || die "read_enable needs pin_rw"
}

# claim_fixed USE GPIO...
claim_fixed()
{
	local use="$1" pin

	shift
	for pin; do
		CLAIMS="$CLAIMS|GPIO $pin=$use"
	done
}

# These come first, so that no parameter can take one. The SPI controller has both chip selects.
claim_board_pins()
{
	local overlay pins use

	if is_on_spi; then
		claim_fixed "the SPI bus" 7 8 9 10 11
	elif [ "$KIND" != gpio ] && ! is_given i2c-path; then
		claim_fixed "the I2C bus" 2 3
	fi
	while read -r overlay pins use; do
		[ "$use:$(given joystick)" != "the joystick:off" ] || continue
		# shellcheck disable=SC2046
		[ "$overlay" != "$OVERLAY" ] || claim_fixed "$use" $(echo "$pins" | tr , ' ')
	done <<-EOF
	$FIXED_PINS
	EOF
}

check_pins()
{
	claim_board_pins
	case $KIND in
	gpio) claim_header_pins ;;
	pcf8574) claim_expander_pins 0 ;;
	mcp23008 | mcp23017 | 74hc595) claim_expander_pins 1 ;;
	st703x) ! is_known pin_rs || claim GPIO pin_rs 25 ;;
	esac
	claim GPIO pin_reset
	claim GPIO pwm_bl
	claim GPIO pwm_contrast
	check_reading
	[ "$KIND" = st703x ] || ! is_given contrast || is_given pwm_contrast ||
		die "contrast needs pwm_contrast; without it, the trimmer sets the contrast"
}

# check_folded_size COLUMNS ROWS: two rows share each of the controller's two lines of 40 cells.
check_folded_size()
{
	local fold

	if [ "$1" -gt 20 ]; then
		is_known pin_en2 || die "$1x$2: $2 rows have at most 20 columns"
		die "$1x$2 has two controllers, so it needs pin_en2"
	fi
	fold=$(given buffer_width "$1")
	[ "$fold" -ge "$1" ] && [ "$fold" -le $((40 - $1)) ] && return
	die "buffer_width must be from $1 to $((40 - $1)) for $1x$2"
}

is_st7036()
{
	matches "$(given chip "$(property compatible)")" '*st7036'
}

check_size()
{
	local columns rows size

	size=$(size)
	columns=${size%x*} rows=${size#*x}
	! is_on split_row || [ "$rows:$((columns % 2))" = 1:0 ] ||
		die "split_row needs one row of even width, not $size"
	[ "$rows" = 1 ] || [ "$columns" -le 40 ] || die "$size: only one row can be wider than 40"
	if [ "$rows" = 3 ] && is_st7036; then
		[ "$columns" -le 16 ] || die "$size: three rows have at most 16 columns"
	elif [ "$rows" -gt 2 ] && [ "$KIND" = us2066 ]; then
		[ "$columns" -le 20 ] || die "$size: $rows rows have at most 20 columns"
	elif [ "$rows" -gt 2 ] && ! is_given pin_en2; then
		check_folded_size "$columns" "$rows"
	fi
}

check_wiring()
{
	check_pins
	check_size
}
