#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: [FILES=DIRECTORY] [RUN=SCRIPT] shell.sh ROOT [OPTION-OF-boot.sh]...
# The rest of `make shell`, once demo.sh has made ROOT. It gives a prompt, or runs SCRIPT or the
# commands on standard input and ends with their status.
set -eu
. tools/guest/lib.sh

root=$1
shift
if [ -n "${FILES:-}" ]; then
	[ -d "$FILES" ] || die "FILES must be a directory, and there is none at '$FILES'"
	cp -R "$FILES/." "$root/files"
fi
if [ -n "${RUN:-}" ]; then
	[ -f "$RUN" ] || die "RUN must be a file, and there is none at '$RUN'"
	install -D -t "$root/script" "$RUN"
fi
add_python_package "$root"
mkdir -p "$root/usr/bin"
ln -s /bin/busybox "$root/usr/bin/env"
# shellcheck disable=SC2086
userland=$(tools/guest/userland.sh busybox-static libc6 libtinfo6 libncursesw6 $WHOLE_PYTHON)
set -- tools/guest/boot.sh "$@" -u "$userland" -t 0 debian "$root"

say "Booting the guest"
if [ -t 0 ] && [ -z "${RUN:-}" ]; then
	cat tools/guest/shell.rc >>"$root/run"
	exec "$@"
fi
cat tools/guest/batch.rc >>"$root/run"

# The guest loses what comes before it is ready. Its only input is a terminal, which Ctrl-D ends.
feed_input()
{
	read -r _ <"$work/ready"
	while IFS= read -r line || [ -n "$line" ]; do
		printf '%s\n' "${line%"$cr"}"
	done
	printf '\004'
}

# Pass the guest's output on, apart from the two marks of batch.rc.
take_output()
{
	while IFS= read -r line; do
		line=${line%"$cr"}
		case $line in
		'@guest is ready')
			echo >"$work/ready"
			;;
		*'@guest ends with '*)
			printf %s "${line%@guest ends with *}"
			cat >/dev/null
			return "${line##* }"
			;;
		*) printf '%s\n' "$line" ;;
		esac
	done
	die "the guest stopped before its commands had ended"
}

cr=$(printf '\r')
work=$(mktemp -d)
mkfifo "$work/ready" "$work/input"
exec 3<&0
feed_input <&3 >"$work/input" &
feeder=$!
trap 'kill $feeder 2>/dev/null || true; rm -r "$work"' EXIT
trap 'exit 130' INT TERM
"$@" <"$work/input" | take_output
