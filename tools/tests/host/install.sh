#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# make install and make uninstall, into a directory. "make test-install" covers DKMS.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
need gcc libc6-dev device-tree-compiler ncurses-bin python3

# Each installation builds the tools anew, so this compiler keeps what it has made.
cat >"$work/cc" <<'EOF'
#!/bin/sh
for argument; do
	[ "${previous-}" != -o ] || program=$argument
	previous=$argument
done
kept=$0-${program##*/}
[ ! -e "$kept" ] || exec cp "$kept" "$program"
cc "$@" && cp "$program" "$kept"
EOF
chmod +x "$work/cc"
export CC="$work/cc" CFLAGS=-O0
root=$work/card
config=$root/boot/firmware/config.txt
mkdir -p "$root/boot/firmware/overlays" "$root/usr/local/bin" "$root/etc"
printf 'dtparam=audio=on\n[pi5]\ndtoverlay=nospi10\n' >"$config"
echo theirs >"$root/boot/firmware/overlays/hd44780-lcd.dtbo"
echo theirs >"$root/usr/local/bin/other"
install -D /usr/bin/env "$root/usr/bin/env"
unit=$root/etc/systemd/system/dev-lcd0.device.wants/lcd-status.service
pristine=$(listing "$root")

run()
{
	make -s DESTDIR="$root" "$@"
}

refuses_before_touching_anything()
{
	refuses "no parameter 'pin_b1'" run install MODULE=nhd-0420az pin_b1=12
	refuses "needs MODULE=" run install pin_bl=12
	refuses "ADDR is not a parameter; write addr" run install MODULE=st7066u-i2c ADDR=0x3f
	refuses "write the size as display_width=20 display_height=4" run install MODULE=st7066u 20x4
	refuses "write the overlay as MODULE=grove-lcd" run install grove-lcd
	refuses "write split_row=on" run install MODULE=st7066u split_row
	refuses "no use for the word 'please'" run install please
	refuses "on or off" run install STATUS=yes
	refuses "absolute" run install PREFIX=opt
	says "Nothing" run uninstall
	same "$pristine" "$(listing "$root")"
}

installs()
{
	says reboot run install MODULE=st7066u-i2c i2c-path=i2c3 pwm_bl=40 "startup_message=It's \$5" \
		COMPUTE_MODULE=on STATUS=on
	grep -qxF "dtoverlay=st7066u-i2c,i2c-path=i2c3,pwm_bl=40,startup_message=It's \$5" "$config"
	test -f "$root$(readlink "$unit")"
	cd "$root"
	ls boot/firmware/overlays/nhd-0420az.dtbo etc/udev/rules.d/60-st7066u.rules \
		etc/modprobe.d/st7066u.conf usr/src/st7066u-*/dkms.conf usr/src/st7066u-*/Kbuild \
		usr/local/share/man/man1/lcdctl.1* usr/local/share/man/man4/st7066u.4
	find . -path '*/terminfo/*' -type f | grep .
	usr/local/bin/lcdctl --help
	test -x etc/kernel/postinst.d/zz-st7066u-local
	cmp etc/kernel/postinst.d/zz-st7066u-local etc/initramfs/post-update.d/zz-st7066u-local
	grep -F '|| /etc/kernel/postinst.d/zz-st7066u-local"' etc/apt/apt.conf.d/80st7066u-local
	"$OLDPWD/tools/tests/links.sh" usr/local/share/doc/st7066u
	printf '#include <linux/st7066u.h>\nstruct st7066u_info info;\n' |
		cc -Wall -Werror -I usr/local/include -fsyntax-only -xc -
}

twice_changes_nothing()
{
	once=$(ls -liR --full-time --time=ctime "$root")
	run install MODULE=st7066u-i2c i2c-path=i2c3 pwm_bl=40 "startup_message=It's \$5" \
		COMPUTE_MODULE=on
	same "$once" "$(ls -liR --full-time --time=ctime "$root")"
}

moves_to_another_prefix()
{
	settings=$(cat "$config")
	says "Next: reboot" run install PREFIX=/usr
	same "$settings" "$(cat "$config")"
	same "$root/usr/local/bin/other" "$(find "$root/usr/local" "$root/etc/udev" ! -type d)"
	ls "$root/usr/bin/lcdctl" "$root/usr/lib/udev/rules.d/60-st7066u.rules"
	test -f "$root$(readlink "$unit")"
	same 0 "$(grep -c /usr/local/bin/lcdctl "$root/var/lib/st7066u/installed")"
}

# This leaves bytecode, which uninstalling must take away too.
python_finds_the_package()
{
	says st7066u.rplcd env -u PYTHONDONTWRITEBYTECODE \
		PYTHONPATH="$root/usr/lib/python3/dist-packages" \
		/usr/bin/python3 -c 'import st7066u.rplcd as layer; print(layer.__name__)'
	test -d "$root/usr/lib/python3/dist-packages/st7066u/__pycache__"
}

uninstalls()
{
	run uninstall
	same "$pristine" "$(listing "$root")"
}

without_a_boot_partition()
{
	root="$work/staging area"
	says dtoverlay=nhd-0208az run install MODULE=nhd-0208az PREFIX=/opt/lcd
	test ! -e "$root/boot"
	says nhd-0108cz "$root/opt/lcd/sbin/st7066u-config" --help
	run uninstall
	same "" "$(ls -A "$root")"
}

# As "sudo MODULE=st7066u-i2c make install" gives them.
takes_variables_from_the_environment()
{
	root=$work/environment
	install -D /dev/null "$root/boot/config.txt"
	says "enable OVERLAY" run install
	env MODULE=st7066u-i2c,rom=a02 wiring=lcm1602 http_proxy=none STATUS=on make -s DESTDIR="$root" \
		install addr=0x3f,read_enable
	grep -x dtoverlay=st7066u-i2c,bl_active_low,rom=a02,addr=0x3f,read_enable "$root/boot/config.txt"
	test -L "$root/etc/systemd/system/dev-lcd0.device.wants/lcd-status.service"
	says "are gone: bl_active_low rom=a02 addr=0x3f read_enable" run install MODULE=st7066u-i2c
}

from_a_copy_that_was_on_windows()
{
	root=$work/windows
	mkdir "$work/copy"
	cp -R --no-preserve=mode .ci Documentation Kbuild Makefile debian drivers dts tools "$work/copy"
	cd "$work/copy"
	run install
	refuses "run: make mend-copy" make test
	grep -rlI '' . | xargs sed -i 's/$/\r/'
	refuses "line ends of Windows" run install
	make mend-copy
	cd "$OLDPWD"
	for folder in .ci debian tools/st7066u-config tools/packaging tools/guest; do
		same "$(listing $folder | sed 's/ [67]../ /')" "$(listing "$work/copy/$folder" | sed 's/ [67]../ /')"
		same "" "$(find $folder -type f -perm -100 ! -exec test -x "$work/copy/{}" ';' -print)"
	done
}

stays_whole_if_it_cannot_go()
{
	cp "$config" "$work/whole"
	sed -i '/^# END/d' "$config"
	damaged=$(listing "$root")
	refuses "still installed" run uninstall
	same "$damaged" "$(listing "$root")"
	cp "$work/whole" "$config"
}

# Here a file reaches the card only if one of ours has left it.
uninstalls_from_a_full_partition()
{
	printf '#!/bin/sh\ntest ! -e "%s/overlays/st7066u.dtbo"\n' "${config%/*}" |
		install -D /dev/stdin "$work/full/sync"
	PATH=$work/full:$PATH uninstalls
}

# The card's programs are for a 32-bit ARM, which no host of these tests is.
on_a_card_for_another_processor()
{
	root=$work/pi
	echo 'DO NOT EDIT THIS FILE' | install -D /dev/stdin "$root/boot/config.txt"
	printf '\177ELF\1\1\1\0\0\0\0\0\0\0\0\0\2\0\50\0' | install -D /dev/stdin "$root/usr/bin/dpkg"
	untouched=$(listing "$root")
	refuses "mount it on $root/boot/firmware" run install MODULE=st7066u
	same "$untouched" "$(listing "$root")"
	install -D /dev/null "$root/boot/firmware/config.txt"
	says CC=arm-linux-gnueabihf-gcc run install MODULE=st7066u
	grep -qx dtoverlay=st7066u "$root/boot/firmware/config.txt"
	same "" "$(find "$root/usr/local" -type f -exec grep -lP '^\x7fELF' {} +)"
}

# The record and config.txt are as release 1.0.0 wrote them; its files are stand-ins.
first_release()
{
	fixture=tools/tests/host/support/1.0.0
	root=$work/old
	rm -rf "$root"
	mkdir -p "$root/boot/firmware/overlays" "$root/usr/local/bin" "$root/etc"
	printf 'dtparam=audio=on\n[pi5]\ndtoverlay=nospi10' >"$root/boot/firmware/config.txt"
	pristine=$(listing "$root")
	sed -n "s|^directory |$root|p" $fixture/installed | xargs mkdir -p "$root/var/lib/st7066u"
	sed -n "s|^file |$root|p" $fixture/installed | xargs touch
	for file in "$root"/usr/local/share/st7066u/overlays/*; do
		cp "$work/overlays/${file##*/}" "$file"
		cp "$file" "$root/boot/firmware/overlays"
	done
	cp $fixture/installed "$root/var/lib/st7066u"
	cp $fixture/config.txt "$root/boot/firmware"
}

uninstalls_the_first_release()
{
	build_overlays
	first_release
	uninstalls
}

upgrades_the_first_release()
{
	first_release
	run install
	cmp $fixture/config.txt "$root/boot/firmware/config.txt"
	test ! -e "$root/usr/src/st7066u-1.0.0"
	test -s "$root/boot/firmware/overlays/grove-lcd.dtbo"
	"$root/usr/local/sbin/st7066u-config" --root "$root" enable grove-lcd
	same "dtparam=audio=on [pi5] dtoverlay=nospi10 [all] dtoverlay=grove-lcd" \
		"$(grep -v '^#' "$root/boot/firmware/config.txt" | xargs)"
	uninstalls
}

check "install: bad arguments change nothing" refuses_before_touching_anything
check "install: files, and the overlay with its parameters" installs
check "install: a second run changes nothing" twice_changes_nothing
check "install: another PREFIX leaves nothing in the first" moves_to_another_prefix
check "install: Python finds the package" python_finds_the_package
check "uninstall: a damaged config.txt leaves everything installed" stays_whole_if_it_cannot_go
check "uninstall: all is as it was, though the boot partition is full" uninstalls_from_a_full_partition
check "install: on a card that is half mounted, and for another processor" on_a_card_for_another_processor
check "install: into an empty DESTDIR, and out again" without_a_boot_partition
check "install: variables may come before make, and have commas" takes_variables_from_the_environment
check "install: from a copy with no run bits, or with CRLF" from_a_copy_that_was_on_windows
check "uninstall: of release 1.0.0" uninstalls_the_first_release
check "install: over release 1.0.0, and out again" upgrades_the_first_release
finish
