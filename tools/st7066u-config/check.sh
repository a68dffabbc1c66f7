# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Follows the way from config.txt to the glass, and stops at the first thing that is wrong.

# A line for each display, with its name and what frame-time has printed for it.
FRAME_TIMES=
# A pattern for the lines of the kernel's log that are about a display.
OUR_MESSAGES='st7066u|hd44780|lcd-pwm|(display|lcd)-controller'
REWRITE="sudo st7066u-config set, with no parameter, writes our lines afresh."

# problem CAUSE CURE
problem()
{
	printf 'Problem: %s\nCure:    %s\n' "$1" "$2"
	exit 1
}

is_loaded()
{
	[ -d "$ROOT/sys/module/$(echo "$1" | tr - _)" ]
}

check_module()
{
	local trouble

	! is_loaded st7066u && ! modinfo st7066u >/dev/null 2>&1 || return 0
	trouble=$(word_size_trouble)
	[ -z "$trouble" ] || problem "${trouble%% Install*}" "Install${trouble#* Install}"
	[ -d "$ROOT/lib/modules/$(uname -r)" ] ||
		problem "Linux $(uname -r) is running, but is no longer installed." "Reboot."
	problem "There is no st7066u module for Linux $(uname -r)." \
		"Run sudo make install again; or install linux-headers-$(uname -r), then run sudo dkms autoinstall."
}

# For when the device tree has no display.
check_config_txt()
{
	local damage line name place filter booted

	! is_unmounted || problem "The boot partition is not mounted." "sudo mount $BOOT"
	[ -f "$CONFIG" ] || problem "No display is enabled, and there is no config.txt." \
		"For a board on I2C, sudo st7066u-config detect; for any other, see building.md."
	damage=$(find_block 2>&1) || problem "config.txt cannot be used." "${damage#*: }"
	line=$(follow_includes <"$CONFIG" |
		grep -aE -m 1 "$(loading "$OVERLAY_NAMES $STOCK_OVERLAYS")") ||
		problem "config.txt loads no display overlay." \
			"sudo st7066u-config enable OVERLAY; for a board on I2C, st7066u-config detect names it."
	name=$(echo "${line#*=}" | sed 's/[,:].*//')
	overlay_places | while IFS= read -r place; do
		[ -f "$place$name.dtbo" ] || problem "$place$name.dtbo is missing." \
			"sudo st7066u-config copy-overlays, then reboot."
	done || exit
	filter=$(follow_includes <"$CONFIG" | grep -aE -e '^\[' -e "$(loading "$name")" |
		sed '/^dtoverlay/,$d' | tail -n 1 | grep -iv '^\[all\]') &&
		problem "The overlay's line is under the filter $filter." \
			"Put [all] before it, and then reboot."
	booted=$(($(date +%s) - $(cut -d . -f 1 "$ROOT/proc/uptime")))
	[ "$(stat -c %Y "$CONFIG")" -lt "$booted" ] ||
		problem "config.txt has changed since the system started." "Reboot."
	problem "The firmware did not load the overlay $name." "sudo vclog --msg says why."
}

# For when a display on an adapter is enabled, but there is no /dev/lcdN.
check_adapter()
(
	local damage

	damage=$(recall_settings 2>&1) || problem "The settings cannot be used." "${damage#*: }"
	recall_settings
	case $(buses_named "$(given bus)") in
	'') problem "The display's adapter, $(given bus), is not there." \
		"Plug it in, or enable the display on one of these:$NEWLINE$(list_adapters)" ;;
	*' '*) problem "Two adapters look like the display's." \
		"Say which it is, with sudo st7066u-config set and one of these:$NEWLINE$(list_adapters)" ;;
	esac
	is_our_board "$(board_path)" || problem "The display has not been added to its adapter." \
		"See that udev is running, and that no other device has the address 0x$(address)."
)

kernel_log()
{
	dmesg 2>/dev/null | grep -aE "$OUR_MESSAGES|already requested by" |
		grep -av -e taint -e 'Kernel command line' -e 'Modules linked in' | tail -n 12
}

# Prints "PIN OWNER" if the pin controller has refused a pin just before the last of our messages.
# Its line says who has the pin, but not that it was the display who asked.
refused_pin()
{
	dmesg 2>/dev/null | grep -av 'failed with error' | grep -aE -B 3 "$OUR_MESSAGES" | tail -n 4 |
		sed -n 's/.* pin \([^ ]*\) already requested by \(.*\); cannot claim.*/\1 \2/p' | tail -n 1
}

# check_parents NODE: the kernel passes over all that lies in a node which is switched off.
check_parents()
{
	local node="$1" cure="Switch it on in config.txt, and reboot."

	! is_multiplexed "$node" ||
		cure="In config.txt, add $MULTIPLEXER_ON; then reboot."
	while node=${node%/*} && matches "$node" "*/device-tree/*"; do
		[ ! -e "$node/status" ] || grep -aq '^ok' "$node/status" ||
			problem "The display is on ${node#*/device-tree}, which is switched off." "$cure"
	done
}

# For when the device tree has a display, but there is no /dev/lcdN.
check_probe()
{
	local node said

	for node in "$ROOT"/sys/bus/platform/drivers/hd44780/*/of_node; do
		[ ! -e "$node" ] || problem "The kernel's hd44780 driver has the display." \
			"Reboot. If it stays so, hd44780 is built in or loaded by name: use an overlay of ours."
	done
	display_nodes | while IFS= read -r node; do
		check_parents "$node"
	done || exit
	is_loaded st7066u || problem "The module is not loaded." \
		"sudo modprobe st7066u, and look for a blacklist line in /etc/modprobe.d."
	display_nodes | while IFS= read -r node; do
		[ ! -e "$node/spi-max-frequency" ] || is_loaded st7066u-spi ||
			problem "The module for SPI is not loaded." \
				"sudo modprobe st7066u-spi. If that fails just after an upgrade, reboot."
	done || exit
	[ -z "$(find "$ROOT/proc/device-tree/" -maxdepth 1 -name 'lcd-pwm*')" ] ||
		[ -d "$ROOT/sys/bus/platform/drivers/pwm-gpio" ] ||
		problem "The display waits for pwm-gpio, which this kernel lacks." \
			"Upgrade the kernel, or run: sudo st7066u-config set pwm_bl= pwm_contrast= contrast="
	said=$(refused_pin)
	[ -z "$said" ] || problem "The display's pin ${said%% *} is already requested by ${said#* }." \
		"Take that device's line out of config.txt; or move the wire, and give its new GPIO to st7066u-config set."
	said=$(kernel_log | grep -av -e 'failed with error' -e 'already requested by' | tail -n 1 |
		sed 's/^\[[^]]*\] *//')
	problem "The driver did not take the display: ${said:-dmesg has nothing on it (use sudo)}" \
		"Mend the parameter that is named with st7066u-config set, or free the pin."
}

check_access()
{
	local user

	[ "$(stat -c %G "$ROOT/dev/$1")" = lcd ] || problem "/dev/$1 is not in the group lcd." \
		"sudo groupadd -f --system lcd; sudo udevadm control --reload; sudo udevadm trigger"
	user=${SUDO_USER:-$(id -un)}
	[ "$user" = root ] || id -nG "$user" | tr ' ' '\n' | grep -qx lcd ||
		problem "$user is not in the group lcd." "sudo usermod -aG lcd $user, and log in again."
	[ -w "$ROOT/dev/$1" ] || problem "This session is older than the group lcd." "Log in again."
}

# known_trap DISPLAY: prints what else keeps this kind of board from working, if anything does.
known_trap()
{
	! matches "$(device_of "$1")" 'spi*' || return 0
	case $(tr '\000' ' ' 2>/dev/null <"$ROOT/sys/class/misc/$1/device/of_node/compatible") in
	*st7032*) echo "$WEAK_ST7032I" ;;
	*grove*) echo "$OLD_GROVE" ;;
	*ssd1311*) echo "$OPEN_US2066" ;;
	esac
}

# Gives the warnings that enable gives.
recall_warnings()
(
	recall_settings && ! is_given bus || exit
	warn_of_neighbours 2>&1
) 2>/dev/null

# is_enabled DISPLAY: whether it is the one that "set" changes.
is_enabled()
(
	recall_settings && [ "$(own_display)" = "$1" ]
) 2>/dev/null

check_answer()
{
	local cure="Check its power, SDA and SCL; sudo st7066u-config detect finds its address."

	echo "$FRAME_TIMES" | grep -q "^$1 .*bus error" || return 0
	! matches "$(device_of "$1")" 'spi*' || cure=$SILENT_SPI
	! is_enabled "$1" || [ "$(id -u)" != 0 ] ||
		cure=$(recall_settings 2>/dev/null && look_for_board "$1")
	problem "$1 does not answer on its bus." "$cure$(known_trap "$1" | sed 's/^/\n/')"
}

# how_to_set DISPLAY PARAMETERS
how_to_set()
{
	local device

	device=$(device_of "$1")
	if [ ! -e "$ROOT/sys/class/misc/$1/device/of_node" ] || [ ! -f "$CONFIG" ]; then
		echo "Give it the pins of $2 in a device tree: see building.md."
	elif is_enabled "$1"; then
		echo "sudo st7066u-config set $2"
	else
		echo "In place of its line in config.txt, use what this prints:" \
			"st7066u-config print st7066u-i2c addr=0x${device##*-00} $2"
	fi
}

# Some boards pull the light's pin up whichever way it works, so that is only a hint.
check_backpack()
{
	local seen wiring

	seen=$(read_wiring "$1")
	[ -n "$seen" ] || return 0
	wiring=$(wiring_for "${seen% *}" "${seen#* }")
	[ "${seen% *}" = "$(running_pins "$1")" ] ||
		problem "$1's backpack has the wiring ${wiring#*=}, and the driver has been told another." \
			"$(how_to_set "$1" "$wiring")"
	[ -z "$wiring" ] || ! has_wrong_light "$1" "${seen#* }" ||
		echo "Hint:    If $1's light is off when it should be on: $(how_to_set "$1" "$wiring")"
}

# A config.txt that cannot be read is no fault while there is a display.
check_block()
{
	[ -f "$CONFIG" ] && (find_block) 2>/dev/null || return 0
	find_block
	[ -z "$MOVED_LINE" ] || [ -z "$(enabled_lines)" ] ||
		problem "Another tool has parted the overlay's line from its parameters in config.txt." \
			"$REWRITE"
	[ "$EXTRA_BLOCKS" = 0 ] ||
		problem "config.txt has our lines more than once." "$REWRITE"
}

diagnose()
{
	local display file

	[ ! -f "$CONFIG" ] || recall_warnings || true
	warn_of_five_volts 2>&1
	for file in $(stray_files); do
		problem "$file is an ordinary file, made by writing to it before there was a display." \
			"sudo rm $file, and reboot."
	done
	check_module
	if [ -z "$(displays)" ]; then
		if [ -f "$ADAPTER_FILE" ]; then
			check_adapter || exit
		else
			has_display_node || check_config_txt
		fi
		check_probe
	fi
	for display in $(displays); do
		check_answer "$display"
		check_backpack "$display"
		check_access "$display"
	done
	check_block
	! awaits_reboot || problem "The overlay has changed since the system started." "Reboot."
	echo "Nothing is wrong that software can see. If the glass is blank or shows blocks,"
	echo "set the contrast, then check the wiring: troubleshooting.md has the steps."
	for display in $(displays); do
		known_trap "$display" | grep -Fx "$OLD_GROVE" || true
	done
}

time_frames()
{
	echo "$1 $("$HELPERS/frame-time" "$ROOT/dev/$1" 2>&1)"
}

# field NAME: labels the lines on standard input.
field()
{
	tr '\000' '\n' | awk -v name="$1" 'NF { printf "%-10s %s\n", seen++ ? "" : name ":", $0 }'
}

report_display()
(
	local attribute

	cd "$ROOT/sys/class/misc/$1" || exit
	echo "$(basename "$(readlink device)") $(tr '\000' ' ' <device/of_node/compatible)" | field "$1"
	for attribute in *; do
		case $attribute in
		dev | uevent) ;;
		*) [ ! -f "$attribute" ] || printf '%s=%s ' "$attribute" "$(cat "$attribute")" ;;
		esac
	done | fold -s -w 68 | field settings
	echo "$FRAME_TIMES" | sed -n "s/^$1 //p" | field frame
)

# Whatever is missing is left out.
report()
(
	local display

	set +e
	echo
	echo "To report a fault, or that it works, put these lines and the module's part number"
	echo "in a new issue on the project's issue tracker:"
	field board <"$ROOT/proc/device-tree/model"
	sed -n 's/^PRETTY_NAME="*\([^"]*\).*/\1/p' "$ROOT/etc/os-release" | field system
	echo "$(uname -r) $(uname -m), $(dpkg --print-architecture) programs" | field kernel
	dkms status -m st7066u | field dkms
	follow_includes <"$CONFIG" |
		grep -aE '^(\[|dtoverlay=|dtparam=|(os|overlay)_prefix=|arm_64bit=)' | field config
	grep -v '^#' "$ADAPTER_FILE" | field adapter
	for display in $(displays); do
		report_display "$display"
	done
	kernel_log | field log
) 2>/dev/null

check()
{
	local display status

	FRAME_TIMES=$(for display in $(displays); do time_frames "$display"; done)
	status=0
	(diagnose) || status=1
	report
	return $status
}
