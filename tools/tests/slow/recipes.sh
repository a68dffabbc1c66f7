#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: recipes.sh
# Runs the recipes of the manual as they are printed, against Debian's mpd, mosquitto and Docker, in
# a guest that has no network but its loopback. Saves the glass as build/now-playing.png.
set -eu
. tools/tests/host/support/check.sh
. tools/tests/slow/manual.sh
need flac

overlay=build/overlays/nhd-0420az.dtbo
root=$work/root

# song FILE TAG=VALUE...: 200 seconds of silence.
song()
{
	file=$root/music/$1
	shift
	for tag; do
		set -- "$@" "--tag=$tag"
		shift
	done
	head -c $((200 * 16000)) /dev/zero >"$work/raw"
	flac --silent --no-utf8-convert --force-raw-format --endian=little --sign=signed --channels=1 \
		--bps=16 --sample-rate=8000 "$@" -o "$file" "$work/raw"
}

quietly "$work/log" make "$overlay"
tools/guest/modules.sh debian
userland=$(userland_with busybox-static mpd mpc mosquitto mosquitto-clients curl jq docker.io)

mkdir -p "$root/music" "$root/recipes" "$root/usr/local/bin"
song 1.flac 'TITLE=Für Elise' ARTIST=Beethoven 'ALBUM=Piano favourites'
# shellcheck disable=SC2016
song 2.flac 'TITLE=The $(quick) {brown} fox jumps over it all' ARTIST=Band
song untagged.flac
recipe 'Now playing from MPD' >"$root/recipes/mpd"
recipe 'A topic from MQTT' >"$root/recipes/topic"
recipe 'A doorbell from MQTT' >"$root/recipes/doorbell"
recipe 'Values from JSON' >"$root/recipes/json"
recipe Docker >"$root/recipes/docker"
image=$(userland_with base-files dash)
tar -C "${image%.cpio}" -cf "$root/debian.tar" .
cp build/guest/bin/glass build/guest/bin/wire build/guest/dynamic/lcdctl "$root/usr/local/bin"
cp tools/tests/slow/soon.rc "$root"
cp tools/tests/slow/recipes.rc "$root/run"

tools/guest/boot.sh -o "$overlay" -t 1800 -u "$userland" -x '-m 3072' debian "$root" </dev/null |
	tr -d '\r' | tee "$work/console" | grep -v '^png '
sed -n 's/^png //p' "$work/console" | base64 -d >build/now-playing.png
grep -q '^# end' "$work/console" && ! grep -q '^not ok' "$work/console"
