# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Whether the parameters fit together, and with the defaults of those not given.
# The rules are the driver's, which would only say so in dmesg after the reboot.

# claim KIND PARAMETER [DEFAULT]: no pin may have two uses.
claim()
{
	eval "pin=\${given_$2-}"
	use=$2
	[ -n "$pin" ] || pin=${3-} use="$2 (by default)"
	[ -n "$pin" ] || return 0
	case $claims in
	*"|$1 $pin="*)
		other=${claims#*"|$1 $pin="}
		die "$1 $pin is both ${other%%|*} and $use"
		;;
	esac
	claims="$claims|$1 $pin=$use"
}

# claim_data KIND FIRST-BIT DEFAULT...
claim_data()
{
	kind=$1 bit=$2
	shift 2
	for default; do
		claim "$kind" "pin_d$bit" "$default"
		bit=$((bit + 1))
	done
}

claim_header_pins()
{
	wide=${given_pin_d0-}${given_pin_d1-}${given_pin_d2-}${given_pin_d3-}
	[ -z "$wide" ] || [ -n "${given_eight_bit-on}" ] || die "pin_d0 to pin_d3 need eight_bit on"
	[ -z "$wide${given_eight_bit-}" ] || claim_data GPIO 0 22 23 24 25
	claim_data GPIO 4 6 13 19 26
	claim GPIO pin_rs 20
	claim GPIO pin_en 21
	for optional in pin_en2 pin_rw pin_bl; do
		claim GPIO $optional
	done
	rw=${given_pin_rw-}
}

# The usual pins of R/W and the backlight give way to any other use.
claim_expander_pins()
{
	case $compatible in
	*-pcf8574) rs=0 rw=1 ;;
	*) rs=1 rw= ;;
	esac
	# shellcheck disable=SC2046
	claim_data "expander pin" 4 $(property sitronix,data-pins)
	claim "expander pin" pin_rs $rs
	claim "expander pin" pin_en "$(property sitronix,enable-pins)"
	for optional in pin_en2 pin_rw pin_bl; do
		claim "expander pin" $optional
	done
	case $claims in
	*"|expander pin $rw="*) rw= ;;
	esac
	rw=${given_pin_rw-$rw}
}

check_pins()
{
	claims='' rw=''
	case $family in
	gpio) claim_header_pins ;;
	backpack) claim_expander_pins ;;
	esac
	if [ "$family" != gpio ] && [ -z "${given_i2c_path-}" ]; then
		claims="$claims|GPIO 2=the I2C bus|GPIO 3=the I2C bus"
	fi
	claim GPIO pwm_bl
	claim GPIO pwm_contrast
	[ -z "${given_read_enable-}" ] || [ -n "$rw" ] || die "read_enable needs pin_rw"
	[ "$family" = st703x ] || [ -z "${given_contrast-}" ] || [ -n "${given_pwm_contrast-}" ] ||
		die "contrast needs pwm_contrast; without it, the trimmer sets the contrast"
}

# One controller has two lines of 40 cells, and folds them to make four rows.
check_folded_size()
{
	if [ "$columns" -gt 20 ]; then
		is_known pin_en2 || die "$size: $rows rows have at most 20 columns"
		die "$size has two controllers, so it needs pin_en2"
	fi
	fold=${given_buffer_width-$columns}
	[ "$fold" -ge "$columns" ] && [ "$fold" -le $((40 - columns)) ] && return
	die "buffer_width must be from $columns to $((40 - columns)) for $size"
}

check_st703x_size()
{
	case ${given_chip-$compatible}:$rows in
	*:[12]) ;;
	*st7036:3) [ "$columns" -le 16 ] || die "$size: three rows have at most 16 columns" ;;
	*) die "$size: an ST7032 has at most two rows, and an ST7036 three" ;;
	esac
}

check_size()
{
	columns=${given_display_width-$(property display-width-chars)}
	rows=${given_display_height-$(property display-height-chars)}
	size=${columns}x$rows
	[ -z "${given_split_row-}" ] || [ "$rows:$((columns % 2))" = 1:0 ] ||
		die "split_row needs one row of even width, not $size"
	[ "$rows" = 1 ] || [ "$columns" -le 40 ] || die "$size: only one row can be wider than 40"
	if [ "$family" = st703x ]; then
		check_st703x_size
	elif [ "$rows" -gt 2 ] && [ -z "${given_pin_en2-}" ]; then
		check_folded_size
	fi
}

check_wiring()
{
	check_pins
	check_size
}
