#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Changing a display's settings with st7066u-config, without losing any.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/card.sh
install_tool adafruit-lcd-backpack st7066u st7066u-i2c

# becomes SETTINGS ARGUMENT...: after that command.
becomes()
{
	settings=$1
	shift
	tool "$@"
	same "$settings" "$(tool show | paste -sd ' ')"
}

keeps_the_others()
{
	given 'a=1\r\n[pi4]\r\n'
	tool enable st7066u-i2c addr=0x3f 'startup_message=a = b'
	becomes "st7066u-i2c addr=0x3f startup_message=a = b display_width=20 display_height=4" \
		set display_width=20 display_height=4
	becomes "st7066u-i2c addr=0x26 display_width=20 display_height=4 read_enable" \
		set addr=0x26,read_enable startup_message= rom=
	before=$(ls -li --full-time "$config")
	tool set addr=0x26
	tool set
	same "$before" "$(ls -li --full-time "$config")"
	tool disable
	cmp "$work/original" "$config"
}

a_bad_change_loses_nothing()
{
	given ''
	refuses "no display is enabled" tool set addr=0x3f
	refuses "no display is enabled" tool show
	given 'dtoverlay=hd44780-lcd\n'
	refuses "change it by hand" tool set pin_rs=4
	says dtoverlay=hd44780-lcd tool show
	tool enable st7066u pin_bl=12
	cp "$config" "$work/before"
	refuses "no parameter 'pin_b1'" tool set pin_b1=
	refuses "both pin_rs and pin_bl" tool set pin_rs=12
	refuses "write the size as display_width=20 display_height=4" tool set 20x4
	cmp "$work/before" "$config"
}

# Our lines are long, on a multiplexed bus, among another tool's, and parted as DietPi does it.
finds_all_of_them()
{
	given 'a=1\n'
	long=startup_message=$(printf '%060d' 0)
	tool enable st7066u-i2c i2c-path=i2c0 "$long" rom=a02
	sed -i '/^# END/i dtparam=audio=on\ndtoverlay=other\ndtparam=addr=5' "$config"
	line=$(grep ^dtoverlay=st7066u "$config")
	sed -i -e '/^dtoverlay=st7066u/d' -e "1i $line" "$config"
	becomes "st7066u-i2c i2c-path=i2c0 $long rom=a02 wrap=off" set wrap=off
	same "dtparam=audio=on dtoverlay=other dtparam=addr=5" "$(sed '1,/^# END/d' "$config" | xargs)"
	same 1 "$(grep -c i2c_vc "$config")"
}

changes_the_first_release()
{
	given ''
	cp tools/tests/host/support/1.0.0/config.txt "$config"
	install_tool nhd-0420az
	becomes "nhd-0420az pin_bl=12 pin_rs=5 shutdown_message=Halted \
startup_message=Starting up; this takes half a minute or so" set pin_rs=5
}

enable_says_what_it_drops()
{
	given ''
	tool enable st7066u-i2c addr=0x3f "startup_message=It's on" rom=a02
	said=$(tool enable st7066u-i2c rom=a00 2>&1)
	eval "tool ${said##*sudo st7066u-config }"
	same "st7066u-i2c rom=a00 addr=0x3f startup_message=It's on" "$(tool show | paste -sd ' ')"
	says "are gone: rom=a00 addr=0x3f" tool enable st7066u
	same "" "$(echo "$output" | grep 'config set')"
	same "" "$(tool enable st7066u pin_bl=12 2>&1 >/dev/null)"
}

# e2e/programs/st7066u_config.c shows text with each wiring.
changes_the_wiring()
{
	given ''
	low=bl_active_low data='pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3'
	becomes "st7066u-i2c pin_rs=6 pin_rw=5 pin_en=4 $data pin_bl=7 $low=off rom=a02" \
		enable st7066u-i2c $low=off wiring=MJKDZ rom=a02
	becomes "st7066u-i2c $low rom=a02" set wiring=lcm1602
	becomes "st7066u-i2c rom=a02" set wiring=
	becomes "adafruit-lcd-backpack pin_rs=4 pin_en=6 $data pin_bl=7 rom=a02 addr=0x27" set wiring=lcdplug
	becomes "st7066u-i2c rom=a02 addr=0x27" set wiring=usual
	refuses "one of: usual lcm1602 mjkdz" tool set wiring=ywrobot
	refuses "wiring needs a value" tool set wiring
	refuses "no parameter 'wiring'" tool enable st7066u wiring=mjkdz
}

# Root may write anywhere, so it becomes nobody.
asks_for_sudo()
{
	given ''
	mkdir -p "$root/etc"
	chmod -R a+rX "$work"
	chmod -R a-w "$root"
	[ "$(id -u)" != 0 ] || set -- setpriv --reuid 65534 --regid 65534 --clear-groups
	for command in 'enable st7066u' set disable 'status-page on' 'status-page off' copy-overlays \
		remove-overlays; do
		# shellcheck disable=SC2086
		refuses "put sudo before" "$@" "$work/sbin/st7066u-config" --root "$root" $command
		same 1 "$(echo "$output" | wc -l)"
	done
	chmod -R u+w "$root"
}

check "settings: set keeps the others" keeps_the_others
check "settings: a bad change loses nothing" a_bad_change_loses_nothing
check "settings: set finds them wherever they are in config.txt" finds_all_of_them
check "settings: set changes those of release 1.0.0" changes_the_first_release
check "settings: enable says what it drops, and how to get it back" enable_says_what_it_drops
check "settings: one wiring takes the place of another" changes_the_wiring
check "settings: each command that needs root asks for sudo" asks_for_sudo
finish
