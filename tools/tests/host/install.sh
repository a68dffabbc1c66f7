#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# make install and make uninstall, into a directory. "make test-install" covers DKMS.
set -eu
cd "$(dirname "$0")/../../.."
. tools/tests/host/support/check.sh
need gcc libc6-dev device-tree-compiler ncurses-bin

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
	test -x etc/kernel/postinst.d/zz-st7066u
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
	run install PREFIX=/usr
	same "$settings" "$(cat "$config")"
	same "$root/usr/local/bin/other" "$(find "$root/usr/local" "$root/etc/udev" ! -type d)"
	ls "$root/usr/bin/lcdctl" "$root/usr/lib/udev/rules.d/60-st7066u.rules"
	test -f "$root$(readlink "$unit")"
	same 0 "$(grep -c /usr/local/bin/lcdctl "$root/var/lib/st7066u/installed")"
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
check "uninstall: all is as it was" uninstalls
check "install: into an empty DESTDIR, and out again" without_a_boot_partition
check "uninstall: of release 1.0.0" uninstalls_the_first_release
check "install: over release 1.0.0, and out again" upgrades_the_first_release
finish
