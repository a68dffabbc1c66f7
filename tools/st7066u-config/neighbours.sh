# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Other lines of config.txt that get in the display's way. Neither the firmware nor the kernel
# says a word when two devices share a pin.

# The first row that matches counts. A dtparam line is matched one setting at a time.
# A pin is a number, a range FIRST-LAST, PARAMETER:DEFAULT if the line can move it, or SWITCH+PIN
# if only that switch takes it. A parameter such as pins_18_19 names the pins itself. The numbers
# are those in the overlays of Raspberry Pi's kernel.
#
# SETTING (an extended regular expression)                            PINS
PIN_USERS='
(i2c|i2c1|i2c_arm)=on|dtoverlay=i2c(1|1-pi5|-rtc|-sensor|-mux)        2 3
i2c_vc=on|dtoverlay=i2c0(-pi5)?                                       0 1
dtoverlay=i2c(3|2-pi5)                                                4 5
dtoverlay=i2c3-pi5                                                    6 7
dtoverlay=i2c4                                                        8 9
dtoverlay=i2c5|dtoverlay=audremap(-pi5)?                              12 13
dtoverlay=i2c6                                                        22 23
dtoverlay=i2c-gpio                                                    i2c_gpio_sda:23 i2c_gpio_scl:24
spi=on                                                                7 8 9 10 11
dtoverlay=spi0-1cs                                                    cs0_pin:8 9 10 11
dtoverlay=spi0-2cs                                                    cs0_pin:8 cs1_pin:7 9 10 11
dtoverlay=spi1-1cs                                                    cs0_pin:18 19 20 21
dtoverlay=spi1-2cs                                                    cs0_pin:18 cs1_pin:17 19 20 21
dtoverlay=spi1-3cs                                                    cs0_pin:18 cs1_pin:17 cs2_pin:16 19 20 21
dtoverlay=spi3-1cs                                                    cs0_pin:0 1-3
dtoverlay=spi3-2cs                                                    cs0_pin:0 cs1_pin:24 1-3
dtoverlay=spi4-1cs                                                    cs0_pin:4 5-7
dtoverlay=spi4-2cs                                                    cs0_pin:4 cs1_pin:25 5-7
dtoverlay=spi5-1cs                                                    cs0_pin:12 13-15
dtoverlay=spi5-2cs                                                    cs0_pin:12 cs1_pin:26 13-15
dtoverlay=spi6-1cs                                                    cs0_pin:18 19-21
dtoverlay=spi6-2cs                                                    cs0_pin:18 cs1_pin:27 19-21
enable_uart=1|uart0=on|dtoverlay=(uart0-pi5|disable-bt|miniuart-bt)   14 15
dtoverlay=uart(2|1-pi5)                                               0 1 ctsrts+2 ctsrts+3
dtoverlay=uart(3|2-pi5)                                               4 5 ctsrts+6 ctsrts+7
dtoverlay=uart(4|3-pi5)                                               8 9 ctsrts+10 ctsrts+11
dtoverlay=uart(5|4-pi5)                                               12 13 ctsrts+14 ctsrts+15
dtoverlay=w1-gpio-pullup.*                                            gpiopin:4 extpullup:5
dtoverlay=(w1-gpio.*|dht11)                                           gpiopin:4
dtoverlay=(gpio-ir|gpio-ir-tx|pwm-ir-tx)                              gpio_pin:18
dtoverlay=gpio-shutdown                                               gpio_pin:3
dtoverlay=gpio-key                                                    gpio:3
dtoverlay=gpio-led                                                    gpio:19
dtoverlay=sunfounder-pironman5                                        7-11 ir_pins:13
dtoverlay=(vga666|vc4-kms-vga666)                                     2-21
dtoverlay=dpi24                                                       0-27
dtoverlay=(dpi18.*|vc4-kms-dpi-.*)                                    0-21
dtoverlay=gpio-poweroff                                               gpiopin:26
dtoverlay=gpio-fan                                                    gpiopin:12
dtoverlay=pps-gpio                                                    gpiopin:18
dtoverlay=rotary-encoder                                              pin_a:4 pin_b:17
dtoverlay=pwm                                                         pin:18
dtoverlay=pwm-2chan                                                   pin:18 pin2:19
dtoverlay=(hifiberry-digi-pro|allo-boss2.*)                           5 6 18 19 20 21
dtoverlay=hifiberry-amp3                                              17 18 19 20 21 23
dtoverlay=hifiberry-amp4pro                                           4 18 19 20 21
dtoverlay=hifiberry-amp100                                            4 17 18 19 20 21
dtoverlay=allo-digione                                                5 6 17 18 19 20 21
dtoverlay=allo-boss.*                                                 6 18 19 20 21
dtoverlay=allo-piano-dac-plus.*                                       6 18 19 20 21 25
dtoverlay=(hifiberry-dacplushd|googlevoicehat-soundcard)              16 18 19 20 21
dtoverlay=max98357a                                                   sdmode-pin:4 18 19 20 21
dtoverlay=merus-amp                                                   8 14 15 17 18 19 20 21 23
dtoverlay=pisound                                                     7 8 9 10 11 12 13 16 17 18 19 20 21 24 25 26
dtoverlay=cirrus-wm5102                                               7-11 17-22 27
dtoverlay=interludeaudio-analog                                       18-21 gpiopin:24
dtoverlay=interludeaudio-digital                                      6 12 13 18-23 27
dtoverlay=audiosense-pi                                               18-21 26
dtoverlay=(iqaudio-dacplus|rpi-digiampplus)                           18 19 20 21 22
i2s=on|dtoverlay=(hifiberry|iqaudio|allo|justboom|audioinjector).*    18 19 20 21
dtoverlay=(dionaudio|pifi|pisound|i-sabre|adau|pibell).*              18 19 20 21
dtoverlay=.*(dac|i2s|codec|soundcard|voicecard|-audio|wm8960).*       18 19 20 21
'

# Where wiring.md moves the wires that a sound card needs.
USUAL_MOVES='pin_d4=27 pin_d6=24 pin_rs=23 pin_en=16'
# The pins to offer in place of one that is taken, each as GPIO:POSITION on the header.
# A wire that has no usual move, or whose usual pin is taken too, gets the first that is free.
SPARE_PINS='12:32 25:22 17:11 22:15 13:33 26:37 5:29 27:13 24:18 23:16 16:36 6:31 4:7'

# Prints "PIN LINE" for each pin that another line takes.
taken_pins()
{
	other_lines | grep -aE '^(dtoverlay|dtparam|enable_uart)=' | USERS=$PIN_USERS awk -F , '
		function value(name, otherwise,   i) {
			for (i = 2; i <= NF; i++)
				if (index($i, name "=") == 1)
					otherwise = substr($i, length(name) + 2)
			return otherwise
		}
		function print_pin(word,   part, pin) {
			if (split(word, part, ":") > 1)
				print value(part[1], part[2]), line
			else if (split(word, part, "+") > 1) {
				if ($0 ~ "," part[1] "(=(on|1|yes|true))?(,|$)")
					print part[2], line
			} else if (split(word, part, "-") > 1) {
				for (pin = part[1] + 0; pin <= part[2] + 0; pin++)
					print pin, line
			} else
				print word, line
		}
		function take(setting,   row, count, words, i) {
			for (row = 1; row <= rows; row++) {
				count = split(users[row], words, " ")
				if (!count || setting !~ "^(" words[1] ")$")
					continue
				if (match($0, /,pins_[0-9]+_[0-9]+/))
					count = split(substr($0, RSTART, RLENGTH), words, "_")
				for (i = 2; i <= count; i++)
					print_pin(words[i])
				return
			}
		}
		BEGIN { rows = split(ENVIRON["USERS"], users, "\n") }
		{ line = $0; sub(/:/, ",") }
		!sub(/^dtparam=/, "") { take($1); next }
		{
			for (field = 1; field <= NF; field++) {
				setting = $field
				sub(/=(1|yes|true)$/, "=on", setting)
				take(setting ~ /=/ ? setting : setting "=on")
			}
		}'
}

# Prints "PIN USE" for each GPIO that the display has.
own_pins()
{
	echo "$CLAIMS" | tr '|' '\n' | sed -n 's/ (by default)$//; s/^GPIO \([0-9]*\)=/\1 /p'
}

warn_of_shared_pins()
{
	local taken spare pin use line moves='' shared=''

	taken=$(taken_pins)
	[ -n "$taken" ] || return 0
	spare=$(echo "$SPARE_PINS" | tr ' ' '\n' |
		grep -v "$(printf '%s\n' "$taken" "$(own_pins)" | sed 's/^\([0-9]*\).*/^\1:/')" || true)
	while read -r pin use; do
		line=$(printf '%s\n' "$taken" | sed -n "s/^$pin //p")
		# Devices on one bus are meant to share its pins, and a receiver needs its driver.
		case $use in
		"the I2C bus") line=$(printf '%s\n' "$line" | sed '/i2c/d') ;;
		"the SPI bus") line=$(printf '%s\n' "$line" | sed -E '/[=,]spi([=,]|0-|$)/d') ;;
		"the infrared receiver") line=$(printf '%s\n' "$line" | sed -E '/=gpio-ir([,:]|$)/d') ;;
		esac
		[ -n "$line" ] || continue
		warn "GPIO $pin is the display's ${use#the }, but config.txt also has: ${line%%"$NEWLINE"*}"
		is_known "$use" || continue
		[ -n "$spare" ] || continue
		pin=$(echo "$USUAL_MOVES" | tr ' ' '\n' | sed -n "s/^$use=//p")
		pin=$(echo "$spare" | grep "^$pin:" || echo "$spare" | head -n 1)
		spare=$(echo "$spare" | grep -vxF "$pin" || true)
		moves="$moves $use=${pin%:*}"
		shared="$shared, GPIO ${pin%:*} (pin ${pin#*:} of the header)"
	done <<-EOF
	$(own_pins)
	EOF
	[ -z "$moves" ] || printf '%s\n' "Move those wires, in that order, to${shared#,}." \
		"Then run: sudo st7066u-config set$moves" >&2
}

# The number in /dev/i2c-3 is not the 3 in the alias i2c3, which is a controller on other pins.
warn_of_wrong_bus()
{
	local bus line

	is_given i2c-path || return 0
	bus=$(given i2c-path)
	if line=$(other_lines | grep -aE -m 1 "^dtoverlay=i2c-gpio(,.*)?,bus=${bus#i2c}(,|\$)"); then
		warn "$bus is not the bus of $line; for that, write i2c-path=$(printf /i2c@%x "${bus#i2c}")"
	fi
	find_block
	if line=$(after | trim | grep -aE -m 1 '^dtoverlay=i2c(-gpio|-mux|[0-9])'); then
		warn "if this line makes the display's bus, move it above ours in config.txt: $line"
	fi
}

warn_of_neighbours()
{
	warn_of_shared_pins
	warn_of_wrong_bus
}
