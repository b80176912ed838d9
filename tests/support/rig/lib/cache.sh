# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What is fetched or built once, and shared by every checkout.

CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/charoled

# locked NAME COMMAND...: run COMMAND in a subshell, one at a time for each NAME.
locked()
(
	mkdir -p "$CACHE"
	exec {lock}>"$CACHE/$1.lock"
	if ! flock -n "$lock"; then
		say "Waiting for another run to finish with $CACHE/$1"
		flock "$lock"
	fi
	"${@:2}"
)

# stamped NAME KEY
stamped()
{
	[ "$(cat "$CACHE/$1/.stamp" 2>/dev/null)" = "$2" ]
}

# The stamp is written last, so that an interrupted run leaves nothing that looks complete.
fill_cache()
{
	local dir=$CACHE/$1

	stamped "$1" "$2" && return
	rm -f "$dir/.stamp"
	rm -rf "$dir"
	mkdir -p "$dir"
	"$3" "$dir" "${@:4}" >&2
	echo "$2" >"$dir/.stamp"
}

# cached NAME KEY FUNCTION [ARGUMENT...]
#
# Unless $CACHE/NAME was made for KEY, have FUNCTION fill it afresh. FUNCTION's
# first argument is the directory. Never call this as a condition: the shell would
# then carry on after a failure, and stamp the result.
cached()
{
	stamped "$1" "$2" || locked "$1" fill_cache "$@"
}

# A short key for whatever is on standard input.
digest()
{
	sha256sum | cut -c-16
}
