# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Our block in config.txt. Every later release must read what this one writes.

BEGIN='# BEGIN st7066u: st7066u-config rewrites these lines'
END='# END st7066u'
UNTERMINATED='# The file had no final newline.'
# The checksum identifies our dtoverlay line if another tool moves it, as DietPi does.
CHECKSUM='# The overlay line has the checksum'
# Switches on the multiplexer that i2c0 and i2c10 are behind.
MULTIPLEXER_ON=dtparam=i2c_vc=on
# The firmware ignores the rest of a longer line.
LINE_MAX=98
CR=$(printf '\r')
# What editors add around a line: a byte-order mark, blanks and CR.
TRIM='s/^\xef\xbb\xbf//; s/^[[:space:]]*//; s/[[:space:]]*$//'

# find_block sets these: the text of our block, and the numbers of its first and last line;
BLOCK='' FIRST_LINE='' LAST_LINE=''
# how many blocks come before it, which only two runs of an earlier release at once could make;
EXTRA_BLOCKS=0
# the number of our dtoverlay line, if another tool has moved that out of the block;
MOVED_LINE=
# and a CR, if the file's lines end in CRLF.
EOL=

# overlay_lines [PARAMETER=VALUE]...
overlay_lines()
{
	local line parameter

	line=dtoverlay=$OVERLAY
	for parameter; do
		if [ $((${#line} + 1 + ${#parameter})) -le $LINE_MAX ]; then
			line=$line,$parameter
			continue
		fi
		printf '%s\n' "$line"
		line=dtparam=$parameter
		[ ${#line} -le $LINE_MAX ] ||
			die "${parameter%%=*} is $((${#line} - LINE_MAX)) bytes too long for config.txt"
	done
	printf '%s\n' "$line"
	! is_multiplexed "$(given i2c-path)" || echo "$MULTIPLEXER_ON"
}

# is_multiplexed I2C-PATH
is_multiplexed()
{
	case $1/ in
	i2c0/* | i2c10/* | i2c_vc/* | i2c_csi_dsi/* | */i2c0mux/*) return 0 ;;
	esac
	return 1
}

trim()
{
	sed "$TRIM"
}

# follow_includes [DEPTH]: splices in the files that the lines name.
follow_includes()
(
	local depth line file

	depth=${1:-0}
	trim | while IFS= read -r line || [ -n "$line" ]; do
		printf '%s\n' "$line"
		case $line in
		include[[:blank:]]*)
			file=$BOOT/${line##*[[:blank:]]}
			# One file may well include another that includes it.
			[ ! -f "$file" ] || [ "$depth" = 4 ] || follow_includes $((depth + 1)) <"$file"
			;;
		esac
	done
)

# loading NAMES: a pattern for the lines that load one of those overlays.
loading()
{
	echo "^dtoverlay=($(echo "$1" | tr ' ' '|'))([,:]|\$)"
}

checksum()
{
	printf '%s\n' "$1" | sed "$TRIM; q" | cksum | cut -d ' ' -f 1
}

# The file in three parts, without our dtoverlay line if that has left the block.
before() { sed "${MOVED_LINE:+${MOVED_LINE}d;}$FIRST_LINE,\$d" "$CONFIG"; }
block() { printf '%s\n' "$BLOCK"; }
after() { sed -n "${MOVED_LINE:+${MOVED_LINE}d;}$((LAST_LINE + 1)),\$p" "$CONFIG"; }
moved_line() { [ -z "$MOVED_LINE" ] || sed -n "${MOVED_LINE}p" "$CONFIG" | trim; }

find_markers()
{
	local markers

	markers=$(trim <"$CONFIG" | sed -n "s/^# BEGIN st7066u.*/(/p; s/^$END\$/)/p" | tr -d '\n')
	case $markers in
	')'* | *'(' | *'(('* | *'))'*)
		die "$CONFIG needs one '# BEGIN st7066u' line and then one '$END'; mend it by hand"
		;;
	esac
	if [ -z "$markers" ]; then
		LAST_LINE=$(grep -c '' "$CONFIG" || true)
		FIRST_LINE=$((LAST_LINE + 1))
	else
		EXTRA_BLOCKS=$((${#markers} / 2 - 1))
		FIRST_LINE=$(sed -n "$TRIM; /^# BEGIN st7066u/=" "$CONFIG")
		LAST_LINE=$(sed -n "$TRIM; /^$END\$/=" "$CONFIG")
		FIRST_LINE=${FIRST_LINE##*"$NEWLINE"} LAST_LINE=${LAST_LINE##*"$NEWLINE"}
	fi
}

# Prints the number of our dtoverlay line if it is outside the block. Release 1.0.0 wrote no
# checksum, so with a block of that release the line is taken for ours only if there is no other.
find_moved_line()
{
	local ours sum found number line

	ours=$(loading "$OVERLAY_NAMES")
	! block | grep -Eq "^(#[[:blank:]]*)?${ours#^}" || return 0
	sum=$(block | sed -n "s/^$CHECKSUM //p")
	found=$(trim <"$CONFIG" | grep -aEn "$ours" | while IFS=: read -r number line; do
		[ -n "$sum" ] && [ "$sum" != "$(checksum "$line")" ] || echo "$number"
	done | xargs)
	[ -n "$sum" ] || [ "$found" = "${found##* }" ] ||
		die "the dtoverlay line has left the markers in $CONFIG; which of lines $found is it? Move it back"
	echo "${found##* }"
}

# A file without our block is taken to have an empty one at its end.
find_block()
{
	[ "$(tr -dc '\000' <"$CONFIG" | wc -c)" = 0 ] ||
		die "$CONFIG is not plain text (saved as UTF-16?)"
	! grep -q "${CR}[^${CR}]" "$CONFIG" ||
		die "$CONFIG has lines that end in CR alone; save it with LF or CRLF"
	find_markers
	BLOCK=$(sed -n "$TRIM; $FIRST_LINE,${LAST_LINE}p" "$CONFIG")
	MOVED_LINE=
	[ -z "$BLOCK" ] || MOVED_LINE=$(find_moved_line) || exit
	EOL=
	if head -n 1 "$CONFIG" | grep -q "$CR\$"; then
		EOL=$CR
	fi
}

# block_lines ours|theirs: our settings between the markers, or those that another tool has put there.
block_lines()
{
	local names each bus

	case $BLOCK in
	'') return 0 ;;
	*dtparam=*) names=$(for each in $OVERLAY_NAMES; do parameters_of "$each"; done | sort -u | paste -sd '|') ;;
	*) names= ;;
	esac
	bus=$({ moved_line && block; } | sed -n 's/.*[=,]i2c-path=\([^,]*\).*/\1/p' | tail -n 1)
	! is_multiplexed "$bus" || names="$names|i2c_vc"
	block | awk -v ours="$(loading "$OVERLAY_NAMES")" -v whose="$1" -v names="$names" '
		/^dtoverlay=/ { theirs = $0 !~ ours }
		/^#/ || !NF || /^\[all\]/ { next }
		{ is_ours = $0 ~ ours || (!theirs && $0 ~ "^dtparam=(" names ")([=,]|$)") }
		is_ours == (whose == "ours")'
}

strangers()
{
	block_lines theirs | sed "s/\$/$EOL/"
}

# Prints our overlay's name and each of its parameters on a line, if the block loads one.
block_settings()
{
	{ moved_line && block_lines ours; } | grep -avxF "$MULTIPLEXER_ON" |
		sed -n '/^dtoverlay=/,$ { s/^\(dtoverlay=[^,:]*\):/\1,/; s/^[^=]*=//; p; }' | tr , '\n'
}

enabled_lines()
{
	block | grep -aE "$(loading "$OVERLAY_NAMES")|^dtparam=" || true
}

# Whether a filter such as [pi4] may be in force where our block starts. An
# included file can leave one open, today or after its next edit.
filtered()
{
	before | trim | grep -aE '^(\[|include[[:blank:]])' | tail -n 1 | grep -aqiv '^\[all\]'
}

with_block()
{
	local note

	note=$(block | grep -axF "$UNTERMINATED" || true)
	before
	if [ -n "$(before | tail -c 1)" ]; then
		note=$UNTERMINATED
		echo "$EOL"
	fi
	{
		echo "$BEGIN"
		[ -z "$note" ] || echo "$note"
		echo "$CHECKSUM $(checksum "$1")"
		! filtered || echo '[all]'
		printf '%s\n' "$1" "$END"
	} | sed "s/\$/$EOL/"
	strangers
	after
}

without_block()
{
	local rest

	rest=$(strangers && after && echo .)
	rest=${rest%.}
	if [ -z "$rest" ] && block | grep -qF "$UNTERMINATED"; then
		before | head -c -$((${#EOL} + 1))
		return
	fi
	before
	# Settings added below the block rely on its [all].
	if block | grep -q '^\[all\]' &&
		printf '%s' "$rest" | trim | grep -av '^\(#\|$\)' | head -n 1 | grep -aqiv '^\[all\]'; then
		echo "[all]$EOL"
	fi
	printf '%s' "$rest"
}

remove_extra_blocks()
{
	while [ "$EXTRA_BLOCKS" -gt 0 ]; do
		replace "$CONFIG" without_block >/dev/null
		find_block
	done
}

# Prints the lines that are not ours, with those of the files that they include.
other_lines()
{
	follow_includes <"$CONFIG" | sed "/^# BEGIN st7066u/,/^$END\$/d"
}

# warn_of_others NAMES ADVICE: of lines outside our block that load those overlays.
warn_of_others()
{
	local others

	others=$(other_lines | grep -aE "$(loading "$1")") || return 0
	warn "$CONFIG or a file that it includes loads a display; $2:"
	printf '%s\n' "$others" >&2
}
