#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What st7066u-config says of the other lines of config.txt.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/card.sh
install_tool st7066u st7066u-i2c st7066u-spi piface-cad ea-dogm163 display-o-tron display-o-tron-hat

warnings()
{
	{ tool enable "$@" >/dev/null; } 2>&1
}

# shares LINE GPIOS OVERLAY [PARAMETER=VALUE]...: it names just those, and the line for each.
shares()
{
	given "#dtparam=i2s=on\r\ndtparam=audio=on\r\ndtoverlay=vc4-kms-v3d\r\n$1\r\n"
	line=$1 gpios=$2
	shift 2
	said=$(warnings "$@")
	same "$gpios" "$(echo "$said" | sed -n "s/^warning: GPIO \([0-9]*\) .* has: $line\$/\1/p" | xargs)"
	[ -n "$gpios" ] || same "" "$said"
}

names_each_shared_pin()
{
	shares dtoverlay=hifiberry-dacplus-std,slave '19 20 21' st7066u
	shares dtoverlay=allo-digione '6 19 20 21' st7066u
	shares dtoverlay=allo-digione '6 19 20 17' st7066u pin_en=17
	shares dtoverlay=allo-piano-dac-plus-pcm512x-audio '6 19 20 21 25' st7066u pin_bl=25
	shares dtoverlay=max98357a,sdmode-pin=13 '13 19 20 21' st7066u pin_bl=4
	shares dtoverlay=hifiberry-dacplushd '19 20 16' st7066u pin_en=16
	shares dtoverlay=w1-gpio-pullup 5 st7066u pin_bl=5
	shares dtparam=spi,i2s=off '8' st7066u pin_bl=8
	shares dtparam=i2c_arm=true '2' st7066u pin_rs=2
	shares enable_uart=1 14 st7066u-i2c pwm_bl=14
	shares dtoverlay=w1-gpio 4 st7066u pin_bl=4
	shares dtoverlay=w1-gpio:gpiopin=13 13 st7066u pin_bl=4
	shares dtparam=spi=on '' piface-cad
	shares dtoverlay=spi0-2cs '' st7066u-spi
	shares dtparam=i2c_arm=on '' display-o-tron
	shares dtoverlay=pisound '7 8 9 10 11 25' ea-dogm163
	shares dtoverlay=w1-gpio 4 display-o-tron
	shares dtoverlay=w1-gpio '' display-o-tron joystick=off
	shares dtoverlay=gpio-fan 12 display-o-tron-hat
	shares dtoverlay=i2c6 23 piface-cad
	shares dtoverlay=gpio-ir,gpio_pin=23 '' piface-cad
	shares dtoverlay=audremap 13 st7066u
	shares dtoverlay=audremap,pins_18_19 19 st7066u
	shares dtoverlay=i2c5 13 st7066u
	shares dtoverlay=i2c4,pins_6_7 6 st7066u
	shares dtoverlay=uart5 13 st7066u pin_bl=14
	shares dtoverlay=uart3,ctsrts 6 st7066u
	shares dtoverlay=uart3 '' st7066u
	shares dtoverlay=gpio-led 19 st7066u
	shares dtoverlay=sunfounder-pironman5 13 st7066u
	shares dtoverlay=spi6-1cs '19 20 21' st7066u
	shares dtoverlay=cirrus-wm5102 '19 20 21 27' st7066u pin_bl=27
	shares dtoverlay=interludeaudio-digital '6 13 19 20 21' st7066u
	shares dtoverlay=audiosense-pi '19 26 20 21' st7066u
	shares dtoverlay=pibell '19 20 21' st7066u
	shares dtoverlay=vga666 '6 13 19 20 21' st7066u
	shares dtoverlay=dpi24 '2 3' st7066u-i2c
	shares dtoverlay=gpio-shutdown 3 st7066u-i2c
	shares dtparam=i2c_arm=on '' st7066u-i2c
	shares dtoverlay=hifiberry-dac '' st7066u-i2c
}

offers_a_wiring_that_is_free()
{
	given 'include sound.txt\ndtoverlay=i2c-gpio\n'
	echo dtoverlay=iqaudio-dacplus >"$boot/sound.txt"
	said=$(warnings st7066u pin_bl=27)
	same "pin_d6=12 pin_rs=25 pin_en=16" "${said##*config set }"
	echo "$said" | grep -qF "to GPIO 12 (pin 32 of the header), GPIO 25 (pin 22"
	# shellcheck disable=SC2086
	same "" "$(warnings st7066u pin_bl=27 ${said##*config set })"
}

the_manuals_wiring_is_free()
{
	given "$(printf 'dtoverlay=%s\n' allo-digione allo-piano-dac-plus-pcm512x-audio \
		hifiberry-amp100 hifiberry-digi-pro iqaudio-dacplus max98357a)"
	wiring=$(sed -n '/^## Beside a sound card/,/^## /s/.* st7066u-config set //p' Documentation/wiring.md)
	said=$(warnings st7066u)
	same "$wiring" "${said##*config set }"
	# shellcheck disable=SC2086
	same "" "$(warnings st7066u $wiring)"
	given dtoverlay=hifiberry-dac
	said=$(warnings st7066u)
	same "${wiring#pin_d4=* }" "${said##*config set }"
}

knows_a_bus_on_gpios()
{
	given 'dtoverlay=i2c-gpio,bus=11,i2c_gpio_sda=5\n'
	says "write i2c-path=/i2c@b" warnings st7066u-i2c i2c-path=i2c11
	same "" "$(warnings st7066u-i2c i2c-path=/i2c@b)"
	echo dtoverlay=i2c-gpio,bus=4 >>"$config"
	says "move it above ours" warnings st7066u-i2c i2c-path=/i2c@4
}

check "neighbours: each shared pin is named, with its line" names_each_shared_pin
check "neighbours: the wiring that is offered shares nothing" offers_a_wiring_that_is_free
check "neighbours: the manual's wiring for sound cards is the one offered" the_manuals_wiring_is_free
check "neighbours: the bus of i2c-gpio is not the alias of that number" knows_a_bus_on_gpios
finish
