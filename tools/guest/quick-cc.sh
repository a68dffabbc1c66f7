#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: quick-cc.sh DIRECTORY COMPILER ARGUMENT...
# A compiler for kbuild's CC. Most of the time that a file of the kernel takes goes on
# reading the same headers again. Once two files have had the same flags, this keeps
# those headers precompiled in DIRECTORY, which must serve one configuration only.
# A missing #include goes unnoticed here, so the driver's plain build does not use it.
set -euf

HEADERS='linux/device.h linux/fs.h linux/interrupt.h linux/irq.h linux/mm.h linux/module.h linux/of.h
	linux/pagemap.h linux/sched/signal.h linux/security.h linux/slab.h linux/syscalls.h'

# A macro that is defined before a header is included may be meant to change that header.
# The prefix of log messages and the switch that defines tracepoints work either way.
configures_headers()
{
	awk '/^#[ \t]*(define|undef)/ && !/_fmt|CREATE_TRACE_POINTS/ { defined = 1 }
		/^#[ \t]*include/ && defined { found = 1; exit }
		END { exit !found }' "$1"
}

# shellcheck disable=SC2086
precompile()
{
	echo '#define KBUILD_MODNAME "kernel"' >"$header"
	printf '#include <%s>\n' $HEADERS >>"$header"
	$flags $paths $forced -x c-header -o "$header.part" "$header" && mv "$header.part" "$header.gch"
}

# Succeeds if $header is ready for these flags.
is_precompiled()
{
	if [ ! -e "$header.flags" ]; then
		printf '%s\n' "${flags# }" >"$header.flags"
		return 1
	fi
	read -r earlier <"$header.flags" && [ " $earlier" = "$flags" ] || return
	[ -e "$header.gch" ] || { mkdir "$header.lock" && precompile; } 2>/dev/null
}

directory=$1
shift
flags='' forced='' paths='' names='' files='' object='' previous=''
for argument; do
	case $previous:$argument in
	*:-include) ;;
	-include:*/linux/compiler*.h | -include:*/linux/kconfig.h) forced="$forced -include $argument" ;;
	# Any other header that is forced on a file may have a pragma, which would be lost.
	-include:*) exec "$@" ;;
	*:-I*) paths="$paths $argument" ;;
	*:-DKBUILD_* | *:-D__KBUILD_*)
		name=${argument#-D}
		names="$names#undef ${name%%=*}\n#define ${name%%=*} ${name#*=}\n"
		;;
	-o:*.o) files="$files $argument" object=$argument ;;
	*:-Wp,* | *:-o | *:*.c) files="$files $argument" ;;
	*) flags="$flags $argument" ;;
	esac
	previous=$argument
done
header=$directory/${#flags}.h
case $object in
net/*) header=$directory/net-${#flags}.h HEADERS="$HEADERS net/tcp.h" ;;
esac

# shellcheck disable=SC2086
if [ -n "$object" ] && [ -n "$names" ] && ! configures_headers "$previous" && is_precompiled; then
	# These differ from file to file, so they have to be defined after the headers.
	printf '%b' "$names" >"$object.names"
	# This also fails for a file that uses a name which those headers take.
	$flags $paths -include "$header" -include "$object.names" $files 2>/dev/null && exit
fi
exec "$@"
