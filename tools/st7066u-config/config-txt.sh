# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Our block in config.txt. Every later release must read what this one writes.

BEGIN='# BEGIN st7066u: st7066u-config rewrites these lines'
END='# END st7066u'
UNTERMINATED='# The file had no final newline.'
# By this we know our dtoverlay line again if another tool moves it, as DietPi does.
CHECKSUM='# The overlay line has the checksum'
# The firmware ignores the rest of a longer line.
LINE_MAX=98
CR=$(printf '\r')
# What editors add around a line: a byte-order mark, blanks and CR.
TRIM='s/^\xef\xbb\xbf//; s/^[[:space:]]*//; s/[[:space:]]*$//'

# overlay_lines [PARAMETER=VALUE]...
overlay_lines()
{
	line=dtoverlay=$overlay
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
}

trim()
{
	sed "$TRIM"
}

# follow_includes [DEPTH]: splices in the files that the lines name.
follow_includes()
(
	depth=${1:-0}
	trim | while IFS= read -r line || [ -n "$line" ]; do
		printf '%s\n' "$line"
		case $line in
		include[[:blank:]]*)
			file=$boot/${line##*[[:blank:]]}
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
before() { sed "${moved:+${moved}d;}$first,\$d" "$config"; }
block() { printf '%s\n' "$block"; }
after() { sed -n "${moved:+${moved}d;}$((last + 1)),\$p" "$config"; }

find_markers()
{
	first=$(sed -n "$TRIM; /^# BEGIN st7066u/=" "$config")
	last=$(sed -n "$TRIM; /^$END\$/=" "$config")
	if [ -z "$first$last" ]; then
		last=$(grep -c '' "$config" || true)
		first=$((last + 1))
	elif ! [ "$first" -lt "$last" ] 2>/dev/null; then
		die "$config needs one '# BEGIN st7066u' line and then one '$END'; mend it by hand"
	fi
}

# Prints the line's number. Release 1.0.0 wrote no checksum, so there it must be the only one.
find_moved_line()
{
	ours=$(loading "$overlay_names")
	! block | grep -Eq "^(#[[:blank:]]*)?${ours#^}" || return 0
	sum=$(block | sed -n "s/^$CHECKSUM //p")
	found=$(trim <"$config" | grep -aEn "$ours" | while IFS=: read -r number line; do
		[ -n "$sum" ] && [ "$sum" != "$(checksum "$line")" ] || echo "$number"
	done | xargs)
	[ -n "$sum" ] || [ "$found" = "${found##* }" ] ||
		die "the dtoverlay line has left the markers in $config; which of lines $found is it? Move it back"
	echo "${found##* }"
}

# Sets first and last to the lines of our block; with none, to an empty one at the end.
find_block()
{
	[ "$(tr -dc '\000' <"$config" | wc -c)" = 0 ] ||
		die "$config is not plain text (saved as UTF-16?)"
	! grep -q "${CR}[^${CR}]" "$config" ||
		die "$config has lines that end in CR alone; save it with LF or CRLF"
	find_markers
	block=$(sed -n "$TRIM; $first,${last}p" "$config")
	moved=
	[ -z "$block" ] || moved=$(find_moved_line) || exit
	eol=
	if head -n 1 "$config" | grep -q "$CR\$"; then
		eol=$CR
	fi
}

# Another tool may have put settings of its own between the markers.
strangers()
{
	case $block in
	'') return 0 ;;
	*dtparam=*) names=$(for each in $overlay_names; do parameters_of "$each"; done | sort -u | paste -sd '|') ;;
	*) names= ;;
	esac
	block | awk -v ours="$(loading "$overlay_names")" -v eol="$eol" -v names="$names" '
		/^dtoverlay=/ { theirs = $0 !~ ours }
		/^#/ || !NF || /^\[all\]/ || $0 ~ ours { next }
		theirs || $0 !~ "^dtparam=(" names ")([=,]|$)" { print $0 eol }'
}

enabled_lines()
{
	block | grep -aE "$(loading "$overlay_names")|^dtparam=" || true
}

# Whether a filter such as [pi4] may be in force where our block starts. An
# included file can leave one open, today or after its next edit.
filtered()
{
	before | trim | grep -aE '^(\[|include[[:blank:]])' | tail -n 1 | grep -aqiv '^\[all\]'
}

with_block()
{
	note=$(block | grep -axF "$UNTERMINATED" || true)
	before
	if [ -n "$(before | tail -c 1)" ]; then
		note=$UNTERMINATED
		echo "$eol"
	fi
	{
		echo "$BEGIN"
		[ -z "$note" ] || echo "$note"
		echo "$CHECKSUM $(checksum "$1")"
		! filtered || echo '[all]'
		printf '%s\n' "$1" "$END"
	} | sed "s/\$/$eol/"
	strangers
	after
}

without_block()
{
	rest=$(strangers && after && echo .)
	rest=${rest%.}
	if [ -z "$rest" ] && block | grep -qF "$UNTERMINATED"; then
		before | head -c -$((${#eol} + 1))
		return
	fi
	before
	# Settings added below the block rely on its [all].
	if block | grep -q '^\[all\]' &&
		printf '%s' "$rest" | trim | grep -av '^\(#\|$\)' | head -n 1 | grep -aqiv '^\[all\]'; then
		echo "[all]$eol"
	fi
	printf '%s' "$rest"
}

# warn_of_others NAMES ADVICE: of lines outside our block that load those overlays.
warn_of_others()
{
	others=$(follow_includes <"$config" | sed "/^# BEGIN st7066u/,/^$END\$/d" |
		grep -aE "$(loading "$1")") || return 0
	warn "$config or a file that it includes loads a display; $2:"
	printf '%s\n' "$others" >&2
}
