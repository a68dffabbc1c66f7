# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Follows the way from config.txt to the glass, and stops at the first thing that is wrong.

# A line for each display, with its name and what frame-time has printed for it.
FRAME_TIMES=

# problem CAUSE CURE
problem()
{
	printf 'Problem: %s\nCure:    %s\n' "$1" "$2"
	exit 1
}

is_loaded()
{
	[ -d "$ROOT/sys/module/$1" ]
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
	[ -f "$CONFIG" ] || problem "The device tree has no display." "Describe it there: see building.md."
	damage=$(find_block 2>&1) || problem "config.txt cannot be used." "${damage#*: }"
	line=$(follow_includes <"$CONFIG" |
		grep -aE -m 1 "$(loading "$OVERLAY_NAMES hd44780-lcd hd44780-i2c-lcd")") ||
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
			"Put [all] before it, or run st7066u-config enable again; then reboot."
	booted=$(($(date +%s) - $(cut -d . -f 1 "$ROOT/proc/uptime")))
	[ "$(stat -c %Y "$CONFIG")" -lt "$booted" ] ||
		problem "config.txt has changed since the system started." "Reboot."
	problem "The firmware did not load the overlay $name." "sudo vclog --msg says why."
}

kernel_log()
{
	dmesg 2>/dev/null | grep -aE 'st7066u|hd44780|lcd-pwm|(display|lcd)-controller' |
		grep -av -e taint -e 'Kernel command line' -e 'Modules linked in' | tail -n 12
}

# check_parents NODE: the kernel passes over all that lies in a node which is switched off.
check_parents()
{
	local node="$1" cure="Switch it on in config.txt, and reboot."

	! is_multiplexed "$node" ||
		cure="Run st7066u-config enable again, or add $MULTIPLEXER_ON to config.txt; then reboot."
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
	[ -z "$(find "$ROOT/proc/device-tree/" -maxdepth 1 -name 'lcd-pwm*')" ] ||
		[ -d "$ROOT/sys/bus/platform/drivers/pwm-gpio" ] ||
		problem "The display waits for pwm-gpio, which this kernel lacks." \
			"Upgrade the kernel, or enable the overlay without pwm_bl and pwm_contrast."
	said=$(kernel_log | grep -av 'failed with error' | tail -n 1 | sed 's/^\[[^]]*\] *//')
	problem "The driver did not take the display: ${said:-dmesg has nothing on it (use sudo)}" \
		"Mend the parameter or free the pin that is named, and run st7066u-config enable again."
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
	case $(tr '\000' ' ' 2>/dev/null <"$ROOT/sys/class/misc/$1/device/of_node/compatible") in
	*st7032*) echo "$WEAK_ST7032I" ;;
	*grove*) echo "$OLD_GROVE" ;;
	*ssd1311*) echo "$OPEN_US2066" ;;
	esac
}

# Reads the arguments of enable back from config.txt, to give the warnings that it gives.
recall_warnings()
(
	find_block
	IFS=$NEWLINE
	set -f
	# shellcheck disable=SC2046
	set -- $(enabled_lines | grep -avxF "$MULTIPLEXER_ON" | sed 's/^[^=]*=//' | tr , '\n')
	unset IFS
	read_arguments "$@"
	warn_of_neighbours 2>&1
) 2>/dev/null

# A config.txt that cannot be read is no fault while there is a display.
check_block()
{
	[ -f "$CONFIG" ] && (find_block) 2>/dev/null || return 0
	find_block
	[ -z "$MOVED_LINE" ] || [ -z "$(enabled_lines)" ] ||
		problem "Another tool has parted the overlay's line from its parameters in config.txt." \
			"Run st7066u-config enable again."
	[ "$EXTRA_BLOCKS" = 0 ] ||
		problem "config.txt has our lines more than once." "Run st7066u-config enable again."
}

diagnose()
{
	local display file

	[ ! -f "$CONFIG" ] || recall_warnings || true
	warn_of_five_volts 2>&1
	for file in $(stray_files); do
		problem "$file is an ordinary file, made by writing to it before there was a display." \
			"Run st7066u-config enable, which clears it away, or reboot."
	done
	check_module
	if [ -z "$(displays)" ]; then
		has_display_node || check_config_txt
		check_probe
	fi
	for display in $(displays); do
		! echo "$FRAME_TIMES" | grep -q "^$display .*bus error" ||
			problem "$display does not answer on its bus." \
				"Check its power, SDA and SCL; sudo st7066u-config detect finds its address. $(known_trap "$display")"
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
